import type { Dot, Drawing, Polygon, Role, Stroke } from '../../../engine/drawing/drawing.ts';
import { shownText, type LabelText } from '../../../engine/drawing/labels.ts';
import { meanOf, toPosition, type Position } from '../../../engine/drawing/positions.ts';
import type { Space } from '../../../engine/drawing/space.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Palette } from '../../ui/theme/palette.ts';
import { facing, isOnScreen, toPixel, type Pixel, type Projection } from '../camera.ts';
import { clamp } from '../../core/camera.ts';
import { Batches, type PaintedPaths, type Text } from './figure.ts';
import { addGlyph } from './glyphs.ts';
import type { LabelRequest } from './labels.ts';
import { occlusionBy, type Occlusion } from './occlusion.ts';
import { paintStroke } from './paint-strokes.ts';
import { hatching, outlineWithin, screenWalls, unitDirection } from './pixels.ts';
import { isPlainDot, isPlainStroke } from './plain.ts';
import { FLAT_OPACITY, lit, mix, opacitiesOf, STYLES, WASH } from './styles.ts';
import { HIDDEN, weightsFor, type Weights } from './weights.ts';

/** What all the layers of one picture share. */
export interface Brush extends Weights {
  readonly view: Projection;
  readonly palette: Palette;
  readonly occlusion: Occlusion;
  /** Labels point away from here. */
  readonly middle: Pixel;
  /** 1 for what is near or does not recede; less, in a few steps so that they batch, for what is far. */
  presenceOf(role: Role, at: Position): number;
  textOf(role: Role, text: LabelText): Text;
}

export interface Sheet {
  readonly back: Batches;
  readonly lines: Batches;
  readonly heads: Batches;
  readonly labelRequests: LabelRequest[];
}

/** One drawing after the camera. */
export interface Painted {
  readonly shapes: readonly PaintedPaths[];
  readonly labelRequests: readonly LabelRequest[];
  /** Places that text should leave free. */
  readonly dots: readonly Pixel[];
}

/** Among more vertices, the labels of those at the back would be taken for labels of those in front. */
const MAX_LABELLED_AT_BACK = 40;

/** Text needs more contrast than a line does. */
const TEXT_COLOURS: Partial<Record<keyof Palette, keyof Palette>> = {
  objective: 'success',
  selection: 'warning',
  hover: 'warning',
  conflict: 'danger',
  interior: 'special',
};

export function brushFor(
  shape: Drawing,
  { anchor, frame }: Space,
  view: Projection,
  palette: Palette,
): Brush {
  return {
    view,
    palette,
    occlusion: occlusionBy(shape, view),
    ...weightsFor(shape, frame, view),
    middle: toPixel(view, anchor),
    presenceOf(role, at) {
      if (view.dimension < 3 || !STYLES[role].recedes) return 1;
      const nearness = vec.dot(vec.subtract(at, anchor), view.toward) / frame.radius;
      return Math.round(8 * clamp(0.7 + 0.7 * nearness, 0.25, 1)) / 8;
    },
    textOf(role, text) {
      const { colour, strong } = STYLES[role];
      return {
        text: shownText(text),
        exact: typeof text === 'string' ? undefined : text.exact,
        colour: palette[TEXT_COLOURS[colour] ?? colour],
        kind: strong ? 'strong' : 'note',
      };
    },
  };
}

function outlineOf({ corners }: Polygon, view: Projection): Pixel[] {
  return outlineWithin(
    screenWalls(view, -4),
    corners.map((corner) => toPixel(view, corner)),
  );
}

/** The far sides of solids, then flat polygons from back to front, then the near sides. */
export function paintFills(polygons: readonly Polygon[], { view, palette }: Brush): PaintedPaths[] {
  const layered = polygons.map((polygon) => {
    const side = Math.sign(facing(view, polygon.normal, polygon.corners[0]));
    const normal = toPosition(
      [view.right, view.up, view.toward].map((axis) => (side || 1) * vec.dot(axis, polygon.normal)),
    );
    const layer = polygon.solid ? side : 0;
    const depth = view.dimension < 3 ? 0 : vec.dot(meanOf(polygon.corners), view.toward);
    return { polygon, normal, layer, depth };
  });
  layered.sort((a, b) => a.layer - b.layer || a.depth - b.depth);
  return layered.flatMap(({ polygon, normal, layer }) => {
    const style = STYLES[polygon.role];
    const colour = palette[style.fill ?? style.colour];
    const opacity = opacitiesOf(polygon)[layer < 0 ? 1 : 0] * (view.dimension < 3 ? FLAT_OPACITY : 1);
    const outline = outlineOf(polygon, view);
    const fill = view.dimension === 3 && style.fill ? lit(colour, normal) : colour;
    if (opacity === 0 || outline.length < 3) return [];
    const shape = { name: polygon.role, paths: [outline], fill, opacity };
    return style.washes
      ? [{ ...shape, fill: palette.canvas, opacity: Math.min(WASH.most, WASH.factor * opacity) }, shape]
      : [shape];
  });
}

function paintHatching({ back }: Sheet, polygon: Polygon, { view, palette }: Brush): void {
  const { role, cut, solid, normal, corners } = polygon;
  const { hatched, colour } = STYLES[role];
  if (solid && facing(view, normal, corners[0]) <= 0) return;
  if (cut && role === 'body') {
    back.add(
      'cut',
      { stroke: palette.axis, width: 0.7, opacity: 0.22 },
      ...hatching(outlineOf(polygon, view), view, 14, 1),
    );
  } else if (hatched && !solid) {
    const paint = { stroke: palette[colour], width: 0.8, opacity: 0.35 };
    back.add(role, paint, ...hatching(outlineOf(polygon, view), view, 10, -1));
  }
}

function paintDot(glyphs: Batches, dot: Dot, at: Pixel, brush: Brush): number {
  const { palette, occlusion, fineness } = brush;
  const { role, value } = dot;
  const style = STYLES[role];
  const hidden = !style.exposed && occlusion({ ...dot, from: dot.at, to: dot.at }).length > 0;
  const plain = {
    colour: palette[style.colour],
    background: palette.canvas,
    opacity: hidden ? HIDDEN.opacity : undefined,
  };
  if (value === undefined) {
    const radius = brush.radiusOf(role) * (hidden ? HIDDEN.radius : 0.5 + brush.presenceOf(role, dot.at) / 2);
    if (radius > 0) addGlyph(glyphs, role, style.glyph, at, { ...plain, radius });
    return radius + (style.glyph === 'target' ? 3.5 : 0);
  }
  // Larger as well as darker, in eight steps so that they batch.
  const level = Math.round(value * 7) / 7;
  const radius = (4 + 2.5 * level) * fineness;
  const colour = mix(palette.surface, palette.success, level);
  addGlyph(glyphs, role, 'disc', at, {
    colour,
    background: palette.success,
    radius,
    opacity: hidden ? 0.7 : undefined,
  });
  return radius;
}

/** A crowded solid shows nothing of its own back, unless it has been cut open. */
export function isOutOfSight(piece: Stroke | Dot, { crowded, occlusion }: Brush): boolean {
  if (!crowded || piece.role !== 'body' || !piece.normals) return false;
  const hidden = occlusion(
    'at' in piece ? { role: piece.role, from: piece.at, to: piece.at, normals: piece.normals } : piece,
  );
  return hidden.some(([low, high]) => low === 0 && high === 1);
}

/**
 * Everything but the polygons' fills.
 *
 * @param withPlain false leaves out the plain lines and dots, which WebGL paints
 */
export function paintLines(drawing: Drawing, brush: Brush, withPlain = true): Painted {
  const sheet: Sheet = { back: new Batches(), lines: new Batches(), heads: new Batches(), labelRequests: [] };
  const glyphs = new Batches();
  const dots: Pixel[] = [];
  const requestLabel = (role: Role, text: LabelText, at: Pixel, gap: number) =>
    sheet.labelRequests.push({
      ...brush.textOf(role, text),
      anchors: [at],
      way: brush.view.dimension === 1 ? [0, -1] : unitDirection(brush.middle, at),
      gap,
    });

  for (const polygon of drawing.polygons) paintHatching(sheet, polygon, brush);
  const shows = (piece: Stroke | Dot) => !isOutOfSight(piece, brush);
  for (const stroke of drawing.strokes.filter(shows))
    paintStroke(sheet, stroke, brush, withPlain || !isPlainStroke(stroke));
  for (const dot of drawing.dots.filter(shows)) {
    const at = toPixel(brush.view, dot.at);
    if (!isOnScreen(brush.view, at, 10)) continue;
    const painted = withPlain || !isPlainDot(dot) ? paintDot(glyphs, dot, at, brush) : 0;
    const radius = isPlainDot(dot) ? brush.radiusOf(dot.role) : painted;
    dots.push(at);
    const isUnread =
      drawing.dots.length > MAX_LABELLED_AT_BACK &&
      dot.normals?.every((normal) => facing(brush.view, normal, dot.at) < 0);
    if (dot.label && !isUnread) requestLabel(dot.role, dot.label, at, radius + 3);
  }
  for (const { role, text, at } of drawing.labels)
    requestLabel(role, text, toPixel(brush.view, at), STYLES[role].width > 2.5 ? 16 : 8);
  const shapes = [sheet.back, sheet.lines, sheet.heads, glyphs].flatMap((batches) => batches.shapes);
  return { shapes: shapes.filter(({ paths }) => paths.length > 0), labelRequests: sheet.labelRequests, dots };
}
