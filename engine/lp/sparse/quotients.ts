import { gcd, lcm, MAX_SAFE, sign, type Sign } from '../../numbers/integers.ts';
import { fraction, type Rational } from '../../numbers/rational.ts';

/**
 * A fraction with `den > 0` that need not be in lowest terms. The entries of one solution have long denominators
 * that differ by short factors, so a common multiple is cheap where a reduction is not.
 */
export interface Quotient {
  readonly num: bigint;
  readonly den: bigint;
}

/** A sparse vector. What is absent is zero. */
export type Quotients = Map<number, Quotient>;

/** `a - factor * b`. */
export function subtractMultiple(a: Quotient | undefined, factor: bigint, b: Quotient): Quotient {
  const term = factor * b.num;
  if (a === undefined || a.num === 0n) return { num: -term, den: b.den };
  if (a.den === b.den) return { num: a.num - term, den: a.den };
  const common = gcd(a.den, b.den);
  const [forA, forB] = [b.den / common, a.den / common];
  return { num: a.num * forA - term * forB, den: a.den * forA };
}

export function times(a: Quotient, b: Quotient): Quotient {
  return { num: a.num * b.num, den: a.den * b.den };
}

export function timesTwoTo({ num, den }: Rational, exponent: number): Rational {
  return exponent < 0 ? fraction(num, den << BigInt(-exponent)) : fraction(num << BigInt(exponent), den);
}

export function over(a: Quotient, b: Quotient): Quotient {
  return b.num < 0n
    ? { num: -a.num * b.den, den: -a.den * b.num }
    : { num: a.num * b.den, den: a.den * b.num };
}

/** `a / divisor`, with whatever cancels cheaply cancelled. */
export function overInteger(a: Quotient, divisor: bigint): Quotient {
  if (divisor === 1n) return a;
  if (divisor === -1n) return { num: -a.num, den: a.den };
  if (a.den <= MAX_SAFE) return fraction(a.num, a.den * divisor);
  const { num, den } = fraction(a.num, divisor);
  return { num, den: a.den * den };
}

export function compareQuotients(a: Quotient, b: Quotient): Sign {
  return sign(b.num === 0n ? a.num : a.num * b.den - b.num * a.den);
}

const LONG = 1n << 256n;
const BATCH = 64;

/**
 * Whatever a numerator shares with its denominator, the product of the numerators shares with a common multiple of
 * the denominators. So one long gcd serves a whole batch, and leaves a short one for each entry.
 */
export function inLowestTerms(vector: Quotients): Map<number, Rational> {
  const reduced = new Map<number, Rational>();
  const long: [number, Quotient][] = [];
  for (const [place, entry] of vector) {
    if (entry.num === 0n) continue;
    if (entry.den < LONG) reduced.set(place, fraction(entry.num, entry.den));
    else long.push([place, entry]);
  }
  long.sort(([, a], [, b]) => (a.den < b.den ? -1 : a.den > b.den ? 1 : 0));
  for (let first = 0; first < long.length; first += BATCH) {
    const batch = long.slice(first, first + BATCH);
    const multiple = batch.reduce((common, [, { den }]) => (common === den ? den : lcm(common, den)), 1n);
    const shared = gcd(
      batch.reduce((product, [, { num }]) => (product * num) % multiple, 1n),
      multiple,
    );
    for (const [place, { num, den }] of batch) {
      const common = gcd(num, gcd(den, shared));
      reduced.set(place, { num: num / common, den: den / common });
    }
  }
  return reduced;
}
