/** The items from `start` up to, but not including, `end`. */
export interface Window {
  readonly start: number;
  readonly end: number;
  /** In a list that is searched or sorted: which items stand on those lines. */
  readonly indices?: readonly number[];
}

/** Long lists stay in the worker, and cross to the page a window at a time. */
export interface Page<T> {
  readonly start: number;
  readonly items: readonly T[];
  readonly indices?: readonly number[];
}

export function pageOf<T>(
  { start, end, indices }: Window,
  total: number,
  item: (index: number) => T,
): Page<T> {
  if (indices) {
    // Just after an edit, they may be those of a longer list.
    const present = indices.filter((index) => index < total);
    return { start, items: present.map((index) => item(index)), indices: present };
  }
  const length = Math.max(0, Math.min(end, total) - start);
  return { start, items: Array.from({ length }, (_, offset) => item(start + offset)) };
}
