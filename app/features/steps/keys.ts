import { useEffect, useRef, type MouseEvent, type SyntheticEvent } from 'react';
import { goTo, move, togglePlay } from './state.ts';

export const PLAYER_ID = 'step-player';

/** These have a use of their own for every key, or for the arrows, Home and End. */
const TAKES_ALL_KEYS =
  'input:not([type=radio], [type=range]), textarea, select, .monaco-editor, dialog, [role=menu]';
const TAKES_ARROWS =
  'input, [role=application], [role=tab], [role=separator], [role=listbox], [data-scrolls]';
const TAKES_SPACE = 'button, summary, a';

/** After a click the keys should step, and not go on working whatever was clicked. */
export function focusPlayer(): void {
  document.getElementById(PLAYER_ID)?.focus({ preventScroll: true });
}

/** A click that the keyboard made has no count, and leaves the focus where it is. */
export function returnKeys({ detail }: MouseEvent): void {
  if (detail > 0) setTimeout(focusPlayer);
}

/** The same for a list that was opened with the pointer. Spread the handlers on an ancestor. */
export function useKeysAfterChoice() {
  const byPointer = useRef(false);
  return {
    onPointerDown: () => void (byPointer.current = true),
    onKeyDown: () => void (byPointer.current = false),
    onChange: ({ target }: SyntheticEvent) =>
      byPointer.current && target instanceof HTMLSelectElement && focusPlayer(),
  };
}

function actionFor({ key, target }: KeyboardEvent, count: number): (() => void) | undefined {
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (within(TAKES_ALL_KEYS)) return undefined;
  // A presenter's remote sends the page keys.
  if (key === 'PageDown' || key === 'PageUp') return () => move(key === 'PageDown' ? 1 : -1, count);
  if (key === ' ') return within(TAKES_SPACE) ? undefined : () => togglePlay(count);
  if (within(TAKES_ARROWS)) return undefined;
  if (key === 'ArrowRight' || key === 'ArrowLeft') return () => move(key === 'ArrowRight' ? 1 : -1, count);
  return key === 'Home' || key === 'End' ? () => goTo(key === 'Home' ? 0 : count, count) : undefined;
}

export function useStepKeys(count: number): void {
  useEffect(() => {
    if (document.activeElement?.matches('[role=tab]:not(:focus-visible)')) focusPlayer();
  }, []);
  useEffect(() => {
    const listener = (event: KeyboardEvent) => {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      const action = actionFor(event, count);
      if (action) event.preventDefault();
      action?.();
    };
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, [count]);
}
