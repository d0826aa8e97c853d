import {
  firstSlot,
  firstViolated,
  installFixedRows,
  installInequalities,
  openSlots,
  type Phase,
  type Problem,
  type Run,
  type Verdict,
} from './problem.ts';
import { GUIDE, NONE, type Tableau } from './tableau.ts';

/** The revised dual simplex method, from whatever basis the tableau has. At a final basis it makes no pivot. */
export function dualSimplex(run: Run, problem: Problem): Verdict {
  if (!installFixedRows(run, problem)) return { status: 'infeasible', row: problem.unit };
  if (run.vertex) installInequalities(run, problem);
  const { objective } = problem;
  if (objective !== undefined && !isDualFeasible(run.tableau, problem, objective)) {
    const verdict = reachDualFeasibility(run, problem, objective);
    if (verdict) return verdict;
  }
  return removeViolations(run, problem, 'phaseTwo');
}

/** No edge from the basic solution lowers the objective. */
function isDualFeasible(tableau: Tableau, problem: Problem, objective: number): boolean {
  const { tight, free } = openSlots(tableau, problem);
  return (
    tight.every((slot) => tableau.sign(objective, slot) >= 0) &&
    free.every((slot) => tableau.sign(objective, slot) === 0)
  );
}

/**
 * Phase one looks for an improving ray, which is itself a problem with no objective:
 *
 *   objective.z = -1,   unit.z = 0,   equations.z = 0,   inequalities.z >= 0
 *
 * A row that proves there is none writes the objective as a nonnegative combination of itself and the basic
 * rows (Farkas), so putting it in the objective's slot gives a dual feasible basis. Returns nothing then.
 */
function reachDualFeasibility(run: Run, problem: Problem, objective: number): Verdict | undefined {
  const { tableau } = run;
  const { unit, equations, inequalities } = problem;
  const rays: Problem = { unit: objective, side: -1, equations: [...equations, unit], inequalities };
  if (tableau.slotOf(objective) === NONE) {
    const { tight, free } = openSlots(tableau, problem);
    const improving = tight.filter((slot) => tableau.sign(objective, slot) < 0);
    run.pivot(objective, tableau.firmestSlot(objective, [...free, ...improving]), 'phaseOne');
  }
  const slot = tableau.slotOf(objective);
  const verdict = removeViolations(run, rays, 'phaseOne');
  if (verdict.status === 'optimal') return { status: 'ray', slot, side: -1 };
  if (verdict.status !== 'infeasible') return verdict;
  run.pivot(verdict.row, slot, 'phaseOne');
  return undefined;
}

/**
 * From a dual feasible basis, takes in a badly violated row, and lets go of the one that the ratio test names.
 *
 * The pair (objective, guide) never falls lexicographically, so a cycle could only consist of pivots that leave
 * both unchanged. After such a pivot the choice follows Bland's rule, which cannot cycle.
 */
function removeViolations(run: Run, problem: Problem, phase: Phase): Verdict {
  const { tableau, suspect } = run;
  const { side, objective, inequalities } = problem;
  const unitSlot = tableau.slotOf(problem.unit);
  const { tight, free } = openSlots(tableau, problem);
  const suspected =
    suspect !== undefined && inequalities.has(suspect) && tableau.sign(suspect, unitSlot) === -side;
  let row = suspected ? suspect : tableau.mostViolated(inequalities.rows, unitSlot, side);
  let guided = false;
  while (row !== NONE) {
    if (run.exhausted()) return { status: 'stalled' };
    let slot = tableau.firmestSlot(row, free);
    let stuck = false;
    if (slot !== NONE) {
      // A free slot costs nothing to use, and is never free again.
      tight.push(...free.splice(free.indexOf(slot), 1));
      guided = false;
    } else {
      const rising = tight.filter((open) => tableau.sign(row, open) > 0);
      if (rising.length === 0) return { status: 'infeasible', row };
      if (!guided) tableau.resetGuide(tight);
      guided = true;
      const cheapest = objective === undefined ? rising : tableau.leastRatios(objective, row, rising);
      slot = firstSlot(tableau, tableau.leastRatios(GUIDE, row, cheapest));
      stuck = tableau.guideIsZero(slot) && (objective === undefined || tableau.sign(objective, slot) === 0);
    }
    run.pivot(row, slot, phase);
    row = stuck ? firstViolated(tableau, problem) : tableau.mostViolated(inequalities.rows, unitSlot, side);
  }
  return { status: 'optimal' };
}
