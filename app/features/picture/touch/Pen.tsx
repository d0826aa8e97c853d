import { useEffect, useEffectEvent, useRef, useState, type KeyboardEvent } from 'react';
import { exactText, labeller } from '../../../../engine/drawing/labels.ts';
import { placePoint, type Frame } from '../../../../engine/drawing/frame.ts';
import { moveStep } from '../../../../engine/drawing/overlays/moves.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { toPrimitive } from '../../../../engine/numbers/vectors.ts';
import { toPixel, type Pixel, type Projection } from '../../../scene/camera.ts';
import { ARROW_KEYS, pixelOf } from '../../../scene/view/use-gestures.ts';
import { clamp } from '../../../core/camera.ts';
import { stopDrawing } from '../../../core/touch.ts';
import { addPoint, PEN_PIXELS, pointUnder } from './pen.ts';
import { placed } from './places.ts';
import styles from './touch.module.css';

interface PenProps {
  readonly view: Projection;
  readonly frame: Frame;
  readonly decimals: boolean;
  /** The pointer is on a point that is there already. */
  readonly resting: boolean;
}

/** Where the next point will go. It follows the pointer or the arrow keys. */
export function Pen({ view, frame, decimals, resting }: PenProps) {
  const element = useRef<HTMLButtonElement>(null);
  const [pixel, setPixel] = useState<Pixel>([view.width / 2, view.height / 2]);
  const [away, setAway] = useState(true);
  const point = pointUnder(pixel, view, frame);
  const at = placePoint(frame.axes, toPrimitive(point));
  const name = exactText(labeller({ decimals })(({ tuple }) => tuple(point.slice(1))));

  const follow = useEffectEvent((event: PointerEvent, paper: Element) => {
    setPixel(pixelOf(event, paper, view.width));
    setAway(event.pointerType === 'touch');
  });
  useEffect(() => {
    const listening = new AbortController();
    const paper = element.current?.parentElement;
    paper?.addEventListener('pointermove', (event) => follow(event, paper), listening);
    paper?.addEventListener('pointerleave', () => setAway(true), listening);
    paper?.addEventListener('keydown', ({ key }) => key === 'Escape' && stopDrawing(), listening);
    element.current?.focus();
    return () => listening.abort();
  }, []);

  const type = (event: KeyboardEvent) => {
    const key = ARROW_KEYS[event.key];
    if (!key) return;
    event.preventDefault();
    event.stopPropagation();
    const stride = moveStep(frame.axes[Math.abs(key[1])], PEN_PIXELS / view.scale) * view.scale;
    const [x, y] = vec.addScaled(toPixel(view, at), key, stride);
    setPixel([clamp(x, 0, view.width), clamp(y, 0, view.height)]);
    setAway(false);
  };
  return (
    <button
      ref={element}
      type="button"
      className={styles.pen}
      style={placed(view, at)}
      data-away={away || resting || undefined}
      aria-label={`Add the point ${name}`}
      onKeyDown={type}
      onClick={() => addPoint(point)}
    >
      <span>{name}</span>
    </button>
  );
}
