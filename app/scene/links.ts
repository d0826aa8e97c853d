import type { Kind } from '../../engine/model/representation.ts';
import { BLANK, type Drawing, type Link, type Piece, type Role } from '../../engine/drawing/drawing.ts';
import { isSubset } from '../../engine/numbers/row-sets.ts';
import type { Highlight, Target } from '../core/target.ts';

const sideOf = (kind: Kind, inputKind: Kind) => (kind === inputKind ? 'input' : 'output');

/** A facet or a vertex goes by its row, the typed one if it has both. */
export function targetOf(link: Link, inputKind: Kind): Target {
  if (link.kind !== 'face')
    return { kind: sideOf(link.kind === 'inequality' ? 'H' : 'V', inputKind), row: link.row };
  const [typed, derived] = inputKind === 'H' ? [link.facet, link.vertex] : [link.vertex, link.facet];
  if (typed !== undefined) return { kind: 'input', row: typed };
  if (derived !== undefined) return { kind: 'output', row: derived };
  return inputKind === 'H'
    ? { kind: 'face', inputRows: link.inequalities, outputRows: link.generators }
    : { kind: 'face', inputRows: link.generators, outputRows: link.inequalities };
}

type Test = (link: Link, piece: Piece) => boolean;

function generatorTest(row: number, { dots }: Drawing): Test {
  const holds = (link?: Link) => link?.kind === 'face' && link.generators.includes(row);
  const isItself = (link?: Link) => link?.kind === 'generator' && link.row === row;
  const isPoint = dots.some(({ link }) => holds(link) || isItself(link));
  // A ray or a line shows in each unbounded edge that runs along it.
  return (link, piece) =>
    isItself(link) ||
    (holds(link) && (isPoint ? 'at' in piece : 'arrow' in piece && piece.arrow !== undefined));
}

function testFor({ target, inputRows, outputRows }: Highlight, drawing: Drawing, inputKind: Kind): Test {
  if (target.kind === sideOf('V', inputKind)) return generatorTest(target.row, drawing);
  if (target.kind !== 'face') {
    return (link) =>
      link.kind === 'face'
        ? link.inequalities.includes(target.row)
        : link.kind === 'inequality' && link.row === target.row;
  }
  const [inequalities, generators] = inputKind === 'H' ? [inputRows, outputRows] : [outputRows, inputRows];
  return (link) =>
    link.kind === 'face' &&
    (generators.length > 0
      ? isSubset(link.generators, generators)
      : isSubset(inequalities, link.inequalities));
}

/** The pieces that lie in what is highlighted, in another role. */
export function piecesLitBy(
  highlight: Highlight | null,
  drawing: Drawing,
  inputKind: Kind,
  role: Role,
): Drawing {
  if (!highlight) return BLANK;
  const test = testFor(highlight, drawing, inputKind);
  const lit = <P extends Piece>(pieces: readonly P[]) =>
    pieces.filter((piece) => piece.link && test(piece.link, piece)).map((piece) => ({ ...piece, role }));
  const [polygons, strokes] = [lit(drawing.polygons), lit(drawing.strokes)];
  const alone = polygons.length + strokes.length === 0;
  return {
    polygons,
    strokes: strokes.map((stroke) => ({ ...stroke, label: undefined, side: undefined })),
    dots: lit(drawing.dots).map((dot) => (alone ? dot : { ...dot, label: undefined })),
    labels: [],
  };
}
