import { decade, powerOfTen, toDecimal } from '../numbers/decimals.ts';
import { compare, divide, integer, magnitude, multiply, type Rational } from '../numbers/rational.ts';
import { toPrimitive, type Vector } from '../numbers/vectors.ts';

/** The first coefficient of an H row that is not zero, with the variables in the given order. */
export function leadingCoefficient(row: Vector, order?: readonly number[]): Rational | undefined {
  if (!order) return row.find(({ num }, column) => column > 0 && num !== 0n);
  const variable = order.find((j) => row[j + 1].num !== 0n);
  return variable === undefined ? undefined : row[variable + 1];
}

/** A short number has at most this many significant digits. */
const SHORT_DIGITS = 6;
/** Whole coefficients below this read better than any decimals. */
const SMALL = integer(100n);
/** A coefficient of 1 is not put beside one more than this many times as large, if there is a choice. */
const LOPSIDED = integer(1000n);

/** The characters that a row takes, or Infinity unless every number is exact and short. */
function lengthOf(row: Vector): number {
  let length = 0;
  for (const entry of row) {
    if (entry.num === 0n) continue;
    const { text, rounded } = toDecimal(magnitude(entry), SHORT_DIGITS, SHORT_DIGITS);
    if (rounded || text.replace(/e.*|\./g, '').replace(/^0+|0+$/g, '').length > SHORT_DIGITS) return Infinity;
    length += text.length;
  }
  return length;
}

/**
 * The positive multiple of an H row that reads best in decimals. It is the first of these that there is:
 *
 *   small coprime coefficients, and an exact constant    x + 2y <= 4.5,  x >= 0.00275714
 *   the shortest in which all is exact and short         3x <= 1,  0.548x + y <= 4
 *   a leading coefficient of 1, or else the largest      x + ≈1.41421y <= ≈0.318310
 */
export function readableRow(row: Vector, order?: readonly number[]): Vector {
  const leading = leadingCoefficient(row, order);
  if (!leading) return row;
  const sizes = row.slice(1).flatMap((entry) => (entry.num === 0n ? [] : [magnitude(entry)]));
  const largest = sizes.reduce((a, b) => (compare(a, b) < 0 ? b : a));
  const smallest = sizes.reduce((a, b) => (compare(a, b) > 0 ? b : a));
  const over = (unit: Rational) => row.map((entry) => divide(entry, unit));
  const isSmall = (unit: Rational) => compare(divide(largest, unit), SMALL) < 0;
  /** What to divide by to make the sizes, and any others, coprime whole numbers. */
  const divisor = (...others: Vector) => divide(sizes[0], integer(toPrimitive([...sizes, ...others])[0]));

  const coprime = divisor();
  if (isSmall(coprime) && !toDecimal(divide(row[0], coprime)).rounded) return over(coprime);

  const lead = magnitude(leading);
  const whole = divisor(row[0]);
  const shifted = (unit: Rational) => multiply(unit, powerOfTen(decade(divide(largest, unit))));
  // A bound on one variable is read for its value, which a long coefficient would hide.
  const units =
    sizes.length === 1
      ? [whole].filter(isSmall)
      : [coprime, whole, lead, smallest, largest, shifted(coprime), shifted(whole)];
  let best = { length: Infinity, unit: compare(divide(largest, lead), LOPSIDED) > 0 ? largest : lead };
  for (const unit of units) {
    const length = lengthOf(over(unit));
    if (length < best.length) best = { length, unit };
  }
  return over(best.unit);
}
