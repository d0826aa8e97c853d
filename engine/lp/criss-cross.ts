import {
  firstSlot,
  firstViolated,
  installFixedRows,
  installInequalities,
  openSlots,
  type Problem,
  type Run,
  type Verdict,
} from './problem.ts';
import { NONE } from './tableau.ts';

/**
 * The least-index criss-cross method of Terlaky and Wang. It keeps neither feasibility nor optimality, and has
 * no ratio test: it mends the first fault, a violated row or an improving edge, with the first row that can.
 */
export function crissCross(run: Run, problem: Problem): Verdict {
  const { tableau } = run;
  if (!installFixedRows(run, problem)) return { status: 'infeasible', row: problem.unit };
  installInequalities(run, problem);
  const { objective, inequalities } = problem;
  const cost = (slot: number) => (objective === undefined ? 0 : tableau.sign(objective, slot));
  const { tight, free } = openSlots(tableau, problem);
  const line = free.find((slot) => cost(slot) !== 0);
  if (line !== undefined) return { status: 'ray', slot: line, side: cost(line) < 0 ? 1 : -1 };

  const firstTight = (holds: (slot: number) => boolean) => firstSlot(tableau, tight.filter(holds));
  while (!run.exhausted()) {
    let row = firstViolated(tableau, problem);
    let slot = firstTight((open) => cost(open) < 0);
    if (row === NONE && slot === NONE) return { status: 'optimal' };
    if (slot === NONE || (row !== NONE && row < tableau.basis[slot])) {
      slot = firstTight((open) => tableau.sign(row, open) > 0);
      if (slot === NONE) return { status: 'infeasible', row };
    } else {
      row = firstViolated(tableau, { unit: tableau.basis[slot], side: 1, equations: [], inequalities });
      if (row === NONE) return { status: 'ray', slot, side: 1 };
    }
    run.pivot(row, slot, 'crissCross');
  }
  return { status: 'stalled' };
}
