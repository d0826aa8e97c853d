/** The items from `start` up to, but not including, `end`. */
export interface Window {
  readonly start: number;
  readonly end: number;
}

/** Long lists stay in the worker, and cross to the page a window at a time. */
export interface Page<T> {
  readonly start: number;
  readonly items: readonly T[];
}

export function pageOf<T>({ start, end }: Window, total: number, item: (index: number) => T): Page<T> {
  const length = Math.max(0, Math.min(end, total) - start);
  return { start, items: Array.from({ length }, (_, offset) => item(start + offset)) };
}
