import { constantTerm } from '../../model/sparse-rows.ts';
import { binaryOrder } from '../../lp/scaling.ts';
import type { Combination } from '../../lp/solver.ts';
import { timesTwoTo } from '../../lp/sparse/quotients.ts';
import type { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { add, magnitude, multiply, negate, ZERO, type Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';

/** log2 of the first margin, in the solver's units: small beside the data, and large beside rounding errors. */
const FIRST_MARGIN = -14;
/** A margin that proves too large shrinks by this many bits more than it must. */
const SPARE_BITS = 4;

/** The amount by which a row changes when its variable moves by `2^order` of the solver's units. */
export function rowUnits({ form, scaled }: SparseSolver, row: number, order: number): Rational {
  const { variable, coefficient } = form.images[row];
  return timesTwoTo(magnitude(coefficient), scaled.exponents[variable] + order);
}

/**
 * Looks for a point of a nonempty set at which the given inequalities are strict, by asking each for a small margin.
 * If that leaves no point, Farkas gives
 *
 *   sum(y * row) = (c, 0, .., 0),    0 <= c < sum(y * margin)
 *
 * With c > 0 those margins were too large, and shrink. With c = 0 those rows are zero on the whole set: the
 * multipliers are yielded, and the rows are asked for no margin. Either way that proof cannot come up again.
 *
 * At the end the solver's point is strict on every row that can be, and the rows are as they were.
 */
export function* tighten(solver: SparseSolver, rows: RowSet): Generator<Combination, void> {
  const orders = new Map<number, number>();
  const ask = (row: number, order: number) => {
    orders.set(row, order);
    solver.relax(row, negate(rowUnits(solver, row, order)));
  };
  for (const row of rows) ask(row, FIRST_MARGIN);
  for (let proof = solver.refute(); proof; proof = solver.refute()) {
    // With sum(y * (row - margin)) = -1, the margins add up to c + 1.
    const multipliers = proof.refutation();
    let constant = ZERO;
    for (const [row, y] of multipliers) {
      const term = constantTerm(solver.rows[row]);
      if (term.num !== 0n) constant = add(constant, multiply(y, term));
    }
    const asked = [...multipliers.keys()].filter((row) => orders.has(row));
    if (constant.num === 0n) {
      for (const row of asked) solver.restore(row);
      for (const row of asked) orders.delete(row);
      yield multipliers;
    } else {
      const shrinking = Math.floor(Math.min(binaryOrder(constant), 0)) - SPARE_BITS;
      for (const row of asked) ask(row, (orders.get(row) ?? 0) + shrinking);
    }
  }
  for (const row of orders.keys()) solver.restore(row);
}
