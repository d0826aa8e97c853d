import type { RowSet } from '../numbers/row-sets.ts';
import type { Model } from './model.ts';

/** The rows that were typed with `<` or `>`. */
export function strictRows({ typedRows }: Pick<Model, 'typedRows'>): RowSet {
  return typedRows.flatMap((typed, row) => (typed.strict ? [row] : []));
}
