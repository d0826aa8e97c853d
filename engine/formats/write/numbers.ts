import { abs } from '../../numbers/integers.ts';
import { formatRational, toNumber, type Rational } from '../../numbers/rational.ts';

export type NumberWriter = (value: Rational) => string;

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
