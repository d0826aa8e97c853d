import { expect, test } from 'vitest';
import { faceLattice } from '../../analyze/faces/faces.ts';
import { forAll, tamePolyhedra } from '../../analyze/testing/polyhedra.ts';
import { convert } from '../../convert/convert.ts';
import { range } from '../../numbers/row-sets.ts';
import { generate } from '../../transform/families/families.ts';
import { converted } from '../testing/shapes.ts';
import { diameterOf } from './distances.ts';
import { countNodes, layOutGraph, polyhedronGraph, weakEdges } from './graph.ts';
import { crossingsOf, layOutHasse, levelsOf } from './hasse.ts';
import { countCrossings, neighboursOf, spacingOf } from './plane.ts';
import { barycentricLayout, cycleThrough } from './tutte.ts';

const member = (name, values) => convert(generate(name, values));
const neighboursIn = ({ nodes, edges }) => neighboursOf(nodes.length, edges);

test('the graphs have a node and an edge for each face that the lattice has for them', () => {
  forAll(
    [tamePolyhedra],
    (polyhedron) => {
      const conversion = convert(polyhedron);
      const { dimension, lines, bounded } = conversion.shape;
      const { faces } = faceLattice(conversion);
      const count = (k) => (k < 0 ? 0 : faces.filter((face) => face.dimension === k).length);
      const [V, H] = ['V', 'H'].map((kind) => polyhedronGraph(conversion, kind));
      const isPoint = (node) => V.nodes[node].type === 'point';
      expect(V.nodes).toHaveLength(countNodes(conversion.shape, 'V'));
      expect(range(V.nodes.length).filter(isPoint)).toHaveLength(count(lines));
      expect(V.edges.filter((ends) => ends.some(isPoint))).toHaveLength(count(lines + 1));
      expect([H.nodes.length, H.edges.length]).toEqual([count(dimension - 1), count(dimension - 2)]);
      for (const graph of [V, H]) {
        const { positions } = layOutGraph(conversion, graph);
        expect(positions.flat().every((value) => Math.abs(value) < 1.001)).toBe(true);
        expect(spacingOf(positions)).toBeGreaterThan(0.03);
      }
      const apex = V.nodes.some(({ row }) => row === undefined);
      return [dimension < 0 && 'empty', lines > 0 && 'lines', !bounded && 'unbounded', apex && 'apex'];
    },
    ['empty', 'lines', 'unbounded', 'apex'],
  );
});

test.each([
  ['cube', {}],
  ['permutahedron', { order: 4 }],
  ['cyclic', { points: 14 }],
  ['random', { points: 60 }],
])('both graphs of the 3-polytope %s are drawn without crossings', (name, values) => {
  const conversion = member(name, values);
  for (const kind of ['V', 'H']) {
    const graph = polyhedronGraph(conversion, kind);
    const { method, positions } = layOutGraph(conversion, graph);
    expect([method, countCrossings(positions, graph.edges)]).toEqual(['tutte', 0]);
  }
});

test('nested triangles, which the plain barycentric layout crowds, get room', () => {
  const rings = range(7).flatMap((z) => {
    const r = 16 - (z - 3) ** 2;
    return [`(${r}, 0, ${z})`, `(0, ${r}, ${z})`, `(${-r}, ${-r}, ${z})`];
  });
  const conversion = converted(rings.join('\n'));
  const graph = polyhedronGraph(conversion, 'V');
  const neighbours = neighboursIn(graph);
  expect(spacingOf(barycentricLayout(neighbours, cycleThrough(neighbours, [0, 1, 2]), 1))).toBeLessThan(
    0.001,
  );
  const { positions } = layOutGraph(conversion, graph);
  expect(spacingOf(positions)).toBeGreaterThan(0.1);
  expect(countCrossings(positions, graph.edges)).toBe(0);
});

test('a spring layout is the same every time', () => {
  const layouts = [0, 1].map(() => {
    const conversion = member('cube', { dimension: 4 });
    return layOutGraph(conversion, polyhedronGraph(conversion, 'V'));
  });
  expect(layouts[0]).toEqual({ ...layouts[1], method: 'force' });
  expect(
    countCrossings(layouts[0].positions, polyhedronGraph(member('cube', { dimension: 4 }), 'V').edges),
  ).toBeGreaterThan(0);
});

test.each([
  ['cube', { dimension: 6 }, 6],
  ['permutahedron', { order: 5 }, 10],
  ['associahedron', { dimension: 4 }, 5],
  ['birkhoff', { order: 4 }, 2],
  ['simplex', { dimension: 5 }, 1],
])('the diameter of %s is the known one, with a path that long', (name, values, known) => {
  const neighbours = neighboursIn(polyhedronGraph(member(name, values), 'V'));
  const { atLeast, atMost, path } = diameterOf(neighbours);
  expect([atLeast, atMost, path.length]).toEqual([known, known, known + 1]);
  path.slice(1).forEach((node, step) => expect(neighbours[path[step]]).toContain(node));
  const bounds = diameterOf(neighbours, 0);
  expect(bounds.atLeast <= known && known <= bounds.atMost).toBe(true);
});

test('the two facets of a strip are not connected', () => {
  expect(diameterOf(neighboursIn(polyhedronGraph(converted('0 <= x + y <= 1'), 'H')))).toEqual({
    connected: false,
  });
});

test('the weak pairs of a cube are the diagonals of its facets', () => {
  const conversion = member('cube', {});
  const weak = (kind, most) => weakEdges(conversion, polyhedronGraph(conversion, kind), most)?.length;
  expect([weak('V', 100), weak('H', 100), weak('V', 5)]).toEqual([12, 0, undefined]);
});

test('a Hasse diagram keeps its levels, and loses crossings', () => {
  const { faces } = faceLattice(generate('random', { points: 12 }));
  const [given, levels] = [levelsOf(faces), layOutHasse(faces)];
  expect(levels.map((level) => level.toSorted((a, b) => a - b))).toEqual(given);
  expect(crossingsOf(faces, levels)).toBeLessThan(0.7 * crossingsOf(faces, given));
});

test('the diagram of an n-gon has n - 1 crossings, the fewest that a cycle on two levels can have', () => {
  const { faces } = faceLattice(generate('cyclic', { dimension: 2, points: 6 }));
  expect(crossingsOf(faces, layOutHasse(faces))).toBe(5);
});
