import { plainNotation, rowText, type Notation } from '../../../engine/formats/describe-row.ts';
import type { Kind } from '../../../engine/model/representation.ts';
import { decimalOrFraction } from '../../../engine/formats/write/numbers.ts';
import { abs } from '../../../engine/numbers/integers.ts';
import {
  divide,
  formatRational,
  integer,
  toNumber,
  type Rational,
} from '../../../engine/numbers/rational.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import type { Session } from './session.ts';

/** A number or a point as text. `decimal` begins with = or ≈, and is absent where it would add nothing. */
export interface Written {
  readonly exact: string;
  readonly decimal?: string;
}

export interface SumLine {
  readonly left: string;
  readonly relation: string;
  readonly right: string;
}

/** Multiples of input rows, and what they add up to. */
export interface Sum {
  readonly terms: readonly (SumLine & { readonly row: number; readonly factor: string })[];
  readonly total: SumLine;
}

const SHOWN_DIGITS = 6;
const FLOAT_DIGITS = 12;

/** Rounded to significant digits, at any magnitude. */
export function toDigits(value: Rational, digits = SHOWN_DIGITS): string {
  const decade = abs(value.num).toString().length - value.den.toString().length;
  if (Math.abs(decade) < 300) return String(Number(toNumber(value).toPrecision(digits)));
  const power = 10n ** BigInt(Math.abs(decade));
  const scaled = divide(value, decade > 0 ? integer(power) : { num: 1n, den: power });
  const [mantissa, rest] = toNumber(scaled)
    .toExponential(digits - 1)
    .split('e');
  return `${Number(mantissa)}e${decade + Number(rest)}`;
}

const floatText = (value: Rational) => toDigits(value, FLOAT_DIGITS);

/** For results: fractions, or decimals in floating point. */
export function resultNotation({ document, settings }: Session): Notation {
  return plainNotation(document.variables, settings.arithmetic.kind === 'float' ? floatText : formatRational);
}

/** For the user's own rows: decimals if any were typed. */
export function inputNotation({ document }: Session): Notation {
  return plainNotation(document.variables, document.decimalPlaces > 0 ? decimalOrFraction : formatRational);
}

export const linearRows = ({ input }: Session): ReadonlySet<number> => new Set(input.linearity);

export function inputRowText(session: Session, row: number): string {
  const { kind, rows } = session.input;
  return rowText(kind, rows[row], session.cached(linearRows).has(row), session.cached(inputNotation));
}

export function outputKind({ input }: Session): Kind {
  return input.kind === 'H' ? 'V' : 'H';
}

export function outputRowText(session: Session, row: number): string {
  const { conversion } = session;
  const linear = row < conversion.outputSize.linearity;
  return rowText(outputKind(session), conversion.outputRow(row), linear, session.cached(resultNotation));
}

/** An H row that is not one of the input's: `x + y <= 1`. */
export function constraintText(session: Session, row: Vector, linear = false): string {
  return rowText('H', row, linear, session.cached(resultNotation));
}

export function numberText(session: Session, value: Rational): string {
  return session.cached(resultNotation).number(value);
}

function written(session: Session, entries: Vector, join: (texts: string[]) => string): Written {
  const exact = join(entries.map((entry) => numberText(session, entry)));
  const isPlain = entries.every(({ num, den }) => den === 1n && abs(num) < 10n ** 12n);
  if (isPlain || session.settings.arithmetic.kind === 'float') return { exact };
  const decimals = entries.map((entry) => toDigits(entry));
  const equal = entries.every((entry, j) => decimalOrFraction(entry) === decimals[j]);
  return { exact, decimal: `${equal ? '=' : '≈'} ${join(decimals)}` };
}

export function writeNumber(session: Session, value: Rational): Written {
  return written(session, [value], ([text]) => text);
}

export function writePoint(session: Session, point: Vector): Written {
  return written(session, point, (texts) => `(${texts.join(', ')})`);
}
