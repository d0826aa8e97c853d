import { lcm } from './integers.ts';
import { combine, opposite, primitive, type IntegerVector } from './vectors.ts';

/**
 * The reduced echelon basis of a subspace, which depends on the subspace alone. Each row is primitive, its
 * pivot is its last nonzero entry and is positive, and every other row is zero in that column. Pivots are
 * taken from the right so that the homogenising column 0 is a pivot only when it has to be.
 */
export interface Echelon {
  /** In order of pivot. */
  readonly rows: readonly IntegerVector[];
  readonly pivots: readonly number[];
  /** The positions of the given vectors that were independent of those before them, ascending. */
  readonly independent: readonly number[];
}

function clearColumn(vector: IntegerVector, row: IntegerVector, pivot: number): IntegerVector {
  return vector[pivot] === 0n ? vector : combine(row[pivot], vector, -vector[pivot], row);
}

/** A positive multiple of the one vector in `vector + subspace` that is zero in every pivot column. */
export function reduceModulo(vector: IntegerVector, subspace: Omit<Echelon, 'independent'>): IntegerVector {
  return subspace.rows.reduce((rest, row, i) => clearColumn(rest, row, subspace.pivots[i]), vector);
}

/** Stops reading `vectors` on reaching `maximumRank`, or the full space. */
export function echelon(vectors: Iterable<IntegerVector>, maximumRank = Infinity): Echelon {
  const rows: IntegerVector[] = [];
  const pivots: number[] = [];
  const independent: number[] = [];
  let position = -1;
  for (const vector of vectors) {
    position++;
    if (rows.length >= Math.min(vector.length, maximumRank)) break;
    const rest = primitive(reduceModulo(vector, { rows, pivots }));
    const pivot = rest.findLastIndex((entry) => entry !== 0n);
    if (pivot < 0) continue;
    const row = rest[pivot] > 0n ? rest : opposite(rest);
    rows.forEach((other, i) => (rows[i] = clearColumn(other, row, pivot)));
    const place = pivots.filter((other) => other < pivot).length;
    rows.splice(place, 0, row);
    pivots.splice(place, 0, pivot);
    independent.push(position);
  }
  return { rows, pivots, independent };
}

export function rankOf(vectors: Iterable<IntegerVector>): number {
  return echelon(vectors).rows.length;
}

/** A basis of the vectors orthogonal to `subspace`: one for each column that is not a pivot, positive there. */
export function orthogonalComplement(subspace: Echelon, columns: number): IntegerVector[] {
  const { rows, pivots } = subspace;
  const scale = rows.reduce((common, row, i) => lcm(common, row[pivots[i]]), 1n);
  const basis: IntegerVector[] = [];
  for (let free = 0; free < columns; free++) {
    if (pivots.includes(free)) continue;
    const vector = new Array<bigint>(columns).fill(0n);
    vector[free] = scale;
    rows.forEach((row, i) => (vector[pivots[i]] = (-row[free] * scale) / row[pivots[i]]));
    basis.push(primitive(vector));
  }
  return basis;
}

/** Bareiss elimination: every division is exact, and every entry is a minor of the matrix. */
export function determinant(matrix: readonly IntegerVector[]): bigint {
  const rows = matrix.map((row) => [...row]);
  let previous = 1n;
  let parity = 1n;
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return 0n;
    if (found !== k) [rows[k], rows[found], parity] = [rows[found], rows[k], -parity];
    const pivot = rows[k];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < rows.length; j++) row[j] = (row[j] * pivot[k] - row[k] * pivot[j]) / previous;
    }
    previous = pivot[k];
  }
  return parity * previous;
}
