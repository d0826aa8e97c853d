import { useEffect, useLayoutEffect, useRef } from 'react';
import type { Range } from '../../../engine/formats/diagnostics.ts';
import { useStore } from '../../core/store.ts';
import { replaceText } from '../../core/text.ts';
import styles from './editor.module.css';
import { onReveal } from './reveal.ts';

/** A browser lays a text area out whole, which takes seconds for a long text. */
const MAX_LENGTH = 100_000;

let caretWhenReplaced: Range | undefined;

/** Where the user was typing when Monaco arrived, if they were. */
export function takeOverCaret(): Range | undefined {
  const caret = caretWhenReplaced;
  caretWhenReplaced = undefined;
  return caret;
}

/** Shows the text, and takes typing, until Monaco has loaded. */
export function PlainEditor() {
  const text = useStore((state) => state.text);
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const element = area.current;
    return () => {
      const focused = element !== null && element === document.activeElement;
      caretWhenReplaced = focused ? { start: element.selectionStart, end: element.selectionEnd } : undefined;
    };
  }, []);
  useEffect(
    () =>
      onReveal(({ start, end }) => {
        area.current?.focus();
        area.current?.setSelectionRange(start, end);
      }),
    [],
  );
  if (text.length > MAX_LENGTH) return <p className={styles.plain}>Opening a long text…</p>;
  return (
    <textarea
      ref={area}
      className={styles.plain}
      aria-label="Polyhedron as text"
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
      value={text}
      onChange={(event) => replaceText(event.target.value, PlainEditor)}
    />
  );
}
