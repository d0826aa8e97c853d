import { FacetryError } from '../errors.ts';
import { bare, checkLength, selectRows, type Kind, type Representation } from '../model/representation.ts';
import { divide, negate, ZERO } from '../numbers/rational.ts';
import { range, toRowSet } from '../numbers/row-sets.ts';
import { rationalDot } from '../numbers/vectors.ts';
import { plainGenerators, signOfProduct } from './generators.ts';
import type { LpSolution } from './solution.ts';

/**
 * All the optimal points of a solved program, in the same kind of representation.
 *
 * H: the same rows, where those with a positive multiplier have become equations (complementary slackness).
 * V: the points that attain the optimal value, and the rays and lines along which the objective is level.
 */
export function optimalFace<K extends Kind>(
  polyhedron: Representation<K>,
  solution: LpSolution,
): Representation<K> {
  if (solution.status !== 'optimal') {
    throw new FacetryError('undefined', `An ${solution.status} linear program has no optimal face.`);
  }
  const { multipliers, objective, arithmetic } = solution;
  checkLength(multipliers, polyhedron.rows.length, 'The list of multipliers');
  if (polyhedron.kind === 'H') {
    const binding = range(multipliers.length).filter((row) => multipliers[row].num !== 0n);
    return { ...bare(polyhedron), linearity: toRowSet([...polyhedron.linearity, ...binding]) };
  }
  const generators = plainGenerators(polyhedron);
  const best = generators.rows[solution.basis[0] ?? multipliers.length];
  const slope = objective.coefficients.with(0, ZERO);
  const level = slope.with(0, negate(divide(rationalDot(slope, best), best[0])));
  const attains = (row: number) => signOfProduct(level, generators.rows[row], arithmetic) === 0;
  return selectRows(generators, range(generators.rows.length).filter(attains));
}
