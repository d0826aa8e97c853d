import type { Representation } from '../model/representation.ts';
import type { Problem } from '../lp/problem.ts';
import { readDirection } from '../lp/readout.ts';
import { inconsistency } from '../lp/solver.ts';
import type { Arithmetic, ArithmeticOptions } from '../numbers/arithmetic.ts';
import { ONE } from '../numbers/rational.ts';
import { toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { toPrimitive, type Vector } from '../numbers/vectors.ts';
import { Cone, witnessOf, type Witness } from './cone.ts';
import { emptinessOf, type Empty } from './infeasible-subset.ts';
import { findRestrictedFace } from './restricted-face.ts';
import { spanOf, type Span } from './support.ts';

/** The answer of `checkLinearity`, with its proof. Multipliers are nonnegative except on stated linearity. */
export type RowLinearity =
  /** row + sum(y * row) = 0: terms that cannot be negative add up to zero, so each is zero. */
  (
    | { readonly linear: true; readonly proof: 'combination'; readonly multipliers: Vector }
    /** sum(y * row) = (-1, 0, .., 0): the set is empty, so anything holds on it. */
    | { readonly linear: true; readonly proof: 'contradiction'; readonly multipliers: Vector }
    /** The row is positive on the witness. */
    | ({ readonly linear: false } & Witness)
  ) & { readonly arithmetic: Arithmetic };

/** Whether an inequality is tight on the whole polyhedron, or a ray lies along a line of it. */
export function checkLinearity(
  polyhedron: Representation,
  row: number,
  options: ArithmeticOptions = {},
): RowLinearity {
  const face = findRestrictedFace(polyhedron, { strict: [row] }, options);
  const { arithmetic } = face;
  if (!face.exists) {
    const proof = face.row === undefined ? 'contradiction' : 'combination';
    return { linear: true, proof, multipliers: face.multipliers, arithmetic };
  }
  return { linear: false, ...witnessOf(face), arithmetic };
}

/** The implicit equations (H) or lines (V) of a nonempty polyhedron, and what forces them. */
export interface Linearity {
  readonly empty: false;
  /** The rows that are linear without being stated so. */
  readonly implicit: RowSet;
  /** A basis of the stated and implicit rows. Its size is the codimension (H) or the number of lines (V). */
  readonly basis: RowSet;
  /**
   * What forces the implicit rows: a few small sets of multipliers, each with sum(y * row) = 0. With the stated
   * linearity, the rows that they use span all the others. There are none if the stated rows already do.
   */
  readonly dependencies: readonly Vector[];
  readonly arithmetic: Arithmetic;
}

/**
 * The inequalities that hold with equality on the whole polyhedron, or the rays that lie along its lines, without
 * converting.
 */
export function findLinearity(
  polyhedron: Representation,
  options: ArithmeticOptions = {},
): Linearity | Empty {
  const cone = new Cone(polyhedron, { arithmetic: options.arithmetic });
  return emptinessOf(cone) ?? linearityOf(cone, spanOf(cone, cone.constraints()));
}

export function linearityOf(cone: Cone, { implicit, basis }: Span): Linearity {
  const { solver, arithmetic } = cone;
  const equations = basis.filter((row) => cone.polyhedron.linearity.includes(row));
  const inequalities = solver.pool(implicit);
  const explained = new Set(equations);
  const dependencies: Vector[] = [];
  for (const unit of basis) {
    if (explained.has(unit)) continue;
    const problem: Problem = { unit, side: 1, equations, inequalities };
    const verdict = solver.solve(problem);
    if (verdict.status !== 'infeasible')
      throw inconsistency(arithmetic, 'a row is both always tight and not');
    const sum = solver.refutation(problem, verdict.row).set(unit, ONE);
    for (const row of sum.keys()) explained.add(row);
    dependencies.push(readDirection(toPrimitive(cone.multipliers(sum)), arithmetic));
  }
  return { empty: false, implicit, basis: toRowSet(basis), dependencies, arithmetic };
}
