import { markRounded, toDecimal, type Decimal } from '../numbers/decimals.ts';
import { divide, formatRational, magnitude, negate, type Rational } from '../numbers/rational.ts';
import type { Vector } from '../numbers/vectors.ts';
import {
  checkRowIndex,
  toObjective,
  type Objective,
  type ObjectiveLike,
  type Representation,
} from '../model/representation.ts';
import { compactRow } from '../model/sparse-rows.ts';
import { leadingCoefficient, readableRow } from './readable-row.ts';
import { defaultVariables, quoteName } from './variables.ts';
import type { NumberWriter } from './write/numbers.ts';

/** How algebra is spelled: as plain text, or in LaTeX, or for a solver. */
export interface Notation {
  /** Every number goes through this. It may wrap its text in marks of its own. */
  readonly number: NumberWriter;
  /** A positive coefficient other than 1, as `number` wrote it, times a variable. */
  readonly term: (coefficient: string, variable: string, value: Rational) => string;
  readonly names: readonly string[];
  /** The variables, from 0, in the order of the terms of a sum. Coordinates of points keep the columns' order. */
  readonly order?: readonly number[];
  /** A positive multiple of an H row that reads well. Only `derivedRowText` uses it. */
  readonly rescale?: (row: Vector) => Vector;
}

/** Without the space, 2e1 would be twenty and 1/2x could be taken for 1/(2x). */
function product(coefficient: string, name: string, isDigits: boolean): string {
  return isDigits && /^(?![eE])\p{L}(?!\p{L})/u.test(name) ? coefficient + name : `${coefficient} ${name}`;
}

/** Whole numbers below this are plain digits, whoever writes them. */
const EXPONENT_FROM = 10n ** 21n;

export function plainNotation(
  variables: readonly string[],
  number: NumberWriter = formatRational,
  order?: readonly number[],
): Notation {
  const term = (coefficient: string, name: string, { num, den }: Rational) =>
    product(coefficient, name, (den === 1n && num < EXPONENT_FROM) || /^[\d.]+$/.test(coefficient));
  return { number, term, names: variables.map(quoteName), order };
}

/** Decimals for people. `mark` finishes each number; by default it puts ≈ before those that are rounded. */
export function decimalNotation(
  variables: readonly string[],
  order?: readonly number[],
  mark: (decimal: Decimal, value: Rational) => string = markRounded,
): Notation {
  return {
    number: (value) => mark(toDecimal(value), value),
    term: (coefficient, name, value) => product(coefficient, name, !toDecimal(value).text.includes('e')),
    names: variables.map(quoteName),
    order,
    rescale: (row) => readableRow(row, order),
  };
}

/** `3x - y + 2`; `0` if there is nothing. */
export function linearForm(coefficients: Vector, notation: Notation, constant?: Rational): string {
  let text = '';
  const append = (value: Rational, term: string) => {
    const negative = value.num < 0n;
    text += (text === '' ? (negative ? '-' : '') : negative ? ' - ' : ' + ') + term;
  };
  for (const j of notation.order ?? coefficients.keys()) {
    if (coefficients[j].num === 0n) continue;
    const size = magnitude(coefficients[j]);
    // A writer of floating-point numbers may also round to a bare 1.
    const written = size.num === size.den ? '1' : notation.number(size);
    const name = notation.names[j];
    append(coefficients[j], written === '1' ? name : notation.term(written, name, size));
  }
  if (constant && constant.num !== 0n) append(constant, notation.number(magnitude(constant)));
  return text || '0';
}

export interface Constraint {
  readonly left: string;
  readonly relation: '<=' | '>=' | '=';
  readonly right: string;
}

/** The row `b + a.x >= 0` as `a.x >= -b`, or if `turned` as `-a.x <= b`. */
export function constraintFacing(
  turned: boolean,
  [constant, ...normal]: Vector,
  linear: boolean,
  notation: Notation,
): Constraint {
  return {
    left: linearForm(turned ? normal.map(negate) : normal, notation),
    relation: linear ? '=' : turned ? '<=' : '>=',
    right: notation.number(turned ? constant : negate(constant)),
  };
}

/** The row `b + a.x >= 0`, unscaled, turned so that the first variable has a positive coefficient. */
export function constraintOf(row: Vector, linear: boolean, notation: Notation): Constraint {
  const turned = (leadingCoefficient(row, notation.order)?.num ?? -1n) < 0n;
  return constraintFacing(turned, row, linear, notation);
}

export interface Generator {
  readonly type: 'point' | 'free point' | 'ray' | 'line';
  readonly coordinates: Vector;
}

export function generatorOf([lead, ...rest]: Vector, linear: boolean): Generator {
  if (lead.num === 0n) return { type: linear ? 'line' : 'ray', coordinates: rest };
  const coordinates = lead.num === lead.den ? rest : rest.map((entry) => divide(entry, lead));
  return { type: linear ? 'free point' : 'point', coordinates };
}

export function rowText(
  kind: Representation['kind'],
  row: Vector,
  linear: boolean,
  notation: Notation,
): string {
  if (kind === 'H') {
    const { left, relation, right } = constraintOf(row, linear, notation);
    return `${left} ${relation} ${right}`;
  }
  const { type, coordinates } = generatorOf(row, linear);
  return `${type} (${coordinates.map((entry) => notation.number(entry)).join(', ')})`;
}

/** A row that was worked out, not typed, so that its scale is free. */
export function derivedRowText(
  kind: Representation['kind'],
  row: Vector,
  linear: boolean,
  notation: Notation,
): string {
  return rowText(kind, kind === 'H' && notation.rescale ? notation.rescale(row) : row, linear, notation);
}

export function objectiveText({ sense, coefficients }: Objective, notation: Notation): string {
  return `${sense} ${linearForm(coefficients.slice(1), notation, coefficients[0])}`;
}

/** One row, numbered from 0, as algebra: `x + 2y <= 4`, `point (1, 2)`, `ray (0, 1)` or `line (1, 1)`. */
export function describeRow(
  representation: Representation,
  row: number,
  variables: readonly string[] = defaultVariables(representation.ambientDimension),
): string {
  checkRowIndex(representation, row);
  const { kind, rows, linearity } = representation;
  const linear = linearity.includes(row);
  if (kind === 'V') return rowText(kind, rows[row], linear, plainNotation(variables));
  const { entries, used } = compactRow(representation, row);
  return rowText(kind, entries, linear, plainNotation(used.map((j) => variables[j])));
}

/** An objective as algebra, such as `maximize 3x + 2y`. */
export function describeObjective(
  objective: ObjectiveLike,
  variables: readonly string[] = defaultVariables(objective.coefficients.length - 1),
): string {
  return objectiveText(toObjective(objective), plainNotation(variables));
}
