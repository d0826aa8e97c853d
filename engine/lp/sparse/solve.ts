import type { Objective } from '../../model/representation.ts';
import { toSparseRow } from '../../model/sparse-rows.ts';
import { EXACT } from '../../numbers/arithmetic.ts';
import { negate } from '../../numbers/rational.ts';
import { costsOf } from '../generators.ts';
import { readMultipliers } from '../readout.ts';
import type { LpSolution } from '../solution.ts';
import type { SparseSolver } from './sparse-solver.ts';

/** One solve, with its outcome in the terms of `solveLp`. */
export function solveSparse(solver: SparseSolver, objective: Objective): LpSolution {
  const outcome = solver.minimize(toSparseRow(costsOf(objective)));
  const count = solver.rows.length;
  const common = { objective, basis: solver.basis(), pivots: { ...solver.pivots }, arithmetic: EXACT };
  if (outcome.status === 'unbounded')
    return { status: 'unbounded', point: solver.point(), direction: outcome.direction, ...common };
  const { proof } = outcome;
  if (outcome.status === 'infeasible')
    return {
      status: 'infeasible',
      multipliers: readMultipliers(proof.refutation(), count, EXACT),
      ...common,
    };
  const value = objective.sense === 'minimize' ? proof.least() : negate(proof.least());
  const multipliers = readMultipliers(proof.multipliers(), count, EXACT);
  return { status: 'optimal', value, point: solver.point(), multipliers, ...common };
}
