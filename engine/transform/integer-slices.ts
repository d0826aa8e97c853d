import type { HRepresentation, Representation } from '../model/representation.ts';
import { negate } from '../numbers/rational.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import { toRationals, unitVector } from '../numbers/vectors.ts';
import type { WorkOptions } from '../work.ts';
import {
  finish,
  fromGenerators,
  generatorsOf,
  inKind,
  keepColumns,
  type Construction,
} from './construction.ts';
import { boundedCore, integerHull, latticePoints } from './lattice-points.ts';

/**
 * The parts of a polytope on which the given variables are whole: one for each lattice point of its shadow on them.
 * The equations that fix those variables are the last rows.
 */
export function integerSlices(
  polytope: Representation,
  integers: RowSet,
  work: WorkOptions = {},
): HRepresentation[] {
  const shadow = latticePoints(keepColumns(inKind('V', polytope, work), integers), work);
  const { ambientDimension, rows, linearity } = inKind('H', polytope, work);
  return (shadow.status === 'finite' ? shadow.points : []).map((values) => {
    const fixing = integers.map((j, k) =>
      toRationals(unitVector(ambientDimension + 1, j + 1)).with(0, negate(values[k])),
    );
    const equations = fixing.map((_, k) => rows.length + k);
    return {
      kind: 'H',
      ambientDimension,
      rows: [...rows, ...fixing],
      linearity: [...linearity, ...equations],
    };
  });
}

/** The convex hull of the points at which the given variables are whole. */
export function mixedIntegerHull(
  source: Representation,
  integers: RowSet,
  work: WorkOptions = {},
): Construction<'V'> {
  const { ambientDimension } = source;
  if (integers.length === ambientDimension) return integerHull(source, work);
  const generators = generatorsOf(source, work);
  const slices =
    generators.points.length > 0 ? integerSlices(boundedCore(source, generators, work), integers, work) : [];
  const points = slices.flatMap((slice) => generatorsOf(slice, work).points);
  return finish(fromGenerators(ambientDimension, { ...generators, points }), work);
}
