import type { Parameter } from '../../../engine/formats/document.ts';
import {
  decade,
  exactDecimal,
  nearestInteger,
  powerOfTen,
  roundStep,
} from '../../../engine/numbers/decimals.ts';
import {
  add,
  ceiling,
  compare,
  divide,
  floor,
  formatRational,
  integer,
  magnitude,
  multiply,
  negate,
  subtract,
  ZERO,
  type Rational,
} from '../../../engine/numbers/rational.ts';

/** The stops of a slider: 0 at `low`, `last` at `high`, and `origin + k step` for each k between. */
export interface Scale {
  readonly low: Rational;
  readonly high: Rational;
  readonly origin: Rational;
  readonly step: Rational;
  readonly last: number;
}

type Typed = Pick<Parameter, 'value' | 'range' | 'step'>;

const LEAST_STOPS = integer(20n);
/** A range input counts in doubles. A finer step is taken several at a time. */
const MAX_STOPS = integer(10n ** 9n);

/** From 0 to a round number at least twice as far as the value. */
function usualRange({ value, step = ZERO }: Typed): readonly [Rational, Rational] {
  const reach = [multiply(magnitude(value), integer(2n)), multiply(step, integer(10n))].reduce((a, b) =>
    compare(a, b) < 0 ? b : a,
  );
  const end = reach.num === 0n ? integer(5n) : roundStep(reach).size;
  return [value.num > 0n ? ZERO : negate(end), value.num < 0n ? ZERO : end];
}

/** 1 or 5 times a power of ten: the largest that gives 20 stops, or a little smaller if the value then is one. */
function usualStep(length: Rational, value: Rational): Rational {
  const most = divide(length, LEAST_STOPS);
  const sizes = [0, 1]
    .map((less) => powerOfTen(decade(most) - less))
    .flatMap((power) => [multiply(power, integer(5n)), power])
    .filter((size) => compare(size, most) <= 0);
  return sizes.slice(0, 2).find((size) => divide(value, size).den === 1n) ?? sizes[0];
}

export function scaleOf(typed: Typed): Scale {
  const [low, high] = typed.range ?? usualRange(typed);
  const length = subtract(high, low);
  if (length.num === 0n) return { low, high, origin: low, step: integer(1n), last: 0 };
  const finest = typed.step ?? usualStep(length, typed.value);
  const step = multiply(finest, integer(ceiling(divide(length, multiply(finest, MAX_STOPS)))));
  const anchor = typed.step ? (typed.range ? low : typed.value) : ZERO;
  const origin = add(anchor, multiply(step, integer(floor(divide(subtract(low, anchor), step)))));
  return { low, high, origin, step, last: Number(ceiling(divide(subtract(high, origin), step))) };
}

export function valueAt({ low, high, origin, step, last }: Scale, stop: number): Rational {
  return stop <= 0 ? low : stop >= last ? high : add(origin, multiply(step, integer(BigInt(stop))));
}

export function nearestStop({ low, high, origin, step, last }: Scale, value: Rational): number {
  if (compare(value, low) <= 0) return 0;
  if (compare(value, high) >= 0) return last;
  return Math.max(1, Math.min(last - 1, Number(nearestInteger(divide(subtract(value, origin), step)))));
}

export const isStop = (scale: Scale, value: Rational) =>
  compare(valueAt(scale, nearestStop(scale, value)), value) === 0;

/**
 * A value in the style of the one that it replaces. Answers are in decimals when the text has any, so sliding neither
 * brings the first decimal point nor takes the last away.
 */
export function spellLike(typed: string, hasDecimals: boolean, value: Rational): string {
  const percent = typed.endsWith('%') ? multiply(value, integer(100n)) : undefined;
  const shown = percent ?? value;
  const decimal = hasDecimals || shown.den === 1n ? exactDecimal(shown) : undefined;
  if (decimal === undefined) return formatRational(value);
  return `${decimal}${shown.den === 1n && /\.\d/.test(typed) ? '.0' : ''}${percent ? '%' : ''}`;
}
