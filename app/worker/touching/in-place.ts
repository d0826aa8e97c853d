import { applyEdits, type Range, type TextEdit } from '../../../engine/formats/diagnostics.ts';
import type { ParsedDocument } from '../../../engine/formats/document.ts';
import { decimalOrFraction, type NumberWriter } from '../../../engine/formats/write/numbers.ts';
import {
  add,
  compare,
  divide,
  formatRational,
  magnitude,
  negate,
  ONE,
  readRational,
  subtract,
  ZERO,
  type Rational,
} from '../../../engine/numbers/rational.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { keyOf } from '../protocol.ts';
import { Session } from '../session.ts';

/*
 * Changes a row by retyping single numbers, so that `-2 <= x <= 2`, `3 - y >= 2x` or a line of a table keeps
 * its form. Which number governs which entry is found by trial: add 1 to it, and read the text again.
 */

/** A number in the text, with its sign. An empty range is a place where a term can be added. */
interface Numeral extends Range {
  readonly value: Rational;
  /** Present if the sign is an operator: what stands between it and the digits. */
  readonly gap?: string;
}

/** Adding 1 to the numeral adds `slope` to one entry of the row, and changes nothing else. */
interface Slot extends Numeral {
  readonly column: number;
  readonly slope: Rational;
}

type DecimalMark = '.' | ',';

/** Each trial reads the whole text. */
const MOST_TRIALS = 24;
const MOST_ROWS_AT_ONCE = 60;
const OPERAND_BEFORE = /[\p{L}\d)\]"'] *$/u;

const isSame = (a: Rational, b: Rational) => compare(a, b) === 0;

function numeralsIn(
  text: string,
  range: Range,
  format: ParsedDocument['format'],
  mark: DecimalMark,
): Numeral[] {
  const digits = String.raw`(?<![\p{L}\d_${mark}])((?:\d+(?:[${mark}]\d+)?|[${mark}]\d+)(?:[eE][+-]?\d+)?(?:/\d+)?)`;
  const part = text.slice(range.start, range.end);
  return [...part.matchAll(new RegExp(`(?:([-+−])( *))?${digits}`, 'gu'))].flatMap((match) => {
    const [whole, sign = '', gap, number] = match;
    const size = readRational(number.replace(',', '.'));
    if (typeof size === 'string') return [];
    const start = range.start + match.index;
    const isOperator = sign !== '' && format === 'algebra' && OPERAND_BEFORE.test(part.slice(0, match.index));
    const value = sign === '' || sign === '+' ? size : negate(size);
    return { start, end: start + whole.length, value, gap: isOperator ? gap : undefined };
  });
}

function retyped(
  { start, end, gap }: Numeral,
  value: Rational,
  write: NumberWriter,
  mark: DecimalMark,
): TextEdit {
  const text =
    gap === undefined ? write(value) : `${value.num < 0n ? '-' : '+'}${gap}${write(magnitude(value))}`;
  return { start, end, text: (start === end ? ' ' : '') + text.replace('.', mark) };
}

export function withText({ settings }: Session, text: string): Session {
  return new Session({ text, settings });
}

/** The row in another text, if that text can be read and differs in nothing else. */
function rowIn(other: Session, { input }: Session, row: number): Vector | undefined {
  if (!other.parsed.ok || other.input.rows.length !== input.rows.length) return undefined;
  const { kind, rows, linearity } = other.input;
  const isKept = (vector: Vector, i: number) =>
    vector.length === input.rows[i].length &&
    (i === row || vector.every((entry, j) => isSame(entry, input.rows[i][j])));
  return keyOf([kind, linearity]) === keyOf([input.kind, input.linearity]) && rows.every(isKept)
    ? rows[row]
    : undefined;
}

function candidatesFor({ text, document, input }: Session, row: number, mark: DecimalMark): Numeral[] {
  const { format, rowSpans } = document;
  const span = rowSpans[row];
  // The constant is usually last, and the last slot for a column is the one to use.
  const own = numeralsIn(text, span, format, mark).toReversed();
  if (format === 'algebra') return [...own, { start: span.end, end: span.end, value: ZERO, gap: ' ' }];
  if (input.kind === 'V' || format === 'polyhedra') return own;
  // With `A = ..` and `b = ..`, the constant is far from the rest of its row.
  const everywhere = numeralsIn(text, { start: 0, end: text.length }, format, mark).toReversed();
  return [
    ...own,
    ...everywhere.filter(({ value }) => isSame(magnitude(value), magnitude(input.rows[row][0]))),
  ];
}

function slotsOf(session: Session, row: number, mark: DecimalMark): Slot[] {
  const before = session.input.rows[row];
  return candidatesFor(session, row, mark)
    .slice(0, MOST_TRIALS)
    .flatMap((numeral) => {
      const trial = retyped(numeral, add(numeral.value, ONE), decimalOrFraction, mark);
      const after = rowIn(withText(session, applyEdits(session.text, [trial])), session, row) ?? before;
      const [column, ...more] = [...before.keys()].filter((j) => !isSame(before[j], after[j]));
      if (column === undefined || more.length > 0) return [];
      return { ...numeral, column, slope: subtract(after[column], before[column]) };
    });
}

const slotsWithPoint = (session: Session, row: number) => slotsOf(session, row, '.');
const slotsWithComma = (session: Session, row: number) => slotsOf(session, row, ',');

function retype(session: Session, row: number, vector: Vector, write: NumberWriter, mark: DecimalMark) {
  const { text, document, input } = session;
  const slots = session.cached(mark === '.' ? slotsWithPoint : slotsWithComma, row);
  const edits = vector.flatMap((entry, column) => {
    const change = subtract(entry, input.rows[row][column]);
    const slot = change.num === 0n ? undefined : slots.find((other) => other.column === column);
    return slot ? retyped(slot, add(slot.value, divide(change, slot.slope)), write, mark) : [];
  });
  const numberType = document.layout?.numberType;
  if (
    numberType &&
    /integer/i.test(text.slice(numberType.start, numberType.end)) &&
    vector.some(({ den }) => den > 1n)
  )
    edits.push({ ...numberType, text: 'rational' });
  const edited = applyEdits(
    text,
    edits.toSorted((a, b) => a.start - b.start),
  );
  return rowIn(withText(session, edited), session, row)?.every((entry, j) => isSame(entry, vector[j]))
    ? edited
    : undefined;
}

/** The text with one row changed in place, checked by reading it again. Undefined if no numbers do that. */
export function changeInPlace(session: Session, row: number, vector: Vector): string | undefined {
  const { format, decimalPlaces } = session.document;
  // Other programs read tables and matrices too, and few of them know fractions.
  const likesFractions = decimalPlaces === 0 && format !== 'table' && format !== 'matrix';
  return (
    (likesFractions ? retype(session, row, vector, formatRational, '.') : undefined) ??
    retype(session, row, vector, decimalOrFraction, '.') ??
    (format === 'table' ? retype(session, row, vector, decimalOrFraction, ',') : undefined)
  );
}

/** The same for every row of a short text. */
export function changeAllInPlace(session: Session, rows: readonly Vector[]): string | undefined {
  if (rows.length !== session.input.rows.length || rows.length > MOST_ROWS_AT_ONCE) return undefined;
  return rows.reduce<string | undefined>(
    (text, vector, row) => text && changeInPlace(withText(session, text), row, vector),
    session.text,
  );
}

/** Adds a row to a table: a copy of the last line, changed in place. */
export function appendInPlace(session: Session, vector: Vector): string | undefined {
  const { text, document, input } = session;
  const last = document.rowSpans.at(-1);
  if (!last || document.format !== 'table') return undefined;
  const lines = text.split('\n');
  const longer = withText(session, lines.toSpliced(last.line, 0, lines[last.line - 1]).join('\n'));
  const grew = longer.parsed.ok && longer.input.rows.length === input.rows.length + 1;
  return grew ? changeInPlace(longer, input.rows.length, vector) : undefined;
}
