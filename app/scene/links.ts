import type { Kind } from '../../engine/model/representation.ts';
import {
  BLANK,
  mergeDrawings,
  type Drawing,
  type Link,
  type Piece,
  type Role,
} from '../../engine/drawing/drawing.ts';
import {
  cellsAmong,
  firstCell,
  linkOf,
  piecesOf,
  type PackedMesh,
  type PieceKind,
} from '../../engine/drawing/packed.ts';
import { isSubset } from '../../engine/numbers/row-sets.ts';
import { sameTarget, type Highlight, type Target } from '../core/target.ts';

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

/** A face of a packed body with more generators than this is only tinted: its edges and vertices are not marked. */
const MAX_OUTLINED = 1500;

/** The packed pieces that may be lit. */
function piecesAround({ inputRows, outputRows }: Highlight, mesh: PackedMesh, inputKind: Kind): Drawing {
  const generators = inputKind === 'V' ? inputRows : outputRows;
  const cells = cellsAmong(mesh, generators);
  const end = generators.length > MAX_OUTLINED ? mesh.counts.polygons : Infinity;
  return piecesOf(
    mesh,
    cells.filter((cell) => cell < end),
  );
}

/** The pieces that lie in what is highlighted, in another role. */
export function piecesLitBy(
  highlight: Highlight | null,
  whole: Drawing,
  inputKind: Kind,
  role: Role,
): Drawing {
  if (!highlight) return BLANK;
  const drawing = whole.packed
    ? mergeDrawings([whole, piecesAround(highlight, whole.packed, inputKind)])
    : whole;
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

/** Cells from `first` on, among which is any that stands for the target. */
function cellsFor(target: Target, mesh: PackedMesh, first: number, inputKind: Kind): number[] {
  if (target.kind === 'face')
    return cellsAmong(mesh, (inputKind === 'V' ? target.inputRows : target.outputRows).slice(0, 1));
  return target.kind === sideOf('V', inputKind)
    ? cellsAmong(mesh, [target.row])
    : [mesh.facet.indexOf(target.row, first)];
}

/** What the next piece of a kind stands for, round and round. The packed pieces come after the others. */
export function nextTarget(
  current: Target | null,
  drawing: Drawing,
  kind: PieceKind,
  inputKind: Kind,
  backwards: boolean,
): Target | undefined {
  const { packed } = drawing;
  const links = drawing[kind].flatMap(({ link }) => link ?? []);
  const count = links.length + (packed?.counts[kind] ?? 0);
  if (count === 0) return undefined;
  const offset = packed ? firstCell(packed, kind) - links.length : 0;
  const targetAt = (place: number) =>
    targetOf(packed && place >= links.length ? linkOf(packed, place + offset) : links[place], inputKind);
  const cells = packed && current ? cellsFor(current, packed, links.length + offset, inputKind) : [];
  const places = [
    ...links.keys(),
    ...cells.map((cell) => cell - offset).filter((place) => place >= links.length && place < count),
  ].filter((place) => sameTarget(targetAt(place), current));
  return targetAt(
    backwards ? ((places.at(0) ?? 0) + count - 1) % count : ((places.at(-1) ?? -1) + 1) % count,
  );
}
