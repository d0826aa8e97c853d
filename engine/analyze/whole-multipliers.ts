import { abs } from '../numbers/integers.ts';
import { divide, integer, multiply, ONE, type Rational } from '../numbers/rational.ts';
import { toPrimitive, type Vector } from '../numbers/vectors.ts';

/** Whole multipliers below this are easier to check by hand than fractions. */
const SMALL = 1_000_000n;

/** What `wholeMultipliers` makes of a proof. */
export interface ScaledMultipliers {
  readonly multipliers: Vector;
  /** The positive number that they were multiplied by, and so their sum too: 0 <= -1 becomes 0 <= -factor. */
  readonly factor: Rational;
}

/**
 * The multipliers of a proof whose scale is free, as coprime whole numbers if those are small, and otherwise as they
 * are. `0.5x <= 1` and `x >= 3` get 2 and 1. With `wholeFactor` the factor is whole too, as it should be where it
 * multiplies the row that is implied: `2 row 5 = row 1 + 3 row 2`.
 */
export function wholeMultipliers(multipliers: Vector, { wholeFactor = false } = {}): ScaledMultipliers {
  const used = [...(wholeFactor ? [ONE] : []), ...multipliers.filter(({ num }) => num !== 0n)];
  const whole = toPrimitive(used);
  if (used.length === 0 || whole.some((entry) => abs(entry) >= SMALL)) return { multipliers, factor: ONE };
  const factor = divide(integer(whole[0]), used[0]);
  return { multipliers: multipliers.map((y) => (y.num === 0n ? y : multiply(y, factor))), factor };
}
