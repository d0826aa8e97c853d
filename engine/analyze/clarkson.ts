import type { Problem } from '../lp/problem.ts';
import type { RowPool } from '../lp/row-pool.ts';
import type { Solver } from '../lp/solver.ts';
import type { IntegerVector } from '../numbers/vectors.ts';
import { Shooter } from './ray-shooting.ts';

export interface Sieve {
  /** A basis of the rows that are zero on the whole cone. */
  readonly equations: readonly number[];
  /** Positive on every row below. */
  readonly interior: IntegerVector;
  /** Inequalities that stay whatever happens. Those found to be needed are added. */
  readonly kept: RowPool;
  /** The inequalities in question, ascending. */
  readonly candidates: readonly number[];
  readonly onProgress?: (done: number) => void;
}

export interface Sifted {
  /** The first row for each facet of the cone that is not already kept, ascending. */
  readonly needed: number[];
  /** For each row that defines the same facet as a kept one, that one. */
  readonly repeats: Map<number, number>;
}

/**
 * Clarkson's method. A row is tested against the rows known to be needed, and no others. If they imply it, it
 * is redundant. If not, some z satisfies them and violates it, and the first row that a ray from the interior
 * to z crosses is a facet not yet known. So m rows with s facets take m + s programs of at most s rows each.
 */
export function sift(solver: Solver, { equations, interior, kept, candidates, onProgress }: Sieve): Sifted {
  const shooter = new Shooter(solver.matrix, interior, equations);
  const open = solver.pool(candidates);
  const repeats = new Map<number, number>();

  /** A vector that only the row excludes, or nothing if the kept rows imply it. */
  const escape = (unit: number): IntegerVector | undefined => {
    const problem: Problem = { unit, side: -1, equations, inequalities: kept };
    const verdict = solver.decide(problem);
    if (verdict.status === 'optimal' || verdict.status === 'ray') return solver.solution(problem);
    // A facet is a combination of other rows only by being a multiple of one.
    const reasons = verdict.status === 'evident' ? verdict.rows : solver.refutingRows(problem, verdict.row);
    if (reasons.length === 1) repeats.set(unit, reasons[0]);
    return undefined;
  };

  for (const row of candidates) {
    while (open.has(row)) {
      const z = escape(row);
      const settled = z ? (shooter.towards(z, open.rows) ?? row) : row;
      if (z) kept.add(settled);
      open.delete(settled);
      onProgress?.(candidates.length - open.rows.length);
    }
  }

  if (solver.arithmetic.kind === 'float') {
    // The rays do not know the tolerance, and keep rows that cut off less than it.
    for (const row of candidates.filter((other) => kept.has(other)).reverse()) {
      kept.delete(row);
      if (escape(row)) kept.add(row);
    }
    keepFirstOfEquals(candidates, kept, repeats);
  }
  return { needed: candidates.filter((row) => kept.has(row)), repeats };
}

/** Rounding decides which of some equal rows a ray meets. This puts the first of them in its place. */
function keepFirstOfEquals(candidates: readonly number[], kept: RowPool, repeats: Map<number, number>): void {
  const groups = new Map<number, number[]>();
  for (const row of candidates) {
    let original: number | undefined = row;
    while (original !== undefined && !kept.has(original)) original = repeats.get(original);
    if (original === undefined) continue;
    const group = groups.get(original) ?? [];
    group.push(row);
    groups.set(original, group);
  }
  repeats.clear();
  for (const [original, group] of groups) {
    const first = group.includes(original) ? group[0] : original;
    kept.delete(original);
    kept.add(first);
    for (const row of group) if (row !== first) repeats.set(row, first);
  }
}
