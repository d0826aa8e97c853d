import { range, type RowSet } from '../numbers/row-sets.ts';
import type { Conversion } from './conversion.ts';
import { ADDED_ROW } from './homogenize.ts';
import { solutionOf } from './solution.ts';

/**
 * For each input row, the output rows that are tight with it. This is all that the incidence asks of the method
 * that made a conversion. A double description run knows it for the rows that cut; the rest are evaluated.
 */
export function tightSetsOf(conversion: Conversion): RowSet[] {
  const { run, problem, slots, input, outputSize } = solutionOf(conversion);
  const { linearity } = outputSize;
  const onStamp = run.stamped.map(() => range(linearity));
  slots.forEach((slot, place) => {
    for (const stamp of run.zeroSet(slot)) onStamp[stamp].push(linearity + place);
  });

  const evaluate = (row: number): RowSet => {
    const tight = range(linearity);
    run.rays.select(row);
    for (let place = 0; place < slots.length; place++) {
      if (run.rays.evaluate(slots[place]) === 0) tight.push(linearity + place);
    }
    return tight;
  };

  const stampOf = new Map(run.stamped.map((row, stamp) => [row, stamp]));
  const linear = new Set(input.linearity);
  const everyRow = linear.size > 0 ? range(outputSize.rows) : [];
  const sets: RowSet[] = [];
  problem.sources.forEach((source, row) => {
    if (source === ADDED_ROW) return;
    const stamp = stampOf.get(row);
    if (linear.has(source)) sets[source] = everyRow;
    else sets[source] = stamp === undefined ? evaluate(row) : onStamp[stamp];
  });
  return sets;
}
