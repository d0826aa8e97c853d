import { abs } from '../numbers/integers.ts';
import {
  add,
  compare,
  divide,
  floor,
  fraction,
  integer,
  magnitude,
  multiply,
  type Rational,
} from '../numbers/rational.ts';

export const HALF = fraction(1n, 2n);

export function powerOfTen(exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? fraction(1n, power) : integer(power);
}

/** The e with 10^e <= |value| < 10^(e+1), for a nonzero value of any size. */
export function decade(value: Rational): number {
  const guess = abs(value.num).toString().length - value.den.toString().length;
  return compare(magnitude(value), powerOfTen(guess)) < 0 ? guess - 1 : guess;
}

export function nearestInteger(value: Rational): bigint {
  return floor(add(value, HALF));
}

export function roundTo(value: Rational, step: Rational): Rational {
  return multiply(integer(nearestInteger(divide(value, step))), step);
}

/** `digit * 10^exponent`. */
export interface RoundStep {
  readonly digit: bigint;
  readonly exponent: number;
  readonly size: Rational;
}

/** The least of 1, 2, 5, 10, 20, .. and 1/2, 1/5, .. that is no smaller than the positive `least`. */
export function roundStep(least: Rational): RoundStep {
  for (let exponent = decade(least); ; exponent++) {
    for (const digit of [1n, 2n, 5n]) {
      const size = multiply(integer(digit), powerOfTen(exponent));
      if (compare(size, least) >= 0) return { digit, exponent, size };
    }
  }
}

/** `digits * 10^exponent` exactly; unless `scientific`, with an exponent only where that saves a run of zeros. */
export function writeDecimal(digits: bigint, exponent: number, scientific = false): string {
  if (digits === 0n) return '0';
  const whole = abs(digits).toString();
  const kept = whole.replace(/0+$/, '');
  const point = whole.length + exponent;
  const sign = digits < 0n ? '−' : '';
  if (scientific || point < -3 || (point > 6 && point - kept.length > 3)) {
    return `${sign}${kept[0]}${kept.length > 1 ? '.' : ''}${kept.slice(1)}e${String(point - 1).replace('-', '−')}`;
  }
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${kept}`;
  if (point >= kept.length) return sign + kept.padEnd(point, '0');
  return `${sign}${kept.slice(0, point)}.${kept.slice(point)}`;
}

/** A short fraction as it is; anything longer as four digits after `≈`. */
export function writeBriefly(value: Rational): string {
  if (abs(value.num) < 100_000n && value.den < 1000n) {
    return `${value.num}${value.den === 1n ? '' : `/${value.den}`}`.replace('-', '−');
  }
  const exponent = decade(value) - 3;
  const scaled = divide(value, powerOfTen(exponent));
  return (scaled.den === 1n ? '' : '≈') + writeDecimal(nearestInteger(scaled), exponent);
}

export function writePoint(coordinates: readonly Rational[]): string {
  if (coordinates.length === 1) return writeBriefly(coordinates[0]);
  return `(${coordinates.map(writeBriefly).join(', ')})`;
}
