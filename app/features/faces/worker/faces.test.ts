import { expect, test } from 'vitest';
import { countFaces } from '../../../../engine/analyze/faces/faces.ts';
import { forAll, tamePolyhedra } from '../../../../engine/analyze/testing/polyhedra.ts';
import { cube } from '../../../../engine/drawing/testing/shapes.ts';
import { writePolyhedra } from '../../../../engine/formats/write/polyhedra.ts';
import { highlight } from '../../../core/worker/selection.queries.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { fVectorInWords } from '../face-words.ts';
import { fVector, list, size } from './faces.queries.ts';
import { lines, text } from './families.queries.ts';
import { dot, graphDiagram, latticeDiagram } from './graphs.queries.ts';
import { completeByEuler } from './lattice.ts';

const ALL = { start: 0, end: Infinity };
const DIET = 'energy: 2 oats + milk >= 3\nfibre: oats + 2 milk >= 3\noats >= 0\nmilk >= 0';

test('the list has every face once, and each selects a face of its dimension', () => {
  const law = (polyhedron) => {
    const session = sessionOf(writePolyhedra(polyhedron));
    countFaces(session.conversion).fVector.forEach((faces, dimension) => {
      const { items } = list(session, { dimension, ...ALL });
      const lit = items.map(({ target }) => highlight(session, target));
      expect(lit.map((face) => face.dimension)).toEqual(Array(faces).fill(dimension));
      expect(new Set(items.map(({ inequalities }) => inequalities)).size).toBe(faces);
    });
    const { dimension, lines } = session.conversion.shape;
    return dimension < 0 ? 'empty' : lines > 0 ? 'lines' : 'pointed';
  };
  forAll([tamePolyhedra], law, ['empty', 'lines', 'pointed'], 150);
});

test('the faces between edges and facets are found by a walk', () => {
  const session = sessionOf(cube(5));
  expect([2, 3].map((dimension) => size(session, dimension))).toEqual([80, 40]);
  expect(list(session, { dimension: 2, start: 0, end: 1 }).items).toMatchObject([
    { inequalities: '1, 3, 5', generators: '1, 2, 3, 4' },
  ]);
});

test('a face goes by the names of its tight rows and the numbers of its vertices', () => {
  const { items } = list(sessionOf(DIET), { dimension: 1, ...ALL });
  expect(items.map(({ inequalities, generators }) => `${inequalities}: ${generators}`)).toEqual([
    'energy: 2, 3',
    'fibre: 1, 2',
    '3: 3, ray 5',
    '4: 1, ray 4',
  ]);
});

test('a long list of vertices says how many it leaves out', () => {
  expect(list(sessionOf(cube(6)), { dimension: 5, ...ALL }).items[0].generators).toMatch(/ 12 and 20 more$/);
});

test('the f-vector is put in words', () => {
  const words = (d) => fVectorInWords(fVector(sessionOf(cube(d))));
  expect([2, 3, 6].map(words)).toEqual([
    '4 vertices and 4 facets',
    '8 vertices, 12 edges and 6 facets',
    '64 vertices, 192 edges, 60 ridges and 12 facets',
  ]);
});

test('Euler’s formula gives one missing count of a polytope, and not two', () => {
  expect(completeByEuler([8, null, 6])).toEqual([8, 12, 6]);
  expect(completeByEuler([16, 32, null, 8])).toEqual([16, 32, 24, 8]);
  expect(completeByEuler([16, null, null, 8])).toEqual([16, null, null, 8]);
});

test('sets are in names on screen, and in cddlib’s format in the file', () => {
  const session = sessionOf(DIET);
  const choice = { name: 'outputIncidence', compressed: false };
  expect(lines(session, { choice, ...ALL }).items[1]).toEqual({
    owner: { exact: 'point oats = 1, milk = 1' },
    size: 2,
    members: 'energy, fibre',
  });
  expect(text(session, choice)).toContain('\n2 2 : 1 2\n');
});

test('diagrams and their files have the names of the rows', () => {
  const session = sessionOf(DIET);
  const facets = { kind: 'H', weak: false };
  expect(graphDiagram(session, facets).nodes.map(({ name }) => name)).toEqual([
    'energy',
    'fibre',
    undefined,
    undefined,
  ]);
  expect(latticeDiagram(session).faces.map(({ label }) => label)).toContain('energy');
  expect(dot(session, facets)).toContain('"1: energy: 2 oats + milk >= 3"');
});
