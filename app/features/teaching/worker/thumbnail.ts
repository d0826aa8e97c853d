import type { Show } from '../../../../examples/catalog.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { BLANK, mergeDrawings, type Drawing } from '../../../../engine/drawing/drawing.ts';
import { unpack } from '../../../../engine/drawing/packed.ts';
import type { Space } from '../../../../engine/drawing/space.ts';
import { latticePoints } from '../../../../engine/transform/lattice-points.ts';
import { EXACT } from '../../../../engine/numbers/arithmetic.ts';
import { cameraFor, nudged, toPixel } from '../../../scene/camera.ts';
import { writeSvg } from '../../../scene/export/svg.ts';
import { composeFigure, viewOf, type Scene } from '../../../scene/figure/compose.ts';
import { readView } from '../../../core/view.ts';
import { PALETTES, type Theme } from '../../../ui/theme/palette.ts';
import { interior, objective } from '../../../parts/worker/scene-marks.queries.ts';
import { picture as show } from '../../../parts/worker/scene.queries.ts';
import type { Session } from '../../../core/worker/session.ts';
import type { Camera } from '../../../core/camera.ts';
import { createSession } from '../../../core/worker/create-session.ts';
import { redundancy } from '../../../parts/worker/scene-rows.queries.ts';

export interface Subject {
  readonly text: string;
  readonly show?: Show;
}

const SIZE = { width: 264, height: 198 };
const FILLED = 0.84;
/** A flat view has no edge to fit, and leaves room for the rows that miss the shape. */
const FLAT_ZOOM = { plain: 1.2, marked: 0.95 };

/** The usual frame holds a solid however it is turned. A still picture can come closer. */
function fitted(scene: Scene, camera: Camera): Camera {
  const { polygons, strokes, dots } = mergeDrawings([scene.drawing, scene.overlay]);
  const view = viewOf(scene, camera, SIZE);
  const pixels = [
    ...polygons.flatMap(({ corners }) => corners),
    ...strokes.flatMap(({ from, to }) => [from, to]),
    ...dots.map(({ at }) => at),
  ].map((at) => toPixel(view, at));
  const [across, down] = [SIZE.width, SIZE.height].map((length, axis) => {
    const values = pixels.map((pixel) => pixel[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { offset: (low + high - length) / 2, zoom: (FILLED * length) / (high - low || length) };
  });
  return {
    ...camera,
    zoom: Math.min(across.zoom, down.zoom),
    target: nudged(view, camera.target, [across.offset, down.offset]),
  };
}

function latticeOver({ input }: Session, space: Space): Drawing {
  const found = latticePoints(input);
  const points = found.status === 'finite' ? found.points : [];
  return drawMarks(
    points.map((at) => ({ kind: 'point', role: 'lattice', at })),
    space,
  );
}

export function sessionFor(text: string, numbers?: Session['settings']['numbers']): Session {
  return createSession({ text, settings: { arithmetic: EXACT, order: 'auto', parseOptions: {}, numbers } });
}

/** The picture that a text opens with, as SVG without axes or words. Undefined if it has none. */
export function thumbnail(_: Session, subject: Subject & { readonly theme: Theme }): string | undefined {
  const session = sessionFor(subject.text);
  const view = readView(subject.show?.view);
  const outlook = { lens: view.lens, frame: null, equalScales: view.equalScales };
  const { picture } = show(session, outlook);
  if (!picture) return undefined;
  const marks = [view.redundancy && redundancy, view.objective && objective, view.interior && interior];
  const { space } = picture;
  const overlay = mergeDrawings([
    ...marks.flatMap((query) => (query ? query(session, { outlook }).drawing : [])),
    subject.show?.panel === 'build' && subject.show.tool === 'lattice' ? latticeOver(session, space) : BLANK,
  ]);
  const scene = { space, drawing: unpack(picture.drawing), overlay };
  const camera = cameraFor(view.camera, picture);
  const zoom =
    FLAT_ZOOM[overlay.strokes.some(({ role }) => role === 'strongly-redundant') ? 'marked' : 'plain'];
  const close = space.frame.axes.length < 3 ? { ...camera, zoom } : fitted(scene, camera);
  const figure = composeFigure(scene, close, SIZE, PALETTES[subject.theme]);
  return writeSvg({ ...figure, texts: [] }, 'Thumbnail');
}
