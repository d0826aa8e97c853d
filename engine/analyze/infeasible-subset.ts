import { checkRepresentation, checkRowIndex, type Representation } from '../model/representation.ts';
import { suitsSparseSolver } from '../lp/sparse/choice.ts';
import { SparseSolver } from '../lp/sparse/sparse-solver.ts';
import { EXACT, type Arithmetic } from '../numbers/arithmetic.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import { requireInequalities, type AnalysisOptions } from './cone.ts';
import { findDenseConflict } from './dense-conflict.ts';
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
  const { trusted = [] } = options;
  if (suitsSparseSolver(polyhedron, options) || (trusted.length > 0 && polyhedron.kind === 'H')) {
    const conflict = searchOf(polyhedron, options).find();
    return conflict ? { empty: true, conflict, arithmetic: EXACT } : { empty: false, arithmetic: EXACT };
  }
  return findDenseConflict(polyhedron, options);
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
