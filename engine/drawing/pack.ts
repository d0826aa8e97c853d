import * as vec from '../numbers/float-vectors.ts';
import type { Dot, Drawing, FaceLink, Polygon, Stroke } from './drawing.ts';
import type { Cluster, Lists, PackedMesh } from './packed.ts';
import { boundsOf, type Position } from './positions.ts';

type Cell = Polygon | Stroke | Dot;

/** Along each axis. A surface meets about four times its square of the boxes. */
const GRID = 16;

const cornersOf = (cell: Cell) =>
  'corners' in cell ? cell.corners : 'at' in cell ? [cell.at] : [cell.from, cell.to];
const normalsOf = (cell: Cell) => ('corners' in cell ? [cell.normal] : (cell.normals ?? []));

/** A face that the box has not touched, and that carries nothing but its link. */
function isPackable(cell: Cell): boolean {
  if (cell.role !== 'body' || cell.link?.kind !== 'face' || cell.link.generators.length === 0) return false;
  return 'corners' in cell ? !cell.cutSides?.length : !cell.label && !('arrow' in cell && cell.arrow);
}

function toLists<T>(lists: readonly (readonly T[])[], numberOf: (item: T) => number): Lists {
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, i) => (starts[i + 1] = starts[i] + list.length));
  const items = new Uint32Array(starts[lists.length]);
  lists.forEach((list, i) => {
    for (let k = 0; k < list.length; k++) items[starts[i] + k] = numberOf(list[k]);
  });
  return { starts, items };
}

const itself = (item: number) => item;

/** The cells, gathered by the box of a grid that holds their first corner. */
function clustersOf(corners: readonly (readonly Position[])[]): Cluster[] {
  const { low, high } = boundsOf(corners.map((list) => list[0]));
  const step = (at: Position, j: number) =>
    Math.min(GRID - 1, Math.floor((GRID * (at[j] - low[j])) / (high[j] - low[j] || 1)));
  const boxes = new Map<number, number[]>();
  corners.forEach(([at], cell) => {
    const box = (step(at, 0) * GRID + step(at, 1)) * GRID + step(at, 2);
    const cells = boxes.get(box);
    if (cells) cells.push(cell);
    else boxes.set(box, [cell]);
  });
  return [...boxes.values()].map((cells) => {
    const bounds = boundsOf(cells.map((cell) => corners[cell][0]));
    const centre = vec.midpoint(bounds.low, bounds.high);
    let square = 0;
    for (const cell of cells) {
      for (const at of corners[cell]) {
        const offset = vec.subtract(at, centre);
        square = Math.max(square, vec.dot(offset, offset));
      }
    }
    return { centre, radius: Math.sqrt(square), cells: Uint32Array.from(cells) };
  });
}

/** The same drawing, with the ordinary faces of its body moved into typed arrays. */
export function pack(drawing: Drawing): Drawing {
  const [polygons, strokes, dots] = [
    drawing.polygons.filter(isPackable),
    drawing.strokes.filter(isPackable),
    drawing.dots.filter(isPackable),
  ];
  const cells = [...polygons, ...strokes, ...dots];
  if (cells.length === 0) return drawing;
  const links = cells.map(({ link }) => link as FaceLink);

  // The pieces at a vertex share one position, and those at a facet one normal.
  const numbers = new Map<Position, number>();
  const numberOf = (vector: Position) => {
    const number = numbers.get(vector) ?? numbers.size;
    if (number === numbers.size) numbers.set(vector, number);
    return number;
  };
  const cornerLists = cells.map(cornersOf);
  const [corners, normals] = [toLists(cornerLists, numberOf), toLists(cells.map(normalsOf), numberOf)];
  const vectors = new Float64Array(3 * numbers.size);
  numbers.forEach((number, vector) => vectors.set(vector, 3 * number));

  const cellsAt: number[][] = [];
  links.forEach(({ generators }, cell) => {
    const listed = 'at' in cells[cell] ? generators : [generators[0]];
    for (const row of listed) (cellsAt[row] ??= []).push(cell);
  });

  const packed: PackedMesh = {
    counts: { polygons: polygons.length, strokes: strokes.length, dots: dots.length },
    solid: drawing.polygons.some(({ role, solid }) => role === 'body' && solid),
    ...{ vectors, corners, normals },
    inequalities: toLists(
      links.map((link) => link.inequalities),
      itself,
    ),
    generators: toLists(
      links.map((link) => link.generators),
      itself,
    ),
    facet: new Int32Array(links.map(({ facet = -1 }) => facet)),
    vertex: new Int32Array(links.map(({ vertex = -1 }) => vertex)),
    cellsAt: toLists(
      Array.from(cellsAt, (list = []) => list),
      itself,
    ),
    clusters: clustersOf(cornerLists),
  };
  const isLeft = (cell: Cell) => !isPackable(cell);
  return {
    polygons: drawing.polygons.filter(isLeft),
    strokes: drawing.strokes.filter(isLeft),
    dots: drawing.dots.filter(isLeft),
    labels: drawing.labels,
    packed,
  };
}
