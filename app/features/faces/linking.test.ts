import { expect, test } from 'vitest';
import { forAll, tamePolyhedra } from '../../../engine/analyze/testing/polyhedra.ts';
import { writePolyhedra } from '../../../engine/formats/write/polyhedra.ts';
import { cube } from '../../../engine/drawing/testing/shapes.ts';
import { dot, graphDiagram, graphFacts, incidenceBlock, latticeDiagram } from './worker/graphs.queries.ts';
import { fVector } from './worker/faces.queries.ts';
import { highlight } from '../../core/worker/selection.queries.ts';
import { sessionOf } from '../../core/worker/testing/sessions.ts';
import { litFaces, litNodes } from './linking.ts';

const VERTICES = { kind: 'V', weak: false };

test('every face, node and edge lights up when its own target is selected', () => {
  const law = (polyhedron) => {
    const session = sessionOf(writePolyhedra(polyhedron));
    const { dimension, lines } = session.conversion.shape;
    const lattice = latticeDiagram(session);
    lattice.faces.forEach(({ target }, face) => {
      if (target) expect(litFaces(lattice, highlight(session, target)).own).toBe(face);
    });
    for (const kind of ['V', 'H']) {
      const graph = graphDiagram(session, { kind, weak: true });
      if (graph.refusal) continue;
      const lit = (target) =>
        litNodes(graph, highlight(session, target)).flatMap((on, node) => (on ? [node] : []));
      graph.nodes.forEach(({ target, type, text }, node) => {
        // Beside a free point, another point stands for a ray, and lies on a face with the apex.
        expect(lit(target)).toEqual(type === 'ray' && text.startsWith('point') ? [0, node] : [node]);
      });
      for (const { ends, type, target } of graph.edges.filter(({ target }) => target)) {
        if (type === 'weak') expect(lit(target)).toEqual(expect.arrayContaining(ends));
        else {
          expect(lit(target)).toEqual(ends);
          expect(highlight(session, target).dimension).toBe(kind === 'V' ? lines + 1 : dimension - 2);
        }
      }
    }
    return dimension < 0 ? 'empty' : lines > 0 ? 'lines' : 'pointed';
  };
  forAll([tamePolyhedra], law, ['empty', 'lines', 'pointed'], 150);
});

test('a repeated row lights the node of the first', () => {
  const session = sessionOf('x >= 0\ny >= 0\nx + y <= 1\n2x + 2y <= 2\nx <= 5');
  const graph = graphDiagram(session, { kind: 'H', weak: false });
  const lit = (row) => litNodes(graph, highlight(session, { kind: 'input', row }));
  expect([lit(3), lit(4)]).toEqual([
    [false, false, true],
    [false, false, false],
  ]);
});

test('a graph too large to draw still has its numbers', () => {
  const session = sessionOf(cube(9));
  expect(graphDiagram(session, VERTICES).refusal).toContain('512 nodes');
  expect(graphFacts(session, VERTICES)).toMatchObject({
    edges: { bounded: 2304 },
    degrees: [[9, 512]],
    diameter: { atLeast: 9, atMost: 9 },
  });
});

test('a lattice too large to draw has its f-vector, or what is known of it', () => {
  const session = sessionOf(cube(7));
  expect(latticeDiagram(session).refusal).toContain('too many');
  expect(fVector(session)).toEqual([128, 448, 672, 560, 280, 84, 14]);
  const orthant = sessionOf(cube(20).replaceAll(' <= 1', ''));
  expect(fVector(orthant)).toEqual([1, ...Array(18).fill(null), 20]);
});

test('DOT has the unbounded edges, and none at infinity', () => {
  expect(dot(sessionOf('x >= 0\ny >= 0'), VERTICES).match(/\d -- \d/g)).toEqual(['1 -- 2', '1 -- 3']);
});

test('a block of the matrix holds only its own columns', () => {
  const { rows } = incidenceBlock(sessionOf(cube(3)), {
    rows: { start: 1, end: 2 },
    columns: { start: 2, end: 6 },
  });
  expect(rows.items).toEqual([{ text: 'x1 <= 1', redundant: false, tight: [4, 5] }]);
});
