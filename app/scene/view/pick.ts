import {
  mergeDrawings,
  type Dot,
  type Drawing,
  type Polygon,
  type Stroke,
} from '../../../engine/drawing/drawing.ts';
import { cornersOf, piecesOf, type PackedMesh } from '../../../engine/drawing/packed.ts';
import * as vec from '../../../engine/numbers/float-vectors.ts';
import { ballMeets, facing, placeUnder, toPixel, type Pixel, type Projection } from '../camera.ts';
import { isOutOfSight, type Brush } from '../figure/paint.ts';
import { signedArea, wallsOf } from '../figure/pixels.ts';
import { clamp } from '../../core/camera.ts';

/** In pixels. What is hidden has to be pointed at more exactly, or it would steal from the facet in front. */
const REACH = { dot: 11, hiddenDot: 6, stroke: 6, hiddenStroke: 2.5 };

function best<T>(candidates: readonly T[], costOf: (candidate: T) => number): T | undefined {
  let found: T | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const cost = costOf(candidate);
    if (cost < least) [found, least] = [candidate, cost];
  }
  return found;
}

const within = (gap: number, reach: number) => (gap <= reach ? gap / reach : Infinity);

const isBeside = (outline: readonly Pixel[], pointer: Pixel, reach: number) =>
  [0, 1].some(
    (j) =>
      outline.every((at) => at[j] < pointer[j] - reach) || outline.every((at) => at[j] > pointer[j] + reach),
  );

/** All that the pointer might reach, found by way of the few clusters under it. */
function piecesNear(mesh: PackedMesh, pointer: Pixel, view: Projection): Drawing {
  const isNear = (cell: number) => {
    const outline = cornersOf(mesh, cell).map((at) => toPixel(view, at));
    return !isBeside(outline, pointer, [REACH.dot, REACH.stroke][outline.length - 1] ?? 0);
  };
  const clusters = mesh.clusters.filter((ball) => ballMeets(view, ball, pointer, [REACH.dot, REACH.dot]));
  return piecesOf(
    mesh,
    clusters.flatMap(({ cells }) => [...cells].filter(isNear)),
  );
}

/**
 * The linked piece under the pointer: a point before a line before a polygon.
 *
 * @param farSide takes the polygon at the back instead of the one in front
 */
export function pick(whole: Drawing, pointer: Pixel, brush: Brush, farSide = false) {
  const { view, occlusion } = brush;
  const drawing = whole.packed ? mergeDrawings([whole, piecesNear(whole.packed, pointer, view)]) : whole;
  const dotCost = (dot: Dot) => {
    const gap = vec.distance(toPixel(view, dot.at), pointer);
    if (!dot.link || gap > REACH.dot || isOutOfSight(dot, brush)) return Infinity;
    return within(
      gap,
      occlusion({ ...dot, from: dot.at, to: dot.at }).length > 0 ? REACH.hiddenDot : REACH.dot,
    );
  };
  const strokeCost = (stroke: Stroke) => {
    const [from, to] = [toPixel(view, stroke.from), toPixel(view, stroke.to)];
    const [way, offset] = [vec.subtract(to, from), vec.subtract(pointer, from)];
    const share = clamp((way[0] * offset[0] + way[1] * offset[1]) / (vec.distance(from, to) ** 2 || 1), 0, 1);
    const gap = vec.distance(vec.lerp(from, to, share), pointer);
    if (!stroke.link || gap > REACH.stroke || isOutOfSight(stroke, brush)) return Infinity;
    const hidden = occlusion(stroke).some(([low, high]) => low <= share && share <= high);
    // A row drawn along an edge gives way to the edge.
    return within(gap, hidden ? REACH.hiddenStroke : REACH.stroke) + (stroke.link.kind === 'face' ? 0 : 0.01);
  };
  const underPointer = placeUnder(view, pointer);
  const polygonCost = ({ link, corners, normal }: Polygon) => {
    const outline = corners.map((corner) => toPixel(view, corner));
    if (!link || isBeside(outline, pointer, 0) || Math.abs(signedArea(outline)) < 1) return Infinity;
    if (wallsOf(outline).some((wall) => wall(pointer) < 0)) return Infinity;
    const nearness =
      vec.dot(vec.subtract(corners[0], underPointer), normal) / facing(view, normal, underPointer);
    return (farSide ? nearness : -nearness) - (link.kind === 'face' ? 0 : 1e-6);
  };
  return (
    best(drawing.dots, dotCost) ?? best(drawing.strokes, strokeCost) ?? best(drawing.polygons, polygonCost)
  );
}
