import { abs } from '../numbers/integers.ts';
import { ceiling, divide, floor, integer, multiply, rational } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { roundStep, writeDecimal } from '../numbers/decimals.ts';
import { fromAxis, onAxis, type Axis } from './frame.ts';

export interface Ticks {
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  /** What follows the variable's name when the ticks count from somewhere else than 0: ` − 1e12`. */
  readonly shift: string;
}

/** Ticks with more digits than this are counted from a round number nearby. */
const MAX_TICK = 10n ** 6n;

/** At most `count + 1` round values between two frame coordinates. Each text is exactly its tick's value. */
export function axisTicks(axis: Axis, from: number, to: number, count: number): Ticks {
  if (!(to > from)) return { ticks: [], shift: '' };
  const { digit, exponent, size } = roundStep(multiply(axis.unit, rational((to - from) / count)));
  const first = ceiling(divide(fromAxis(axis, from), size));
  const last = floor(divide(fromAxis(axis, to), size));
  const middle = ((first + last) * digit) / 2n;
  const base = abs(middle) < MAX_TICK ? 0n : ((middle + (middle < 0n ? -500n : 500n)) / 1000n) * 1000n;
  const indices = range(Number(last - first) + 1).map((place) => first + BigInt(place));
  const scientific = indices.some((index) => writeDecimal(index * digit - base, exponent).includes('e'));
  const ticks = indices.map((index) => {
    const { num, den } = multiply(integer(index), size);
    return { at: onAxis(axis, num, den), text: writeDecimal(index * digit - base, exponent, scientific) };
  });
  return {
    ticks,
    shift: base === 0n ? '' : ` ${base < 0n ? '+' : '−'} ${writeDecimal(abs(base), exponent)}`,
  };
}
