import type { Representation } from '../../model/representation.ts';
import { constantTerm, denseRows, sparseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { timesPowerOfTwo } from '../../numbers/integers.ts';
import { integer, toNumber, type Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import type { DualProof } from '../sparse/dual-proof.ts';
import { SparseSolver, type SparseOptions } from '../sparse/sparse-solver.ts';

/** `side * x[variable] >= side * limit`, and all that the nodes above ask. */
export interface Restriction {
  readonly variable: number;
  readonly side: 1 | -1;
  readonly limit: bigint;
  readonly above: Restriction | undefined;
}

/** A trial of a branch stops after this many pivots. The dual simplex method has a bound by then. */
const TRIAL_PIVOTS = 40;

/**
 * The relaxations of the nodes of one search, in one warm-started solver. Each integer variable has a spare row for
 * each side, which is dropped until a node restricts it.
 */
export class Subproblems {
  readonly solver: SparseSolver;
  private readonly firstSpareRow = new Map<number, number>();
  private limits = new Map<number, bigint>();

  constructor(system: Representation, integers: RowSet, options: SparseOptions) {
    const rows = sparseRows(system).slice();
    for (const variable of integers) {
      this.firstSpareRow.set(variable, rows.length);
      for (const side of [1n, -1n]) rows.push({ columns: [variable + 1], values: [integer(side)] });
    }
    this.solver = new SparseSolver(
      { ...system, rows: denseRows(rows, system.ambientDimension + 1) },
      options,
    );
    for (let row = system.rows.length; row < rows.length; row++) this.solver.drop(row);
  }

  isInteger(variable: number): boolean {
    return this.firstSpareRow.has(variable);
  }

  moveTo(restrictions: Restriction | undefined): void {
    const wanted = new Map<number, bigint>();
    for (let next = restrictions; next; next = next.above) {
      const row = (this.firstSpareRow.get(next.variable) ?? NaN) + (next.side > 0 ? 0 : 1);
      // A restriction is tighter than those above it.
      if (!wanted.has(row)) wanted.set(row, next.side > 0 ? -next.limit : next.limit);
    }
    for (const row of this.limits.keys()) if (!wanted.has(row)) this.solver.drop(row);
    for (const [row, shift] of wanted)
      if (this.limits.get(row) !== shift) this.solver.relax(row, integer(shift));
    this.limits = wanted;
  }

  /** The bound of an integer variable on one side. It is whole, since the rows have been rounded. */
  boundOf(variable: number, side: 1 | -1): Rational | undefined {
    const { lower, upper } = this.solver.bounds;
    return (side > 0 ? lower : upper)[variable]?.value;
  }

  /** A coordinate of the latest solution in doubles. It may guide the search, but decides nothing. */
  guess(variable: number): number {
    const { float, scaled } = this.solver;
    return timesPowerOfTwo(float.basis.values[variable], scaled.exponents[variable]);
  }

  guessValue(objective: SparseRow): number {
    const { columns, values } = objective;
    return columns.reduce(
      (sum, column, k) => (column > 0 ? sum + toNumber(values[k]) * this.guess(column - 1) : sum),
      toNumber(constantTerm(objective)),
    );
  }

  /**
   * An exact bound or contradiction from the basis that doubles propose, which spares the exact point. Nothing if
   * that basis proves neither.
   */
  quickProof(objective: SparseRow): DualProof | 'infeasible' | undefined {
    const proposal = this.solver.estimate(objective);
    if (proposal.status === 'optimal') return this.solver.provenBound(objective);
    return this.solver.provenRefutation(proposal, this.solver.float.basis) && 'infeasible';
  }

  /** About the least value under the restrictions, or Infinity if they seem to leave no point. */
  trial(objective: SparseRow, restrictions: Restriction): number {
    this.moveTo(restrictions);
    const { status } = this.solver.estimate(objective, TRIAL_PIVOTS);
    return status === 'infeasible' ? Infinity : this.guessValue(objective);
  }
}
