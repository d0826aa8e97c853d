import { exactDecimal, markRounded, toDecimal } from '../numbers/decimals.ts';
import { formatRational, type Rational } from '../numbers/rational.ts';
import type { Vector } from '../numbers/vectors.ts';

/** A text with a rounded number in it keeps its exact form beside it. */
export type LabelText = string | { readonly rounded: string; readonly exact: string };

export const shownText = (text: LabelText) => (typeof text === 'string' ? text : text.rounded);
export const exactText = (text: LabelText) => (typeof text === 'string' ? text : text.exact);

export interface Writer {
  readonly number: (value: Rational) => string;
  /** For coordinates that the axes name. */
  readonly tuple: (point: Vector) => string;
  /** For a point of the whole space. */
  readonly point: (point: Vector) => string;
}

/** Makes a label of a phrase, which writes its numbers through the writer that it is given. */
export type Labeller = (phrase: (write: Writer) => string) => LabelText;

/** In characters. A longer fraction would cover the picture. */
const MAX_FRACTION = 13;
const ROUNDED_DIGITS = 4;
const EXACT_DIGITS = 8;

/** A whole number is never rounded below 10^21, and no other loses a digit before the point. */
function briefNumber(value: Rational, decimals: boolean): string {
  const fraction = formatRational(value);
  if (!decimals && fraction.length <= MAX_FRACTION) return fraction;
  return markRounded(toDecimal(value, ROUNDED_DIGITS, EXACT_DIGITS));
}

export interface LabelStyle {
  readonly decimals?: boolean;
  /** Writes a point by the names of its variables. */
  readonly namePoint?: (point: Vector, number: Writer['number']) => string;
}

export function labeller({ decimals = false, namePoint }: LabelStyle = {}): Labeller {
  const writer = (ascii: Writer['number']): Writer => {
    const number = (value: Rational) => ascii(value).replaceAll('-', '−');
    const tuple = (point: Vector) =>
      point.length === 1 ? number(point[0]) : `(${point.map(number).join(', ')})`;
    return { number, tuple, point: namePoint ? (point) => namePoint(point, number) : tuple };
  };
  const exact = writer((value) => (decimals && exactDecimal(value)) || formatRational(value));
  return (phrase) => {
    let isRounded = false;
    const rounded = phrase(
      writer((value) => {
        const text = briefNumber(value, decimals);
        isRounded ||= text.startsWith('≈');
        return text;
      }),
    );
    return isRounded ? { rounded, exact: phrase(exact) } : rounded;
  };
}

export const IN_FRACTIONS = labeller();
