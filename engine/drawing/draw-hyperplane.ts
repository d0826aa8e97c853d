import { convert } from '../convert/convert.ts';
import * as vec from '../numbers/float-vectors.ts';
import { add, integer, multiply } from '../numbers/rational.ts';
import {
  clearDenominators,
  isZero,
  toPrimitive,
  toScaledDoubles,
  type IntegerVector,
} from '../numbers/vectors.ts';
import { homogeneous, showPoint, showRow } from './chart.ts';
import { drawMesh } from './draw-mesh.ts';
import type { Drawing, Stroke } from './drawing.ts';
import { boxRows, placeNormal, placePoint, type Axis } from './frame.ts';
import type { MarkOf } from './marks.ts';
import { clippedMesh } from './mesh.ts';
import { meanOf, type Position } from './positions.ts';
import { integerRepresentation } from './representations.ts';
import { clipBox, type Space } from './space.ts';

/** In frame units. Farther than this, floats could not place a patch of the plane. */
const FARTHEST = 1e9;
const TILE = 0.17;
const SIDE_ARROW = 0.24;

/** How far the frame's centre lies on the positive side of the row. */
function distanceOfCentre(axes: readonly Axis[], row: IntegerVector): number {
  const constant = axes.reduce(
    (sum, { origin }, j) => add(sum, multiply(origin, integer(row[j + 1]))),
    integer(row[0]),
  );
  const slopes = axes.map(({ unit }, j) => multiply(unit, integer(row[j + 1])));
  const [b, ...a] = toScaledDoubles(clearDenominators([constant, ...slopes]));
  return b / Math.hypot(...a);
}

function tileCorners(centre: Position, normal: Position): Position[] {
  const u = vec.normalize(vec.cross(normal, Math.abs(normal[2]) > 0.99 ? [0, 1, 0] : [0, 0, 1]));
  const v = vec.cross(normal, u);
  return [-1, 1, 1, -1].map((s, i) =>
    vec.addScaled(vec.addScaled(centre, u, s * TILE), v, i < 2 ? -TILE : TILE),
  );
}

/** The hyperplane within the box. The box moves towards a plane that would miss it or cut off only a corner. */
export function drawHyperplane(mark: MarkOf<'hyperplane'>, space: Space): Partial<Drawing> {
  const { role, link, label } = mark;
  const { axes } = space.frame;
  const row = showRow(space.chart, toPrimitive(mark.row));
  if (!row || isZero(row.slice(1))) return {};
  const normal = placeNormal(axes, row);
  const distance = distanceOfCentre(axes, row);
  if (!(Math.abs(distance) < FARTHEST)) return {};
  const footOf = (at: Position) => vec.addScaled(at, normal, -distance - vec.dot(at, normal));
  const side = mark.halfSpace ? normal : undefined;

  if (axes.length === 1) {
    const [x] = footOf(space.anchor);
    return { strokes: [{ role, link, label, side, from: [x, -0.16, 0], to: [x, 0.16, 0] }] };
  }

  const near = axes.length === 3 && mark.near && showPoint(space.chart, homogeneous(mark.near));
  if (near) {
    const at = footOf(placePoint(axes, near));
    const corners = tileCorners(at, normal);
    return {
      polygons: [{ role, link, corners, normal }],
      strokes: corners.map((from, i) => ({ role, link, from, to: corners[(i + 1) % 4] })),
      labels: label ? [{ role, at, text: label }] : [],
    };
  }

  const { low, high } = clipBox(space);
  const centre = vec.midpoint(low, high);
  const depth = normal.reduce((sum, slope, j) => sum + Math.abs(slope) * (high[j] - centre[j]), 0);
  const away = distance + vec.dot(centre, normal);
  const shift = -Math.sign(away) * Math.max(0, Math.abs(away) - 0.5 * depth);
  const walls = boxRows(axes, {
    low: vec.addScaled(low, normal, shift),
    high: vec.addScaled(high, normal, shift),
  });
  const mesh = clippedMesh(convert(integerRepresentation('H', axes.length, [row], [0])), walls);
  const { polygons, strokes } = drawMesh(mesh, axes, { role, linkOf: () => link, arrows: false });
  if (axes.length === 2) return { strokes: strokes.map((stroke) => ({ ...stroke, side, label })) };

  const corners = polygons.flatMap((polygon) => polygon.corners);
  const middle = meanOf(corners);
  const arrows = corners.flatMap((corner): Stroke[] => {
    const from = vec.lerp(corner, middle, 0.1);
    return side ? [{ role, from, to: vec.addScaled(from, side, SIDE_ARROW), arrow: 'end' }] : [];
  });
  const top = corners.reduce((best, corner) => (corner[2] > best[2] ? corner : best), middle);
  return {
    // A plane that spans the picture must not catch the pointer on its way to the shape.
    polygons: polygons.map((polygon) => ({ ...polygon, link: undefined })),
    strokes: [...strokes.map((stroke) => ({ ...stroke, link })), ...arrows],
    labels: label ? [{ role, at: top, text: label }] : [],
  };
}
