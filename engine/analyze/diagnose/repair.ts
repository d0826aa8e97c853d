import { rightSideAsTyped } from '../../formats/as-typed.ts';
import type { Model } from '../../model/model.ts';
import {
  checkRepresentation,
  checkRowIndex,
  selectRows,
  shiftRows,
  type Representation,
} from '../../model/representation.ts';
import { constantTerm, countVariables, sparseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { abs } from '../../numbers/integers.ts';
import {
  compare,
  integer,
  magnitude,
  MINUS_ONE,
  negate,
  ONE,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import { hasRow, range, toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import { supportOf, type Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import { requireInequalities } from '../cone.ts';
import { findInfeasibleSubset, type Conflict } from '../infeasible-subset.ts';
import { ElasticSystem, type Shifts } from './elastic.ts';
import { formOf, isSign, systemOf, termsOf } from './systems.ts';

/** The options of `findRepair`. */
export interface RepairOptions extends WorkOptions {
  /** Rows that are known to be right, and never move. */
  readonly trusted?: RowSet;
  /** Lets a row `x >= 0` move like any other. By default such rows move only if there is no repair without them. */
  readonly moveSigns?: boolean;
  /** The document that the polyhedron was read from, so that each move faces the way its row was typed. */
  readonly model?: Pick<Model, 'typedRows'>;
}

/** The change of one right side. */
export interface Move {
  readonly row: number;
  /** What is added to b in `b + a.x >= 0`. It is positive, except perhaps on an equation. */
  readonly shift: Rational;
  /** The right side before and after, with the variables gathered on the left as `Wording.row` shows them. */
  readonly from: Rational;
  readonly to: Rational;
}

/** Moves of right sides that leave an empty set a point, and the proof that no others have a smaller total. */
export interface Repair {
  readonly status: 'repaired';
  /** In order of their rows. */
  readonly moves: readonly Move[];
  /** The sum of `|to - from|`. */
  readonly cost: Rational;
  /** The rows that were not allowed to move: the trusted ones, and the signs unless they had to be. */
  readonly held: RowSet;
  /** The rows after the moves, and a point that satisfies them. */
  readonly representation: Representation;
  readonly point: Vector;
  /**
   * One for each row, with y >= 0 except on equations, |y| <= 1 except on `held` rows, and
   * sum(y * row) = (-cost, 0, .., 0). So shifts that leave a point have sum(|shift|) >= sum(y * shift) >= cost.
   */
  readonly multipliers: Vector;
}

/** The answer of `findRepair`. */
export type RepairOutcome =
  | Repair
  /** The set is not empty, so nothing need move. */
  | { readonly status: 'feasible' }
  /** The trusted rows contradict each other. */
  | { readonly status: 'impossible'; readonly conflict: Conflict };

/** How many rows are tried as the only one to move. */
const MAX_SINGLE_TRIES = 32;

/**
 * The cheapest repair of an empty set: the least total movement of right sides, each in the units in which its row is
 * written, that leaves a point. An equation may move either way.
 *
 * Among repairs of that cost it prefers few rows, and none of its moves can be left to the others. Then it prefers
 * inequalities to equations, and both to rows in one variable. (The fewest rows are NP-hard to find.)
 */
export function findRepair(system: Representation, options: RepairOptions = {}): RepairOutcome {
  requireInequalities(checkRepresentation(system), 'A repair');
  const { limits, onProgress, moveSigns, model } = options;
  const work = { limits, onProgress };
  const trusted = toRowSet(options.trusted ?? []);
  for (const row of trusted) checkRowIndex(system, row);
  const signs = sparseRows(system).flatMap((entries, row) =>
    !moveSigns && isSign(entries) && !hasRow(system.linearity, row) ? [row] : [],
  );
  const withSigns = toRowSet([...trusted, ...signs]);
  for (const held of withSigns.length > trusted.length ? [withSigns, trusted] : [trusted]) {
    const proof = leastCost(system, held, work);
    if (!proof) continue;
    if (proof.cost.num === 0n) return { status: 'feasible' };
    const { shifts, point } = fewestShifts(system, held, proof.multipliers, work);
    const moves = movesOf({ representation: system, typedRows: model?.typedRows ?? [] }, shifts);
    return { status: 'repaired', moves, ...proof, held, representation: shiftRows(system, shifts), point };
  }
  return { status: 'impossible', conflict: conflictAmong(system, trusted, work) };
}

export function movesOf(model: Pick<Model, 'representation' | 'typedRows'>, shifts: Shifts): Move[] {
  return [...shifts].map(([row, shift]) => ({
    row,
    shift,
    from: rightSideAsTyped(model, row),
    to: rightSideAsTyped(model, row, shift),
  }));
}

/**
 * Solves the dual of the elastic program, which has a line for each variable and only bounds besides:
 *
 *   min  sum(y * b)   subject to   sum(y * a) = 0,   y >= 0 on inequalities,   |y| <= 1 on rows that may move
 *
 * It is unbounded when the held rows contradict each other.
 */
function leastCost(system: Representation, held: RowSet, options: WorkOptions) {
  const rows = sparseRows(system);
  const columns = range(system.ambientDimension).map((): [number, Rational][] => []);
  rows.forEach((entries, row) => {
    for (const [variable, value] of termsOf(entries)) columns[variable].push([row, value]);
  });
  const equations = columns.filter(({ length }) => length > 0).map(formOf);
  const bounds = rows.flatMap((_, row): SparseRow[] => {
    const within = (side: Rational) => ({ columns: [0, row + 1], values: [ONE, side] });
    const isEquation = hasRow(system.linearity, row);
    return [
      ...(isEquation ? [] : [formOf([[row, ONE]])]),
      ...(hasRow(held, row) ? [] : (isEquation ? [ONE, MINUS_ONE] : [MINUS_ONE]).map(within)),
    ];
  });
  const solver = new SparseSolver(
    systemOf([...equations, ...bounds], rows.length, range(equations.length)),
    options,
  );
  const constants = rows.map((entries, row) => [row, constantTerm(entries)] as const);
  const outcome = solver.minimize(formOf(constants.filter(([, { num }]) => num !== 0n)));
  if (outcome.status !== 'optimal') return undefined;
  return { cost: negate(outcome.proof.least()), multipliers: solver.point() };
}

/**
 * By complementary slackness, the cheapest repairs are just those that keep every row with y != 0 tight, and move only
 * rows with |y| = 1, towards the sign of y. So whatever is chosen within that system is cheapest.
 */
function fewestShifts(system: Representation, held: RowSet, multipliers: Vector, options: WorkOptions) {
  const rows = sparseRows(system);
  const binding = supportOf(multipliers);
  const reluctance = (row: number) =>
    countVariables(rows[row]) === 1 ? 4 : hasRow(system.linearity, row) ? 2 : 1;
  const candidates = binding
    .filter((row) => abs(multipliers[row].num) === multipliers[row].den && !hasRow(held, row))
    .sort((a, b) => reluctance(a) - reluctance(b));
  const elastic = new ElasticSystem(
    { ...system, linearity: toRowSet([...system.linearity, ...binding]) },
    new Map(candidates.map((row) => [row, multipliers[row]])),
    options,
  );
  const solveMoving = (movers: readonly number[]) => {
    for (const row of candidates) elastic.fix(row);
    for (const row of movers) elastic.release(row);
    const shifts = elastic.solve((row) => integer(BigInt(reluctance(row))));
    return shifts && { shifts, point: elastic.point() };
  };
  const first = solveMoving(candidates);
  if (!first) throw new Error('Internal error: no repair attains the bound that its dual gives.');
  if (first.shifts.size === 1) return first;
  for (const row of candidates.slice(0, MAX_SINGLE_TRIES)) {
    const single = solveMoving([row]);
    if (single) return single;
  }
  let best = first;
  const smallestFirst = [...first.shifts].sort(([, a], [, b]) => compare(magnitude(a), magnitude(b)));
  smallestFirst.forEach(([row], done) => {
    options.onProgress?.({ task: 'Looking for fewer rows to move', done, total: smallestFirst.length });
    if (best.shifts.has(row))
      best = solveMoving([...best.shifts.keys()].filter((other) => other !== row)) ?? best;
  });
  return best;
}

function conflictAmong(system: Representation, rows: RowSet, options: WorkOptions): Conflict {
  const found = findInfeasibleSubset(selectRows(system, rows), options);
  if (!found.empty) throw new Error('Internal error: the trusted rows are both feasible and not.');
  const multipliers = new Array<Rational>(system.rows.length).fill(ZERO);
  rows.forEach((row, place) => (multipliers[row] = found.conflict.multipliers[place]));
  return { rows: supportOf(multipliers), multipliers };
}
