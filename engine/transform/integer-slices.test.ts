import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals } from '../analyze/containment.ts';
import { solveIntegerProgram } from '../lp/integer/solve.ts';
import { solveLp } from '../lp/solve.ts';
import { boxedProgram, modelOf } from '../lp/testing/integer-programs.ts';
import { mixedIntegerHull } from './integer-slices.ts';

test('a linear program over the mixed-integer hull has the mixed optimum', () => {
  const holds = ({ representation, integers }) => {
    const hull = mixedIntegerHull(representation, integers).representation;
    const { status, value } = solveLp(hull, { objective: representation.objective });
    const mixed = solveIntegerProgram(representation, { integers });
    expect([status, value]).toEqual([mixed.status, mixed.value]);
  };
  fc.assert(fc.property(boxedProgram({ mixed: true }), holds), { numRuns: 40 });
});

test('the hull of an unbounded set gains the mixed-integer rounding inequality', () => {
  const { representation, integers } = modelOf('x + y >= 3/2\ny >= 0\nx integer');
  const expected = modelOf('x + y >= 3/2\ny >= 0\nx + 2y >= 2').representation;
  expect(equals(mixedIntegerHull(representation, integers).representation, expected).equal).toBe(true);
});
