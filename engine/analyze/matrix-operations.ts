import { checkRowIndex, selectRows, type Kind, type Representation } from '../model/representation.ts';
import type { Arithmetic, ArithmeticOptions } from '../numbers/arithmetic.ts';
import { complement, range, type RowSet } from '../numbers/row-sets.ts';
import { Cone } from './cone.ts';

/** The representation without the given rows, numbered from 0. The others keep their order. */
export function removeRows<K extends Kind>(
  source: Representation<K>,
  rows: readonly number[],
): Representation<K> {
  for (const row of rows) checkRowIndex(source, row);
  return selectRows(source, complement(rows, source.rows.length));
}

/** The rank of a matrix, and rows that attain it. */
export interface Rank {
  readonly rank: number;
  /** The rows that are linearly independent of those before them. */
  readonly basis: RowSet;
  readonly arithmetic: Arithmetic;
}

/** The rank of the matrix as it is written, with all d + 1 columns. */
export function matrixRank(source: Representation, { arithmetic }: ArithmeticOptions = {}): Rank {
  const cone = new Cone(source, { arithmetic });
  const basis = cone.independent(range(cone.count));
  return { rank: basis.length, basis, arithmetic: cone.arithmetic };
}
