import type { RowSet } from '../numbers/row-sets.ts';
import type { Model } from './model.ts';
import { countVariables, sparseRows } from './sparse-rows.ts';

/**
 * The rows that bound one variable, as against the constraints. A solver's format says which they are. In any other
 * text they are the rows that have one variable and no name.
 */
export function findBounds({
  representation,
  typedRows,
}: Pick<Model, 'representation' | 'typedRows'>): RowSet {
  if (representation.kind === 'V') return [];
  const isStated = typedRows.some(({ bound }) => bound);
  return sparseRows(representation).flatMap((entries, row) => {
    const typed = typedRows.at(row);
    const isBound = isStated && typed ? typed.bound : countVariables(entries) === 1 && !typed?.name;
    return isBound ? [row] : [];
  });
}
