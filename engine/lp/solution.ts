import type { Objective, ObjectiveLike } from '../model/representation.ts';
import type { Arithmetic, ArithmeticOptions } from '../numbers/arithmetic.ts';
import type { Rational } from '../numbers/rational.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { WorkOptions } from '../work.ts';
import type { LpMethod, PivotCounts } from './solver.ts';

/** What `solveLp` optimizes, and how. */
export interface LpOptions extends ArithmeticOptions, WorkOptions {
  /** The representation's own objective unless given. */
  readonly objective?: ObjectiveLike;
  /** The dual simplex unless given. */
  readonly method?: LpMethod;
  /** Makes every pivot in exact arithmetic, instead of checking a basis that was found in doubles. */
  readonly exactPivots?: boolean;
}

/**
 * The three ways in which a linear program can end, each with its proof. Points and directions have d entries. There
 * is one multiplier y for each row, and y >= 0 except on linearity rows. Below, s is 1 to maximize and -1 to
 * minimize.
 */
export type LpOutcome =
  /**
   * The point is feasible, and a vertex if H rows have one.
   * H: objective + s * sum(y * row) = (value, 0, .., 0), so no feasible point does better.
   * V: sum(y * row) = (1, point), and no generator does better. The apex of a cone needs no row: y = 0.
   */
  | {
      readonly status: 'optimal';
      readonly value: Rational;
      readonly point: Vector;
      readonly multipliers: Vector;
    }
  /** H: sum(y * row) = (-1, 0, .., 0), which reads -1 >= 0. V: there are no rows. */
  | { readonly status: 'infeasible'; readonly multipliers: Vector }
  /** The point is feasible; the direction keeps it so and improves the objective. */
  | { readonly status: 'unbounded'; readonly point: Vector; readonly direction: Vector };

/** The outcome of `solveLp` with its proof, the objective that it was for, and the final basis. */
export type LpSolution = LpOutcome & {
  readonly objective: Objective;
  /** H: the independent rows that are tight at the final basic solution. V: the generators of the answer. */
  readonly basis: RowSet;
  readonly pivots: PivotCounts;
  readonly arithmetic: Arithmetic;
};
