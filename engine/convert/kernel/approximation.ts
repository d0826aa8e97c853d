import { abs, bitLength } from '../../numbers/integers.ts';
import type { IntegerVector } from '../../numbers/vectors.ts';

/** Sums, products and floored quotients of integers below this are exact in doubles. */
export const SMALL = 2 ** 52;

const APPROXIMATION_BITS = 480;

/** An approximation this large may have been scaled. Products of two approximations, and their sums, stay finite. */
export const SCALED = 2 ** (APPROXIMATION_BITS - 1);

/**
 * Writes the approximation of an integer vector and returns its largest magnitude.
 *
 * Below SCALED, the approximation is the vector rounded to doubles: each entry has relative error at most 2^-53.
 * Otherwise it is the vector over a power of two, and each entry has a further absolute error below 1, which
 * is less than 2^-479 of the largest.
 */
export function writeApproximation(vector: IntegerVector, target: Float64Array, offset: number): number {
  let largest = 0;
  for (let j = 0; j < vector.length; j++) {
    const entry = Number(vector[j]);
    target[offset + j] = entry;
    largest = Math.max(largest, Math.abs(entry));
  }
  if (largest <= 2 * SCALED) return largest;
  const longest = vector.reduce((most, entry) => (abs(entry) > most ? abs(entry) : most), 0n);
  const shift = BigInt(bitLength(longest) - APPROXIMATION_BITS);
  return writeApproximation(
    vector.map((entry) => entry >> shift),
    target,
    offset,
  );
}
