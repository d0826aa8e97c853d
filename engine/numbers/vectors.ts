import { abs, bitLength, gcd, lcm, MAX_SAFE, timesPowerOfTwo } from './integers.ts';
import { add, compare, fraction, integer, multiply, subtract, ZERO, type Rational } from './rational.ts';

/** Exact entries: d of them for a point or a direction, and d + 1 for a row or an objective. */
export type Vector = readonly Rational[];
export type IntegerVector = readonly bigint[];

export function dot(a: IntegerVector, b: IntegerVector): bigint {
  let sum = 0n;
  for (let j = 0; j < a.length; j++) if (a[j] !== 0n) sum += a[j] * b[j];
  return sum;
}

export function rationalDot(a: Vector, b: Vector): Rational {
  return a.reduce((sum, entry, j) => add(sum, multiply(entry, b[j])), ZERO);
}

export function addVectors(a: Vector, b: Vector): Rational[] {
  return a.map((entry, j) => add(entry, b[j]));
}

export function subtractVectors(a: Vector, b: Vector): Rational[] {
  return a.map((entry, j) => subtract(entry, b[j]));
}

export function scaleVector(a: Vector, factor: Rational): Rational[] {
  return a.map((entry) => multiply(entry, factor));
}

/** `a + t b`. */
export function addScaledVector(a: Vector, b: Vector, t: Rational): Rational[] {
  return a.map((entry, j) => add(entry, multiply(t, b[j])));
}

/** `a` at t = 0, and `b` at t = 1. */
export function lerpVectors(a: Vector, b: Vector, t: Rational): Rational[] {
  return addScaledVector(a, subtractVectors(b, a), t);
}

export function equalVectors(a: Vector, b: Vector): boolean {
  return a.length === b.length && a.every((entry, j) => compare(entry, b[j]) === 0);
}

/** The places of the nonzero entries. */
export function supportOf(vector: Vector): number[] {
  return vector.flatMap(({ num }, place) => (num === 0n ? [] : [place]));
}

/** `sum(y * row)`, for rows of the given length. */
export function linearCombination(rows: readonly Vector[], multipliers: Vector, length: number): Vector {
  const zero: Vector = new Array<Rational>(length).fill(ZERO);
  return supportOf(multipliers).reduce((sum, row) => addScaledVector(sum, rows[row], multipliers[row]), zero);
}

export function isZero(vector: IntegerVector): boolean {
  return vector.every((entry) => entry === 0n);
}

export function unitVector(length: number, axis: number): bigint[] {
  return Array.from({ length }, (_, j) => (j === axis ? 1n : 0n));
}

export function opposite(vector: IntegerVector): bigint[] {
  return vector.map((entry) => -entry);
}

/** The positive multiple whose entries are coprime; the zero vector stays. */
export function primitive(vector: IntegerVector): IntegerVector {
  // The first two nonzero entries nearly always settle the content. Dividing then checks it on the others.
  let common = 0n;
  for (let j = 0, seen = 0; j < vector.length && seen < 2 && common !== 1n; j++) {
    if (vector[j] !== 0n) common = seen++ === 0 ? abs(vector[j]) : gcd(common, vector[j]);
  }
  if (common <= 1n) return vector;
  const reduced = new Array<bigint>(vector.length);
  for (let j = 0; j < vector.length && common > 1n; j++) {
    const quotient = vector[j] / common;
    const multiple = quotient * common;
    if (multiple === vector[j]) {
      reduced[j] = quotient;
      continue;
    }
    const smaller = gcd(common, vector[j] - multiple);
    const factor = common / smaller;
    for (let k = 0; k < j; k++) reduced[k] *= factor;
    reduced[j] = vector[j] / smaller;
    common = smaller;
  }
  return common > 1n ? reduced : vector;
}

/** The primitive vector along `s a + t b`. */
export function combine(s: bigint, a: IntegerVector, t: bigint, b: IntegerVector): IntegerVector {
  const sum = new Array<bigint>(a.length);
  for (let j = 0; j < a.length; j++) sum[j] = s * a[j] + t * b[j];
  return primitive(sum);
}

export function commonDenominator(vector: Vector): bigint {
  let common = 1n;
  for (const { den } of vector) if (den !== 1n && den !== common) common = lcm(common, den);
  return common;
}

/** `vector` times its common denominator. */
export function clearDenominators(vector: Vector): bigint[] {
  const common = commonDenominator(vector);
  return vector.map(({ num, den }) => (den === common ? num : num * (common / den)));
}

/** The primitive integer vector that points the same way. */
export function toPrimitive(vector: Vector): IntegerVector {
  return primitive(clearDenominators(vector));
}

/** `vector / denominator`. */
export function toRationals(vector: IntegerVector, denominator = 1n): Rational[] {
  if (denominator === 1n) return vector.map(integer);
  if (denominator <= MAX_SAFE) return vector.map((entry) => fraction(entry, denominator));
  // Whatever an entry shares with the denominator, so does the product of the entries: one long gcd serves all.
  const residues = vector.map((entry) => entry % denominator);
  const product = residues.reduce((sofar, rest) => (rest === 0n ? sofar : (sofar * rest) % denominator), 1n);
  const shared = gcd(product, denominator);
  return vector.map((entry, j) => {
    const common = residues[j] === 0n ? denominator : gcd(residues[j], shared);
    return { num: entry / common, den: denominator / common };
  });
}

export function compareLexicographically(a: IntegerVector, b: IntegerVector): number {
  for (let j = 0; j < a.length; j++) if (a[j] !== b[j]) return a[j] < b[j] ? -1 : 1;
  return 0;
}

/**
 * Doubles proportional to `vector`, scaled by a power of two so that the largest magnitude is in [1/2, 1].
 * Each entry has relative error at most 2^-53, plus absolute error at most 2^-900.
 */
export function toScaledDoubles(vector: IntegerVector): number[] {
  const bits = bitLength(vector.reduce((most, entry) => (abs(entry) > most ? abs(entry) : most), 0n));
  const dropped = Math.max(0, bits - 960);
  const shift = BigInt(dropped);
  return vector.map((entry) => timesPowerOfTwo(Number(entry >> shift), dropped - bits));
}
