import { numericalError } from '../numbers/arithmetic.ts';
import { FloatRays } from './kernel/float-rays.ts';
import { graphOf } from './kernel/graph-of.ts';
import { pointedDimension, zeroSetsOf } from './shape.ts';
import type { Solution } from './solution.ts';

/** Rescaling a combination to unit size can enlarge a residual that was within the tolerance at both ends. */
const DRIFT = 16;

/**
 * Signs decided by a tolerance may belong to no polyhedron at all. This looks for the marks of that: a result
 * that breaks an input row, or a graph that no polytope has. Passing is evidence, not proof.
 */
export function checkFloatResult(solution: Solution): void {
  const { run, problem, allSlots } = solution;
  const { rays, lines } = run;
  if (!(rays instanceof FloatRays && lines instanceof FloatRays) || solution.isEmpty) return;
  const { tolerance } = rays;
  const allowed = DRIFT * tolerance;
  const lineSlots = lines.occupied();

  for (let row = 0; row < problem.table.length; row++) {
    rays.select(row);
    lines.select(row);
    const holds =
      allSlots.every((slot) => rays.residual(slot) >= -allowed) &&
      lineSlots.every((slot) => Math.abs(lines.residual(slot)) <= allowed);
    if (!holds) throw numericalError('the result breaks an input row', tolerance);
  }

  const zeroSets = zeroSetsOf(solution);
  zeroSets.sets.forEach((stamps, place) => {
    for (const stamp of stamps) {
      rays.select(run.stamped[stamp]);
      if (rays.residual(allSlots[place]) > allowed)
        throw numericalError('a tight row has come loose', tolerance);
    }
  });

  const leastDegree = pointedDimension(solution) - 1;
  const graph = graphOf(zeroSets, run.dimension);
  const isSound = (neighbours: readonly number[], place: number): boolean =>
    neighbours.length >= leastDegree && neighbours.every((other) => graph[other].includes(place));
  if (!graph.every(isSound)) throw numericalError('the faces found do not fit together', tolerance);
}
