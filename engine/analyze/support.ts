import type { Problem } from '../lp/problem.ts';
import type { RowPool } from '../lp/row-pool.ts';
import type { Solver } from '../lp/solver.ts';
import { primitive, type IntegerVector } from '../numbers/vectors.ts';
import { balancedSum } from './centre.ts';
import type { Cone, Constraints } from './cone.ts';

/** A problem without a solution, and the row that shows it, for as long as the solver stays where it is. */
export interface Obstacle {
  readonly problem: Problem;
  readonly row: number;
}

/**
 * Finds which inequalities of a cone can be strict. Vectors of a cone add, so the sum of one solution for each
 * row is strict on them all. Each new solution raises the dimension of the face that holds the sum, so at most
 * d + 1 are needed however many rows there are.
 */
export class Support {
  private readonly solver: Solver;
  private readonly inequalities: RowPool;
  private readonly strict: RowPool;
  private readonly solutions: IntegerVector[] = [];

  constructor(solver: Solver, inequalities: RowPool) {
    this.solver = solver;
    this.inequalities = inequalities;
    this.strict = solver.pool();
  }

  /** Makes the row strict, or says what prevents it. */
  raise(unit: number, equations: readonly number[]): Obstacle | undefined {
    const { solver, inequalities, strict } = this;
    if (strict.has(unit)) return undefined;
    const problem: Problem = { unit, side: 1, equations, inequalities };
    const verdict = solver.solve(problem);
    if (verdict.status === 'infeasible') return { problem, row: verdict.row };
    this.solutions.push(primitive(solver.solution(problem)));
    for (const row of inequalities.rows)
      if (!strict.has(row) && solver.signAt(problem, row) > 0) strict.add(row);
    return undefined;
  }

  /** Strict on every row that was raised. */
  point(): IntegerVector {
    return balancedSum(this.solutions, this.solver.matrix.columns);
  }
}

export interface Span {
  /** The inequalities that are zero on the whole cone, in the order of the pool. */
  readonly implicit: number[];
  /** The others. */
  readonly strict: number[];
  /** A basis of the equations and the implicit rows, the equations first. */
  readonly basis: number[];
  /** In the relative interior of the cone. */
  readonly interior: IntegerVector;
}

/** The linear span of a cone. Each implicit row becomes an equation, which settles those that depend on it. */
export function spanOf(cone: Cone, { equations, inequalities }: Constraints): Span {
  const basis = cone.independent(equations);
  const support = new Support(cone.solver, inequalities);
  const implicit: number[] = [];
  const strict: number[] = [];
  for (const row of inequalities.rows) {
    const obstacle = support.raise(row, basis);
    if (row < cone.count) (obstacle ? implicit : strict).push(row);
    if (obstacle && obstacle.row !== row) basis.push(row);
  }
  return { implicit, strict, basis, interior: support.point() };
}
