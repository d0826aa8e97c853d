import { range, transpose, type SetFamily } from '../numbers/row-sets.ts';
import type { Conversion } from './conversion.ts';
import { ADDED_ROW } from './homogenize.ts';
import { zeroSetsOf } from './shape.ts';
import { solutionOf, type Solution } from './solution.ts';

const known = new WeakMap<Solution, SetFamily>();

/**
 * For each input row, the places in `allSlots` of the rays on which it is tight. One more set follows for the
 * row that homogenising added, if it did. The kernel knows this for the rows that cut; the rest are evaluated.
 */
export function raysOnRows(solution: Solution): SetFamily {
  const cached = known.get(solution);
  if (cached) return cached;
  const { run, problem, allSlots, input } = solution;
  const places = range(allSlots.length);
  const onStamp = transpose(zeroSetsOf(solution)).sets;
  const stampOf = new Map(run.stamped.map((row, stamp) => [row, stamp]));
  const linear = new Set(input.linearity);
  const sets: (readonly number[])[] = [];
  problem.sources.forEach((source, row) => {
    const stamp = stampOf.get(row);
    const index = source === ADDED_ROW ? input.rows.length : source;
    run.rays.select(row);
    if (linear.has(source)) sets[index] = places;
    else if (stamp !== undefined) sets[index] = onStamp[stamp];
    else sets[index] = places.filter((place) => run.rays.evaluate(allSlots[place]) === 0);
  });
  const family = { universe: allSlots.length, sets };
  known.set(solution, family);
  return family;
}

/** For each input row, the output rows that are tight with it. Linearity rows are tight with everything. */
export function inputIncidence(conversion: Conversion): SetFamily {
  const solution = solutionOf(conversion);
  const { rows, linearity } = solution.outputSize;
  const linear = range(linearity);
  const sets = raysOnRows(solution).sets.slice(0, solution.input.rows.length);
  return {
    universe: rows,
    sets: sets.map((places) => [
      ...linear,
      ...places.map((place) => place + linearity).filter((row) => row < rows),
    ]),
  };
}

/** For each output row, the input rows that are tight with it. */
export function outputIncidence(conversion: Conversion): SetFamily {
  return transpose(inputIncidence(conversion));
}
