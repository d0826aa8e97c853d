import { fraction, type Rational } from '../numbers/rational.ts';
import {
  clearDenominators,
  commonDenominator,
  toRationals,
  type IntegerVector,
  type Vector,
} from '../numbers/vectors.ts';
import { abs, bitLength } from '../numbers/integers.ts';

function bitsOf(vector: IntegerVector): number {
  return bitLength(vector.reduce((bits, entry) => bits | abs(entry), 0n));
}

/** `sum(vector / 2^bits)` as a multiple of `2^-top`. Powers of two even out the terms without lengthening them. */
function sumOverPowersOfTwo(vectors: readonly IntegerVector[], columns: number) {
  const sizes = vectors.map(bitsOf);
  const top = sizes.reduce((most, size) => Math.max(most, size), 0);
  const sum = new Array<bigint>(columns).fill(0n);
  vectors.forEach((vector, k) => vector.forEach((entry, j) => (sum[j] += entry << BigInt(top - sizes[k]))));
  return { sum, top };
}

/** A positive combination in which no vector drowns another. It is in the relative interior of their cone. */
export function balancedSum(vectors: readonly IntegerVector[], columns: number): IntegerVector {
  return sumOverPowersOfTwo(vectors, columns).sum;
}

/** The same for rows: `sum(weightInCentre(row) * row)`. */
export function centreOf(rows: readonly Vector[], columns: number): Vector {
  const { sum, top } = sumOverPowersOfTwo(rows.map(clearDenominators), columns);
  return toRationals(sum, 1n << BigInt(top));
}

export function weightInCentre(row: Vector): Rational {
  return fraction(commonDenominator(row), 1n << BigInt(bitsOf(clearDenominators(row))));
}
