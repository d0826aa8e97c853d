import type { Arithmetic } from '../numbers/arithmetic.ts';
import { abs } from '../numbers/integers.ts';
import { fraction, ZERO, type Rational } from '../numbers/rational.ts';
import { primitive, toRationals, type IntegerVector, type Vector } from '../numbers/vectors.ts';
import { binaryOrder } from './scaling.ts';
import type { Combination } from './solver.ts';

const SIGNIFICANT_DIGITS = 12;

/** An exact result as it is; a floating-point one as a decimal without the digits that rounding spoils. */
export function readNumber(value: Rational, arithmetic: Arithmetic): Rational {
  if (arithmetic.kind === 'exact' || value.num === 0n) return value;
  const places = SIGNIFICANT_DIGITS - 1 - Math.floor(binaryOrder(value) * Math.log10(2));
  const [up, down] = places < 0 ? [1n, 10n ** BigInt(-places)] : [10n ** BigInt(places), 1n];
  const digits = (2n * abs(value.num) * up + value.den * down) / (2n * value.den * down);
  return fraction((value.num < 0n ? -digits : digits) * down, up);
}

export function readVector(vector: Vector, arithmetic: Arithmetic): Vector {
  return vector.map((entry) => readNumber(entry, arithmetic));
}

/** The point x of a homogeneous vector along (1, x). */
export function readPoint(vector: IntegerVector, arithmetic: Arithmetic): Vector {
  return readVector(toRationals(vector.slice(1), vector[0]), arithmetic);
}

/** A vector whose length means nothing: coprime integers, or decimals of which the largest is 1. */
export function readDirection(vector: IntegerVector, arithmetic: Arithmetic): Vector {
  if (arithmetic.kind === 'exact') return toRationals(primitive(vector));
  const largest = vector.reduce((most, entry) => (abs(entry) > most ? abs(entry) : most), 1n);
  return readVector(toRationals(vector, largest), arithmetic);
}

/** One multiplier for each of the first `count` rows. */
export function readMultipliers(combination: Combination, count: number, arithmetic: Arithmetic): Vector {
  const multipliers = new Array<Rational>(count).fill(ZERO);
  for (const [row, y] of combination) if (row < count) multipliers[row] = readNumber(y, arithmetic);
  return multipliers;
}
