import type { FloatTableau } from './float-tableau.ts';
import { openSlots, type Problem, type Verdict } from './problem.ts';
import { NONE } from './tableau.ts';

/** The problem has no solution or, if it has an objective, none at which that is 0 or less. */
export interface Evident {
  readonly status: 'evident';
  /** The inequalities that take part in the proof. */
  readonly rows: readonly number[];
}

/**
 * Proves a float verdict by error bounds, if it can. Both proofs write one row in the basis:
 *
 *   a violated row = -(positive) side unit - (positive) inequalities + equations
 *   the objective  =  (positive) side unit + (positive) inequalities + equations
 *
 * Doubles cannot show that a coefficient is zero, so a degenerate basis or a free slot is left to integers.
 */
export function evidentFrom(float: FloatTableau, problem: Problem, verdict: Verdict): Evident | undefined {
  const { objective, unit, side } = problem;
  const refuted = verdict.status === 'infeasible' && objective === undefined;
  const row = refuted ? verdict.row : verdict.status === 'optimal' ? objective : undefined;
  const unitSlot = float.slotOf(unit);
  if (row === undefined || unitSlot === NONE) return undefined;
  const { tight, free } = openSlots(float, problem);
  const wanted = refuted ? -1 : 1;
  const fits = (signAt: (slot: number) => number) =>
    side * signAt(unitSlot) === wanted && tight.every((slot) => signAt(slot) === wanted);
  if (free.length > 0 || !fits((slot) => float.sign(row, slot))) return undefined;
  const signs = float.provenSigns(row);
  if (!fits((slot) => signs[slot])) return undefined;
  const rows = tight.map((slot) => float.basis[slot]);
  return { status: 'evident', rows: refuted ? [row, ...rows] : rows };
}
