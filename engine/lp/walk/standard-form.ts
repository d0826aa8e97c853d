import { FacetryError } from '../../errors.ts';
import { isTypedAsUpper } from '../../formats/as-typed.ts';
import { variableOrder } from '../../formats/names.ts';
import type { Model } from '../../model/model.ts';
import type { Representation } from '../../model/representation.ts';
import { add, compare, MINUS_ONE, negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { supportOf, type Vector } from '../../numbers/vectors.ts';
import { objectiveOf } from '../solve.ts';
import type { FullTableau } from './full-tableau.ts';

export type Program = Pick<
  Model,
  'representation' | 'variables' | 'typedRows' | 'appearance' | 'objectiveName'
>;

/** `sign` times a variable; or, with no `bound`, the positive or negative part of a free one. */
export interface VariableColumn {
  readonly kind: 'variable';
  readonly variable: number;
  readonly sign: 1 | -1;
  /** The input row that gives the variable its sign: `x >= 0`, or failing that one like `x >= 2`. */
  readonly bound?: number;
}

export interface AddedColumn {
  readonly kind: 'slack' | 'surplus' | 'artificial';
  /** The input row. The slack or surplus of an inequality is its `b + a.x`, unscaled. */
  readonly row: number;
}

export type Column = VariableColumn | AddedColumn;

/** Where a line of the first tableau comes from. */
export interface Source {
  readonly row: number;
  /** The row `b + a.x` is written with `sign * a.x` on the left. */
  readonly sign: 1 | -1;
  /** That is the row as typed, times -1. */
  readonly negated: boolean;
}

/**
 * How the first basis is found.
 *
 *   artificial   right sides are made nonnegative, and a line with no slack gets an artificial variable
 *   slack        every row is written with <=, an equation as two, and right sides may be negative
 */
export type Start = 'artificial' | 'slack';

/** Equations in nonnegative variables. */
export interface StandardForm {
  readonly representation: Representation;
  /** The text's variables as they are shown, then slacks and surpluses, and last the artificial variables. */
  readonly columns: readonly Column[];
  /** One for each line. A sign row such as `x >= 0` has no line. */
  readonly sources: readonly Source[];
  /** Its `auxiliary` is the sum of the artificial variables, if there are any, and is not yet priced out. */
  readonly tableau: FullTableau;
}

const signed = (value: Rational, sign: number) => (sign < 0 ? negate(value) : value);

/** The variables' columns, and the rows that say no more than that a column is nonnegative. */
function readSigns(program: Program): { columns: VariableColumn[]; signRows: Set<number> } {
  const { rows, linearity } = program.representation;
  const bounds = program.variables.map((): number[] => []);
  rows.forEach((entries, row) => {
    const used = supportOf(entries.slice(1));
    if (used.length === 1 && entries[0].num <= 0n && !linearity.includes(row)) bounds[used[0]].push(row);
  });
  const signRows = new Set<number>();
  const columns = variableOrder(program).flatMap((variable): VariableColumn[] => {
    const signOf = (row: number) => (rows[row][variable + 1].num > 0n ? 1 : -1);
    const plain = bounds[variable].filter((row) => rows[row][0].num === 0n);
    const bound = plain.find((row) => signOf(row) > 0) ?? plain.at(0) ?? bounds[variable].at(0);
    if (bound === undefined) return ([1, -1] as const).map((sign) => ({ kind: 'variable', variable, sign }));
    for (const row of plain) if (signOf(row) === signOf(bound)) signRows.add(row);
    return [{ kind: 'variable', variable, sign: signOf(bound), bound }];
  });
  return { columns, signRows };
}

/** A line before the added columns have their places. `own` is a slack that the text itself supplies. */
interface Draft extends Source {
  readonly added: readonly { readonly kind: AddedColumn['kind']; readonly entry: Rational }[];
  readonly own?: number;
}

function draftLines(
  typed: 1 | -1,
  row: number,
  constant: Rational,
  isEquation: boolean,
  start: Start,
): Draft[] {
  const draft = (sign: 1 | -1, ...added: Draft['added']): Draft => ({
    row,
    sign,
    negated: sign !== typed,
    added,
  });
  const slackOf = (sign: 1 | -1) => draft(sign, { kind: sign === typed ? 'slack' : 'surplus', entry: ONE });
  if (start === 'slack') return isEquation ? [slackOf(typed), slackOf(typed > 0 ? -1 : 1)] : [slackOf(-1)];
  const artificial = { kind: 'artificial', entry: ONE } as const;
  if (isEquation) return [draft(constant.num === 0n ? typed : constant.num > 0n ? -1 : 1, artificial)];
  if (constant.num >= 0n) return [draft(-1, { kind: 'slack', entry: ONE })];
  return [draft(1, { kind: 'surplus', entry: MINUS_ONE }, artificial)];
}

export function standardForm(program: Program, start: Start = 'artificial'): StandardForm {
  const { representation, typedRows } = program;
  const { rows, linearity, kind } = representation;
  const { sense, coefficients } = objectiveOf(representation, undefined);
  if (kind !== 'H')
    throw new FacetryError('kind', 'The simplex method needs inequalities. Convert the generators first.');
  const { columns: variables, signRows } = readSigns(program);
  const constraints = range(rows.length).filter((row) => !signRows.has(row));
  const spread = (row: Vector, by: number) =>
    variables.map(({ variable, sign }) => signed(row[variable + 1], sign * by));

  /** An equation needs no new basic variable if it has a column to itself, with entry 1 and no cost. */
  const withOwnSlack = (row: number, typed: 1 | -1): Draft | undefined => {
    for (const sign of [typed, typed > 0 ? -1 : 1] as const) {
      if (start === 'artificial' && signed(rows[row][0], sign).num > 0n) continue;
      const own = spread(rows[row], sign).findLastIndex((entry, j) => {
        const { variable, bound } = variables[j];
        const isAbsent = (other: Vector) => other[variable + 1].num === 0n;
        if (bound === undefined || compare(entry, ONE) !== 0 || !isAbsent(coefficients)) return false;
        return constraints.every((other) => other === row || isAbsent(rows[other]));
      });
      if (own >= 0) return { row, sign, negated: sign !== typed, added: [], own };
    }
    return undefined;
  };
  const drafts = constraints.flatMap((row) => {
    const said = typedRows.at(row);
    const typed = (said?.relation ? isTypedAsUpper(said) : rows[row][0].num >= 0n) ? -1 : 1;
    const isEquation = linearity.includes(row);
    return (
      (isEquation && withOwnSlack(row, typed)) || draftLines(typed, row, rows[row][0], isEquation, start)
    );
  });

  const added = drafts
    .flatMap(({ added, row }, line) => added.map((column) => ({ ...column, row, line })))
    .sort((a, b) => Number(a.kind === 'artificial') - Number(b.kind === 'artificial'));
  const columns: Column[] = [...variables, ...added.map(({ kind, row }) => ({ kind, row }))];
  const lines = drafts.map(({ row, sign, own }, i) => ({
    basic: own ?? variables.length + added.findLastIndex(({ line }) => line === i),
    entries: [...spread(rows[row], sign), ...added.map(({ line, entry }) => (line === i ? entry : ZERO))],
    value: signed(rows[row][0], -sign),
  }));
  const penalties = columns.map(({ kind }) => (kind === 'artificial' ? ONE : ZERO));
  return {
    representation,
    columns,
    sources: drafts.map(({ row, sign, negated }) => ({ row, sign, negated })),
    tableau: {
      lines,
      sense,
      objective: { rates: [...spread(coefficients, 1), ...added.map(() => ZERO)], value: coefficients[0] },
      auxiliary: penalties.includes(ONE) ? { rates: penalties, value: ZERO } : undefined,
    },
  };
}

/** A point or direction in the columns, such as a `basicSolution`, in the coordinates of the text. */
export function coordinatesOf({ representation, columns }: StandardForm, values: Vector): Vector {
  const point = new Array<Rational>(representation.ambientDimension).fill(ZERO);
  columns.forEach((column, j) => {
    if (column.kind === 'variable')
      point[column.variable] = add(point[column.variable], signed(values[j], column.sign));
  });
  return point;
}
