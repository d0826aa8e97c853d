import fc from 'fast-check';
import { parse } from '../../formats/parse.ts';
import { createRepresentation } from '../../model/representation.ts';
import { defaultVariables } from '../../formats/variables.ts';
import { seededRandom } from '../../numbers/random.ts';
import { compare, ONE, rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { rationalDot } from '../../numbers/vectors.ts';
import { solveLp } from '../solve.ts';
import { objective } from './programs.ts';

const [LOWEST, HIGHEST] = [-2, 4];
const axis = (d, j, constant, sign) => range(d + 1).map((k) => (k === 0 ? constant : k === j + 1 ? sign : 0));

/** A few rows in a small box, with fractions, equations and variables of either sign. */
export function boxedProgram({ mixed = false, maxVariables = 3 } = {}) {
  return fc.tuple(fc.integer({ min: 2, max: maxVariables }), fc.integer()).map(([d, seed]) => {
    const random = seededRandom(seed);
    const between = (low, high) => low + Math.floor(random() * (high - low + 1));
    const entry = (low, high) => `${between(low, high)}/${random() < 0.2 ? between(2, 3) : 1}`;
    const rows = range(between(1, 4)).map(() => [entry(-1, 14), ...range(d).map(() => entry(-6, 3))]);
    const linearity = random() < 0.2 ? [0] : [];
    for (const j of range(d))
      rows.push(axis(d, j, random() < 0.75 ? 0 : -LOWEST, 1), axis(d, j, entry(HIGHEST, HIGHEST), -1));
    const goal = objective(
      random() < 0.6 ? 'maximize' : 'minimize',
      range(d + 1).map(() => entry(-3, 7)),
    );
    return {
      representation: createRepresentation('H', rows, { linearity, objective: goal }),
      variables: defaultVariables(d),
      typedRows: [],
      integers: mixed ? range(d).toSpliced(between(0, d - 1), 1) : range(d),
    };
  });
}

export function satisfies({ rows, linearity }, point, strict = []) {
  return rows.every((row, i) => {
    const { num } = rationalDot(row, [ONE, ...point]);
    return linearity.includes(i)
      ? num === 0n && !strict.includes(i)
      : strict.includes(i)
        ? num > 0n
        : num >= 0n;
  });
}

/** The best point for each way to give the integer variables values in the box. */
export function bruteForce({ representation, integers }, goal = representation.objective) {
  const { rows, linearity, ambientDimension: d } = representation;
  const values = range(HIGHEST - LOWEST + 1).map((k) => k + LOWEST);
  const assignments = integers.reduce((all) => all.flatMap((some) => values.map((v) => [...some, v])), [[]]);
  return assignments.flatMap((assignment) => {
    if (integers.length === d) {
      const point = assignment.map(rational);
      return satisfies(representation, point)
        ? [{ point, value: rationalDot(goal.coefficients, [ONE, ...point]) }]
        : [];
    }
    const fixing = integers.map((j, k) => axis(d, j, -assignment[k], 1).map(rational));
    const slice = {
      rows: [...rows, ...fixing],
      linearity: [...linearity, ...fixing.map((_, k) => rows.length + k)],
    };
    const solution = solveLp({ ...representation, ...slice }, { objective: goal });
    return solution.status === 'optimal' ? [solution] : [];
  });
}

export function bestValue(solutions, { sense }) {
  return solutions
    .map(({ value }) => value)
    .sort(compare)
    .at(sense === 'minimize' ? 0 : -1);
}

export const modelOf = (text) => parse(text).document;
