import type { Conversion } from '../convert/conversion.ts';
import { incidenceOf } from '../convert/incidence.ts';
import { range, toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { supportOf, type Vector } from '../numbers/vectors.ts';
import { plainGenerators } from '../lp/generators.ts';

/** The generators, of the input or the output, that are lines and extreme rays. The lines come first. */
export function directionRows(conversion: Conversion): number[] {
  const { V, isPoint } = incidenceOf(conversion);
  // Beside a point with a free coefficient, every other point acts as a direction.
  const hasFreePoint = V.linear.some(isPoint);
  return [...V.linear, ...V.essential].filter(
    (row) => (hasFreePoint || !isPoint(row)) && supportOf(V.row(row)).length > 0,
  );
}

/** Directions that generate the recession cone, each with whether it is a line. */
function directionsOf(conversion: Conversion): (readonly [Vector, boolean])[] {
  const { input, outputSize } = conversion;
  if (input.kind === 'H')
    return directionRows(conversion).map((row) => [conversion.outputRow(row), row < outputSize.linearity]);
  const { rows, linearity } = plainGenerators(input);
  const lines = new Set(linearity);
  return range(rows.length)
    .filter((row) => rows[row][0].num === 0n)
    .map((row) => [rows[row], lines.has(row)]);
}

/** The variables, from 0, that have no upper bound, and those that have no lower: some ray or line moves that way. */
export function unboundedVariables(conversion: Conversion): Record<'above' | 'below', RowSet> {
  const directions = directionsOf(conversion);
  const moving = (sign: bigint) =>
    toRowSet(
      directions.flatMap(([[, ...direction], isLine]) =>
        supportOf(direction).filter((j) => isLine || sign * direction[j].num > 0n),
      ),
    );
  return { above: moving(1n), below: moving(-1n) };
}
