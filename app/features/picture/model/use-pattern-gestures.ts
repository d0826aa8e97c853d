import { useEffect, useEffectEvent, useRef, type PointerEvent, type RefObject } from 'react';
import { pixelsPerUnit } from '../../../ui/use-size.ts';

export type Point = readonly [x: number, y: number];

interface Gestures {
  /** Zooms about a point, then pans. */
  readonly onMove: (factor: number, at: Point, by: Point) => void;
  readonly onPoint: (at: Point | null) => void;
  readonly onClick: (at: Point) => void;
}

/** A pointer that strays no further than this has clicked. */
const CLICK_SLACK = 4;
const WHEEL_PIXELS_PER_DOUBLING = 250;
const PIXELS_PER_WHEEL_LINE = 30;

function pointOf(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const { left, top } = element.getBoundingClientRect();
  return [(clientX - left) / pixelsPerUnit(), (clientY - top) / pixelsPerUnit()];
}

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Dragging pans, and the wheel or two fingers zoom. */
export function usePatternGestures(
  element: RefObject<HTMLElement | null>,
  { onMove, onPoint, onClick }: Gestures,
) {
  const pressed = useRef(new Map<number, Point>());
  const travelled = useRef(0);
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!element.current) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    onMove(2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING), pointOf(element.current, event), [0, 0]);
  });
  useEffect(() => {
    const listening = new AbortController();
    // React's own wheel listeners are passive, and could not keep the page from scrolling.
    element.current?.addEventListener('wheel', (event) => onWheel(event), {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [element]);

  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      travelled.current = pressed.current.size === 0 ? 0 : Infinity;
      pressed.current.set(event.pointerId, pointOf(event.currentTarget, event));
    },
    onPointerMove(event: PointerEvent) {
      const [from, to] = [pressed.current.get(event.pointerId), pointOf(event.currentTarget, event)];
      if (!from) return onPoint(to);
      const other = [...pressed.current].find(([id]) => id !== event.pointerId)?.[1];
      pressed.current.set(event.pointerId, to);
      travelled.current += distance(from, to);
      if (travelled.current <= CLICK_SLACK) return;
      onPoint(null);
      if (other) onMove(distance(to, other) / (distance(from, other) || 1), other, [0, 0]);
      else onMove(1, to, [to[0] - from[0], to[1] - from[1]]);
    },
    onPointerUp(event: PointerEvent) {
      if (pressed.current.delete(event.pointerId) && travelled.current <= CLICK_SLACK)
        onClick(pointOf(event.currentTarget, event));
    },
    onPointerCancel: (event: PointerEvent) => void pressed.current.delete(event.pointerId),
    onPointerLeave: () => onPoint(null),
  };
}
