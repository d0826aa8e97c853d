import type { Frame } from '../../../../engine/drawing/frame.ts';
import { gridPoint } from '../../../../engine/drawing/overlays/moves.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { HOME_CAMERA, nudged, type Pixel, type Projection } from '../../../scene/camera.ts';
import { step } from '../../../scene/figure/pixels.ts';
import { announce } from '../../../ui/messages.ts';
import { select, setView, useStore } from '../../../core/store.ts';
import { openText, replaceText } from '../../../core/text.ts';
import type { StoredFrame } from '../../../core/view.ts';
import { request } from '../../../core/transport/client.ts';
import { useTouch, writeTouched } from '../../../core/touch.ts';

/** The least distance between two places to click on. */
export const PEN_PIXELS = 28;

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

export function pointUnder(pixel: Pixel, view: Projection, { axes }: Frame): Vector {
  const at = nudged(view, view.target, step(pixel, [view.width, view.height], -0.5));
  return gridPoint(axes, at, PEN_PIXELS / view.scale);
}

let queue = Promise.resolve();

/** Each point is added to the text that the one before it left, however fast the clicks come. */
export function addPoint(point: Vector): void {
  queue = queue.then(async () => {
    const touched = await request('touch.addPoint', point);
    if (touched) writeTouched(touched);
  });
}
