import type { EquationBasis } from '../../lp/sparse/equations.ts';
import { BASIC } from '../../lp/sparse/float-basis.ts';
import { compareQuotients, timesTwoTo, type Quotients } from '../../lp/sparse/quotients.ts';
import type { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { integer, ZERO } from '../../numbers/rational.ts';

/** Binary places to keep, in the solver's units: as few as will do. */
const PLACES = [2, 8, 20, 40];

/**
 * An exact point near one in doubles, if that is strictly inside every bound but those of the `fixed` variables. Its
 * nonbasic variables are rounded, and the equations give the others.
 */
export function roundedInside(
  { bounds, scaled }: SparseSolver,
  { basis }: EquationBasis,
  fixed: ReadonlySet<number>,
  point: Float64Array,
): Quotients | undefined {
  if (!point.every(Number.isFinite)) return undefined;
  for (const places of PLACES) {
    const nonbasic: Quotients = new Map();
    basis.states.forEach((state, variable) => {
      if (state === BASIC) return;
      const digits = integer(BigInt(Math.round(point[variable] * 2 ** places)));
      const bound = fixed.has(variable) ? bounds.lower[variable] : undefined;
      nonbasic.set(variable, bound?.value ?? timesTwoTo(digits, scaled.exponents[variable] - places));
    });
    const z = basis.complete(nonbasic);
    const isClear = (side: 1 | -1) =>
      (side > 0 ? bounds.lower : bounds.upper).every(
        (bound, k) => !bound || fixed.has(k) || compareQuotients(z.get(k) ?? ZERO, bound.value) === side,
      );
    if (isClear(1) && isClear(-1)) return z;
  }
  return undefined;
}
