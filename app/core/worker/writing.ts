// Answers as text, in the user's names and numbers.
//
//   somethingText    a string, always exact: for sums that must add up, sentences and documents
//   writeSomething   a `Written`, which in decimals may also have a rounded form to show
import { rowAsTyped } from '../../../engine/formats/as-typed.ts';
import {
  decimalNotation,
  derivedRowText,
  generatorOf,
  plainNotation,
  type Notation,
} from '../../../engine/formats/describe-row.ts';
import { listRows, variableOrder } from '../../../engine/formats/names.ts';
import { readableRow } from '../../../engine/formats/readable-row.ts';
import { defaultVariables } from '../../../engine/formats/variables.ts';
import { decimalOrFraction } from '../../../engine/formats/write/numbers.ts';
import type { Kind } from '../../../engine/model/representation.ts';
import { toDecimal } from '../../../engine/numbers/decimals.ts';
import { formatRational, toNumber, type Rational } from '../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import type { Session } from './session.ts';

/** A number, a point, a row or a phrase. `WrittenText` shows it. */
export interface Written {
  readonly exact: string;
  /** To be shown in its place, with ≈ before each rounded number. Only in decimals. */
  readonly rounded?: string;
  /** To be shown beside fractions. It begins with = or ≈. */
  readonly decimal?: string;
}

const FLOAT_DIGITS = 12;
/** A point in more variables than this leaves out its zeros. */
export const MAX_NAMED_ZEROS = 4;

/** Rounded to significant digits with no mark, for floating point, whose results are labelled as a whole. */
export function toDigits(value: Rational, digits: number): string {
  return toDecimal(value, digits, digits).text.replace(/(\.\d*[1-9])0+(?=e|$)|\.0+(?=e|$)/, '$1');
}

function shortDecimalOrFraction(value: Rational): string {
  const { text, rounded } = toDecimal(value);
  return rounded ? formatRational(value) : text;
}

const isFloat = ({ settings }: Session) => settings.arithmetic.kind === 'float';

export function showsDecimals({ settings: { numbers }, document }: Session): boolean {
  return numbers ? numbers === 'decimals' : document.decimalPlaces > 0;
}

/** The variables, from 0, in the order in which to show them. */
export const shownOrder = ({ document }: Session): readonly number[] => variableOrder(document);

/** The variables of some algebra, and the order of its terms. They are the text's own unless others are given. */
interface Terms {
  readonly variables: readonly string[];
  readonly order?: readonly number[];
}

function ownTerms(session: Session): Terms {
  return { variables: session.document.variables, order: session.cached(shownOrder) };
}

/** For results, exactly: fractions, or in decimals each number that has a short one. */
export function resultNotation(session: Session, { variables, order } = ownTerms(session)): Notation {
  if (isFloat(session)) return plainNotation(variables, (value) => toDigits(value, FLOAT_DIGITS), order);
  if (!showsDecimals(session)) return plainNotation(variables, formatRational, order);
  const rescale = (row: Vector) => {
    const readable = readableRow(row, order);
    return readable.some((entry) => toDecimal(entry).rounded) ? row : readable;
  };
  return { ...plainNotation(variables, shortDecimalOrFraction, order), rescale };
}

export function roundedNotation(session: Session, { variables, order } = ownTerms(session)): Notation {
  return decimalNotation(variables, order);
}

/** For the user's own rows: decimals if any were typed. */
export function inputNotation(session: Session): Notation {
  const { variables, decimalPlaces } = session.document;
  return plainNotation(
    variables,
    decimalPlaces > 0 ? decimalOrFraction : formatRational,
    session.cached(shownOrder),
  );
}

/** Anything with numbers in it, which `phrase` must write through the notation that it is given. */
export function write(session: Session, phrase: (notation: Notation) => string, others?: Terms): Written {
  const exact = phrase(others ? resultNotation(session, others) : session.cached(resultNotation));
  if (isFloat(session) || !showsDecimals(session)) return { exact };
  const rounded = phrase(others ? roundedNotation(session, others) : session.cached(roundedNotation));
  return rounded === exact ? { exact } : { exact, rounded };
}

export const linearRows = ({ input }: Session): ReadonlySet<number> => new Set(input.linearity);

export function outputKind({ input }: Session): Kind {
  return input.kind === 'H' ? 'V' : 'H';
}

/** `budget and demand`, or `rows 1, 2 and 5`. Never capitalize it: it may begin with a name. */
export function inputRowNames({ document }: Session, rows: RowSet): string {
  return listRows(document, rows);
}

/** As it was typed, without its name. */
export function inputRowText(session: Session, row: number): string {
  return rowAsTyped(session.document, row, session.cached(inputNotation));
}

/** A generator is a tuple in the order of the columns, as a document has it. */
export function outputRowText(session: Session, row: number): string {
  const { conversion } = session;
  const linear = row < conversion.outputSize.linearity;
  return derivedRowText(
    outputKind(session),
    conversion.outputRow(row),
    linear,
    session.cached(resultNotation),
  );
}

/** An H row that is not one of the input's: `x + y <= 1`. */
export function constraintText(session: Session, row: Vector, linear = false): string {
  return derivedRowText('H', row, linear, session.cached(resultNotation));
}

export function numberText(session: Session, value: Rational): string {
  return session.cached(resultNotation).number(value);
}

/** Whether a tuple says enough, as it does for x, y, z or x1 .. xd. */
export function hasPlainVariables({ document: { variables } }: Session): boolean {
  const usual = defaultVariables(variables.length);
  return variables.every((name, j) => name === usual[j] || name.replace('_', '') === `x${j + 1}`);
}

/** `oats = 3.3`, or `oats ≈ 3.33333`. */
export function assignmentText(name: string, value: string): string {
  return value.startsWith('≈') ? `${name} ≈ ${value.slice(1)}` : `${name} = ${value}`;
}

/** `(1, 2)`, or `oats = 3.3, milk = 0.9`. A direction is `oats +1, milk -2`. */
export function coordinatesText(
  session: Session,
  vector: Vector,
  isDirection: boolean,
  { number }: Pick<Notation, 'number'>,
): string {
  const isZero = (j: number) => vector[j].num === 0n;
  const order = session.cached(shownOrder);
  if (session.cached(hasPlainVariables) || (isDirection && order.every(isZero)))
    return `(${vector.map((entry) => number(entry)).join(', ')})`;
  const shown = isDirection || order.length > MAX_NAMED_ZEROS ? order.filter((j) => !isZero(j)) : order;
  const parts = shown.map((j) => {
    const [name, value] = [session.document.variables[j], number(vector[j])];
    if (isDirection) return `${name} ${vector[j].num > 0n ? value.replace(/^≈?/, '$&+') : value}`;
    return assignmentText(name, value);
  });
  if (!isDirection && shown.length < order.length) parts.push(shown.length > 0 ? 'the rest 0' : 'all 0');
  return parts.join(', ');
}

/** Adds the decimals that go beside fractions, where they say something. */
function withDecimals(session: Session, entries: Vector, phrase: (notation: Notation) => string): Written {
  const written = write(session, phrase);
  if (isFloat(session) || showsDecimals(session) || entries.every(({ den }) => den === 1n)) return written;
  const decimals = phrase(decimalNotation([], undefined, ({ text }) => text));
  return {
    ...written,
    decimal: `${entries.some((entry) => toDecimal(entry).rounded) ? '≈' : '='} ${decimals}`,
  };
}

export function writeNumber(session: Session, value: Rational): Written {
  return withDecimals(session, [value], ({ number }) => number(value));
}

/** Where room is short: a fraction of more characters is rounded even among fractions, and marked as any rounded number. */
export function writeBriefly(session: Session, value: Rational, maxLength = 11): Written {
  const { exact, rounded } = writeNumber(session, value);
  if (rounded !== undefined || exact.length <= maxLength) return { exact, rounded };
  const decimal = session.cached(roundedNotation).number(value);
  return decimal === exact ? { exact } : { exact, rounded: decimal };
}

export function writePoint(session: Session, point: Vector): Written {
  const phrase = (notation: Notation) => coordinatesText(session, point, false, notation);
  return session.cached(hasPlainVariables) ? withDecimals(session, point, phrase) : write(session, phrase);
}

export interface NamedValue {
  readonly name: string;
  readonly value: Written;
  /** For sorting. */
  readonly approximately: number;
}

/** Every coordinate by name, for a `ValueTable`. */
export function writeValues(session: Session, vector: Vector): NamedValue[] {
  const { variables } = session.document;
  return session.cached(shownOrder).map((j) => ({
    name: variables[j],
    value: writeNumber(session, vector[j]),
    approximately: toNumber(vector[j]),
  }));
}

export function writeDirection(session: Session, direction: Vector): Written {
  return write(session, (notation) => coordinatesText(session, direction, true, notation));
}

/** A row that was worked out. A generator names its coordinates, unless the variables are plain. */
export function writeRow(session: Session, kind: Kind, row: Vector, linear = false): Written {
  if (kind === 'H') return write(session, (notation) => derivedRowText(kind, row, linear, notation));
  const { type, coordinates } = generatorOf(row, linear);
  return write(
    session,
    (notation) => `${type} ${coordinatesText(session, coordinates, row[0].num === 0n, notation)}`,
  );
}

export function writeOutputRow(session: Session, row: number): Written {
  const { conversion } = session;
  return writeRow(
    session,
    outputKind(session),
    conversion.outputRow(row),
    row < conversion.outputSize.linearity,
  );
}
