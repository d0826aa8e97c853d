import { useMemo } from 'react';
import { useStore } from './store.ts';
import { sameTarget, type Highlight, type Target } from './target.ts';
import { useAnswer } from './transport/use-answer.ts';

/** What a target says of itself, which lights up at once and needs no conversion. */
function ownRows(target: Target): Highlight {
  if (target.kind === 'face') return { target, inputRows: target.inputRows, outputRows: target.outputRows };
  const rows = [target.row];
  return target.kind === 'input'
    ? { target, inputRows: rows, outputRows: [] }
    : { target, inputRows: [], outputRows: rows };
}

/** What the hover or the selection lights up; null if there is none. All views share one query. */
export function useHighlight(which: 'hover' | 'selection'): Highlight | null {
  const target = useStore((state) => state[which]);
  const { value } = useAnswer('selection.highlight', target);
  return useMemo(
    () => target && (value && sameTarget(value.target, target) ? value : ownRows(target)),
    [target, value],
  );
}
