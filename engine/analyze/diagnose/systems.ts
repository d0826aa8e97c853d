import type { HRepresentation } from '../../model/representation.ts';
import { countVariables, denseRows, type SparseRow } from '../../model/sparse-rows.ts';
import type { Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';

export function systemOf(
  rows: readonly SparseRow[],
  ambientDimension: number,
  linearity: RowSet,
): HRepresentation {
  return { kind: 'H', ambientDimension, rows: denseRows(rows, ambientDimension + 1), linearity };
}

/** The variables of a row, from 0, with their coefficients. */
export function termsOf({ columns, values }: SparseRow): (readonly [number, Rational])[] {
  return columns.flatMap((column, k) => (column > 0 ? [[column - 1, values[k]] as const] : []));
}

/** The linear form with these terms, which are in order of their variables. */
export function formOf(terms: readonly (readonly [number, Rational])[]): SparseRow {
  return { columns: terms.map(([variable]) => variable + 1), values: terms.map(([, value]) => value) };
}

/** Whether an inequality says `x >= 0`. */
export function isSign(row: SparseRow): boolean {
  return row.columns.length === 1 && countVariables(row) === 1 && row.values[0].num > 0n;
}
