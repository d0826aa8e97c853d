import type { Kind } from '../../../engine/model/representation.ts';
import { BLANK, type Drawing, type Link, type Piece, type Role } from '../../../engine/drawing/drawing.ts';
import { isSubset } from '../../../engine/numbers/row-sets.ts';
import type { Highlight } from '../../core/target.ts';

/**
 * Duality reverses inclusion: a piece of the polar or the fan lies in the partner of a face F exactly when the
 * face that it links to contains F.
 */
export function partnersLitBy(
  highlight: Highlight | null,
  drawing: Drawing,
  inputKind: Kind,
  role: Role,
): Drawing {
  if (!highlight || highlight.dimension === -1) return BLANK;
  const { target, inputRows, outputRows } = highlight;
  const [inequalities, generators] = inputKind === 'H' ? [inputRows, outputRows] : [outputRows, inputRows];
  // The highlight of an inequality lists all the generators of its face, but not all that is tight there.
  const isInequality = target.kind === (inputKind === 'H' ? 'input' : 'output');
  const contains = (link?: Link) =>
    link?.kind === 'face' &&
    (isInequality
      ? generators.length > 0 && isSubset(generators, link.generators)
      : isSubset(link.inequalities, inequalities));
  const lit = <P extends Piece>(pieces: readonly P[]) =>
    pieces.filter(({ link }) => contains(link)).map((piece) => ({ ...piece, role }));
  return {
    polygons: lit(drawing.polygons),
    strokes: lit(drawing.strokes),
    dots: lit(drawing.dots),
    labels: lit(drawing.labels),
  };
}
