import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../convert/convert.ts';
import { incidenceOf } from '../convert/incidence.ts';
import { determinant } from '../numbers/linear-algebra.ts';
import { dot } from '../numbers/vectors.ts';
import { anySmallRepresentation } from '../testing/arbitraries.ts';
import { boxRows, chooseFrame } from './frame.ts';
import { clippedMesh } from './mesh.ts';
import { landmarksOf } from './representations.ts';

function forAllMeshes(check) {
  const seen = new Set();
  fc.assert(
    fc.property(anySmallRepresentation({ maxDimension: 3 }), (input) => {
      const conversion = convert(input);
      if (conversion.shape.dimension < 0) return;
      const { frame, box } = chooseFrame(landmarksOf(conversion), input.ambientDimension);
      const walls = boxRows(frame.axes, box);
      const mesh = clippedMesh(conversion, walls);
      seen.add(`${mesh.dimension} ${conversion.shape.bounded}`);
      check(mesh, conversion, walls);
    }),
    { numRuns: 300 },
  );
  // Dimensions 0 to 3, bounded or not; a point is never unbounded.
  expect(seen.size).toBe(7);
}

const sidesAround = (cycle) => cycle.map((from, i) => [from, cycle[(i + 1) % cycle.length]]);

test("a mesh has its polyhedron's dimension and obeys Euler's formula", () => {
  forAllMeshes(({ dimension, vertices, edges, polygons }, { shape }) => {
    expect(dimension).toBe(shape.dimension);
    expect(vertices.length - edges.length + polygons.length).toBe(dimension === 3 ? 2 : 1);
  });
});

test('the surface of a solid is closed and oriented: each edge is run once each way', () => {
  forAllMeshes(({ dimension, edges, polygons }) => {
    if (dimension < 3) return;
    const run = polygons.flatMap(({ cycle }) => sidesAround(cycle)).map(String);
    const bothWays = edges.flatMap(({ ends }) => [ends, ends.toReversed()]).map(String);
    expect(run.sort()).toEqual(bothWays.sort());
  });
});

test('each polygon is convex, and anticlockwise about a normal that points outwards', () => {
  forAllMeshes(({ vertices, polygons }) => {
    for (const { cycle, normal } of polygons) {
      for (const [from, to] of sidesAround(cycle)) {
        for (const other of cycle.filter((vertex) => vertex !== from && vertex !== to)) {
          const triple = [from, to, other].map((vertex) => vertices[vertex].point);
          expect(determinant(normal ? [...triple, normal.with(0, 0n)] : triple)).toBeGreaterThan(0n);
        }
      }
      if (normal) for (const { point } of vertices) expect(dot(normal, point)).toBeLessThanOrEqual(0n);
    }
  });
});

test('a cell is cut exactly when it lies in a wall, and the others are the faces of the polyhedron', () => {
  forAllMeshes(({ vertices, edges, polygons }, conversion, walls) => {
    const { rows } = incidenceOf(conversion).H;
    const cells = [
      ...vertices.map((cell, index) => ({ ...cell, members: [index] })),
      ...edges.map((cell) => ({ ...cell, members: cell.ends })),
      ...polygons.map((cell) => ({ ...cell, members: cell.cycle })),
    ];
    for (const { members, cut, tight } of cells) {
      const holds = (row) => members.every((member) => dot(row, vertices[member].point) === 0n);
      expect(cut).toBe(walls.some(holds));
      expect(tight).toEqual(rows.flatMap((row, index) => (holds(row) ? [index] : [])));
    }
    const { dimension, points, lines, facets, bounded } = conversion.shape;
    const real = (list) => list.filter(({ cut }) => !cut).length;
    expect(real(vertices)).toBe(lines > 0 ? 0 : points);
    if (dimension > 0) expect(real([vertices, edges, polygons][dimension - 1])).toBe(facets);
    expect(vertices.some(({ cut }) => cut)).toBe(!bounded);
  });
});
