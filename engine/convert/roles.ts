import { complement, range, transpose } from '../numbers/row-sets.ts';
import type { Conversion, InputRoles } from './conversion.ts';
import { raysOnRows } from './incidence.ts';
import { facesOfRows } from './maximal-rows.ts';
import { solutionOf } from './solution.ts';

/** Redundancy and implicit linearity, read off the incidence. */
export function inputRoles(conversion: Conversion): InputRoles {
  const solution = solutionOf(conversion);
  const { kind, rows } = solution.input;
  const { everywhere, facets, repeats, raysOn } = facesOfRows(transpose(raysOnRows(solution)));
  if (solution.isEmpty)
    return { linear: range(rows.length), essential: [], redundant: [], repeats: new Map() };
  // Points come first, and a facet without one lies at infinity.
  const isReal = (row: number): boolean =>
    row < rows.length && (kind === 'V' || raysOn[row][0] < solution.shape.points);
  const linear = everywhere.filter((row) => row < rows.length);
  const essential = facets.filter(isReal);
  return {
    linear,
    essential,
    redundant: complement([...linear, ...essential], rows.length),
    repeats: new Map([...repeats].filter(([row]) => isReal(row))),
  };
}
