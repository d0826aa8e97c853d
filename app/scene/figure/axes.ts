import { onAxis, type Axis, type Framing } from '../../../engine/drawing/frame.ts';
import { toPosition, type Position } from '../../../engine/drawing/positions.ts';
import { axisTicks, type Ticks } from '../../../engine/drawing/ticks.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { clamp } from '../../core/camera.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import { nudged, toPixel, type Pixel, type Projection } from '../camera.ts';
import { Batches } from './figure.ts';
import type { LabelRequest } from './labels.ts';
import type { Painted } from './paint.ts';
import { unitDirection, sideways } from './pixels.ts';

interface Plot extends Framing {
  readonly names: readonly string[];
  readonly view: Projection;
  readonly palette: Palette;
  readonly batches: Batches;
  readonly labelRequests: LabelRequest[];
}

function addText(
  { labelRequests, palette }: Plot,
  kind: 'tick' | 'axis',
  text: string,
  at: Pixel,
  way: Pixel,
  gap: number,
) {
  const colour = kind === 'tick' ? palette.textMuted : palette.text;
  labelRequests.push({ kind, text, colour, anchors: [at], way, gap, fixed: true });
}

const gridPaint = ({ palette }: Plot) => ({ stroke: palette.grid, width: 1 });
const axisPaint = ({ palette }: Plot) => ({ stroke: palette.axis, width: 1 });

/** Graph paper over the whole view, read along its left and bottom edges. A line is read along itself. */
function paintFlat(plot: Plot): void {
  const { view, frame, names, batches } = plot;
  const { width, height, dimension } = view;
  const low = nudged(view, view.target, [-width / 2, height / 2]);
  const high = nudged(view, view.target, [width / 2, -height / 2]);
  frame.axes.forEach((axis, j) => {
    const { ticks, shift } = axisTicks(axis, low[j], high[j], (j === 0 ? width : height) / 58);
    const placeOf = (at: number) => toPixel(view, [at, at, 0])[j];
    const across = (place: number, from: number, to: number) =>
      [from, to].map((other): Pixel => (j === 0 ? [place, other] : [other, place]));
    // The lines stop short of their numbers, where they would read as minus signs.
    const gutter = 10 + 6.5 * Math.max(0, ...ticks.map(({ text }) => text.length));
    const [start, reach] = j === 0 ? [0, height - 20] : [gutter, width];
    for (const { at, text } of ticks) {
      const place = placeOf(at);
      if (j === 1 && place > height - 26) continue;
      if (dimension === 1)
        batches.add('axis', axisPaint(plot), across(place, height / 2 - 5, height / 2 + 5));
      else batches.add('grid', gridPaint(plot), across(place, start, reach));
      if (dimension === 1) addText(plot, 'tick', text, [place, height / 2], [0, 1], 12);
      else addText(plot, 'tick', text, j === 0 ? [place, height] : [0, place], j === 0 ? [0, -1] : [1, 0], 4);
    }
    const zero = onAxis(axis, 0n, 1n);
    if (dimension === 1)
      batches.add(
        'axis',
        axisPaint(plot),
        [0, width].map((x) => [x, height / 2]),
      );
    else if (low[j] < zero && zero < high[j])
      batches.add('axis', axisPaint(plot), across(placeOf(zero), start, reach));
    const end: Pixel = j === 1 ? [gutter, 14] : [width, (dimension === 1 ? height / 2 + 12 : height) - 30];
    addText(plot, 'axis', names[j] + shift, end, [j === 1 ? 1 : -1, 0], 8);
  });
}

const boxTicks = new WeakMap<Axis, { readonly key: string; readonly ticks: Ticks }>();

/** Turning seldom changes them, and they take exact arithmetic. */
function ticksAlong(axis: Axis, from: number, to: number, pixels: number): Ticks {
  const count = clamp(Math.round(pixels / 9) / 4, 2.5, 9);
  const key = `${from} ${to} ${count}`;
  const known = boxTicks.get(axis);
  const ticks = known?.key === key ? known.ticks : axisTicks(axis, from, to, count);
  boxTicks.set(axis, { key, ticks });
  return ticks;
}

/** Grids on the three far walls of the box, read along edges on its outline, where they cover nothing. */
function paintBox(plot: Plot): void {
  const { view, frame, box, names, batches } = plot;
  const pixelAt = (coordinates: readonly number[]) => toPixel(view, toPosition(coordinates));
  const far = toPosition(view.toward.map((slope, j) => (slope > 0 ? box.low[j] : box.high[j])));
  const near = toPosition(view.toward.map((slope, j) => (slope > 0 ? box.high[j] : box.low[j])));
  const middle = toPixel(view, vec.midpoint(box.low, box.high));

  frame.axes.forEach((axis, j) => {
    const others = [(j + 1) % 3, (j + 2) % 3];
    const rims = others.map((k) => far.with(k, near[k]));
    const edge = (through: readonly number[]) =>
      [box.low, box.high].map((end: Position) => pixelAt(through.with(j, end[j])));
    // Of the two outline edges along this axis: the lower, or for the upright axis the left one.
    const outwardness = (rim: number[]) => (j === 2 ? -pixelAt(rim)[0] : pixelAt(rim)[1]);
    const rim = outwardness(rims[0]) > outwardness(rims[1]) ? rims[0] : rims[1];
    const [from, to] = edge(rim);
    const length = vec.distance(from, to);
    for (const through of [far, ...rims]) batches.add('grid', gridPaint(plot), edge(through));
    if (length < 24) return;

    const { ticks, shift } = ticksAlong(axis, box.low[j], box.high[j], length);
    const normal = sideways(unitDirection(from, to));
    const away = vec.subtract(from, middle);
    const way = vec.scale(normal, normal[0] * away[0] + normal[1] * away[1] < 0 ? -1 : 1);
    batches.add('axis', axisPaint(plot), [from, to]);
    for (const { at, text } of ticks) {
      batches.add(
        'grid',
        gridPaint(plot),
        [rims[0], far, rims[1]].map((through) => pixelAt(through.with(j, at))),
      );
      const foot = pixelAt(rim.with(j, at));
      batches.add('axis', axisPaint(plot), [foot, vec.addScaled(foot, way, 4)]);
      addText(plot, 'tick', text, foot, way, 6);
    }
    const widest = Math.max(0, ...ticks.map(({ text }) => text.length));
    const centre = pixelAt(rim.with(j, (box.low[j] + box.high[j]) / 2));
    const gap = 24 + 6.2 * widest * Math.abs(way[0]) ** 2 - 10 * Math.abs(way[0]) ** 4;
    const anchors = [vec.addScaled(centre, way, gap), j === 2 ? vec.addScaled(to, way, -40) : centre];
    plot.labelRequests.push({
      kind: 'axis',
      text: names[j] + shift,
      colour: plot.palette.text,
      anchors,
      way,
      gap: 0,
    });
  });
}

export function paintAxes(
  framing: Framing,
  names: readonly string[],
  view: Projection,
  palette: Palette,
): Painted {
  const plot: Plot = { ...framing, names, view, palette, batches: new Batches(), labelRequests: [] };
  if (view.dimension === 3) paintBox(plot);
  else paintFlat(plot);
  const shapes = plot.batches.shapes.toSorted(
    (a, b) => Number(a.name === 'axis') - Number(b.name === 'axis'),
  );
  return { shapes, labelRequests: plot.labelRequests, dots: [] };
}
