import { expect } from 'vitest';
import { add, multiply, ONE, rational, ZERO } from '../../numbers/rational.ts';
import { rationalDot } from '../../numbers/vectors.ts';

// Certificates are checked here by plain arithmetic on fractions, with nothing from the solver.

export const signOf = (value) => Math.sign(Number(value.num));

export const constant = (value, { ambientDimension }) => [
  rational(value),
  ...Array(ambientDimension).fill(ZERO),
];

/** The rows, as inequalities and equations, that a homogeneous vector breaks. */
export function brokenRows({ rows, linearity }, vector) {
  return [...rows.keys()].filter((row) => {
    const sign = signOf(rationalDot(rows[row], vector));
    return linearity.includes(row) ? sign !== 0 : sign < 0;
  });
}

/** sum(y * row), having checked that only rows in `free` have a negative multiplier. */
export function combination(system, multipliers, free = system.linearity) {
  expect(multipliers).toHaveLength(system.rows.length);
  expect([...multipliers.keys()].filter((row) => multipliers[row].num < 0n && !free.includes(row))).toEqual(
    [],
  );
  return system.rows.reduce(
    (sum, row, i) => sum.map((entry, j) => add(entry, multiply(multipliers[i], row[j]))),
    constant(0, system),
  );
}

export function expectProof(system, solution) {
  const { sense, coefficients } = solution.objective;
  const s = rational(sense === 'maximize' ? 1 : -1);
  if (solution.status === 'infeasible') {
    return expect(combination(system, solution.multipliers)).toEqual(constant(-1, system));
  }
  const point = [ONE, ...solution.point];
  expect(brokenRows(system, point)).toEqual([]);
  expect(solution.basis.filter((row) => signOf(rationalDot(system.rows[row], point)) !== 0)).toEqual([]);
  if (solution.status === 'unbounded') {
    const direction = [ZERO, ...solution.direction];
    expect(brokenRows(system, direction)).toEqual([]);
    return expect(signOf(rationalDot(coefficients, direction))).toBe(signOf(s));
  }
  expect(rationalDot(coefficients, point)).toEqual(solution.value);
  const sum = combination(system, solution.multipliers);
  expect(coefficients.map((c, j) => add(c, multiply(s, sum[j])))).toEqual(constant(solution.value, system));
}
