import { useMemo } from 'react';
import { positionsOf, type Drawing } from '../../../../engine/drawing/drawing.ts';
import type { Picture } from '../../../../engine/drawing/picture.ts';
import { boundsOf, meanOf, type Position } from '../../../../engine/drawing/positions.ts';
import { count } from '../../../../engine/formats/words.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { Button } from '../../../ui/Button.tsx';
import {
  ballMeets,
  ballReach,
  isOnScreen,
  takingIn,
  toPixel,
  type Projection,
} from '../../../scene/camera.ts';
import styles from '../picture.module.css';
import type { Overlays } from '../use-overlays.ts';
import { moveCamera } from '../use-picture.ts';
import { MAX_SVG_FACES, type PainterState } from '../../../scene/view/use-painter.tsx';
import { MAX_NUMBERED } from '../vertex-labels.ts';
import { clamp, type Camera } from '../../../core/camera.ts';
import { fitView } from '../../../core/store.ts';

interface NotesProps {
  readonly picture: Picture;
  readonly overlays: Overlays;
  readonly view: Projection;
  readonly camera: Camera;
  readonly painter: PainterState;
  /** The vertices' numbers are asked for, but are too many. */
  readonly unnumbered: boolean;
}

/** Where the marks are that must be seen to be understood: a hyperplane, a witness, a probe. */
function placesOf({ polygons, strokes, dots }: Drawing, dimension: number): Position[] {
  const lines = dimension === 3 ? [] : strokes.filter(({ role }) => role === 'boundary');
  return [
    ...polygons.filter(({ role }) => role === 'boundary').map(({ corners }) => meanOf(corners)),
    ...lines.map(({ from, to }) => {
      const way = vec.subtract(to, from);
      return vec.lerp(from, to, clamp(-vec.dot(from, way) / vec.dot(way, way), 0, 1));
    }),
    ...dots.filter(({ role }) => role === 'witness' || role === 'probe').map(({ at }) => at),
  ];
}

/** What the picture leaves out, and the way back to whatever is out of view. */
export function Notes({ picture, overlays, view, camera, painter, unnumbered }: NotesProps) {
  const { drawing, space, clipped } = picture;
  // The vertices, of which the packed ones go by their clusters.
  const balls = useMemo(
    () => [
      ...drawing.dots
        .filter(({ role }) => role === 'body' || role === 'wire')
        .map(({ at }) => ({ centre: at, radius: 0 })),
      ...(drawing.packed?.clusters ?? []),
    ],
    [drawing],
  );
  const bounds = useMemo(
    () => boundsOf([...positionsOf(drawing), ...balls.map(({ centre }) => centre)]),
    [drawing, balls],
  );
  const around = useMemo(() => {
    const centre = vec.midpoint(bounds.low, bounds.high);
    return {
      centre,
      radius: balls.reduce((most, ball) => Math.max(most, vec.distance(ball.centre, centre)), 0),
    };
  }, [bounds, balls]);
  const allInView = isOnScreen(view, toPixel(view, around.centre), -ballReach(view, around));
  const away = (at: Position) => !isOnScreen(view, toPixel(view, at));
  const middle = [view.width / 2, view.height / 2] as const;
  const lost = away(space.anchor) && !balls.some((ball) => ballMeets(view, ball, middle, middle));
  const speck = !clipped && picture.dimension > 0 && view.scale * vec.distance(bounds.high, bounds.low) < 30;
  // One who has zoomed in knows that the rest is out of view.
  const outgrown = camera.zoom <= 1 && !allInView && balls.some(({ centre }) => away(centre));
  const unseen = [overlays.focus, overlays.probe]
    .flatMap((marks) => (marks ? placesOf(marks, view.dimension) : []))
    .find(away);
  const omitted = picture.omitted ?? overlays.omitted;
  return (
    <div className={styles.notes} role="status">
      {omitted && <p>{omitted}</p>}
      {unnumbered && <p>With more than {count(MAX_NUMBERED)} vertices, point at one to see its number.</p>}
      {painter.lacksWebGl && painter.name === 'none' && (
        <p>
          WebGL is not available, and without it no more than {count(MAX_SVG_FACES)} vertices and facets are
          drawn. The picture can still be exported.
        </p>
      )}
      {painter.lacksWebGl && painter.name === 'svg' && view.dimension === 3 && (
        <p>WebGL is not available, so facets are drawn more plainly.</p>
      )}
      {(lost || speck || outgrown) && (
        <p>
          {lost
            ? 'The shape is out of view.'
            : speck
              ? 'The shape is tiny from here.'
              : 'Part of the shape is out of view.'}
          <Button onClick={() => fitView()}>Fit</Button>
        </p>
      )}
      {unseen && !lost && camera.zoom <= 1 && (
        <p>
          A mark lies out of view.
          <Button onClick={() => moveCamera(camera, takingIn(camera, space.frame, unseen))}>Show it</Button>
        </p>
      )}
    </div>
  );
}
