// What a last tableau says about the program as it was typed.
import {
  add,
  divide,
  magnitude,
  MINUS_ONE,
  negate,
  subtract,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import {
  addScaledVector,
  equalVectors,
  rationalDot,
  scaleVector,
  supportOf,
  toRationals,
  unitVector,
  type Vector,
} from '../../numbers/vectors.ts';
import { objectiveOf, solveLp } from '../solve.ts';
import { basicSolution, edgeDirection, widthOf, type FullTableau } from './full-tableau.ts';
import { gainOf, leastRatios, primalRatios, type Position, type Verdict } from './rules.ts';
import { coordinatesOf, type StandardForm } from './standard-form.ts';

/** More optimal points: the segment to `point`, or the ray along `direction`. `column` leads there in one pivot. */
export type Alternative = { readonly column?: number } & (
  { readonly point: Vector } | { readonly direction: Vector }
);

export type Conclusion =
  | {
      readonly status: 'optimal';
      /** The basic columns that are 0. With any, the optimum is degenerate. */
      readonly zeros: readonly number[];
      /** The nonbasic columns with no reduced cost. At a degenerate optimum they may lead nowhere. */
      readonly costless: readonly number[];
      /** Absent exactly when the optimal point is unique. */
      readonly alternative?: Alternative;
    }
  /** `column` is absent if the ray was found in an earlier tableau. */
  | { readonly status: 'unbounded'; readonly direction: Vector; readonly column?: number }
  /** As for `solveLp`: sum(y * row) = (-1, 0, .., 0). */
  | { readonly status: 'infeasible'; readonly multipliers: Vector; readonly line?: number };

export const pointOf = (form: StandardForm, tableau: FullTableau): Vector =>
  coordinatesOf(form, basicSolution(tableau));

export const directionOf = (form: StandardForm, tableau: FullTableau, column: number): Vector =>
  coordinatesOf(form, edgeDirection(tableau, column));

/** Pushes each coordinate both ways over the optimal face. */
function searchOptimalFace(form: StandardForm, tableau: FullTableau): Alternative | undefined {
  const { rows, linearity, ambientDimension } = form.representation;
  const { coefficients } = objectiveOf(form.representation, undefined);
  const level = coefficients.with(0, subtract(coefficients[0], tableau.objective.value));
  const face = { ...form.representation, rows: [...rows, level], linearity: [...linearity, rows.length] };
  const point = pointOf(form, tableau);
  for (const j of range(ambientDimension)) {
    for (const sense of ['maximize', 'minimize'] as const) {
      const coordinate = toRationals(unitVector(ambientDimension + 1, j + 1));
      const found = solveLp(face, { objective: { sense, coefficients: coordinate } });
      if (found.status === 'unbounded') return { direction: found.direction };
      if (found.status === 'optimal' && !equalVectors(found.point, point)) return { point: found.point };
    }
  }
  return undefined;
}

function optimum(form: StandardForm, position: Position): Conclusion {
  const { tableau } = position;
  // Raising both parts of a free variable together costs nothing, but moves nothing either.
  const costless = range(widthOf(tableau)).filter((j) => {
    const { m, plain } = gainOf(position, j);
    if (m.num !== 0n || plain.num !== 0n || tableau.lines.some(({ basic }) => basic === j)) return false;
    return form.columns[j].kind !== 'artificial' && supportOf(directionOf(form, tableau, j)).length > 0;
  });
  const edges = costless.flatMap((column): Alternative[] => {
    const direction = directionOf(form, tableau, column);
    const ratios = primalRatios(tableau, column);
    const step = leastRatios(ratios)
      .map((line) => ratios[line])
      .at(0);
    if (!step) return [{ column, direction }];
    return step.num === 0n
      ? []
      : [{ column, point: addScaledVector(pointOf(form, tableau), direction, step) }];
  });
  return {
    status: 'optimal',
    zeros: tableau.lines.filter(({ value }) => value.num === 0n).map(({ basic }) => basic),
    costless,
    alternative: edges.at(0) ?? (costless.length > 0 ? searchOptimalFace(form, tableau) : undefined),
  };
}

/**
 * `entries` is `costs` plus a combination of the first tableau's lines, whose weights show under the first basis.
 * It is nonnegative in every real column, while the same combination of right sides is negative. So those weights
 * on the rows, and the entries on the variables' signs, add up to a contradiction (Farkas).
 */
function farkas(form: StandardForm, entries: Vector, costs?: Vector): Vector {
  const { rows } = form.representation;
  const multipliers = new Array<Rational>(rows.length).fill(ZERO);
  const charge = (row: number, amount: Rational) => (multipliers[row] = add(multipliers[row], amount));
  form.sources.forEach(({ row, sign }, line) => {
    const { basic } = form.tableau.lines[line];
    const weight = subtract(entries[basic], costs?.[basic] ?? ZERO);
    charge(row, sign > 0 ? negate(weight) : weight);
  });
  form.columns.forEach((column, j) => {
    if (column.kind === 'variable' && column.bound !== undefined)
      charge(column.bound, divide(entries[j], magnitude(rows[column.bound][column.variable + 1])));
  });
  const total = rationalDot(
    multipliers,
    rows.map(([constant]) => constant),
  );
  return scaleVector(multipliers, divide(MINUS_ONE, total));
}

export function conclude(form: StandardForm, position: Position, verdict: Verdict): Conclusion {
  const { tableau } = position;
  if (verdict.status === 'optimal') return optimum(form, position);
  if (verdict.status === 'unbounded')
    return { ...verdict, direction: directionOf(form, tableau, verdict.column) };
  const multipliers =
    verdict.line === undefined
      ? farkas(form, tableau.auxiliary?.rates ?? [], form.tableau.auxiliary?.rates)
      : farkas(form, tableau.lines[verdict.line].entries);
  return { ...verdict, multipliers };
}
