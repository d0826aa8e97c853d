import type { Dot, Drawing } from '../../../engine/drawing/drawing.ts';
import { exactText, shownText, type LabelText } from '../../../engine/drawing/labels.ts';
import { countPieces } from '../../../engine/drawing/packed.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import type { Position } from '../../../engine/drawing/positions.ts';

/** Among more vertices, only those under the pointer or selected show their numbers. */
export const MAX_NUMBERED = 300;

export interface VertexLabels {
  readonly coordinates: boolean;
  readonly numbers: boolean;
  /** A place whose coordinates another label gives. */
  readonly except?: Position;
}

/** Coordinates help where there is room for them, or no axes to read them from. */
export function coordinatesHelp({ drawing, space, lens }: Picture): boolean {
  const vertices = drawing.dots.filter(({ label }) => label).length;
  return vertices <= (lens.kind === 'hull' || space.frame.axes.length < 3 ? 12 : 2);
}

export function canNumberAll(drawing: Drawing): boolean {
  const others = drawing.dots.filter(({ link }) => link?.kind !== 'face').length;
  return countPieces(drawing, 'dots') - others <= MAX_NUMBERED;
}

/** A vertex has the number of its row among the generators, as in the result and the lattice. */
function labelOf(
  { link, label, at }: Dot,
  { coordinates, numbers, except }: VertexLabels,
): LabelText | undefined {
  const place = coordinates && at.join() !== except?.join() ? label : undefined;
  const number = numbers && link?.kind === 'face' && link.vertex !== undefined && String(link.vertex + 1);
  if (!number || !place) return number || place;
  if (typeof place === 'string') return `${number}: ${place}`;
  return { rounded: `${number}: ${shownText(place)}`, exact: `${number}: ${exactText(place)}` };
}

/** The same object if no label changes, so that nothing is built again. */
export function withVertexLabels(drawing: Drawing, wanted: VertexLabels): Drawing {
  const labels = drawing.dots.map((dot) => labelOf(dot, wanted));
  if (drawing.dots.every(({ label }, i) => label === labels[i])) return drawing;
  return { ...drawing, dots: drawing.dots.map((dot, i) => ({ ...dot, label: labels[i] })) };
}
