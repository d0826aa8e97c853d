import { checkRowIndex, type Representation } from '../model/representation.ts';
import { suitsSparseSolver } from '../lp/sparse/choice.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { negate, ONE } from '../numbers/rational.ts';
import { toRowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import { Cone, type AnalysisOptions, type Witness } from './cone.ts';
import { findSparseFace } from './sparse/single-rows.ts';
import { Support } from './support.ts';

/** The rows, numbered from 0, that must hold with equality, and those that must hold strictly. */
export interface Restriction {
  readonly tight?: readonly number[];
  /** A row that is also tight, or linearity, cannot be strict: the answer is then no. */
  readonly strict?: readonly number[];
}

/** The answer of `findRestrictedFace`: a witness that meets the restriction, or multipliers that rule one out. */
export type RestrictedFace = (
  | ({ readonly exists: true } & Witness)
  /**
   * y >= 0 except on tight and linearity rows. Either sum(y * row) = (-1, 0, .., 0), so that the tight rows
   * cannot all be tight; or `row` is a strict one and row + sum(y * row) = (c, 0, .., 0) with c <= 0.
   */
  | { readonly exists: false; readonly multipliers: Vector; readonly row?: number }
) & { readonly arithmetic: Arithmetic };

/**
 * H: is there a point of the polyhedron at which the `tight` rows are zero and the `strict` rows positive?
 * V: is there a valid inequality that passes through the `tight` generators and misses the `strict` ones?
 *
 * By Motzkin's transposition theorem there is either a witness or a combination of rows that forbids one.
 */
export function findRestrictedFace(
  polyhedron: Representation,
  { tight = [], strict = [] }: Restriction,
  options: AnalysisOptions = {},
): RestrictedFace {
  if (suitsSparseSolver(polyhedron, options)) return findSparseFace(polyhedron, { tight, strict }, options);
  const cone = new Cone(polyhedron, { arithmetic: options.arithmetic, limits: options.limits });
  const { arithmetic, solver, horizon } = cone;
  for (const row of [...tight, ...strict]) checkRowIndex(polyhedron, row);
  const equations = toRowSet([...polyhedron.linearity, ...tight]);
  const support = new Support(solver, cone.constraints(equations).inequalities);
  for (const row of polyhedron.kind === 'H' ? [horizon, ...strict] : strict) {
    if (equations.includes(row)) {
      return { exists: false, row, multipliers: cone.multipliers(new Map([[row, negate(ONE)]])), arithmetic };
    }
    const obstacle = support.raise(row, equations);
    if (!obstacle) continue;
    const multipliers = cone.multipliers(solver.refutation(obstacle.problem, obstacle.row));
    return { exists: false, ...(row !== horizon && { row }), multipliers, arithmetic };
  }
  return { exists: true, ...cone.witness(support.point()), arithmetic };
}
