import { mergeDrawings, type Drawing, type Link } from '../../../../engine/drawing/drawing.ts';
import { piecesOf } from '../../../../engine/drawing/packed.ts';
import { meanOf, type Position } from '../../../../engine/drawing/positions.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { toPixel, type Projection } from '../../../scene/camera.ts';
import { screenWalls, spanWithin } from '../../../scene/figure/pixels.ts';

/** In pixels: clear of the ticks at the edge of the view. */
const INSET = 30;

/**
 * The middle of what the picture shows of an inequality, and in the plane the length of that in pixels.
 * Undefined if it shows nothing.
 */
export function middleOfRow(
  row: number,
  whole: Drawing,
  view: Projection,
): { at: Position; length?: number } | undefined {
  const cell = whole.packed?.facet.indexOf(row) ?? -1;
  const drawing = whole.packed && cell >= 0 ? mergeDrawings([piecesOf(whole.packed, [cell]), whole]) : whole;
  const isItself = (link?: Link) => link?.kind === 'inequality' && link.row === row;
  const liesOn = (link?: Link) => link?.kind === 'face' && link.inequalities.includes(row);
  if (view.dimension === 3) {
    const tile =
      drawing.polygons.find(({ link }) => liesOn(link)) ??
      drawing.polygons.find(({ link }) => isItself(link));
    return tile && { at: meanOf(tile.corners) };
  }
  const stroke =
    drawing.strokes.find(({ link }) => liesOn(link)) ?? drawing.strokes.find(({ link }) => isItself(link));
  const span =
    stroke && spanWithin(screenWalls(view, INSET), toPixel(view, stroke.from), toPixel(view, stroke.to));
  if (!span) return undefined;
  const [from, to] = span.map((share) => vec.lerp(stroke.from, stroke.to, share));
  return { at: vec.midpoint(from, to), length: vec.distance(toPixel(view, from), toPixel(view, to)) };
}

/** As shares of the view, which may be scaled by the page. */
export function placed(view: Projection, at: Position) {
  const [x, y] = toPixel(view, at);
  return { left: `${(100 * x) / view.width}%`, top: `${(100 * y) / view.height}%` };
}
