import type { Show } from '../../../examples/catalog.ts';
import { mergeDrawings } from '../../../engine/geometry/drawing.ts';
import { EXACT } from '../../../engine/numbers/arithmetic.ts';
import { cameraFor } from '../../scene/camera.ts';
import { writeSvg } from '../../scene/export/svg.ts';
import { composeFigure } from '../../scene/figure/compose.ts';
import { readView } from '../../state/view.ts';
import { PALETTES, type Theme } from '../../theme/palette.ts';
import { interior, objective, redundancy } from '../queries/scene-marks.ts';
import { picture as show } from '../queries/scene.ts';
import { Session } from '../session.ts';

export interface Subject {
  readonly text: string;
  readonly show?: Show;
}

const SIZE = { width: 264, height: 198 };
/** A thumbnail needs no border for ticks and labels. */
const ZOOM = { flat: 1.25, solid: 1.38 };

export function sessionFor(text: string): Session {
  return new Session({ text, settings: { arithmetic: EXACT, order: 'auto', parseOptions: {} } });
}

/** The picture that a text opens with, as SVG without axes or words. Undefined if it has none. */
export function thumbnail(_: Session, subject: Subject & { readonly theme: Theme }): string | undefined {
  const session = sessionFor(subject.text);
  const view = readView(subject.show?.view);
  const outlook = { lens: view.lens, frame: null, equalScales: view.equalScales };
  const { picture } = show(session, outlook);
  if (!picture) return undefined;
  const marks = [view.redundancy && redundancy, view.objective && objective, view.interior && interior];
  const overlay = mergeDrawings(marks.flatMap((query) => (query ? query(session, { outlook }).drawing : [])));
  const { space, drawing } = picture;
  const camera = {
    ...cameraFor(view.camera, picture),
    zoom: space.frame.axes.length < 3 ? ZOOM.flat : ZOOM.solid,
  };
  const figure = composeFigure({ space, drawing, overlay }, camera, SIZE, PALETTES[subject.theme]);
  return writeSvg({ ...figure, texts: [] }, 'Thumbnail');
}
