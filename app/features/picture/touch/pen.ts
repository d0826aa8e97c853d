import type { Frame } from '../../../../engine/drawing/frame.ts';
import { gridPoint } from '../../../../engine/drawing/overlays/moves.ts';
import type { EditedText } from '../../../../engine/formats/edits/actions.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { placeUnder, type Pixel, type Projection } from '../../../scene/camera.ts';
import { announce } from '../../../ui/messages.ts';
import { replaceText } from '../../../core/text.ts';
import { request } from '../../../core/transport/client.ts';
import { useTouch } from '../../../core/touch.ts';

/** The least distance between two places to click on. */
export const PEN_PIXELS = 28;

export function pointUnder(pixel: Pixel, view: Projection, { axes }: Frame): Vector {
  const at = placeUnder(view, pixel);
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

export function writeTouched({ text, rewritten }: EditedText, group?: unknown): void {
  useTouch.setState({ text });
  replaceText(text, group);
  if (rewritten) announce('The text has become algebra, since its format could not hold this change.');
}
