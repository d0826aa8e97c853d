import type { Representation } from '../../model/representation.ts';
import { constantTerm, sparseRow, type SparseRow } from '../../model/sparse-rows.ts';
import { divide, negate, type Rational } from '../../numbers/rational.ts';
import { hasRow } from '../../numbers/row-sets.ts';
import type { ParsedDocument } from '../document.ts';
import { renamingIn } from '../export-marks.ts';

/** The variable, from 0, that a row in one variable bounds, and the value at which it does. */
export function boundIn(row: SparseRow): { variable: number; value: Rational; isLower: boolean } {
  const last = row.columns.length - 1;
  const coefficient = row.values[last];
  return {
    variable: row.columns[last] - 1,
    value: divide(negate(constantTerm(row)), coefficient),
    isLower: coefficient.num > 0n,
  };
}

export interface Interval {
  lower?: Rational;
  upper?: Rational;
}

/** The bounds that a solver's format gives a variable, with the numbers that they have in `system`. */
export function intervalOf({ typedRows }: ParsedDocument, system: Representation, wanted: number): Interval {
  const interval: Interval = {};
  typedRows.forEach(({ bound }, row) => {
    if (!bound || sparseRow(system, row).columns.at(-1) !== wanted + 1) return;
    const { value, isLower } = boundIn(sparseRow(system, row));
    if (isLower || hasRow(system.linearity, row)) interval.lower = value;
    if (!isLower) interval.upper = value;
  });
  return interval;
}

/** As the text spells it. An export may have had to change the name. */
export function writtenName({ variables, comments }: ParsedDocument, variable: number): string {
  const name = variables[variable];
  const renamings = comments.map(({ text }) => renamingIn(text));
  return renamings.find((each) => each?.kind === 'variable' && each.original === name)?.written ?? name;
}
