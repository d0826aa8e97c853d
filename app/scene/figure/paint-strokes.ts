import type { Stroke } from '../../../engine/drawing/drawing.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { toPixel, type Pixel } from '../camera.ts';
import type { Paint } from './figure.ts';
import { arrowhead } from './glyphs.ts';
import { gapsBetween } from './occlusion.ts';
import type { Brush, Sheet } from './paint.ts';
import { unitDirection, screenWalls, sideways, spanWithin, type Span } from './pixels.ts';
import { STYLES } from './styles.ts';
import { HIDDEN } from './weights.ts';

const CUT_DASH = [0.1, 4];
/** An arrow that leaves the view has its head this far back, clear of the ticks. */
const ARROW_INSET = 44;
const SIDE_ARROW_GAP = 84;

/** A band and small arrows along the side of a line on which its half-plane lies. */
function paintSide(sheet: Sheet, role: string, [from, to]: Pixel[], way: Pixel, colour: string): void {
  for (const depth of [7, 14, 22]) {
    sheet.back.add(role, { fill: colour, opacity: 0.07 }, [
      from,
      to,
      vec.addScaled(to, way, depth),
      vec.addScaled(from, way, depth),
    ]);
  }
  const count = Math.max(1, Math.round(vec.distance(from, to) / SIDE_ARROW_GAP));
  for (let i = 0; i < count; i++) {
    const foot = vec.lerp(from, to, (i + 0.5) / count);
    sheet.lines.add(role, { stroke: colour, width: 1.2 }, [foot, vec.addScaled(foot, way, 14)]);
    sheet.heads.add(role, { fill: colour }, arrowhead(vec.addScaled(foot, way, 19), way, 7));
  }
}

function paintHeads(
  sheet: Sheet,
  stroke: Stroke,
  ends: Pixel[],
  hidden: readonly Span[],
  brush: Brush,
): void {
  const { colour, width } = STYLES[stroke.role];
  const [from, to] = ends;
  const add = (share: number, way: Pixel, length: number, lead: number) => {
    const opacity = hidden.some(([low, high]) => low <= share && share <= high) ? 0.45 : undefined;
    const tip = vec.addScaled(vec.lerp(from, to, share), way, lead);
    sheet.heads.add(stroke.role, { fill: brush.palette[colour], opacity }, arrowhead(tip, way, length));
  };
  const length = vec.distance(from, to);
  if (stroke.arrow === 'middle') return length > 26 ? add(0.5, unitDirection(from, to), 9, 4.5) : undefined;
  const seen = spanWithin(screenWalls(brush.view, 0), from, to);
  if (!seen || length < 4) return;
  const size = 6 + 3.2 * width;
  const inset = Math.min(ARROW_INSET / length, (seen[1] - seen[0]) / 3);
  add(seen[1] < 1 ? seen[1] - inset : 1, unitDirection(from, to), size, width * 1.4);
  if (stroke.arrow === 'both')
    add(seen[0] > 0 ? seen[0] + inset : 0, unitDirection(to, from), size, width * 1.4);
}

export function paintStroke(sheet: Sheet, stroke: Stroke, brush: Brush, withLine: boolean): void {
  const { view, palette, occlusion } = brush;
  const { role, cut } = stroke;
  const style = STYLES[role];
  const colour = palette[style.colour];
  const [from, to] = [toPixel(view, stroke.from), toPixel(view, stroke.to)];
  const seen = spanWithin(screenWalls(view, -4), from, to);
  if (!seen) return;
  const part = ([low, high]: Span): Pixel[][] => {
    const span = [Math.max(low, seen[0]), Math.min(high, seen[1])];
    return span[0] < span[1] ? [span.map((share) => vec.lerp(from, to, share))] : [];
  };

  const hidden = style.exposed ? [] : occlusion(stroke);
  const presence = brush.presenceOf(role, vec.midpoint(stroke.from, stroke.to));
  const width = brush.widthOf(role) * (0.5 + presence / 2);
  const plain: Paint = {
    stroke: colour,
    width,
    dash: style.dash,
    opacity: presence < 1 ? presence : undefined,
  };
  if (cut && (role === 'body' || role === 'allowed' || role === 'gain' || style.width > 2)) {
    const dotted = {
      stroke: role === 'body' ? palette.axis : colour,
      width: 1.3,
      dash: CUT_DASH,
      opacity: 0.85,
    };
    sheet.back.add('cut', dotted, ...part(seen));
  } else if (width > 0 && withLine) {
    const faint = {
      ...plain,
      width: width * HIDDEN.width,
      dash: style.dash ?? HIDDEN.dash,
      opacity: HIDDEN.opacity,
    };
    if (hidden.length > 0) sheet.back.add(role === 'body' ? 'hidden' : role, faint, ...hidden.flatMap(part));
    sheet.lines.add(role, plain, ...gapsBetween(hidden).flatMap(part));
  }
  if (stroke.arrow) paintHeads(sheet, stroke, [from, to], hidden, brush);

  const [ends] = part(seen);
  const inward = stroke.side && unitDirection(from, toPixel(view, vec.add(stroke.from, stroke.side)));
  if (inward) paintSide(sheet, role, ends, inward, colour);
  if (stroke.label) {
    const anchors = (view.dimension === 1 ? [0.95] : [0.84, 0.16, 0.7, 0.3, 0.5]).map((share) =>
      vec.lerp(ends[0], ends[1], share),
    );
    const way = inward ? vec.scale(inward, -1) : sideways(unitDirection(from, to));
    sheet.labelRequests.push({ ...brush.textOf(role, stroke.label), anchors, way, gap: 4 });
  }
}
