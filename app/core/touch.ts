import { create } from 'zustand';
import { announce } from '../ui/messages.ts';
import { useStore } from './store.ts';
import { replaceText } from './text.ts';
import type { Touched } from '../features/picture/worker/touch.queries.ts';

interface Touch {
  /** The last text that was made in the picture. */
  readonly text: string | null;
  /** The input row under a pressed pointer. */
  readonly dragged: number | null;
  /** Clicks add points. */
  readonly drawing: boolean;
}

const UNTOUCHED: Touch = { text: null, dragged: null, drawing: false };

export const useTouch = create<Touch>(() => UNTOUCHED);

useStore.subscribe(({ opened, text }, before) => {
  if (opened !== before.opened || (text !== before.text && text === '')) useTouch.setState(UNTOUCHED);
});

export function writeTouched({ text, rewritten }: Touched, group?: unknown): void {
  useTouch.setState({ text });
  replaceText(text, group);
  if (rewritten) announce('The text has become algebra, since its format could not hold this change.');
}
