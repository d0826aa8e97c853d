import fc from 'fast-check';
import { createRepresentation } from '../../model/representation.ts';
import { seededRandom } from '../../numbers/random.ts';
import { add, multiply, ONE, rational, subtract, ZERO } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { rationalDot } from '../../numbers/vectors.ts';
import { smallRepresentation } from '../../testing/arbitraries.ts';

export const objective = (sense, coefficients) => ({ sense, coefficients: coefficients.map(rational) });

export function smallProgram(kind, sizes = {}) {
  return smallRepresentation(kind, sizes).chain((system) => {
    const length = system.ambientDimension + 1;
    const coefficients = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: length, maxLength: length });
    return fc
      .tuple(fc.constantFrom('maximize', 'minimize'), coefficients)
      .map(([sense, costs]) => ({ ...system, objective: objective(sense, costs) }));
  });
}

/** Rows and columns scaled far beyond the range of doubles, and entries nudged far below their precision. */
export function distorted(systems) {
  const scales = fc.array(fc.constantFrom('1', '1', '1e400', '1e-400', '3e17', '1/7'), { minLength: 7 });
  const nudges = fc.array(fc.constantFrom('0', '0', '0', '1e-30', '-1e-16', '1e-11'), { minLength: 11 });
  return fc.tuple(systems, scales, scales, nudges).map(([system, byRow, byColumn, nudge]) => {
    const pick = (values, k) => rational(values[k % values.length]);
    const distort = (entry, i, j) =>
      multiply(
        multiply(j > 0 ? add(entry, pick(nudge, 5 * i + j)) : entry, pick(byRow, i)),
        pick(byColumn, j),
      );
    return { ...system, rows: system.rows.map((row, i) => row.map((entry, j) => distort(entry, i, j))) };
  });
}

const nonnegative = (d) => range(d).map((i) => range(d + 1).map((j) => (j === i + 1 ? 1 : 0)));

/** max sum 10^(d-j) x_j  subject to  x >= 0  and  2 sum_(j<i) 10^(i-j) x_j + x_i <= 100^(i-1). */
export function kleeMinty(d) {
  const ten = (power) => 10n ** BigInt(power);
  const rows = range(d).map((i) => [
    ten(2 * i),
    ...range(d).map((j) => (j < i ? -2n * ten(i - j) : j === i ? -1n : 0n)),
  ]);
  return createRepresentation('H', [...nonnegative(d), ...rows], {
    objective: objective('maximize', [0, ...range(d).map((j) => ten(d - 1 - j))]),
  });
}

/** Beale's example, on which Dantzig's rule cycles. The optimum is 5/4 at (1, 0, 1, 0). */
export const BEALE = createRepresentation(
  'H',
  [...nonnegative(4), [0, '-1/4', 8, 1, -9], [0, '-1/2', 12, '1/2', -3], [1, 0, 0, -1, 0]],
  { objective: objective('maximize', [0, '3/4', -20, '1/2', -6]) },
);

/**
 * Models as solvers get them: rows of a few terms, bounds, ranges, equations and repeats. Many rows pass through one
 * point, so that flat and degenerate sets are common; unless `feasible`, a few rows miss it.
 */
export function sparseProgram({ minVariables = 3, maxVariables = 14, feasible = false } = {}) {
  return fc.tuple(fc.integer({ min: minVariables, max: maxVariables }), fc.integer()).map(([d, seed]) => {
    const random = seededRandom(seed);
    const below = (count) => Math.floor(random() * count);
    const pick = (items) => items[below(items.length)];
    const point = [ONE, ...range(d).map(() => rational(below(4)))];
    const slacks = [0, 0, 1, 2, 3, 5, '1/2', ...(feasible || random() < 0.5 ? [] : [-1, -3])];
    const [rows, linearity] = [[], []];
    const addRow = (normal, isEquation = false) => {
      if (isEquation) linearity.push(rows.length);
      const slack = rational(isEquation ? 0 : pick(slacks));
      rows.push(normal.with(0, subtract(slack, rationalDot(normal, point))));
    };
    const normalOn = (columns) =>
      range(d + 1).map((j) =>
        columns.includes(j) ? rational(pick([1, -1, 1, -1, 2, -3, 0.7, '5/3'])) : ZERO,
      );
    for (let count = 1 + below(2 * d); count > 0; count--) {
      const normal = normalOn(range(2 + below(3)).map(() => 1 + below(d)));
      addRow(normal, random() < 0.15);
      const factor = rational(pick([-1, -1, 2]));
      if (random() < 0.25) addRow(normal.map((entry) => multiply(entry, factor)));
    }
    for (const j of range(d))
      for (let count = below(4); count > 0; count--) addRow(normalOn([j + 1]), random() < 0.03);
    const goal = objective(
      pick(['maximize', 'minimize']),
      point.map(() => below(7) - 3),
    );
    return createRepresentation('H', rows, { linearity, objective: goal });
  });
}
