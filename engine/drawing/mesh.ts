import type { Conversion } from '../convert/conversion.ts';
import { appendRows, convert } from '../convert/convert.ts';
import { incidenceOf } from '../convert/incidence.ts';
import { concatenate } from '../model/representation.ts';
import { sign } from '../numbers/integers.ts';
import { intersectRows, range, type RowSet } from '../numbers/row-sets.ts';
import { dot, opposite, type IntegerVector } from '../numbers/vectors.ts';
import { integerRepresentation, isPointList } from './representations.ts';

export interface Cell {
  /** The inequalities of the polyhedron that are tight on the whole cell. */
  readonly tight: RowSet;
  /** The cell lies in a wall of the box. */
  readonly cut: boolean;
}

export interface MeshVertex extends Cell {
  readonly point: IntegerVector;
}

export interface MeshEdge extends Cell {
  readonly ends: readonly [number, number];
}

export interface MeshPolygon extends Cell {
  /** Anticlockwise as seen from the side that `normal` points to, which for a solid is the outside. */
  readonly cycle: readonly number[];
  /** As a row `(b, a)`, with `a` the normal. Absent in the plane. */
  readonly normal?: IntegerVector;
}

/** The faces of dimension 0, 1 and 2 of a polytope in at most three dimensions. */
export interface Mesh {
  readonly dimension: number;
  readonly vertices: readonly MeshVertex[];
  readonly edges: readonly MeshEdge[];
  readonly polygons: readonly MeshPolygon[];
}

/**
 * Seen from one vertex of a convex polygon, the others lie in less than a half turn, so the orientation of
 * a triple orders them. It is taken in a coordinate plane that the polygon covers.
 */
function orderPolygon(
  members: readonly number[],
  vertices: readonly MeshVertex[],
  normal: IntegerVector = [0n, 0n, 0n, 1n],
): number[] {
  const dropped = normal.findLastIndex((entry) => entry !== 0n);
  const [x, y] = [(dropped % 3) + 1, ((dropped + 1) % 3) + 1];
  const apex = vertices[members[0]].point;
  const spokes = members.slice(1).map((member) => {
    const { point } = vertices[member];
    const [dx, dy] = [x, y].map((j) => point[j] * apex[0] - apex[j] * point[0]);
    return { member, dx, dy };
  });
  spokes.sort((a, b) => sign(normal[dropped]) * sign(b.dx * a.dy - a.dx * b.dy));
  return [members[0], ...spokes.map(({ member }) => member)];
}

/** Inequalities from `firstWall` on are the walls of a box. */
function meshOf(polytope: Conversion, firstWall = Infinity): Mesh {
  const { dimension, ambientDimension } = polytope.shape;
  if (dimension < 0) return { dimension, vertices: [], edges: [], polygons: [] };
  const { H, V } = incidenceOf(polytope);
  const incidence = V.essential.map((row) => V.tightWith[row]);
  const cell = (members: readonly number[]): Cell => {
    const rows = members.map((member) => incidence[member]).reduce(intersectRows);
    const cut = rows.length > 0 && rows[rows.length - 1] >= firstWall;
    return { tight: cut ? rows.filter((row) => row < firstWall) : rows, cut };
  };
  const vertices = V.essential.map((row, index): MeshVertex => {
    const { tight, cut } = cell([index]);
    return { point: V.rows[row], tight, cut };
  });
  const edge = (ends: MeshEdge['ends']): MeshEdge => {
    const { tight, cut } = cell(ends);
    return { ends, tight, cut };
  };
  const polygon = (members: readonly number[], normal?: IntegerVector): MeshPolygon => {
    const { tight, cut } = cell(members);
    return { cycle: orderPolygon(members, vertices, normal), normal, tight, cut };
  };

  let polygons: MeshPolygon[] = [];
  if (dimension === 3) {
    const places = new Map(V.essential.map((row, index) => [row, index]));
    const verticesOn = (facet: number) =>
      H.tightWith[facet].map((row) => places.get(row)).filter((place) => place !== undefined);
    polygons = H.essential.map((facet) => polygon(verticesOn(facet), opposite(H.rows[facet])));
  } else if (dimension === 2) {
    const plane = H.linear.map((row) => H.rows[row]).find((row) => row.some((entry) => entry !== 0n));
    polygons = [polygon(range(vertices.length), ambientDimension === 3 ? plane : undefined)];
  }

  // The two polygons at an edge of a solid run along it in opposite directions.
  const pairs: MeshEdge['ends'][] = [];
  for (const { cycle } of polygons) {
    cycle.forEach((from, i) => {
      const to = cycle[(i + 1) % cycle.length];
      if (dimension === 2 || from < to) pairs.push([from, to]);
    });
  }
  if (dimension === 1) pairs.push([0, 1]);
  return { dimension, vertices, edges: pairs.map(edge), polygons };
}

/** The part of a polyhedron inside the walls. `tight` numbers the rows of the conversion's H side. */
export function clippedMesh(conversion: Conversion, walls: readonly IntegerVector[]): Mesh {
  const { input, shape } = conversion;
  if (shape.dimension < 0) return meshOf(conversion);
  if (shape.bounded && (input.kind === 'H' || isPointList(input))) {
    const { rows, essential } = incidenceOf(conversion).V;
    if (essential.every((row) => walls.every((wall) => dot(wall, rows[row]) > 0n))) return meshOf(conversion);
  }
  const box = integerRepresentation('H', input.ambientDimension, walls);
  return input.kind === 'H'
    ? meshOf(appendRows(conversion, box), input.rows.length)
    : meshOf(convert(concatenate(conversion.output, box)), conversion.outputSize.rows);
}
