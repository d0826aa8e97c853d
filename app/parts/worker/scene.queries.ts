import { buffersOf } from '../../../engine/drawing/packed.ts';
import type { Session } from '../../core/worker/session.ts';
import { show, type Outlook, type Shown } from './scene-shown.ts';

export type { Outlook, Shown };

export function picture(session: Session, outlook: Outlook): Shown {
  const shown = session.cached(show, outlook);
  if (!shown.picture?.drawing.packed) return shown;
  // The worker keeps its own arrays, since it may be asked again, and the page takes over a copy.
  const packed = structuredClone(shown.picture.drawing.packed);
  session.transfers.push(...(buffersOf(packed) as ArrayBuffer[]));
  return { ...shown, picture: { ...shown.picture, drawing: { ...shown.picture.drawing, packed } } };
}
