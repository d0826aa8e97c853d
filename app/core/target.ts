import type { RowSet } from '../../engine/numbers/row-sets.ts';

/** The rows that were typed, or those of the other representation. */
export type Side = 'input' | 'output';

/** What can be hovered or selected. Rows count from 0. */
export type Target =
  | { readonly kind: Side; readonly row: number }
  /**
   * The face on which the given inequalities are tight, or the smallest that holds the given generators.
   * One of the two sets is enough; if generators are given, they decide.
   */
  | { readonly kind: 'face'; readonly inputRows: RowSet; readonly outputRows: RowSet };

export function sameTarget(a: Target | null, b: Target | null): boolean {
  if (a === null || b === null) return a === b;
  if (a.kind !== 'face' && b.kind !== 'face') return a.kind === b.kind && a.row === b.row;
  if (a.kind !== 'face' || b.kind !== 'face') return false;
  return a.inputRows.join() === b.inputRows.join() && a.outputRows.join() === b.outputRows.join();
}

/** What lights up for a target, in every view. */
export interface Highlight {
  readonly target: Target;
  /**
   * For an inequality: itself and the generators on it. For a generator: itself and the inequalities tight
   * on it. For a face: every row that lies on it or contains it.
   */
  readonly inputRows: RowSet;
  readonly outputRows: RowSet;
  /**
   * Of the face: the one an inequality defines (-1 if it misses the polyhedron), or the smallest that holds
   * a generator. Absent for a ray or a line, and until the conversion is there.
   */
  readonly dimension?: number;
}
