import { useEffect } from 'react';
import { redo, undo } from '../../core/text.ts';

const TAKES_TEXT = 'input:not([type=radio], [type=checkbox], [type=range]), textarea, .monaco-editor';

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  if (event.target instanceof Element && event.target.closest(TAKES_TEXT)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

/** A button or a drag edits the text without taking the focus there, so undo works from anywhere. */
export function useUndoKeys(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
