import { range, toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { mergeDrawings, type Dot, type Drawing, type Link, type Polygon, type Stroke } from './drawing.ts';
import type { Position } from './positions.ts';

/** List i is `items[starts[i]]` up to, but not including, `items[starts[i + 1]]`. */
export interface Lists {
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
}

/** Cells that lie near each other, and a ball that holds them. */
export interface Cluster {
  readonly centre: Position;
  readonly radius: number;
  readonly cells: Uint32Array;
}

export type PieceKind = 'polygons' | 'strokes' | 'dots';

/**
 * The pieces of a large body, in a form that crosses between threads at once and is searched without being walked.
 * Its cells are numbered through the polygons, then the strokes, then the dots.
 */
export interface PackedMesh {
  readonly counts: Readonly<Record<PieceKind, number>>;
  readonly solid: boolean;
  /** Positions and normals, three numbers each. */
  readonly vectors: Float64Array;
  /** For each cell, as places in `vectors`. */
  readonly corners: Lists;
  readonly normals: Lists;
  /** For each cell, the fields of its link. -1 is no row. */
  readonly inequalities: Lists;
  readonly generators: Lists;
  readonly facet: Int32Array;
  readonly vertex: Int32Array;
  /** For each generator, the dots whose faces hold it, and the other cells of which it is the first. */
  readonly cellsAt: Lists;
  readonly clusters: readonly Cluster[];
}

function mapList<T>({ starts, items }: Lists, list: number, change: (item: number) => T): T[] {
  const changed: T[] = [];
  for (let k = starts[list]; k < starts[list + 1]; k++) changed.push(change(items[k]));
  return changed;
}

const rowsIn = (lists: Lists, list: number) => mapList(lists, list, (row) => row);

function vectorsIn({ vectors }: PackedMesh, lists: Lists, cell: number): Position[] {
  return mapList(lists, cell, (i): Position => [vectors[3 * i], vectors[3 * i + 1], vectors[3 * i + 2]]);
}

export const cornersOf = (mesh: PackedMesh, cell: number) => vectorsIn(mesh, mesh.corners, cell);

export function linkOf({ inequalities, generators, facet, vertex }: PackedMesh, cell: number): Link {
  return {
    kind: 'face',
    inequalities: rowsIn(inequalities, cell),
    generators: rowsIn(generators, cell),
    facet: facet[cell] < 0 ? undefined : facet[cell],
    vertex: vertex[cell] < 0 ? undefined : vertex[cell],
  };
}

export function firstCell({ counts }: PackedMesh, kind: PieceKind): number {
  return kind === 'polygons' ? 0 : counts.polygons + (kind === 'dots' ? counts.strokes : 0);
}

/** Some cells as ordinary pieces. */
export function piecesOf(mesh: PackedMesh, cells: readonly number[], linked = true): Drawing {
  const { solid } = mesh;
  const role = 'body';
  const [polygons, strokes, dots]: [Polygon[], Stroke[], Dot[]] = [[], [], []];
  for (const cell of cells) {
    const link = linked ? linkOf(mesh, cell) : undefined;
    const corners = cornersOf(mesh, cell);
    const around = vectorsIn(mesh, mesh.normals, cell);
    const normals = solid ? around : undefined;
    if (corners.length > 2) polygons.push({ role, link, corners, normal: around[0], solid });
    else if (corners.length === 2) strokes.push({ role, link, from: corners[0], to: corners[1], normals });
    else dots.push({ role, link, at: corners[0], normals });
  }
  return { polygons, strokes, dots, labels: [] };
}

/** Among them are all the cells in the face of these generators, and the dots whose faces hold one. */
export function cellsAmong({ cellsAt }: PackedMesh, generators: RowSet): number[] {
  return toRowSet(generators.flatMap((row) => rowsIn(cellsAt, row)));
}

/** The drawing with every piece an object again. */
export function unpack(drawing: Drawing): Drawing {
  const { packed } = drawing;
  if (!packed) return drawing;
  return mergeDrawings([{ ...drawing, packed: undefined }, piecesOf(packed, range(packed.facet.length))]);
}

export function countPieces(drawing: Drawing, kind: PieceKind): number {
  return drawing[kind].length + (drawing.packed?.counts[kind] ?? 0);
}

/** To transfer. */
export function buffersOf(mesh: PackedMesh): ArrayBufferLike[] {
  const lists = [mesh.corners, mesh.normals, mesh.inequalities, mesh.generators, mesh.cellsAt];
  return [
    mesh.vectors,
    mesh.facet,
    mesh.vertex,
    ...lists.flatMap(({ starts, items }) => [starts, items]),
  ].map(({ buffer }) => buffer);
}
