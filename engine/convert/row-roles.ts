import { complement, range, transpose, type RowSet, type SetFamily } from '../numbers/row-sets.ts';
import type { Conversion, InputRoles } from './conversion.ts';
import { hasFreePoint, hasImplicitApex } from './homogenize.ts';
import { facesOfRows } from './maximal-rows.ts';

/**
 * The incidence of the homogenised cone, modulo its lines: for each of its rays, the rows that are tight on it.
 * The rays are the output rows after the linearity. What neither side lists comes last: the inequality 1 >= 0,
 * which is tight on every direction, and an implicit apex, which lies on every facet.
 *
 * @param tightSets for each input row, the output rows that are tight with it
 */
export function coneIncidence(conversion: Conversion, tightSets: readonly RowSet[]): SetFamily {
  const { input, outputSize, shape } = conversion;
  const { linearity } = outputSize;
  const listed = outputSize.rows - linearity;
  const sets =
    linearity === 0 ? tightSets : tightSets.map((set) => set.slice(linearity).map((row) => row - linearity));
  if (input.kind === 'H') {
    return transpose({ universe: listed, sets: [...sets, range(listed).slice(shape.points)] });
  }
  const cone = transpose({
    universe: listed,
    sets: hasImplicitApex(input) ? [...sets, range(listed)] : sets,
  });
  // A point with a free coefficient breaks 1 >= 0.
  if (hasFreePoint(input)) return cone;
  const directions = range(input.rows.length).filter((row) => input.rows[row][0].num === 0n);
  return { ...cone, sets: [...cone.sets, directions] };
}

/** Redundancy and implicit linearity, read off the incidence. */
export function rolesOf(conversion: Conversion, tightSets: readonly RowSet[]): InputRoles {
  const { input, shape } = conversion;
  const count = input.rows.length;
  if (shape.dimension < 0) return { linear: range(count), essential: [], redundant: [], repeats: new Map() };
  const { everywhere, facets, repeats, raysOn } = facesOfRows(coneIncidence(conversion, tightSets));
  // Points come first, and a facet without one lies at infinity.
  const isReal = (row: number) => row < count && (input.kind === 'V' || raysOn[row][0] < shape.points);
  const linear = everywhere.filter((row) => row < count);
  const essential = facets.filter(isReal);
  return {
    linear,
    essential,
    redundant: complement([...linear, ...essential], count),
    repeats: new Map([...repeats].filter(([row]) => isReal(row))),
  };
}
