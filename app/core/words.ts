const PLURALS: Partial<Record<string, string>> = { vertex: 'vertices', inequality: 'inequalities' };

/** `1,200`, or with a noun `1 ray`, `3 vertices`. */
export function count(amount: number, noun?: string): string {
  const digits = amount.toLocaleString('en');
  if (noun === undefined) return digits;
  return `${digits} ${amount === 1 ? noun : (PLURALS[noun] ?? `${noun}s`)}`;
}

/** `a, b and c`. */
export function list(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

const NAMED_ROWS = 12;

/** `row 2`, or `rows 1, 2 and 5`, from rows that count from 0. */
export function rowNames(rows: readonly number[]): string {
  const names = rows.slice(0, NAMED_ROWS).map((row) => String(row + 1));
  if (rows.length > NAMED_ROWS) names.push(`${count(rows.length - NAMED_ROWS)} more`);
  return `${rows.length === 1 ? 'row' : 'rows'} ${list(names)}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `1e-5`. */
export function formatTolerance(tolerance: number): string {
  return tolerance.toExponential();
}
