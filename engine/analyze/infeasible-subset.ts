import { checkRepresentation, checkRowIndex, type Representation } from '../model/representation.ts';
import type { Combination } from '../lp/solver.ts';
import { suitsSparseSolver } from '../lp/sparse/choice.ts';
import { SparseSolver } from '../lp/sparse/sparse-solver.ts';
import { EXACT, type Arithmetic } from '../numbers/arithmetic.ts';
import { seededRandom, shuffled } from '../numbers/random.ts';
import { range, toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { opposite, toPrimitive, type Vector } from '../numbers/vectors.ts';
import { Cone, requireInequalities, type AnalysisOptions } from './cone.ts';
import { ConflictSearch } from './sparse/conflicts.ts';

/** Rows that contradict each other, and cease to when any one is dropped. For V there are no rows at all. */
export interface Conflict {
  readonly rows: RowSet;
  /** One for each row of the system, nonzero just on `rows`: sum(y * row) = (-1, 0, .., 0), or 0 <= -1. */
  readonly multipliers: Vector;
}

/** What an analysis answers when the polyhedron is empty, with the rows that make it so. */
export interface Empty {
  readonly empty: true;
  readonly conflict: Conflict;
  readonly arithmetic: Arithmetic;
}

/** The options of `findInfeasibleSubset` and `findAnotherConflict`. */
export interface ConflictOptions extends AnalysisOptions {
  /**
   * Rows that are known to be right. A conflict still lists those that its proof uses, and blames the others: with
   * every trusted row in force, dropping any one blamed row ends the contradiction. It blames none only if the trusted
   * rows contradict each other. The search is then always exact.
   */
  readonly trusted?: RowSet;
}

/** Whether a polyhedron is empty, and if so a small irreducible set of rows that makes it so. */
export function findInfeasibleSubset(
  polyhedron: Representation,
  options: ConflictOptions = {},
): Empty | { readonly empty: false; readonly arithmetic: Arithmetic } {
  const { trusted = [], arithmetic, limits } = options;
  if (suitsSparseSolver(polyhedron, options) || (trusted.length > 0 && polyhedron.kind === 'H')) {
    const conflict = searchOf(polyhedron, options).find();
    return conflict ? { empty: true, conflict, arithmetic: EXACT } : { empty: false, arithmetic: EXACT };
  }
  const cone = new Cone(polyhedron, { arithmetic, limits });
  return emptinessOf(cone) ?? { empty: false, arithmetic: cone.arithmetic };
}

/**
 * An exact conflict that blames other rows than each of the known ones, or nothing if there is none. One that shares
 * no blamed row with them comes first, since it points to a second mistake.
 *
 * @param known the `rows` of the conflicts found so far
 */
export function findAnotherConflict(
  polyhedron: Representation,
  known: readonly RowSet[],
  options: Omit<ConflictOptions, 'arithmetic'> = {},
): Conflict | undefined {
  requireInequalities(checkRepresentation(polyhedron), 'Finding another conflict');
  for (const row of known.flat()) checkRowIndex(polyhedron, row);
  return searchOf(polyhedron, options).findAnother(known);
}

function searchOf(
  system: Representation,
  { trusted = [], limits, onProgress }: ConflictOptions,
): ConflictSearch {
  const solver = new SparseSolver(system, { limits, onProgress });
  for (const row of trusted) checkRowIndex(system, row);
  return new ConflictSearch(solver, trusted, { limits, onProgress });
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
