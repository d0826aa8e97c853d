import { FacetryError } from '../errors.ts';
import {
  compare,
  floor,
  magnitude,
  negate,
  rational,
  subtract,
  type Rational,
  type RationalLike,
} from './rational.ts';

export const DEFAULT_RATIONALIZE_TOLERANCE = '1e-6';

/**
 * The first convergent of the continued fraction of `value` that is within `tolerance` of it: 0.3333333 becomes
 * 1/3. No fraction with a smaller denominator is closer. The simplest fraction within the tolerance would not
 * do: it turns 0.0001 into 1/9901.
 */
export function rationalize(
  value: RationalLike,
  tolerance: RationalLike = DEFAULT_RATIONALIZE_TOLERANCE,
): Rational {
  const [target, allowed] = [rational(value), rational(tolerance)];
  if (allowed.num < 0n) throw new FacetryError('argument', 'The tolerance cannot be negative.');
  if (target.num < 0n) return negate(rationalize(negate(target), allowed));
  let previous = { num: 0n, den: 1n };
  let current = { num: 1n, den: 0n };
  for (let rest = target; ;) {
    const term = floor(rest);
    [previous, current] = [
      current,
      { num: term * current.num + previous.num, den: term * current.den + previous.den },
    ];
    if (compare(magnitude(subtract(current, target)), allowed) <= 0) return current;
    rest = { num: rest.den, den: rest.num - term * rest.den };
  }
}
