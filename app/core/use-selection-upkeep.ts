import { useEffect, useRef } from 'react';
import { select, setProbe, useStore } from './store.ts';
import type { Outline } from './worker/text.queries.ts';
import { useAnswer } from './transport/use-answer.ts';

/**
 * An input row is still the same row while only numbers change. Output rows and faces are numbered by the
 * conversion, so they last only as long as the rows and the arithmetic do.
 */
function dropWhatNoLongerFits(before: Outline, now: Outline): void {
  const { selection, probe } = useStore.getState();
  const fits =
    selection?.kind === 'input'
      ? before.kind === now.kind && before.rows === now.rows
      : before.fingerprint === now.fingerprint;
  if (!fits) select(null);
  if (probe && probe.point.length !== now.variables.length) setProbe(null);
}

function clearOnEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape' && !document.querySelector('dialog[open], :popover-open')) select(null);
}

export function useSelectionUpkeep(): void {
  const outline = useAnswer('text.outline', undefined).value;
  const last = useRef(outline);
  useEffect(() => {
    if (last.current && outline) dropWhatNoLongerFits(last.current, outline);
    last.current = outline;
  }, [outline]);
  useEffect(() => {
    addEventListener('keydown', clearOnEscape);
    return () => removeEventListener('keydown', clearOnEscape);
  }, []);
}
