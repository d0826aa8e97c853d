import { MoveHorizontal } from 'lucide-react';
import type { Drawing } from '../../../../engine/drawing/drawing.ts';
import { placePoint } from '../../../../engine/drawing/frame.ts';
import { clearance } from '../../../../engine/drawing/overlays/moves.ts';
import type { Space } from '../../../../engine/drawing/space.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { toPrimitive } from '../../../../engine/numbers/vectors.ts';
import { isOnScreen, nudged, toPixel, viewNear, type Projection } from '../../../scene/camera.ts';
import { unitDirection } from '../../../scene/figure/pixels.ts';
import { alongAxis, alongNormal, axisTrack, facingAxes, inPlane, normalOf, trackOf } from './motions.ts';
import { middleOfRow, placed } from './places.ts';
import styles from './touch.module.css';
import { useGrip } from './use-grip.ts';

export interface GripProps {
  readonly row: number;
  /** The user's name for the row, or `row 3`. */
  readonly name: string;
  readonly selected: boolean;
  readonly view: Projection;
  readonly space: Space;
  readonly drawing: Drawing;
  readonly variables: readonly string[];
}

/** In pixels. */
const ARM = 52;
const CLEAR_OF_VERTICES = 32;

/** A ring on a listed point. Selected in space, it also has an arm for each coordinate. */
export function PointGrip({ row, name, selected, view, space, variables }: GripProps) {
  const { vector, heldAt, eventsFor } = useGrip(row);
  const { axes } = space.frame;
  if (vector?.length !== axes.length + 1 || vector[0].num <= 0n) return null;
  const at = placePoint(axes, toPrimitive(vector));
  if (!heldAt && !isOnScreen(view, toPixel(view, at))) return null;
  const near = viewNear(view, heldAt ?? at);
  const solid = axes.length === 3;
  const plane = solid
    ? ` in ${facingAxes(view)
        .map((j) => variables[j])
        .join(' and ')}`
    : '';
  const arms = solid && selected ? variables : [];
  return (
    <>
      {arms.map((variable, j) => {
        const way = unitDirection([0, 0], axisTrack(viewNear(view, at), j));
        const rotate = `${Math.atan2(way[1], way[0])}rad`;
        return (
          <span key={variable}>
            <i className={styles.arm} style={{ ...placed(view, at), width: ARM, rotate }} />
            <button
              type="button"
              className={styles.knob}
              style={placed(view, nudged(view, at, vec.scale(way, ARM)))}
              aria-label={`Move ${name} along ${variable}`}
              title={`Drag to change ${variable} alone, or use the arrow keys`}
              {...eventsFor(alongAxis(near, axes, j), at)}
            >
              {variable}
            </button>
          </span>
        );
      })}
      <button
        type="button"
        className={styles.ring}
        style={placed(view, at)}
        aria-label={`Move ${name}`}
        title={`Drag to move this point${plane}, or use the arrow keys`}
        {...eventsFor(inPlane(near, axes), at)}
      />
    </>
  );
}

/** A knob that slides a constraint along its normal. In the plane, the whole edge can be taken hold of. */
export function ConstraintGrip({ row, name, view, space, drawing }: GripProps) {
  const { vector, heldAt, eventsFor } = useGrip(row);
  const { axes } = space.frame;
  if (vector?.length !== axes.length + 1 || vector.slice(1).every(({ num }) => num === 0n)) return null;
  const normal = normalOf(axes, vector);
  const middle = middleOfRow(row, drawing, view);
  const near = heldAt ?? middle?.at ?? space.anchor;
  const at = vec.addScaled(near, normal, -clearance(vector, axes, near));
  if (!heldAt && !isOnScreen(view, toPixel(view, at))) return null;
  const [dx, dy] = trackOf(viewNear(view, at), normal);
  const reach = view.dimension === 2 && !heldAt ? (middle?.length ?? 0) - CLEAR_OF_VERTICES : 0;
  return (
    <button
      type="button"
      className={styles.knob}
      style={{ ...placed(view, at), rotate: `${Math.atan2(dy, dx)}rad` }}
      aria-label={`Slide ${name}`}
      title="Drag to slide this constraint, or use the arrow keys"
      {...eventsFor(alongNormal(viewNear(view, near), axes, vector), at)}
    >
      <i className={styles.edge} style={{ height: Math.max(0, reach) }} />
      <MoveHorizontal aria-hidden />
    </button>
  );
}
