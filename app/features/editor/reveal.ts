import type { Span } from '../../../engine/formats/diagnostics.ts';

const listeners = new Set<(span: Span) => void>();

/** For whichever editor is mounted. Returns the function that stops listening. */
export function onReveal(listener: (span: Span) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Puts the caret on a part of the text. */
export function reveal(span: Span): void {
  for (const listener of listeners) listener(span);
}
