import { count, list } from '../../engine/formats/words.ts';
const NAMED_ROWS = 12;

/** `row 2`, or `rows 1, 2 and 5`, from rows that count from 0. */
export function rowNames(rows: readonly number[]): string {
  const names = rows.slice(0, NAMED_ROWS).map((row) => String(row + 1));
  if (rows.length > NAMED_ROWS) names.push(`${count(rows.length - NAMED_ROWS)} more`);
  return `${rows.length === 1 ? 'row' : 'rows'} ${list(names)}`;
}

/** `1e-5`. */
export function formatTolerance(tolerance: number): string {
  return tolerance.toExponential();
}
