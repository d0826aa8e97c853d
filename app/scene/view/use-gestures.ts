import {
  useEffect,
  useEffectEvent,
  useRef,
  type KeyboardEvent,
  type PointerEvent,
  type RefObject,
} from 'react';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { panned, turned, zoomed, type Pixel, type Projection } from '../camera.ts';
import type { Camera } from '../../core/camera.ts';

export interface Gestures {
  readonly camera: Camera;
  /** Of the view, whatever the camera. */
  readonly width: number;
  readonly viewFor: (camera: Camera) => Projection;
  readonly onCamera: (camera: Camera) => void;
  /** Null when the pointer leaves, or starts to move the camera. */
  readonly onPoint: (at: Pixel | null, shift: boolean) => void;
  readonly onClick: (at: Pixel, shift: boolean) => void;
}

export const ARROW_KEYS: Partial<Record<string, Pixel>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 1.25, '=': 1.25, '-': 0.8 };
/** A press that moves less than this is a click. */
const CLICK_SLACK = 4;

export function pixelOf(event: { clientX: number; clientY: number }, element: Element, width: number): Pixel {
  const box = element.getBoundingClientRect();
  return vec.scale([event.clientX - box.left, event.clientY - box.top], width / box.width);
}

/** Dragging turns a 3D view and pans a flat one. Shift, another button or two fingers pan. */
export function useGestures(element: RefObject<HTMLElement | null>, gestures: Gestures) {
  const { width, viewFor, onPoint, onClick } = gestures;
  const pointers = useRef(new Map<number, Pixel>());
  const dragging = useRef(false);
  // Several events can arrive between two renders, and each must build on the one before.
  const latest = useRef(gestures.camera);
  useEffect(() => void (latest.current = gestures.camera), [gestures.camera]);

  const move = (change: (camera: Camera, view: Projection) => Camera) => {
    latest.current = change(latest.current, viewFor(latest.current));
    gestures.onCamera(latest.current);
  };
  const drag = (by: Pixel, pan: boolean) =>
    move((camera, view) => (pan || view.dimension < 3 ? panned(camera, view, by) : turned(camera, by)));
  const placeOf = (event: PointerEvent) => pixelOf(event, event.currentTarget, width);

  const onWheel = useEffectEvent((event: WheelEvent, target: Element) => {
    event.preventDefault();
    const turns = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 0.008 : 0.0015);
    move((camera, view) => zoomed(camera, view, Math.exp(-turns), pixelOf(event, target, view.width)));
  });
  useEffect(() => {
    const listening = new AbortController();
    const target = element.current;
    // React's own wheel listeners are passive, and could not keep the page from scrolling.
    target?.addEventListener('wheel', (event) => onWheel(event, target), {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [element]);

  return {
    onPointerDown(event: PointerEvent) {
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.current.set(event.pointerId, placeOf(event));
      dragging.current = pointers.current.size > 1;
    },
    onPointerMove(event: PointerEvent) {
      const at = placeOf(event);
      const before = pointers.current.get(event.pointerId);
      if (!before) return onPoint(at, event.shiftKey);
      if (!dragging.current && vec.distance(before, at) < CLICK_SLACK) return;
      if (!dragging.current || pointers.current.size > 1) onPoint(null, false);
      dragging.current = true;
      // The panes' dividers watch every move that reaches the document, and measure the whole page for each.
      event.stopPropagation();
      pointers.current.set(event.pointerId, at);
      const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
      if (!other) return drag(vec.subtract(at, before), event.shiftKey || event.buttons > 1);
      drag(vec.scale(vec.subtract(at, before), 0.5), true);
      const spread = vec.distance(at, other) / (vec.distance(before, other) || 1);
      move((camera, view) => zoomed(camera, view, spread, vec.midpoint(at, other)));
    },
    onPointerUp(event: PointerEvent) {
      const pressed = pointers.current.delete(event.pointerId);
      if (pressed && !dragging.current && event.button === 0) onClick(placeOf(event), event.shiftKey);
    },
    onPointerCancel: (event: PointerEvent) => void pointers.current.delete(event.pointerId),
    onPointerLeave: () => onPoint(null, false),
    onContextMenu: (event: { preventDefault(): void }) => event.preventDefault(),
    onKeyDown(event: KeyboardEvent) {
      const [way, factor] = [ARROW_KEYS[event.key], ZOOM_KEYS[event.key]];
      if ((!way && !factor) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (way) drag(vec.scale(way, 25), event.shiftKey);
      if (factor) move((camera, view) => zoomed(camera, view, factor));
    },
  };
}
