import * as vec from '../numbers/float-vectors.ts';
import { multiply, rational } from '../numbers/rational.ts';
import type { Vector } from '../numbers/vectors.ts';
import { cartesian, chartDimension, homogeneous, weightedSum, type Chart } from './chart.ts';
import { roundStep, roundTo } from '../numbers/decimals.ts';
import { fromAxis, type Framing } from './frame.ts';
import type { Bounds, Position } from './positions.ts';

/** All that is needed to draw more into a picture. Plain data. */
export interface Space extends Framing {
  readonly chart: Chart;
  /** A place in the drawn shape, from which arrows start. */
  readonly anchor: Position;
}

/** A flat view has no depth to clutter, so unbounded sets run on far past its edges. */
const FLAT_REACH: Position = [256, 256, 0];

export function clipBox({ frame, box }: Framing): Bounds {
  return frame.axes.length === 3
    ? box
    : { low: vec.subtract(box.low, FLAT_REACH), high: vec.add(box.high, FLAT_REACH) };
}

export function isIdentity({ coordinates, forward }: Chart): boolean {
  return forward.length === forward[0].length && coordinates?.every((j, place) => j === place) === true;
}

/**
 * The point of R^d at a position, on a grid of round numbers with about the given spacing in the frame.
 * Undefined in a shadow, where a position stands for many points.
 */
export function pointAt({ chart, frame }: Space, position: Position, spacing: number): Vector | undefined {
  if (!chart.backward) return undefined;
  const shown = frame.axes
    .slice(0, chartDimension(chart))
    .map((axis, j) =>
      roundTo(fromAxis(axis, position[j]), roundStep(multiply(axis.unit, rational(spacing))).size),
    );
  return cartesian(weightedSum(chart.backward, homogeneous(shown)));
}
