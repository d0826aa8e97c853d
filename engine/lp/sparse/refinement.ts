import { ZERO } from '../../numbers/rational.ts';
import { binaryOrder } from '../scaling.ts';
import type { Bound, Bounds } from './bounds.ts';
import type { FloatProgram } from './float-basis.ts';
import { subtractMultiple, type Quotient, type Quotients } from './quotients.ts';
import { scaledNumber } from './scaled-form.ts';

/** Magnified past these, a bound is out of sight and a cost is simply large. */
const [FARTHEST_BOUND, GREATEST_COST] = [1e10, 1e6];

/** An exact basic solution, and what keeps it from being optimal. */
export interface Residue {
  readonly values: Quotients;
  readonly violated: readonly number[];
  readonly reducedCosts: Quotients;
  readonly improving: readonly number[];
}

/** Costs in scaled doubles, times the power of two that makes those of `typical` about 1. */
export function scaledCosts(
  costs: Quotients,
  exponents: Int32Array,
  typical: readonly number[],
): Float64Array {
  const orders = typical.map((variable) => binaryOrder(costs.get(variable) ?? ZERO) + exponents[variable]);
  const shift = Math.round(orders.reduce((sum, order) => sum + order, 0) / orders.length);
  const scaled = new Float64Array(exponents.length);
  for (const [variable, cost] of costs) scaled[variable] = scaledNumber(cost, exponents[variable] - shift);
  return scaled;
}

/**
 * Iterative refinement (Gleixner, Steffy and Wolter). This is the same program with the origin moved to the exact
 * basic solution and the reduced costs as its costs, each magnified until the worst violation is about 1. It has
 * the same optimal bases, and doubles can now see what they missed.
 */
export function magnified(residue: Residue, bounds: Bounds, exponents: Int32Array): FloatProgram {
  const { values, violated, reducedCosts, improving } = residue;
  const excess = (variable: number, { value }: Bound): Quotient =>
    subtractMultiple(values.get(variable), 1n, value);
  let worst = violated.length > 0 ? -Infinity : 0;
  for (const variable of violated) {
    const bound = (bounds.shortfall(variable, values.get(variable)) > 0 ? bounds.lower : bounds.upper)[
      variable
    ];
    if (bound)
      worst = Math.max(worst, Math.round(binaryOrder(excess(variable, bound))) - exponents[variable]);
  }
  const distances = (side: readonly (Bound | undefined)[], infinity: number) =>
    Float64Array.from(side, (bound, variable) => {
      const distance = bound
        ? -scaledNumber(excess(variable, bound), -exponents[variable] - worst)
        : infinity;
      return Math.abs(distance) < FARTHEST_BOUND ? distance : infinity;
    });
  const order = (variable: number) => binaryOrder(reducedCosts.get(variable) ?? ZERO) + exponents[variable];
  const typical =
    improving.length > 0
      ? [improving.reduce((a, b) => (order(a) > order(b) ? a : b))]
      : [...reducedCosts.keys()];
  return {
    lower: distances(bounds.lower, -Infinity),
    upper: distances(bounds.upper, Infinity),
    cost: scaledCosts(reducedCosts, exponents, typical).map((cost) =>
      Math.max(-GREATEST_COST, Math.min(GREATEST_COST, cost)),
    ),
  };
}
