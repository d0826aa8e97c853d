import { bitLength } from '../../numbers/integers.ts';
import type { Quotient } from './quotients.ts';

/** Leading bits that Lehmer's method works with. Products of these with its cofactors are exact in doubles. */
const LEADING_BITS = 50;

/**
 * Rational reconstruction by the maximal quotient (Monagan). If `value = num / den` modulo `modulus`, and
 * `num * den` is far less than the modulus, Euclid's algorithm passes through that fraction and then meets a huge
 * quotient. This returns the fraction before the first quotient of `margin` bits: a guess, for the caller to check.
 */
export function reconstruct(value: bigint, modulus: bigint, margin: number): Quotient | undefined {
  // Modulo the modulus, a = s value and b = t value.
  let [a, b] = [modulus, ((value % modulus) + modulus) % modulus];
  let [s, t] = [0n, 1n];
  if (b === 0n) return { num: 0n, den: 1n };
  const huge = 1n << BigInt(margin);
  let bits = bitLength(a);
  while (b !== 0n) {
    const shift = BigInt(Math.max(0, bits - LEADING_BITS));
    const leading = Number(a >> shift);
    if (shift > 0n && leading < 2 ** (LEADING_BITS - 2)) {
      bits -= LEADING_BITS - Math.ceil(Math.log2(leading + 1));
      continue;
    }
    const steps = sureSteps(leading, Number(b >> shift));
    if (steps) {
      const [aa, ab, ba, bb] = steps.map(BigInt);
      [a, b] = [aa * a + ab * b, ba * a + bb * b];
      [s, t] = [aa * s + ab * t, ba * s + bb * t];
      continue;
    }
    const quotient = a / b;
    if (quotient >= huge) return t < 0n ? { num: -b, den: -t } : { num: b, den: t };
    [a, b] = [b, a - quotient * b];
    [s, t] = [t, s - quotient * t];
  }
  return undefined;
}

/** The matrix of those steps of Euclid's algorithm that the leading bits decide (Knuth's Algorithm L), if any. */
function sureSteps(first: number, second: number): number[] | undefined {
  let [x, y] = [first, second];
  let [aa, ab, ba, bb] = [1, 0, 0, 1];
  while (y + ba > 0 && y + bb > 0) {
    const quotient = Math.floor((x + aa) / (y + ba));
    if (quotient !== Math.floor((x + ab) / (y + bb))) break;
    const rest = x - quotient * y;
    const nextA = aa - quotient * ba;
    const nextB = ab - quotient * bb;
    x = y;
    y = rest;
    aa = ba;
    ab = bb;
    ba = nextA;
    bb = nextB;
  }
  return ab === 0 ? undefined : [aa, ab, ba, bb];
}
