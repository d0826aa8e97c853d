import { lazy, useEffect, type RefObject } from 'react';
import type { Drawing, Link } from '../../../../engine/drawing/drawing.ts';
import { isIdentity, type Space } from '../../../../engine/drawing/space.ts';
import { Boundary } from '../../../ui/Boundary.tsx';
import type { Pixel, Projection } from '../../../scene/camera.ts';
import type { Shown } from '../../../parts/worker/scene.queries.ts';
import { DrawButton } from './DrawButton.tsx';
import { addPoint, pointUnder } from './pen.ts';
import { usePinned } from './pin.ts';
import { stopDrawing, useTouch } from '../../../core/touch.ts';

const TouchLayer = lazy(() => import('./TouchLayer.tsx'));

const PEN_HELP = 'Click to add a point, or use the arrow keys and Enter. The polygon is their convex hull.';

const isPoint = (link: Link | null) => (link?.kind === 'face' ? link.vertex !== undefined : link !== null);

interface Touchable {
  readonly shown: Shown;
  readonly stale: boolean;
  readonly space: Space;
  /** With the marks over it. */
  readonly drawing: Drawing;
}

/** What dragging and drawing add to the document's picture. Both need a view of the set itself. */
export function useTouching(
  area: RefObject<HTMLElement | null>,
  { shown, stale, space, drawing }: Touchable,
) {
  const { inputKind, variables, decimals } = shown;
  const direct = isIdentity(space.chart);
  const drawable = direct && inputKind === 'V' && variables.length === 2;
  const penDown = useTouch((touch) => touch.drawing) && drawable;
  useEffect(() => {
    if (!drawable && !stale) stopDrawing();
  }, [drawable, stale]);
  const dragging = useTouch(({ dragged }) => dragged !== null);
  const sliding = useTouch((touch) => touch.sliding);
  usePinned(area, dragging || sliding || penDown);
  return {
    dragging,
    help: penDown ? PEN_HELP : undefined,
    button: drawable && <DrawButton penDown={penDown} />,
    /** While drawing, only the listed points answer to the pointer. */
    hoverable: (link: Link | null) => (!penDown || isPoint(link) ? link : null),
    takesClick(link: Link | null, at: Pixel, view: Projection): boolean {
      const adds = penDown && !isPoint(link);
      if (adds) addPoint(pointUnder(at, view, space.frame));
      return adds;
    },
    handles: (view: Projection) =>
      direct && (
        <Boundary name="Dragging">
          <TouchLayer {...{ inputKind, penDown, view, space, drawing, variables, decimals }} />
        </Boundary>
      ),
  };
}
