import type { SparseRow } from '../../model/sparse-rows.ts';
import { sign } from '../../numbers/integers.ts';
import { integer, subtract } from '../../numbers/rational.ts';
import { dot, toPrimitive, type Vector } from '../../numbers/vectors.ts';
import { withoutConstant } from './whole-rows.ts';

/** No search gets as far as the square root of this. */
const MAX_SQUARED_RADIUS = 2n ** 128n;

/** Whether all points with `side * x[variable] >= side * limit` may be left out of the search. */
export type FarTest = (variable: number, side: 1 | -1, limit: bigint) => boolean;

/**
 * If there is an integer optimum, then there is one within n D of each optimum of the relaxation in every coordinate,
 * where D bounds the subdeterminants of the normals in whole numbers (Cook, Gerards, Schrijver and Tardos).
 * Hadamard's inequality gives such a D. So even in an unbounded region the search is finite.
 */
export function proximityTest(rows: readonly SparseRow[], optimum: Vector): FarTest {
  const squaredLengths = rows
    .map((row) => toPrimitive(withoutConstant(row).values))
    .map((normal) => dot(normal, normal))
    .filter((length) => length > 1n)
    .sort((a, b) => sign(b - a));
  let squaredRadius = BigInt(optimum.length) ** 2n;
  for (const length of squaredLengths.slice(0, optimum.length)) {
    squaredRadius *= length;
    if (squaredRadius > MAX_SQUARED_RADIUS) return () => false;
  }
  return (variable, side, limit) => {
    const { num, den } = subtract(integer(limit), optimum[variable]);
    return sign(num) === side && num * num > squaredRadius * den * den;
  };
}
