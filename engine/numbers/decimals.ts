import { abs } from './integers.ts';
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
} from './rational.ts';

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

/** The exact decimal, if the denominator divides a power of ten. */
export function exactDecimal({ num, den }: Rational): string | undefined {
  if (den === 1n) return num.toString();
  let rest = den;
  let [twos, fives] = [0, 0];
  for (; rest % 2n === 0n; twos++) rest /= 2n;
  for (; rest % 5n === 0n; fives++) rest /= 5n;
  if (rest !== 1n) return undefined;
  const places = Math.max(twos, fives);
  const digits = ((abs(num) * 10n ** BigInt(places)) / den).toString().padStart(places + 1, '0');
  return `${num < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export interface Decimal {
  /** In ASCII, with no mark of rounding: `-0.25`, `0.333333`, `1.5e-9`. */
  readonly text: string;
  readonly rounded: boolean;
}

/** Numbers from 10^LEAST_DECADE up to MAX_WHOLE_DIGITS digits are written with no exponent. */
const LEAST_DECADE = -6;
const MAX_WHOLE_DIGITS = 21;

/**
 * A number for people to read, worked out exactly at any magnitude.
 *
 * A whole number of up to 21 digits is exact, and so is a decimal that ends within `exactDigits` significant digits.
 * Any other is rounded, half away from zero, to `digits` significant digits, or to one place if that keeps more.
 * It keeps its trailing zeros, so that 1 - 10^-20 is `1.00000` and cannot be taken for 1.
 */
export function toDecimal(value: Rational, digits = 6, exactDigits = 15): Decimal {
  if (value.num === 0n) return { text: '0', rounded: false };
  const sign = value.num < 0n ? '-' : '';
  const size = magnitude(value);
  let lead = decade(size);
  const isPlain = () => lead >= LEAST_DECADE && lead < MAX_WHOLE_DIGITS;
  const shifted = (count: number) => multiply(size, powerOfTen(count - 1 - lead));
  const toKeep = () => (isPlain() ? Math.max(digits, lead + 2) : digits);

  const whole = shifted(Math.max(exactDigits, toKeep()));
  const rounded = whole.den !== 1n;
  let figures = rounded ? String(nearestInteger(shifted(toKeep()))) : String(whole.num).replace(/0+$/, '');
  if (rounded && figures.length > toKeep()) {
    // Rounding carried: 9.999996 became 10.
    lead++;
    figures = '1'.padEnd(toKeep(), '0');
  }
  const withPoint = (place: number) =>
    place < figures.length
      ? `${figures.slice(0, place)}.${figures.slice(place)}`
      : figures.padEnd(place, '0');
  if (!isPlain()) return { text: `${sign}${withPoint(1)}e${lead}`, rounded };
  return { text: sign + (lead < 0 ? `0.${'0'.repeat(-lead - 1)}${figures}` : withPoint(lead + 1)), rounded };
}

/** `0.25`, or `≈0.333333`. */
export function markRounded({ text, rounded }: Decimal): string {
  return rounded ? `≈${text}` : text;
}

/** For a label: a whole number, a short fraction or a short decimal as it is; anything else as `≈1.414`. */
export function writeBriefly(value: Rational): string {
  const { num, den } = value;
  if (den === 1n && abs(num) < 10n ** BigInt(MAX_WHOLE_DIGITS)) return writeDecimal(num, 0);
  const isShort = abs(num) < 100_000n && den < 1000n;
  return (isShort ? `${num}/${den}` : markRounded(toDecimal(value, 4, 6))).replaceAll('-', '−');
}
