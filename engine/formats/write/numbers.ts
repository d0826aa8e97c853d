import { exactDecimal } from '../../numbers/decimals.ts';
import { abs } from '../../numbers/integers.ts';
import { formatRational, fraction, toNumber, type Rational } from '../../numbers/rational.ts';

export type NumberWriter = (value: Rational) => string;

/** Exact, as a decimal where there is one. */
export function decimalOrFraction(value: Rational): string {
  return exactDecimal(value) ?? formatRational(value);
}

/** The shortest decimal that names the nearest double; beyond the range of doubles, the exact value. */
export function roundedDecimal(value: Rational): string {
  const double = toNumber(value);
  return Number.isFinite(double) && (double !== 0 || value.num === 0n)
    ? String(double)
    : formatRational(value);
}

export function fitsIn32Bits({ num, den }: Rational): boolean {
  return abs(num) < 2n ** 31n && den < 2n ** 31n;
}

/** A floating-point result has 12 digits, so it is this near to the number that it stands for, for its size. */
const RELATIVE_ERROR = 5e-12;

/**
 * A floating-point number for a format that has only fractions: the first convergent of its continued fraction that
 * agrees with it to 12 digits. Unlike the decimal over a power of ten, that fits a machine's integers.
 */
export function nearFraction(value: Rational): Rational {
  if (value.den === 1n || fitsIn32Bits(value)) return value;
  const target = Math.abs(toNumber(value));
  let [num, den, lastNum, lastDen] = [1, 0, 0, 1];
  for (let rest = target; Number.isFinite(rest) && target > 0; rest = 1 / (rest - Math.floor(rest))) {
    const term = Math.floor(rest);
    [num, den, lastNum, lastDen] = [term * num + lastNum, term * den + lastDen, num, den];
    if (!Number.isFinite(den)) break;
    if (Math.abs(num / den - target) <= RELATIVE_ERROR * target)
      return fraction(BigInt(value.num < 0n ? -num : num), BigInt(den));
  }
  return value;
}
