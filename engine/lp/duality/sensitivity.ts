import { rowName } from '../../formats/names.ts';
import type { Model } from '../../model/model.ts';
import type { Objective, Representation } from '../../model/representation.ts';
import { compare, multiply, subtract, type Rational } from '../../numbers/rational.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import type { LpSolution } from '../solution.ts';
import { solveLp } from '../solve.ts';
import { Program, slackAt, type ProgramOptions } from './program.ts';
import { currentValue, trendsOf, type CostOrRightSide, type Trend } from './trends.ts';

/** The closed interval between two numbers. Null stands for no end. */
export type Interval = readonly [low: Rational | null, high: Rational | null];

/** How the optimum changes on each side of a number. These depend on no choice of basis, point or prices. */
export interface Sides {
  /** Null if any decrease leaves no optimum: a cost makes the program unbounded, and a right side infeasible. */
  readonly below: Trend | null;
  readonly above: Trend | null;
}

/** One variable of a sensitivity report. */
export interface VariableSensitivity extends Sides {
  readonly name: string;
  readonly value: Rational;
  readonly cost: Rational;
  /**
   * The cost, less the variable's column at the shadow prices: the rate of the optimum as its bound is raised. Its
   * sign is a bound, as is whatever a solver's format calls one.
   */
  readonly reducedCost: Rational;
  /** All the costs for which the reported point is optimal. */
  readonly costRange: Interval;
}

/** One constraint of a sensitivity report. */
export interface RowSensitivity extends Sides {
  readonly row: number;
  /** The user's, or else `row 3`. */
  readonly name: string;
  readonly slack: Rational;
  readonly rhs: Rational;
  /** The rate of the optimum per unit of the right side as typed. If the two sides differ, it lies between them. */
  readonly shadowPrice: Rational;
  /** All the right sides for which the optimum follows that price. */
  readonly rhsRange: Interval;
}

/** The sensitivity report of an optimum. Each range is for a change in that number alone. */
export interface SensitivityReport {
  readonly status: 'optimal';
  readonly objective: Objective;
  readonly value: Rational;
  /** More rows are tight than it takes to fix the point, so a price may differ from one side to the other. */
  readonly degenerate: boolean;
  /** No other point is optimal. */
  readonly unique: boolean;
  /** In the order of the columns. */
  readonly variables: readonly VariableSensitivity[];
  /** Every row but the signs `x >= 0` and `x <= 0`, whose prices are the reduced costs. */
  readonly rows: readonly RowSensitivity[];
}

/** A report, or why there is none. */
export type Sensitivity =
  SensitivityReport | { readonly status: 'infeasible' | 'unbounded'; readonly objective: Objective };

type Optimum = Extract<LpSolution, { status: 'optimal' }>;

/** Whether the optimum has one rate, on both sides. */
export function isSmooth({ below, above }: Sides): boolean {
  return below !== null && above !== null && compare(below.rate, above.rate) === 0;
}

/** The costs, less the columns of some rows at their shadow prices. */
export function reducedCosts(program: Program, multipliers: Vector, rows: readonly number[]): Rational[] {
  const reduced = program.objective.coefficients.slice(1);
  for (const row of rows) {
    if (multipliers[row].num === 0n) continue;
    const price = program.shadowPrice(row, multipliers[row]);
    for (const [j, entry] of program.leftSide(row)) reduced[j] = subtract(reduced[j], multiply(price, entry));
  }
  return reduced;
}

export function isDegenerate({ rows }: Program, { point, basis }: Optimum): boolean {
  return rows.filter((row) => slackAt(row, point).num === 0n).length > basis.length;
}

/** @param solution exact */
export function reportOn(program: Program, solution: Optimum, options: WorkOptions): SensitivityReport {
  const { model, objective, constraints } = program;
  const { point, multipliers } = solution;
  const trends = trendsOf(program, solution.basis, options);
  const total = point.length + constraints.length;
  let done = 0;
  const rangeOf = (number: CostOrRightSide, rate: Rational): [Interval, Sides] => {
    options.onProgress?.({ task: 'Ranging', done: done++, total });
    const [below, above] = ([-1, 1] as const).map((side) => trends(number, side).next().value ?? null);
    const endOf = (trend: Trend | null) =>
      trend && compare(trend.rate, rate) === 0 ? trend.until : currentValue(program, number);
    return [[endOf(below), endOf(above)], { below, above }];
  };

  const priced = constraints.filter((row) => !model.typedRows.at(row)?.bound);
  const variables = reducedCosts(program, multipliers, priced).map((reducedCost, j): VariableSensitivity => {
    const [costRange, sides] = rangeOf({ kind: 'cost', variable: j }, point[j]);
    const cost = objective.coefficients[j + 1];
    return { name: model.variables[j], value: point[j], cost, reducedCost, costRange, ...sides };
  });
  const rows = constraints.map((row): RowSensitivity => {
    const shadowPrice = program.shadowPrice(row, multipliers[row]);
    const [rhsRange, sides] = rangeOf({ kind: 'rhs', row }, shadowPrice);
    const name = rowName(model, row) ?? `row ${row + 1}`;
    const slack = slackAt(program.rows[row], point);
    return { row, name, slack, rhs: program.rightSide(row), shadowPrice, rhsRange, ...sides };
  });
  // The rates on the two sides of a cost are the variable's least and greatest value on the optimal face.
  const unique = variables.every(isSmooth);
  const degenerate = isDegenerate(program, solution);
  return { status: 'optimal', objective, value: solution.value, degenerate, unique, variables, rows };
}

/**
 * Reduced costs, shadow prices, and the exact range of each cost and right side, for a linear program over
 * inequalities or an integer program's relaxation. The point and the prices are those of `solveLp`.
 */
export function sensitivity(
  model: Model | Representation,
  options: ProgramOptions & WorkOptions = {},
): Sensitivity {
  const program = new Program(model, options);
  const { objective } = program;
  const { limits, onProgress } = options;
  const solution = solveLp(program.model.representation, { objective, limits, onProgress });
  return solution.status === 'optimal'
    ? reportOn(program, solution, options)
    : { status: solution.status, objective };
}
