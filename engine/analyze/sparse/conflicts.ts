import { selectRows } from '../../model/representation.ts';
import { readMultipliers } from '../../lp/readout.ts';
import type { DualProof } from '../../lp/sparse/dual-proof.ts';
import { guessConflicts } from '../../lp/sparse/small-conflicts.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { EXACT } from '../../numbers/arithmetic.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import type { WorkOptions } from '../../work.ts';
import type { Conflict } from '../infeasible-subset.ts';

/** A proof over some of the rows. Row k of the proof is `numbers[k]` of the whole system. */
interface Found {
  readonly rows: RowSet;
  readonly proof: DualProof;
  readonly numbers?: RowSet;
}

/** How many guesses to try exactly, the smallest first. */
const MAX_CONFIRMATIONS = 4;

/** Conflicts among the rows of one solver, which is left with the rows that it had. */
export class ConflictSearch {
  private readonly solver: SparseSolver;
  private readonly trusted: ReadonlySet<number>;
  private readonly options: WorkOptions;

  constructor(solver: SparseSolver, trusted: RowSet, options: WorkOptions) {
    this.solver = solver;
    this.trusted = new Set(trusted);
    this.options = options;
  }

  find(): Conflict | undefined {
    const proof = this.solver.refute();
    return proof && this.improve(proof);
  }

  /**
   * A conflict that lacks a blamed row of each known one, as any other must. One that has none of their blamed rows
   * comes first, since it points to another mistake.
   */
  findAnother(known: readonly RowSet[]): Conflict | undefined {
    const blames = known.map((rows) => this.blamed(rows));
    if (blames.some(({ length }) => length === 0)) return undefined;
    return this.without(blames.flat(), () => this.find()) ?? this.avoid(blames, new Set());
  }

  /**
   * Drops each row of the first blame in turn, and goes on to the blames that are still whole. Dropping more rows
   * cannot empty a set, so a branch ends as soon as it is feasible.
   *
   * @param kept rows whose branches have been searched already
   */
  private avoid(blames: readonly RowSet[], kept: ReadonlySet<number>): Conflict | undefined {
    const proof = this.solver.refute();
    if (!proof || blames.length === 0) return proof && this.improve(proof);
    const searched = new Set(kept);
    for (const row of blames[0]) {
      if (searched.has(row)) continue;
      const whole = blames.filter((rows) => !rows.includes(row));
      const conflict = this.without([row], () => this.avoid(whole, searched));
      if (conflict) return conflict;
      searched.add(row);
      this.options.onProgress?.({
        task: 'Looking for another conflict',
        done: searched.size - kept.size,
        total: blames[0].length,
      });
    }
    return undefined;
  }

  private improve(proof: DualProof): Conflict {
    const small = this.shrink({ rows: proof.rows, proof });
    const best = this.trusted.size > 0 ? this.minimizeBlame(small) : small;
    const terms = [...best.proof.refutation()].map(([row, y]) => [best.numbers?.[row] ?? row, y] as const);
    return { rows: best.rows, multipliers: readMultipliers(new Map(terms), this.solver.rows.length, EXACT) };
  }

  /** The smallest conflict is NP-hard to find. This takes the best of some guesses that holds exactly. */
  private shrink(first: Found): Found {
    if (first.rows.length <= 2 && this.trusted.size === 0) return first;
    const { solver, options } = this;
    const compare = (a: RowSet, b: RowSet) =>
      this.blamed(a).length - this.blamed(b).length || a.length - b.length;
    let done = 0;
    const onPivot = () =>
      options.onProgress?.({ task: 'Looking for a smaller conflict', done: ++done, total: done + 1 });
    const guesses = guessConflicts(solver, this.trusted, onPivot).filter(
      (rows) => compare(rows, first.rows) < 0,
    );
    const distinct = [...new Map(guesses.map((rows) => [rows.join(), rows])).values()];
    for (const numbers of distinct.sort(compare).slice(0, MAX_CONFIRMATIONS)) {
      const proof = new SparseSolver(selectRows(solver.system, numbers), { limits: options.limits }).refute();
      if (proof) return { rows: proof.rows.map((row) => numbers[row]), proof, numbers };
    }
    return first;
  }

  /** The deletion filter, with every trusted row in force: a blamed row stays only if the rest hold without it. */
  private minimizeBlame(first: Found): Found {
    const { solver } = this;
    const suspects = this.blamed(first.rows);
    const isSuspect = new Set(suspects);
    let best = first;
    const others = this.blamed(range(solver.rows.length)).filter((row) => !isSuspect.has(row));
    return this.without(others, () => {
      suspects.forEach((row, done) => {
        this.options.onProgress?.({ task: 'Testing blamed rows', done, total: suspects.length });
        if (!best.rows.includes(row)) return;
        const cleared = suspects.filter((other) => other === row || !best.rows.includes(other));
        const proof = this.without(cleared, () => solver.refute());
        if (proof) best = { rows: proof.rows, proof };
      });
      return best;
    });
  }

  private blamed(rows: RowSet): number[] {
    return rows.filter((row) => !this.trusted.has(row));
  }

  private without<Result>(rows: readonly number[], search: () => Result): Result {
    const { solver } = this;
    const present = [...new Set(rows)].filter((row) => !solver.isDropped(row));
    for (const row of present) solver.drop(row);
    const result = search();
    for (const row of present) solver.restore(row);
    return result;
  }
}
