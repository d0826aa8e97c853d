import { useMemo } from 'react';
import type { Highlight, Side } from './target.ts';
import { useHighlight } from './use-highlight.ts';

function rowsOn(side: Side, highlight: Highlight | null): readonly number[] {
  return highlight?.[side === 'input' ? 'inputRows' : 'outputRows'] ?? [];
}

/** Tells why a row of the input or the output is lit, if it is. */
export function useLit(side: Side): (row: number) => 'selection' | 'hover' | undefined {
  const hover = useHighlight('hover');
  const selection = useHighlight('selection');
  const hovered = useMemo(() => new Set(rowsOn(side, hover)), [side, hover]);
  const selected = useMemo(() => new Set(rowsOn(side, selection)), [side, selection]);
  return (row) => (selected.has(row) ? 'selection' : hovered.has(row) ? 'hover' : undefined);
}
