import type { Representation } from '../../model/representation.ts';
import { constantTerm, denseRows, sparseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { gcd } from '../../numbers/integers.ts';
import {
  ceiling,
  divide,
  floor,
  fraction,
  integer,
  multiply,
  type Rational,
} from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { commonDenominator, type Vector } from '../../numbers/vectors.ts';

export const isWhole = ({ den }: Rational) => den === 1n;

/** The given variables whose value at a point is not whole. */
export function fractionalVariables(point: Vector, integers: RowSet): number[] {
  return integers.filter((j) => !isWhole(point[j]));
}

export function withoutConstant(row: SparseRow): SparseRow {
  return row.columns[0] === 0 ? { columns: row.columns.slice(1), values: row.values.slice(1) } : row;
}

export function withConstant(row: SparseRow, constant: Rational): SparseRow {
  const normal = withoutConstant(row);
  if (constant.num === 0n) return normal;
  return { columns: [0, ...normal.columns], values: [constant, ...normal.values] };
}

/** The greatest fraction of which all the values are whole multiples. */
export function contentOf(values: Vector): Rational {
  return fraction(
    values.reduce((common, { num }) => gcd(common, num), 0n),
    commonDenominator(values),
  );
}

/** If a.x has only integer variables, and at least one, then its values are the whole multiples of this. */
export function spacingOf(row: SparseRow, integers: ReadonlySet<number>): Rational | undefined {
  const { columns, values } = withoutConstant(row);
  const isDiscrete = columns.length > 0 && columns.every((column) => integers.has(column - 1));
  return isDiscrete ? contentOf(values) : undefined;
}

/**
 * Where a.x is a multiple of g,
 *
 *   b + a.x >= 0   is   g floor(b / g) + a.x >= 0
 *   b + a.x >  0   is   g (ceiling(b / g) - 1) + a.x >= 0
 */
function rounded(row: SparseRow, spacing: Rational, isStrict: boolean): SparseRow {
  const steps = divide(constantTerm(row), spacing);
  return withConstant(row, multiply(spacing, integer(isStrict ? ceiling(steps) - 1n : floor(steps))));
}

const NEVER: SparseRow = { columns: [0], values: [integer(-1n)] };

/**
 * The same integer points, row for row. Each of the `rows` that has only integer variables is moved in until it
 * meets the lattice, and an equation that misses the lattice becomes 0 = 1. A strict row so moved is closed.
 */
export function roundRows(
  system: Representation,
  integers: RowSet,
  strict: RowSet,
  rows?: RowSet,
): Representation {
  const [whole, open, linear] = [integers, strict, system.linearity].map((set) => new Set(set));
  const chosen = rows && new Set(rows);
  const moved = sparseRows(system).map((row, index) => {
    if (chosen && !chosen.has(index)) return row;
    if (open.has(index) && withoutConstant(row).columns.length === 0)
      return constantTerm(row).num > 0n ? row : NEVER;
    const spacing = spacingOf(row, whole);
    if (!spacing) return row;
    if (!linear.has(index)) return rounded(row, spacing, open.has(index));
    return isWhole(divide(constantTerm(row), spacing)) && !open.has(index) ? row : NEVER;
  });
  return { ...system, rows: denseRows(moved, system.ambientDimension + 1) };
}

/** The strict rows that rounding cannot close, because they have a continuous variable. */
export function mixedStrictRows(system: Representation, integers: RowSet, strict: RowSet): number[] {
  const whole = new Set(integers);
  const rows = sparseRows(system);
  return strict.filter((row) => rows[row].columns.some((column) => column > 0 && !whole.has(column - 1)));
}
