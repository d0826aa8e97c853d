import { convert } from '../../convert/convert.ts';
import { FacetryError } from '../../errors.ts';
import {
  checkRepresentation,
  type HRepresentation,
  type Representation,
  type VRepresentation,
} from '../../model/representation.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import { assemble, checkVariables, isKind, keepColumns } from '../construction.ts';
import { growHull } from './lp-hull.ts';

/** The projection of a set on a few of its variables, in both minimal representations. */
export interface Shadow {
  readonly inequalities: HRepresentation;
  readonly generators: VRepresentation;
  /** If not, this is an inner approximation: all of it is in the true shadow, which may be larger. */
  readonly complete: boolean;
}

/** The options of `findShadow`. */
export interface ShadowOptions extends WorkOptions {
  /** Told each inner approximation as the shadow grows. */
  readonly onGrowth?: (inner: Shadow) => void;
}

/**
 * The exact shadow of a set on some variables, from 0, for drawing. It takes about two linear programs for each facet
 * of the shadow, and never converts the set, so it suits two or three variables of a model of any size.
 *
 * `limits.rays` caps the number of programs. Where `project` would throw at a limit, this gives what it has so far.
 */
export function findShadow(
  polyhedron: Representation,
  variables: readonly number[],
  options: ShadowOptions = {},
): Shadow {
  checkVariables(checkRepresentation(polyhedron), variables);
  const { limits, onProgress, onGrowth } = options;
  const hullOf = (points: Representation) => convert({ ...points, kind: 'V' }).output;
  const shadowOf = (inequalities: HRepresentation, complete: boolean): Shadow => ({
    inequalities,
    generators: convert(inequalities).output,
    complete,
  });
  if (!isKind(polyhedron, 'H')) return shadowOf(hullOf(keepColumns(polyhedron, variables)), true);
  const generators: Vector[] = [];
  const hullSoFar = () => hullOf(assemble('V', variables.length, [], generators));
  const nextHull = () => {
    const hull = hullSoFar();
    if (generators.length > 0) onGrowth?.(shadowOf(hull, false));
    return hull;
  };
  try {
    return shadowOf(
      growHull(polyhedron, variables, { generators, hull: nextHull }, { limits, onProgress }),
      true,
    );
  } catch (error) {
    if (!(error instanceof FacetryError && error.code === 'limit') || generators.length === 0) throw error;
    return shadowOf(hullSoFar(), false);
  }
}
