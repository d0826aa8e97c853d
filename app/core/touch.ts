import { create } from 'zustand';
import { announce } from '../ui/messages.ts';
import { select, setView, useStore } from './store.ts';
import { openText, replaceText } from './text.ts';
import { HOME_CAMERA } from './camera.ts';
import type { StoredFrame } from './view.ts';

interface Touch {
  /** The last text that was made in the picture. */
  readonly text: string | null;
  /** The input row under a pressed pointer. */
  readonly dragged: number | null;
  /** A parameter's slider is under a pressed pointer. */
  readonly sliding: boolean;
  /** Clicks add points. */
  readonly drawing: boolean;
}

const UNTOUCHED: Touch = { text: null, dragged: null, sliding: false, drawing: false };

export const useTouch = create<Touch>(() => UNTOUCHED);

useStore.subscribe(({ opened, text }, before) => {
  if (opened !== before.opened || (text !== before.text && text === '')) useTouch.setState(UNTOUCHED);
});

const NO_POINTS = 'generators\nvariables x, y\n';
const AXIS = { origin: '0', unit: '5' };
const PAPER: StoredFrame = { axes: [AXIS, AXIS], extent: [1.1, 1.1, 0], radius: 1.6 };

/** On the document's own points. */
export function startDrawing(): void {
  select(null);
  if (!useStore.getState().view.frame) setView({ frame: PAPER });
  useTouch.setState({ drawing: true });
}

export function stopDrawing(): void {
  useTouch.setState({ drawing: false });
}

/** On blank paper: in this document if it is blank too, and otherwise in a new one. */
export function startNewDrawing(): void {
  const view = { lens: null, frame: PAPER, camera: HOME_CAMERA };
  if (useStore.getState().text.trim() === '') {
    setView(view);
    useTouch.setState({ text: NO_POINTS });
    replaceText(NO_POINTS);
  } else {
    openText(NO_POINTS, 'Polygon', { view });
    announce('Drawing in a new document.');
  }
  startDrawing();
}
