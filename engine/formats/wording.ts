import type { Model } from '../model/model.ts';
import { checkLength, type Kind, type Objective } from '../model/representation.ts';
import type { ArithmeticOptions } from '../numbers/arithmetic.ts';
import type { Rational } from '../numbers/rational.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import { objectiveAsTyped, rowAsTyped } from './as-typed.ts';
import { decimalNotation, derivedRowText, linearForm, plainNotation } from './describe-row.ts';
import { listRows, rowLabel, rowName, variableOrder } from './names.ts';
import { decimalOrFraction } from './write/numbers.ts';
import { numberWriter } from './write/polyhedra.ts';

/** How `createWording` writes numbers. */
export interface WordingOptions extends ArithmeticOptions {
  /** Decimals in place of fractions, with ≈ before each that is rounded. */
  readonly decimals?: boolean;
}

/** The parts of an answer, in the names of one model. It is text for people, not for programs. Rows count from 0. */
export interface Wording {
  /** The user's name for a row, if it has one. The sides of a range are `fat (lower)` and `fat (upper)`. */
  readonly rowName: (row: number) => string | undefined;
  /** The name, or `row 3`. */
  readonly rowLabel: (row: number) => string;
  /** `budget, demand and rows 4 and 7`. Past `limit` rows, 12 unless given, it says how many more there are. */
  readonly listRows: (rows: RowSet, limit?: number) => string;
  /** A row of the model, with its terms and relation as typed. */
  readonly row: (row: number) => string;
  /** Any other row. In decimals, an inequality is scaled to read well: `x + 2y <= 4.5`. */
  readonly derivedRow: (kind: Kind, row: Vector, linear?: boolean) => string;
  readonly objective: (objective: Objective) => string;
  /** `2 × budget + demand + 3 row 4`, from one multiplier for each row. */
  readonly combination: (multipliers: Vector) => string;
  /** Each variable with its coordinate of a point, in the order in which the variables were typed. */
  readonly values: (point: Vector) => { readonly name: string; readonly value: string }[];
  /** The variables, from 0, in that order. */
  readonly order: readonly number[];
  readonly number: (value: Rational) => string;
}

/** How to word answers about a model, such as the document that `parse` gives. */
export function createWording(
  model: Model & { readonly decimalPlaces?: number },
  { decimals, arithmetic }: WordingOptions = {},
): Wording {
  const { variables, decimalPlaces = 0 } = model;
  const order = variableOrder(model);
  const results = decimals
    ? decimalNotation(variables, order)
    : plainNotation(variables, numberWriter({ arithmetic }), order);
  const input = !decimals && decimalPlaces > 0 ? plainNotation(variables, decimalOrFraction, order) : results;
  const { number } = results;
  return {
    rowName: (row) => rowName(model, row),
    rowLabel: (row) => rowLabel(model, row),
    listRows: (rows, limit) => listRows(model, rows, limit),
    row: (row) => rowAsTyped(model, row, input),
    derivedRow: (kind, row, linear = false) => derivedRowText(kind, row, linear, results),
    objective: (objective) => objectiveAsTyped(model, objective, input),
    combination: (multipliers) => {
      const names = multipliers.map((y, row) => (y.num === 0n ? '' : rowLabel(model, row)));
      // A name may begin with a digit, or be a phrase.
      const term = (size: string, name: string) => `${size} ${/^row \d+$/.test(name) ? '' : '× '}${name}`;
      return linearForm(multipliers, { number, names, term });
    },
    values: (point) => {
      checkLength(point, variables.length, 'The point');
      return order.map((j) => ({ name: results.names[j], value: number(point[j]) }));
    },
    order,
    number,
  };
}
