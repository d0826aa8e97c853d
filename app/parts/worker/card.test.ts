import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faceLattice } from '../../../engine/analyze/faces/faces.ts';
import { writePolyhedra } from '../../../engine/formats/write/polyhedra.ts';
import { floatingPoint } from '../../../engine/numbers/arithmetic.ts';
import { anySmallRepresentation } from '../../../engine/testing/arbitraries.ts';
import { describe as card, neighbours } from './card.queries.ts';
import { highlight } from '../../core/worker/selection.queries.ts';
import { sessionOf } from '../../core/worker/testing/sessions.ts';

test.each([[undefined], [floatingPoint()]])(
  'every face of the lattice lights up its own rows and dimension (%o)',
  (arithmetic) => {
    const property = fc.property(anySmallRepresentation(), (representation) => {
      const session = sessionOf(writePolyhedra(representation), arithmetic);
      for (const { dimension, inputRows, outputRows } of faceLattice(session.conversion).faces.slice(1)) {
        const target = { kind: 'face', inputRows, outputRows };
        expect(highlight(session, target)).toEqual({ target, inputRows, outputRows, dimension });
      }
    });
    fc.assert(property, { numRuns: 150 });
  },
);

test('an inequality that meets only rays defines the empty face', () => {
  const target = { kind: 'input', row: 2 };
  expect(highlight(sessionOf('x >= 0\ny >= 0\ny >= -1'), target)).toEqual({
    target,
    inputRows: [2],
    outputRows: [],
    dimension: -1,
  });
});

test('a row that is not there lights nothing and has no card', () => {
  const session = sessionOf('0 <= x <= 1');
  const target = { kind: 'output', row: 2 };
  expect(highlight(session, target)).toMatchObject({ inputRows: [], outputRows: [] });
  expect([card(session, target), neighbours(session, target)]).toEqual([undefined, undefined]);
});

test('the apex of a cone typed without a point is a vertex at the origin', () => {
  const apex = { kind: 'face', inputRows: [], outputRows: [0, 1] };
  expect(card(sessionOf('ray (1, 0)\nray (1, 1)'), apex)).toMatchObject({
    title: 'Vertex',
    statement: { exact: '(0, 0)' },
  });
});

test('a point is called a vertex only if it is one', () => {
  const session = sessionOf('(0, 0)\n(2, 0)\n(0, 2)\n(1, 1)');
  const titles = [0, 3].map((row) => card(session, { kind: 'input', row }).title);
  expect(titles).toEqual(['Vertex', 'Point']);
});
