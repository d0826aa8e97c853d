import { useCallback } from 'react';
import { useLasting } from '../ui/use-lasting.ts';
import type { TagTone } from './parts.tsx';
import { useStore, type State } from '../core/store.ts';
import type { Mark, Reason } from './worker/rows.queries.ts';
import type { LaneName } from '../core/transport/queries.ts';
import { useAnswer } from '../core/transport/use-answer.ts';

interface MarkStyle {
  readonly label: string;
  readonly tone: TagTone;
  /** Deleting the row leaves the polyhedron as it is. */
  readonly removable: boolean;
}

export const MARKS: Record<Reason['verdict'], MarkStyle> = {
  needed: { label: 'needed', tone: 'success', removable: false },
  bystander: { label: 'not in the conflict', tone: 'plain', removable: false },
  redundant: { label: 'redundant', tone: 'warning', removable: true },
  strong: { label: 'strongly redundant', tone: 'warning', removable: true },
  duplicate: { label: 'duplicate', tone: 'warning', removable: true },
  equation: { label: 'implicit equation', tone: 'special', removable: false },
  line: { label: 'implicit line', tone: 'special', removable: false },
  conflict: { label: 'conflict', tone: 'danger', removable: false },
};

/** Beyond this, the linear programs would slow the conversion, so they wait until Diagnose is open. */
const MAX_MARKED_ROWS = 1000;

export function marksAllowed({ preferences }: State, rows: number): boolean {
  return rows <= MAX_MARKED_ROWS || preferences.panel === 'diagnose';
}

/** In more variables, telling whether the set is empty is too much work to do on two lanes at once. */
const MAX_QUICK_VARIABLES = 50;

/** Where to ask for marks, or undefined if they are not to be asked for. Those of an empty set take only its conflict. */
export function useMarksLane(): LaneName | undefined {
  const outline = useAnswer('text.outline', undefined).value;
  const allowed = useStore((state) => marksAllowed(state, outline?.rows ?? Infinity));
  const isLarge = (outline?.variables.length ?? 0) > MAX_QUICK_VARIABLES;
  const { fresh, status, progress } = useAnswer('shape.summary', allowed && !isLarge ? null : undefined);
  if (fresh?.shape.dimension === -1) return 'conversion';
  const isUndecided = status === 'working' && progress?.rays === undefined;
  return allowed && !isUndecided ? 'rows' : undefined;
}

const KEEP_STALE_MS = 200;

export type MarkOf = (row: number) => Mark | undefined;

/** The marks of the rows from `first` to `last`. */
export function useMarks(first: number | undefined, last: number | undefined): MarkOf {
  const lane = useMarksLane();
  const asking = lane !== undefined && first !== undefined && last !== undefined;
  // The work is done for this query, whose arguments never change, so scrolling does not start it over.
  useAnswer('rows.census', asking ? undefined : null, lane);
  const answer = useAnswer('rows.marks', asking ? { start: first, end: last + 1 } : null, lane);
  // The last marks stay for a moment, so that they do not blink at each key.
  const outdated = useLasting(answer.stale, KEEP_STALE_MS);
  const page = outdated ? undefined : answer.value;
  return useCallback((row) => page?.items[row - page.start], [page]);
}
