import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../convert/convert.ts';
import { read } from '../formats/testing/reading.ts';
import { solveLp } from '../lp/solve.ts';
import { range } from '../numbers/row-sets.ts';
import { unitVector } from '../numbers/vectors.ts';
import { anySmallRepresentation } from '../testing/arbitraries.ts';
import { directionRows, unboundedVariables } from './unbounded.ts';

test('a variable has no bound exactly when optimizing it is unbounded', () => {
  const property = fc.property(anySmallRepresentation(), (polyhedron) => {
    const { ambientDimension } = polyhedron;
    const unbounded = (sense) =>
      range(ambientDimension).filter((j) => {
        const objective = { sense, coefficients: unitVector(ambientDimension + 1, j + 1) };
        return solveLp(polyhedron, { objective }).status === 'unbounded';
      });
    expect(unboundedVariables(convert(polyhedron))).toEqual({
      above: unbounded('maximize'),
      below: unbounded('minimize'),
    });
  });
  fc.assert(property, { numRuns: 200 });
});

test('the directions are the lines and the extreme rays, of either kind of input', () => {
  const rowsOf = (text) => directionRows(convert(read(text).representation));
  expect(rowsOf('point (0, 0, 0)\nray (1, 0, 0)\nray (1, 1, 0)\nray (0, 1, 0)\nline (0, 0, 1)')).toEqual([
    4, 1, 3,
  ]);
  expect(rowsOf('variables x, y, z\nx >= 0\ny >= 0')).toEqual([0, 2, 3]);
});
