// Steps in the user's names and numbers, typeset. Sentences, dictionaries and sums are exact, so that they can be
// checked by hand; lists may be rounded.
import type { LabelText } from '../../../../engine/drawing/labels.ts';
import { generatorOf } from '../../../../engine/formats/describe-row.ts';
import { rowLabel, rowName } from '../../../../engine/formats/names.ts';
import { count } from '../../../../engine/formats/words.ts';
import type { Kind } from '../../../../engine/model/representation.ts';
import { magnitude, type Rational } from '../../../../engine/numbers/rational.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import * as writing from '../../../core/worker/writing.ts';
import type { Written } from '../../../core/worker/writing.ts';
import { labellerOf, needsNames } from '../../../parts/worker/scene-shown.ts';
import type { Group, Item, Term } from './step.ts';

const SYMBOLS: Partial<Record<string, string>> = { '<=': '≤', '>=': '≥', '-': '−' };
const MAX_ITEMS = 40;
/** A longer formula would drown a sentence, so it goes by its name there, and the panel has it in full. */
export const MAX_QUOTED = 64;

/** A name in quotes is left as it is. */
const withSymbols = (text: string) =>
  text.replace(/"(?:[^"\\]|\\.)*"|[<>]=|(?<=^|[ (≈])-/g, (found) => SYMBOLS[found] ?? found);
/** A short formula is not broken across lines, and a long one only between its terms or coordinates. */
const unbroken = (text: string) => text.replace(text.length > 32 ? /(?<!,) (?![+−≤≥] )/g : / /g, '\u00a0');
const typeset = (text: string) => unbroken(withSymbols(text));

export function typesetWritten({ exact, rounded }: Written, frame = (text: string) => text): Written {
  return { exact: typeset(frame(exact)), ...(rounded && { rounded: typeset(frame(rounded)) }) };
}

export const numberText = (session: Session, value: Rational) =>
  withSymbols(writing.numberText(session, value));

/** A result. In decimals, one that has to stay a fraction has its rounded value beside it. */
export function valueText(session: Session, value: Rational): string {
  const { exact, rounded } = writing.writeNumber(session, value);
  return withSymbols(rounded ? `${exact} ${rounded.replace('≈', '≈ ')}` : exact);
}

export const relate = (left: string, relation: string, right: string) =>
  unbroken(`${left} ${relation} ${right}`);

const bracketed = (text: string) => (/^\(.*\)$/.test(text) ? text : `(${text})`);

/** `(1, 2)`, or `(oats = 1, milk = 2)`. */
export const writePoint = (session: Session, point: Vector) =>
  typesetWritten(writing.writePoint(session, point), bracketed);
export const directionText = (session: Session, direction: Vector) =>
  typesetWritten(writing.writeDirection(session, direction), bracketed).exact;

export function placeText(session: Session, point: Vector): string {
  const { exact } = writePoint(session, point);
  return exact.length > MAX_QUOTED ? 'this point' : exact;
}

/** For the picture: a tuple where the axes name its coordinates. A point with many would cover the picture. */
export function pointLabel(session: Session, at: Vector): LabelText | undefined {
  if (at.length > (session.cached(needsNames) ? 3 : 6)) return undefined;
  return session.cached(labellerOf)(({ tuple }) => tuple(at));
}

/** A row that was worked out: `x + y ≤ 3`, `(1, 2)` or `ray (0, 1)`. */
export function writeRow(session: Session, kind: Kind, row: Vector, linear = false): Written {
  if (kind === 'H') return typesetWritten(writing.writeRow(session, kind, row, linear));
  const { type, coordinates } = generatorOf(row, linear);
  const written = (row[0].num === 0n ? writing.writeDirection : writing.writePoint)(session, coordinates);
  return typesetWritten(written, (text) => `${type === 'point' ? '' : `${type} `}${bracketed(text)}`);
}

export function typedRow(session: Session, row: number): string {
  const { kind, rows } = session.input;
  if (kind === 'H') return typeset(writing.inputRowText(session, row));
  return writeRow(session, kind, rows[row], session.cached(writing.linearRows).has(row)).exact;
}

/** To begin a title or a sentence: `Row 3`, or the user's name as it is. */
export function rowTitle({ document }: Session, row: number): string {
  return rowName(document, row) === undefined ? `Row ${row + 1}` : rowLabel(document, row);
}

/** `1 vertex is`, `3 vertices are`. */
export const countIs = (amount: number, noun: string) =>
  `${count(amount, noun)} ${amount === 1 ? 'is' : 'are'}`;

export function termOf(session: Session, value: Rational, name: string): Term {
  if (value.num === 0n) return { sign: '', size: '', name: '' };
  const size = numberText(session, magnitude(value));
  return { sign: value.num < 0n ? '−' : '+', size: size === '1' ? '' : size, name };
}

/** No group at all if there are no things. */
export function group<T>(
  title: string,
  role: Group['role'],
  things: readonly T[],
  itemOf: (thing: T) => Item,
): Group[] {
  if (things.length === 0) return [];
  return [{ title, role, total: things.length, items: things.slice(0, MAX_ITEMS).map(itemOf) }];
}
