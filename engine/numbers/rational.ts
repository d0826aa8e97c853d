import { FacetryError } from '../errors.ts';
import { abs, bitLength, gcd, ratioToNumber, sign, type Sign } from './integers.ts';

/** An exact fraction in lowest terms, with `den > 0`. Plain data, so it crosses to a worker as it is. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

/**
 * Anything that `rational` reads exactly. A string is an integer, `p/q` or a decimal. A number is read as the
 * decimal it prints as: 0.1 is 1/10.
 */
export type RationalLike = Rational | bigint | number | string;

export const ZERO: Rational = { num: 0n, den: 1n };
export const ONE: Rational = { num: 1n, den: 1n };
export const MINUS_ONE: Rational = { num: -1n, den: 1n };

/** The largest power of ten that a decimal may name. */
export const MAX_EXPONENT = 10_000;

export function integer(value: bigint): Rational {
  return { num: value, den: 1n };
}

export function fraction(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 1n) return { num: numerator, den: 1n };
  if (denominator === 0n) throw new FacetryError('argument', 'Division by zero.');
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return { num: numerator / common, den: denominator / common };
}

const FRACTION = /^([+-]?\d+)\/([+-]?\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export type NumberFault = 'syntax' | 'zero-denominator' | 'exponent';

/** Reads `-3`, `5/2`, `.4e1` or `2.5E+00` exactly, or says why it cannot. */
export function readRational(text: string): Rational | NumberFault {
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, signText, whole, places = '', exponent = '0'] = decimal;
    if (Math.abs(Number(exponent)) > MAX_EXPONENT) return 'exponent';
    const digits = BigInt(signText + whole + places);
    const power = Number(exponent) - places.length;
    return power < 0 ? fraction(digits, 10n ** BigInt(-power)) : integer(digits * 10n ** BigInt(power));
  }
  const parts = FRACTION.exec(text);
  if (!parts) return 'syntax';
  const denominator = BigInt(parts[2]);
  return denominator === 0n ? 'zero-denominator' : fraction(BigInt(parts[1]), denominator);
}

const FAULTS: Record<NumberFault, string> = {
  syntax: 'is not an integer, a fraction or a decimal',
  'zero-denominator': 'has a zero denominator',
  exponent: `has an exponent beyond the limit of ${MAX_EXPONENT}`,
};

/**
 * The exact fraction for a number, a bigint, or a string such as "-3/4" or "2.5e-3". Throws an `argument` error for
 * anything else, `NaN` and `Infinity` included.
 */
export function rational(value: RationalLike): Rational {
  if (typeof value === 'bigint') return integer(value);
  if (typeof value === 'object') return fraction(value.num, value.den);
  if (Number.isSafeInteger(value)) return integer(BigInt(value));
  const result = readRational(String(value).trim());
  if (typeof result === 'string') throw new FacetryError('argument', `"${value}" ${FAULTS[result]}.`);
  return result;
}

/** `a + b`, in lowest terms. */
export function add(a: Rational, b: Rational): Rational {
  return a.den === b.den
    ? fraction(a.num + b.num, a.den)
    : fraction(a.num * b.den + b.num * a.den, a.den * b.den);
}

export function negate(a: Rational): Rational {
  return { num: -a.num, den: a.den };
}

/** `a - b`, in lowest terms. */
export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

/** `a * b`, in lowest terms. */
export function multiply(a: Rational, b: Rational): Rational {
  return fraction(a.num * b.num, a.den * b.den);
}

/** `a / b`, in lowest terms. Throws an `argument` error if `b` is zero. */
export function divide(a: Rational, b: Rational): Rational {
  return fraction(a.num * b.den, a.den * b.num);
}

export function magnitude(a: Rational): Rational {
  return { num: abs(a.num), den: a.den };
}

/** -1, 0 or 1 as `a` is less than, equal to or greater than `b`. It suits `Array.prototype.sort`. */
export function compare(a: Rational, b: Rational): Sign {
  return sign(a.num * b.den - b.num * a.den);
}

export function floor(a: Rational): bigint {
  const quotient = a.num / a.den;
  return quotient * a.den > a.num ? quotient - 1n : quotient;
}

export function ceiling(a: Rational): bigint {
  return -floor(negate(a));
}

/** The fraction rounded to a double, however long its numerator and denominator are. */
export function toNumber(a: Rational): number {
  return ratioToNumber(a.num, a.den);
}

/** About how many decimal digits the longer of its two integers has. */
export function digitsOf({ num, den }: Rational): number {
  return Math.max(bitLength(num), bitLength(den)) * Math.log10(2);
}

/** A fraction as text that `rational` reads back: `-3/4`, or `2` for an integer. */
export function formatRational(a: Rational): string {
  return a.den === 1n ? a.num.toString() : `${a.num}/${a.den}`;
}
