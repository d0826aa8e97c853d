const PLURALS: Partial<Record<string, string>> = { vertex: 'vertices', inequality: 'inequalities' };

/** `1,200`, or with a noun `1 ray`, `3 vertices`. */
export function count(amount: number, noun?: string): string {
  // Formatting by locale is slow, and changes nothing in a small count.
  const digits =
    Number.isInteger(amount) && Math.abs(amount) < 1000 ? String(amount) : amount.toLocaleString('en');
  if (noun === undefined) return digits;
  return `${digits} ${amount === 1 ? noun : (PLURALS[noun] ?? `${noun}s`)}`;
}

/** `a, b and c`. */
export function list(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** For our own words only: a user's name keeps its case. */
export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
