import * as vec from '../numbers/float-vectors.ts';
import { ratioToNumber } from '../numbers/integers.ts';
import {
  add,
  compare,
  divide,
  fraction,
  integer,
  multiply,
  ONE,
  rational,
  subtract,
  toNumber,
  ZERO,
  type Rational,
} from '../numbers/rational.ts';
import { toPrimitive, toScaledDoubles, type IntegerVector } from '../numbers/vectors.ts';
import { decade, HALF, powerOfTen, roundTo } from '../numbers/decimals.ts';
import { boundsOf, CENTRE, toPosition, type Bounds, type Position } from './positions.ts';

/** The coordinate x is drawn at `(x - origin) / unit`. */
export interface Axis {
  readonly origin: Rational;
  readonly unit: Rational;
}

/** The exact centring and scaling that comes before any float. */
export interface Frame {
  readonly axes: readonly Axis[];
  /** Half the sides of the box, and the radius of the shape, when the frame was fitted: what a camera shows. */
  readonly extent: Position;
  readonly radius: number;
}

/** Homogeneous points `(w, w x)` and directions `(0, r)` that a picture must have room for. */
export interface Landmarks {
  readonly points: readonly IntegerVector[];
  readonly directions: readonly IntegerVector[];
}

/** A shape this many times longer on one axis than on another gets a scale for each axis. */
const STRETCH_BEYOND = integer(15n);
/** Anything farther away is drawn at this distance, which no camera reaches. */
const FAR = 1e12;

export function onAxis({ origin, unit }: Axis, num: bigint, den: bigint): number {
  const at = ratioToNumber((num * origin.den - origin.num * den) * unit.den, den * origin.den * unit.num);
  return Math.max(-FAR, Math.min(FAR, at));
}

export function fromAxis({ origin, unit }: Axis, at: number): Rational {
  return add(origin, multiply(unit, rational(at)));
}

export function placePoint(axes: readonly Axis[], point: IntegerVector): Position {
  return toPosition(axes.map((axis, j) => onAxis(axis, point[j + 1], point[0])));
}

/** Maps integer vectors to unit vectors, after scaling each coordinate. */
function scaledBy(scales: readonly Rational[]): (vector: IntegerVector) => Position {
  const weights = toPrimitive(scales);
  return (vector) =>
    vec.normalize(toPosition(toScaledDoubles(weights.map((weight, j) => weight * vector[j + 1]))));
}

export function placeDirection(axes: readonly Axis[], direction: IntegerVector): Position {
  return scaledBy(axes.map(({ unit }) => divide(ONE, unit)))(direction);
}

/** `placeNormal`, for many rows. */
export function normalPlacer(axes: readonly Axis[]): (row: IntegerVector) => Position {
  return scaledBy(axes.map(({ unit }) => unit));
}

/** The way in which `b + a.x` grows fastest in the frame: perpendicular to its hyperplane as drawn. */
export function placeNormal(axes: readonly Axis[], row: IntegerVector): Position {
  return normalPlacer(axes)(row);
}

export function isStretched({ axes }: Frame): boolean {
  return axes.some(({ unit }) => compare(unit, axes[0].unit) !== 0);
}

export const largerOf = (a: Rational, b: Rational) => (compare(a, b) < 0 ? b : a);
export const smallerOf = (a: Rational, b: Rational) => (compare(a, b) > 0 ? b : a);

/** The least and greatest value of coordinate `j` (from 0) over homogeneous points. */
export function spanOf(points: readonly IntegerVector[], j: number): [Rational, Rational] {
  const values = points.map((point) => ({ num: point[j + 1], den: point[0] }));
  if (values.length === 0) return [ZERO, ZERO];
  return [rational(values.reduce(smallerOf)), rational(values.reduce(largerOf))];
}

function fitAxes({ points, directions }: Landmarks, dimension: number, equalScales: boolean): Axis[] {
  const spans = Array.from({ length: dimension }, (_, j) => spanOf(points, j));
  const halves = spans.map(([low, high]) => multiply(subtract(high, low), HALF));
  const longest = halves.reduce(largerOf).num === 0n ? ONE : halves.reduce(largerOf);
  const sizes = halves.map((half, j) =>
    half.num === 0n || directions.some((direction) => direction[j + 1] !== 0n) ? longest : half,
  );
  const stretch = !equalScales && compare(multiply(sizes.reduce(smallerOf), STRETCH_BEYOND), longest) < 0;
  return spans.map(([low], j) => {
    const size = stretch ? sizes[j] : longest;
    const step = powerOfTen(decade(size) - 1);
    return { origin: roundTo(add(low, halves[j]), step), unit: roundTo(size, step) };
  });
}

/** The points, and a stretch of every direction that is as long as the points are far apart. */
function reachOf(axes: readonly Axis[], { points, directions }: Landmarks): Position[] {
  const placed = points.length > 0 ? points.map((point) => placePoint(axes, point)) : [CENTRE];
  const { low, high } = boundsOf(placed);
  const length = points.length > 1 ? 1.4 : 2;
  const steps = directions.map((direction) => placeDirection(axes, direction));
  return placed.concat(
    steps.flatMap((step) => [vec.addScaled(low, step, length), vec.addScaled(high, step, length)]),
  );
}

function padded({ low, high }: Bounds, dimension: number, share: number): Bounds {
  const halves = vec.subtract(vec.midpoint(low, high), low);
  const longest = Math.max(...halves) || 2;
  const margin = toPosition(
    halves.slice(0, dimension).map((half) => Math.max(share * longest, 0.45 * longest - half)),
  );
  return { low: vec.subtract(low, margin), high: vec.add(high, margin) };
}

/** A frame, and in it a box that holds every landmark point strictly inside. */
export interface Framing {
  readonly frame: Frame;
  readonly box: Bounds;
}

function moveBox({ low, high }: Bounds, from: readonly Axis[], to: readonly Axis[]): Bounds {
  const move = (corner: Position) =>
    toPosition(
      to.map((axis, j) => {
        const { num, den } = fromAxis(from[j], corner[j]);
        return onAxis(axis, num, den);
      }),
    );
  return { low: move(low), high: move(high) };
}

export interface FrameOptions {
  /** The frame on screen, which is kept if it still suits. */
  readonly previous?: Frame;
  /** Keeps it even if it does not suit, because the shape is being changed by hand in it. */
  readonly hold?: boolean;
  readonly equalScales?: boolean;
  /** The room around the landmarks, as a share of half their extent. */
  readonly margin?: number;
}

function fitFrame(landmarks: Landmarks, dimension: number, options: FrameOptions): Framing {
  const { equalScales = false, margin = 0.16 } = options;
  const rough = fitAxes(landmarks, dimension, equalScales);
  const reach = reachOf(rough, landmarks);
  const box = padded(boundsOf(reach), dimension, margin);
  const centre = vec.midpoint(box.low, box.high);
  const axes = rough.map((axis, j) => ({
    unit: axis.unit,
    origin: fromAxis(axis, Math.round(centre[j] * 100) / 100),
  }));
  const extent = vec.subtract(box.high, centre);
  const radius =
    landmarks.directions.length > 0 || landmarks.points.length < 2
      ? Math.hypot(...extent)
      : reach.reduce((most, at) => Math.max(most, vec.distance(at, centre)), 0);
  return { frame: { axes, extent, radius }, box: moveBox(box, rough, axes) };
}

/**
 * Keeps `previous`, so that a camera stays put while the text changes, unless the shape has become much
 * smaller or larger than that frame or has moved out of it.
 */
export function chooseFrame(landmarks: Landmarks, dimension: number, options: FrameOptions = {}): Framing {
  const { previous, hold } = options;
  const fitted = fitFrame(landmarks, dimension, options);
  if (previous?.axes.length !== dimension) return fitted;
  const box = moveBox(fitted.box, fitted.frame.axes, previous.axes);
  if (hold) return { frame: previous, box };
  if (isStretched(previous) !== isStretched(fitted.frame)) return fitted;
  const size = Math.max(...previous.extent);
  const alike = previous.axes.every(({ unit }, j) => {
    const growth = toNumber(divide(fitted.frame.axes[j].unit, unit));
    const overlaps = box.low[j] < 0.8 * size && box.high[j] > -0.8 * size;
    return growth > 1 / 5 && growth < 5 && overlaps;
  });
  return alike ? { frame: previous, box } : fitted;
}

/** The box as inequalities, moved outwards to simple numbers. */
export function boxRows(axes: readonly Axis[], { low, high }: Bounds): IntegerVector[] {
  return axes.flatMap(({ origin, unit }, j) => {
    const wall = (steps: number, inward: bigint) => {
      const { num, den } = add(origin, multiply(unit, fraction(BigInt(steps), 256n)));
      return [-inward * num, ...axes.map((_, k) => (k === j ? inward * den : 0n))];
    };
    return [wall(Math.floor(low[j] * 256), 1n), wall(Math.ceil(high[j] * 256), -1n)];
  });
}
