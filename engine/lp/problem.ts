import type { RowPool } from './row-pool.ts';
import { NONE, type Tableau } from './tableau.ts';

/**
 * A linear program in homogeneous form, by the numbers of its rows in a `Matrix`:
 *
 *   minimise  objective.z   subject to   unit.z = side,   equations.z = 0,   inequalities.z >= 0
 *
 * With the horizon as `unit`, z is (1, x) and this is the usual program. With any other row it asks whether
 * that row can be made positive, or negative, on a cone: the question behind linearity and redundancy.
 */
export interface Problem {
  readonly unit: number;
  readonly side: 1 | -1;
  readonly equations: readonly number[];
  readonly inequalities: RowPool;
  /** Without one, any solution will do. It must not be among the constraints. */
  readonly objective?: number;
}

/** How a run ended. The final basis holds the proof. */
export type Verdict =
  /** `side` times the column of the unit row is an optimal solution. */
  | { readonly status: 'optimal' }
  /** Written in the basis, `row` shows that there is no solution. */
  | { readonly status: 'infeasible'; readonly row: number }
  /** `side` times the column of `slot` keeps every constraint and lowers the objective. */
  | { readonly status: 'ray'; readonly slot: number; readonly side: 1 | -1 }
  /** The budget of pivots ran out. */
  | { readonly status: 'stalled' };

/**
 * - `setup`: rows take the place of the coordinates, equations first.
 * - `phaseOne`: the dual simplex looks for a basis at which no edge improves the objective.
 * - `phaseTwo`: the dual simplex keeps that so, and takes in violated rows until there is none.
 * - `crissCross`: that method's only phase.
 */
export type Phase = 'setup' | 'phaseOne' | 'phaseTwo' | 'crissCross';

/** One run of a pivoting method. */
export interface Run {
  readonly tableau: Tableau;
  /** Makes the pivot, and accounts for it. */
  pivot(row: number, slot: number, phase: Phase): void;
  /** Whether to give up. Only a run in doubles ever does. */
  exhausted(): boolean;
  /** Whether to end at a vertex if there is one, rather than at any solution. */
  readonly vertex: boolean;
  /** A row likely to prove infeasibility at once. */
  readonly suspect?: number;
}

/** The slots whose rows may leave the basis. The others hold the unit row and the equations. */
export interface OpenSlots {
  /** These hold inequalities, whose values can only grow. */
  readonly tight: number[];
  /** These hold rows that are no part of the problem, whose values can move either way. */
  readonly free: number[];
}

export function openSlots({ basis }: Tableau, { unit, equations, inequalities }: Problem): OpenSlots {
  const slots: OpenSlots = { tight: [], free: [] };
  basis.forEach((row, slot) => {
    if (row !== unit && !equations.includes(row)) slots[inequalities.has(row) ? 'tight' : 'free'].push(slot);
  });
  return slots;
}

/**
 * Brings a maximal independent set of the equations into the basis, then the unit row. Returns false if the
 * equations force the unit row to be zero.
 */
export function installFixedRows(run: Run, problem: Problem): boolean {
  const { tableau } = run;
  const { tight, free } = openSlots(tableau, problem);
  let open = [...free, ...tight];
  for (const row of [...problem.equations, problem.unit]) {
    if (tableau.slotOf(row) !== NONE) continue;
    let slot = tableau.firmestSlot(row, open);
    const unitSlot = tableau.slotOf(problem.unit);
    if (slot === NONE && unitSlot !== NONE) slot = tableau.firmestSlot(row, [unitSlot]);
    if (slot === NONE) continue;
    run.pivot(row, slot, 'setup');
    open = open.filter((other) => other !== slot);
  }
  return tableau.slotOf(problem.unit) !== NONE;
}

/** Fills the free slots with inequalities. The column of one that stays free is a line of the solution set. */
export function installInequalities(run: Run, problem: Problem): void {
  const { tableau } = run;
  const { rows } = problem.inequalities;
  for (const slot of openSlots(tableau, problem).free) {
    if (tableau.basis[slot] === problem.objective) continue;
    let row = tableau.mostViolated(rows, slot, -1);
    if (row === NONE) row = tableau.mostViolated(rows, slot, 1);
    if (row !== NONE) run.pivot(row, slot, 'setup');
  }
}

/** The violated inequality with the least number, or `NONE`. */
export function firstViolated(tableau: Tableau, { unit, side, inequalities }: Problem): number {
  const slot = tableau.slotOf(unit);
  let first = NONE;
  for (const row of inequalities.rows) {
    if ((first === NONE || row < first) && tableau.sign(row, slot) === -side) first = row;
  }
  return first;
}

/** Of `slots`, the one whose row has the least number, or `NONE`. */
export function firstSlot({ basis }: Tableau, slots: readonly number[]): number {
  return slots.reduce((first, slot) => (first === NONE || basis[slot] < basis[first] ? slot : first), NONE);
}
