import {
  add,
  compare,
  divide,
  fraction,
  integer,
  magnitude,
  multiply,
  ONE,
  rational,
  toNumber,
  type Rational,
} from '../../numbers/rational.ts';
import { clearDenominators, commonDenominator, rationalDot, type Vector } from '../../numbers/vectors.ts';
import { roughLength } from '../chart.ts';
import { HALF, roundStep, roundTo } from '../../numbers/decimals.ts';
import { fromAxis, type Axis } from '../frame.ts';
import type { Position } from '../positions.ts';

const QUARTER = fraction(1n, 4n);

/** The finest of .., 1/20, 1/10, 1/4, 1/2, 1, 2, 5, 10, .. that is no finer than `least`. */
export function simpleStep(least: Rational): Rational {
  const { size } = roundStep(least);
  return compare(least, fraction(1n, 10n)) > 0 && compare(least, QUARTER) <= 0 ? QUARTER : size;
}

/** The start counts as a place to snap to, so that a 1/3 which is hardly moved stays 1/3. */
function snapped(start: Rational, change: Rational, least: Rational): Rational {
  const step = simpleStep(least);
  return compare(magnitude(change), multiply(step, HALF)) < 0 ? start : roundTo(add(start, change), step);
}

/**
 * The V row of a point after a move along one axis.
 *
 * @param by in frame units, as is `spacing`, the least distance between the places to snap to
 */
export function movePoint(
  row: Vector,
  axes: readonly Axis[],
  j: number,
  by: number,
  spacing: number,
): Vector {
  const [change, least] = [by, spacing].map((length) => multiply(axes[j].unit, rational(length)));
  return row.with(j + 1, multiply(row[0], snapped(divide(row[j + 1], row[0]), change, least)));
}

/** How fast an H row grows along its normal, for each frame unit. It only sets the pace of a drag. */
function slopeOf(row: Vector, axes: readonly Axis[]): Rational {
  const slopes = axes.map(({ unit }, j) => multiply(unit, row[j + 1]));
  return divide(roughLength(clearDenominators(slopes)), integer(commonDenominator(slopes)));
}

/** The H row after its hyperplane has slid `by` frame units to the feasible side. Only the constant changes. */
export function slideRow(row: Vector, axes: readonly Axis[], by: number, spacing: number): Vector {
  const [change, least] = [-by, spacing].map((length) => multiply(slopeOf(row, axes), rational(length)));
  return row.with(0, snapped(row[0], change, least));
}

/** The least slide, in frame units, that takes an H row from one place to snap to to the next. */
export function slideStep(row: Vector, axes: readonly Axis[], spacing: number): number {
  const slope = slopeOf(row, axes);
  return toNumber(divide(simpleStep(multiply(slope, rational(spacing))), slope));
}

/** The same for a point along an axis. */
export function moveStep({ unit }: Axis, spacing: number): number {
  return toNumber(divide(simpleStep(multiply(unit, rational(spacing))), unit));
}

/** How far a position lies on the feasible side of an H row, in frame units. */
export function clearance(row: Vector, axes: readonly Axis[], at: Position): number {
  const point = [ONE, ...axes.map((axis, j) => fromAxis(axis, at[j]))];
  return toNumber(divide(rationalDot(row, point), slopeOf(row, axes)));
}

/** The nearest point of a grid of simple numbers, as a V row. */
export function gridPoint(axes: readonly Axis[], at: Position, spacing: number): Vector {
  const stepOn = ({ unit }: Axis) => simpleStep(multiply(unit, rational(spacing)));
  return [ONE, ...axes.map((axis, j) => roundTo(fromAxis(axis, at[j]), stepOn(axis)))];
}
