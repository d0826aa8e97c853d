import type { EquationBasis } from '../../lp/sparse/equations.ts';
import { Probe } from '../../lp/sparse/probe.ts';
import type { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { rowUnits } from './tightening.ts';
import { WitnessCheck } from './witness.ts';

/** A row as a sum of others and a constant that is not negative. */
export interface Implied {
  readonly rows: RowSet;
  /** Whether the constant is positive. If not, another sum may still have room to spare. */
  readonly hasRoom: boolean;
}

/** log2 of how far beyond the row to look, as a share of its value at the centre. */
const DEPTHS = [-7, 2, -16];

/**
 * Whether the other rows imply a row, by asking for a point at which it is a little negative:
 *
 *   row = -depth,   the other rows
 *
 * If doubles find one, error bounds prove the row needed. If they find none, one exact solve with their basis gives
 * Farkas's multipliers, and so `row >= 1/y - depth` for the row's own y. What neither settles is minimised exactly.
 */
export class RedundancyTest {
  private readonly solver: SparseSolver;
  private readonly probe: Probe;
  private readonly check: WitnessCheck;

  /** @param centre in the relative interior. The solver must hold the `linear` rows as equations. */
  constructor(solver: SparseSolver, centre: Float64Array, linear: RowSet, equations: EquationBasis) {
    this.solver = solver;
    this.probe = new Probe(solver, centre, equations.basis.states);
    this.check = new WitnessCheck(solver, this.probe.centre, linear, equations);
  }

  /** Nothing if the row is needed. */
  dropIfImplied(row: number): Implied | undefined {
    let verdict: Implied | 'needed' | undefined;
    for (const depth of DEPTHS) verdict ??= this.look(row, depth);
    verdict ??= this.minimize(row);
    if (verdict === 'needed') this.solver.restore(row);
    else this.solver.drop(row);
    return verdict === 'needed' ? undefined : verdict;
  }

  private look(row: number, share: number): Implied | 'needed' | undefined {
    const { solver, probe, check } = this;
    const order = Math.round(Math.log2(check.slackAtCentre(row)));
    if (!Number.isFinite(order)) return undefined;
    const depth = rowUnits(solver, row, order + share);
    solver.makeEquation(row, depth);
    const proposal = probe.search(solver.form.images[row].variable);
    if (proposal.status === 'optimal') {
      solver.drop(row);
      return check.provesNeeded(row, probe.basis.values) ? 'needed' : undefined;
    }
    const proof = solver.provenRefutation(proposal, probe.basis);
    if (!proof) return undefined;
    const spare = proof.signWithout(row, depth);
    return spare < 0 ? undefined : { rows: proof.rows.filter((other) => other !== row), hasRoom: spare > 0 };
  }

  private minimize(row: number): Implied | 'needed' {
    const { solver } = this;
    solver.relax(row, rowUnits(solver, row, 0));
    const outcome = solver.minimize(solver.rows[row]);
    if (outcome.status !== 'optimal' || outcome.proof.sign < 0) return 'needed';
    return { rows: outcome.proof.rows, hasRoom: outcome.proof.sign > 0 };
  }
}
