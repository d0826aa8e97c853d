import { pointAt, type Space } from '../../../engine/drawing/space.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { primitive, subtractVectors, toPrimitive, toRationals } from '../../../engine/numbers/vectors.ts';
import { setLevel, setProbe, useStore } from '../../core/store.ts';
import { applyEdits } from '../../core/text.ts';
import { ask } from '../../core/transport/client.ts';
import { announce } from '../../ui/messages.ts';
import type { Drag } from '../../scene/view/Handle.tsx';

let aiming = false;
let nextAim: { drag: Drag; space: Space } | undefined;

/** One edit at a time, since each is worked out on the text that the one before left. The last aim wins. */
async function aimObjective(drag: Drag, space: Space): Promise<void> {
  nextAim = { drag, space };
  if (aiming) return;
  aiming = true;
  while (nextAim) {
    const { drag, space } = nextAim;
    nextAim = undefined;
    const heading = vec.subtract(drag.position, space.anchor);
    const outcome = await ask('scene-edits.aimObjective', { frame: space.frame, heading });
    if (outcome.status === 'ready') applyEdits(outcome.value, drag.gesture);
    if (outcome.status === 'failed') announce(outcome.error.message, 'warning');
    setLevel(null);
  }
  aiming = false;
}

export function followDrag(drag: Drag, space: Space): void {
  const { probe } = useStore.getState();
  const { handle, point } = drag;
  if (handle === 'objective') void aimObjective(drag, space);
  if (!probe || !point) return;
  if (handle === 'probe') setProbe({ ...probe, point });
  if (handle === 'ray') {
    const direction = toRationals(toPrimitive(subtractVectors(point, probe.point)));
    if (direction.some(({ num }) => num !== 0n)) setProbe({ ...probe, direction });
  }
}

/** In the middle of the shape, or with a ray that sets off to the right. */
export function placeProbe(space: Space, withRay: boolean): void {
  const point = useStore.getState().probe?.point ?? pointAt(space, space.anchor, 0.1);
  const way = space.frame.axes.length === 3 ? 2 : 1;
  const direction = withRay
    ? space.chart.backward && toRationals(primitive(space.chart.backward[way].slice(1)))
    : undefined;
  if (point) setProbe({ point, direction });
}
