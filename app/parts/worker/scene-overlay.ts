import { drawMarks } from '../../../engine/drawing/draw-marks.ts';
import { BLANK, type Drawing } from '../../../engine/drawing/drawing.ts';
import type { Mark } from '../../../engine/drawing/marks.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import type { Session } from '../../core/worker/session.ts';
import { show, type Outlook } from './scene-shown.ts';

export interface Overlay {
  /** Of the picture that it fits. */
  readonly key: string;
  readonly drawing: Drawing;
  /** What was left out, in a sentence. */
  readonly omitted?: string;
}

export type Asked<More = unknown> = { readonly outlook: Outlook } & More;
type Marked = readonly Mark[] | { readonly omitted: string };

export function overlay(
  session: Session,
  outlook: Outlook,
  marksFor: (picture: Picture) => Marked,
  evenIfEmpty = false,
): Overlay {
  const { key, picture, dimension } = session.cached(show, outlook);
  if (!picture || picture.drawing === BLANK || (dimension < 0 && !evenIfEmpty))
    return { key, drawing: BLANK };
  const marked = marksFor(picture);
  return 'omitted' in marked
    ? { key, drawing: BLANK, ...marked }
    : { key, drawing: drawMarks(marked, picture.space) };
}
