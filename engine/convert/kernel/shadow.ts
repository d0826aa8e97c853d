import { abs, bitLength } from '../../numbers/integers.ts';
import type { IntegerVector } from '../../numbers/vectors.ts';

/** Sums, products and floored quotients of integers below this are exact in doubles. */
export const SMALL = 2 ** 52;

const SHADOW_BITS = 480;

/** A shadow this large may have been scaled. Products of two shadows, and their sums, stay finite. */
export const SCALED = 2 ** (SHADOW_BITS - 1);

/**
 * Writes the shadow of an integer vector and returns its largest magnitude.
 *
 * Below SCALED, the shadow is the vector rounded to doubles: each entry has relative error at most 2^-53.
 * Otherwise it is the vector over a power of two, and each entry has a further absolute error below 1, which
 * is less than 2^-479 of the largest.
 */
export function writeShadow(vector: IntegerVector, target: Float64Array, offset: number): number {
  let largest = 0;
  for (let j = 0; j < vector.length; j++) {
    const entry = Number(vector[j]);
    target[offset + j] = entry;
    largest = Math.max(largest, Math.abs(entry));
  }
  if (largest <= 2 * SCALED) return largest;
  const longest = vector.reduce((most, entry) => (abs(entry) > most ? abs(entry) : most), 0n);
  const shift = BigInt(bitLength(longest) - SHADOW_BITS);
  return writeShadow(
    vector.map((entry) => entry >> shift),
    target,
    offset,
  );
}
