import type { Combination } from '../lp/solver.ts';
import type { Representation } from '../model/representation.ts';
import { seededRandom, shuffled } from '../numbers/random.ts';
import { range, toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { opposite, toPrimitive } from '../numbers/vectors.ts';
import { Cone, type AnalysisOptions } from './cone.ts';
import type { Empty, findInfeasibleSubset } from './infeasible-subset.ts';

/** `findInfeasibleSubset` for a polyhedron that does not suit the sparse solver. */
export function findDenseConflict(
  polyhedron: Representation,
  { arithmetic, limits }: AnalysisOptions = {},
): ReturnType<typeof findInfeasibleSubset> {
  const cone = new Cone(polyhedron, { arithmetic, limits });
  return emptinessOf(cone) ?? { empty: false, arithmetic: cone.arithmetic };
}

/** Further programs to solve in the hope of a smaller conflict. The smallest is NP-hard to find. */
const ATTEMPTS = 24;

/**
 * A refutation read from a basis is already irreducible: all its normals but one are independent, so they have
 * just one dependency, and every proper subset of the rows can be made tight at once.
 */
export function emptinessOf(cone: Cone): Empty | undefined {
  const { arithmetic, count, polyhedron } = cone;
  if (polyhedron.kind === 'V') {
    return count > 0 ? undefined : { empty: true, conflict: { rows: [], multipliers: [] }, arithmetic };
  }
  const first = refute(cone, []);
  if (!first) return undefined;
  let best = first.size > 1 ? (evidentConflict(cone) ?? first) : first;
  const random = seededRandom(count);
  const untried = [...best.keys()];
  for (let attempt = 0; attempt < ATTEMPTS && best.size > 2; attempt++) {
    // Without one of its rows, or without some of the others, the solver may come upon a different conflict.
    const others = () => shuffled(range(count), random).slice(0, count >> 2);
    const other = refute(cone, untried.length > 0 ? untried.splice(0, 1) : others());
    if (other && other.size < best.size) {
      best = other;
      untried.splice(0, Infinity, ...best.keys());
    }
  }
  return {
    empty: true,
    conflict: { rows: toRowSet(best.keys()), multipliers: cone.multipliers(best) },
    arithmetic,
  };
}

function refute(cone: Cone, without: RowSet): Combination | undefined {
  const problem = cone.feasibility(cone.constraints(without));
  const verdict = cone.solver.solve(problem);
  return verdict.status === 'infeasible' ? cone.solver.refutation(problem, verdict.row) : undefined;
}

/** A conflict of one row, or of two parallel ones: the commonest mistakes, which the simplex can walk past. */
function evidentConflict(cone: Cone): Combination | undefined {
  const parallel = new Map<string, number[]>();
  cone.polyhedron.rows.forEach((entries, row) => {
    const normal = toPrimitive(entries.slice(1));
    const key = String((normal.find((entry) => entry !== 0n) ?? 0n) < 0n ? opposite(normal) : normal);
    const group = parallel.get(key);
    if (group) group.push(row);
    else parallel.set(key, [row]);
  });
  const linear = new Set(cone.polyhedron.linearity);
  const constants = parallel.get(String(new Array<number>(cone.polyhedron.ambientDimension).fill(0))) ?? [];
  const inequalities = cone.solver.pool();
  for (const group of [constants, ...[...parallel.values()].filter(({ length }) => length > 1)]) {
    for (const row of group) inequalities.add(row);
    const problem = cone.feasibility({ equations: group.filter((row) => linear.has(row)), inequalities });
    const verdict = cone.solver.solve(problem);
    if (verdict.status === 'infeasible') return cone.solver.refutation(problem, verdict.row);
    for (const row of group) inequalities.delete(row);
  }
  return undefined;
}
