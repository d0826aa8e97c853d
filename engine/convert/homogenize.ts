import type { Representation } from '../model/representation.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { negate } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { toRationals, unitVector } from '../numbers/vectors.ts';
import type { DoubleDescription, Problem } from './kernel/double-description.ts';
import { RowTable } from './kernel/row-table.ts';

/** The source of the row (1, 0, .., 0) that homogenising adds. */
export const ADDED_ROW = -1;

/**
 * Both directions of conversion are one problem: generators of the cone { y : row . y >= 0 for every row }.
 *
 * For H rows, with y0 >= 0 added, this is the cone over the polyhedron. For V rows it is the cone of valid
 * inequalities; when there is no point among them, the origin is added.
 */
export interface Homogenized extends Problem {
  /** For each row of the table, the input row that it came from. */
  readonly sources: readonly number[];
}

export function hasPoint({ rows }: Representation): boolean {
  return rows.some((row) => row[0].num > 0n);
}

/** Generators that are all directions stand for a cone at the origin. */
export function hasImplicitApex(input: Representation): boolean {
  return input.kind === 'V' && input.rows.length > 0 && !hasPoint(input);
}

/** Whether generators have a point in their linearity, which then lies on every facet. */
export function hasFreePoint({ kind, rows, linearity }: Representation): boolean {
  return kind === 'V' && linearity.some((row) => rows[row][0].num > 0n);
}

export function homogenize(input: Representation, arithmetic: Arithmetic): Homogenized {
  const columns = input.ambientDimension + 1;
  const rows = [...input.rows];
  const linear = new Set(input.linearity);
  const sources = range(rows.length);
  const inequalities = sources.filter((row) => !linear.has(row));
  const leading: number[] = [];
  if (input.kind === 'H' || hasImplicitApex(input)) {
    leading.push(rows.push(toRationals(unitVector(columns, 0))) - 1);
    sources.push(ADDED_ROW);
  }
  const table = new RowTable(columns, rows);
  return { table, arithmetic, equations: [...linear], leading, inequalities, sources };
}

/** The problem of cutting a finished run by more rows, numbered from `first`. An equation cuts from both sides. */
export function homogenizeFurther(
  earlier: Homogenized,
  from: DoubleDescription,
  more: Representation,
  first: number,
): Homogenized {
  const rows = [
    ...earlier.table.given,
    ...more.rows,
    ...more.linearity.map((row) => more.rows[row].map(negate)),
  ];
  const sources = [...range(more.rows.length), ...more.linearity].map((row) => first + row);
  return {
    table: new RowTable(earlier.table.columns, rows),
    arithmetic: earlier.arithmetic,
    equations: [],
    leading: [],
    inequalities: range(rows.length).slice(earlier.table.length),
    sources: [...earlier.sources, ...sources],
    from,
  };
}
