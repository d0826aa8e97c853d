import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import type { Position } from '../../../engine/drawing/positions.ts';
import { pointAt, type Space } from '../../../engine/drawing/space.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { isOnScreen, nudged, toPixel, type Pixel, type Projection } from '../camera.ts';
import { ARROW_KEYS, pixelOf } from './use-gestures.ts';
import styles from './view.module.css';

export interface Drag {
  readonly handle: string;
  /** The same object throughout one drag: pass it to `applyEdits` to make the drag one undo step. */
  readonly gesture: object;
  readonly position: Position;
  /** Exact, in the coordinates of R^d, on a grid of round numbers a few pixels apart. Absent in a shadow. */
  readonly point?: Vector;
}

interface HandleProps {
  readonly name: string;
  readonly at: Position;
  readonly space: Space;
  readonly view: Projection;
  readonly onDrag: (drag: Drag) => void;
}

const GRID_PIXELS = 7;
const KEY_PIXELS = 22;

/** Moves parallel to the screen, by pointer or by arrow keys. */
export function Handle({ name, at, space, view, onDrag }: HandleProps) {
  const grip = useRef<{ from: Position; pointer: Pixel }>(undefined);
  const [x, y] = toPixel(view, at);
  const report = (gesture: object, position: Position) =>
    onDrag({ handle: name, gesture, position, point: pointAt(space, position, GRID_PIXELS / view.scale) });
  const placeOf = (event: PointerEvent) =>
    pixelOf(event, event.currentTarget.parentElement ?? event.currentTarget, view.width);

  const press = (event: PointerEvent) => {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { from: at, pointer: placeOf(event) };
  };
  const move = (event: PointerEvent) => {
    if (!grip.current) return;
    event.stopPropagation();
    report(grip.current, nudged(view, grip.current.from, vec.subtract(placeOf(event), grip.current.pointer)));
  };
  const type = (event: KeyboardEvent) => {
    const way = ARROW_KEYS[event.key];
    if (!way) return;
    event.preventDefault();
    event.stopPropagation();
    report({}, nudged(view, at, vec.scale(way, KEY_PIXELS)));
  };

  return (
    <button
      type="button"
      className={styles.handle}
      style={{ left: `${(100 * x) / view.width}%`, top: `${(100 * y) / view.height}%` }}
      data-away={!isOnScreen(view, [x, y]) || undefined}
      aria-label={`Move the ${name}`}
      title={`Drag the ${name}, or use the arrow keys`}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={() => (grip.current = undefined)}
      onKeyDown={type}
    />
  );
}
