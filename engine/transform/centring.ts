import { locatePoint } from '../analyze/locate.ts';
import type { Representation } from '../model/representation.ts';
import type { ArithmeticOptions } from '../numbers/arithmetic.ts';
import { roundTo } from '../numbers/decimals.ts';
import { fraction, negate } from '../numbers/rational.ts';
import type { Vector } from '../numbers/vectors.ts';

const STEPS = [1n, 2n, 10n].map((parts) => fraction(1n, parts));

/** Rounds a translation that puts the origin in the relative interior, as coarsely as still does so. */
export function roundCentring(
  source: Representation,
  translation: Vector,
  options: ArithmeticOptions = {},
): Vector {
  const works = (offset: Vector) => locatePoint(source, offset.map(negate), options).place === 'interior';
  return STEPS.map((step) => translation.map((entry) => roundTo(entry, step))).find(works) ?? translation;
}
