import { EXACT } from '../numbers/arithmetic.ts';
import { range } from '../numbers/row-sets.ts';
import {
  compareLexicographically,
  toPrimitive,
  toRationals,
  type IntegerVector,
} from '../numbers/vectors.ts';
import type { ConvertOptions } from './conversion.ts';
import { FloatRays } from './kernel/float-rays.ts';
import { solve } from './kernel/race.ts';
import { RowTable } from './kernel/row-table.ts';
import type { Store } from './kernel/stores.ts';
import { readRow } from './read-row.ts';

/** Minimal generators of the cone { y : equations . y = 0, inequalities . y >= 0 }, primitive and sorted. */
export function extremeRays(
  columns: number,
  equations: readonly IntegerVector[],
  inequalities: readonly IntegerVector[],
  options: ConvertOptions = {},
): { lines: IntegerVector[]; rays: IntegerVector[] } {
  const table = new RowTable(
    columns,
    [...equations, ...inequalities].map((row) => toRationals(row)),
  );
  const rows = range(table.length);
  const problem = {
    table,
    arithmetic: options.arithmetic ?? EXACT,
    equations: rows.slice(0, equations.length),
    leading: [],
    inequalities: rows.slice(equations.length),
  };
  const run = solve(problem, options.order ?? 'auto', options);
  return { lines: vectorsOf(run.lines), rays: vectorsOf(run.rays).sort(compareLexicographically) };
}

function vectorsOf(store: Store): IntegerVector[] {
  return Array.from(store.occupied(), (slot) =>
    store instanceof FloatRays ? toPrimitive(readRow('H', store, slot)) : store.vector(slot),
  );
}
