import type { Representation } from '../../model/representation.ts';
import { denseRows, sparseRows, toSparseRow, type SparseRow } from '../../model/sparse-rows.ts';
import { integer, multiply, negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import type { Combination } from '../solver.ts';
import type { RowSetting } from '../sparse/bounds.ts';
import { SparseSolver, type SparseOutcome } from '../sparse/sparse-solver.ts';
import { BasisRanging, type Reach } from './basis-ranging.ts';

export type Side = 1 | -1;

/** A stretch on which the minimum is linear in the distance t that a number has moved. */
export interface Stretch {
  /** Per unit of t. */
  readonly rate: Rational;
  /** The t at which it ends, or null. */
  readonly end: Rational | null;
}

/** The rows that are tight at an optimal point, or those that have a multiplier, and the basis that showed it. */
interface Rows {
  readonly rows: ReadonlySet<number>;
  readonly states: Uint8Array;
}

const DROPPED: RowSetting = { kind: 'dropped', shift: ZERO };
const EQUATION: RowSetting = { kind: 'equation', shift: ZERO };

const toSide = (value: Rational, side: Side) => (side > 0 ? value : negate(value));
const isPositive = ({ distance }: Reach) => distance?.num !== 0n;

function withoutConstant({ columns, values }: SparseRow): SparseRow {
  return columns[0] === 0 ? { columns: columns.slice(1), values: values.slice(1) } : { columns, values };
}

/** The directions that keep the rows, and after them a row `d_j >= 0` for each variable, with which to fix d_j. */
export function coneOf(system: Representation): Representation {
  const { ambientDimension, linearity } = system;
  const axes = range(ambientDimension).map((j) => ({ columns: [j + 1], values: [ONE] }));
  const rows = denseRows([...sparseRows(system).map(withoutConstant), ...axes], ambientDimension + 1);
  return { kind: 'H', ambientDimension, linearity, rows };
}

function solveWith(
  solver: SparseSolver,
  states: Uint8Array,
  settingOf: (row: number) => RowSetting,
  objective: SparseRow,
): SparseOutcome {
  solver.bounds.settings.forEach((now, row) => {
    const wanted = settingOf(row);
    if (wanted !== now) solver.bounds.set(row, wanted);
  });
  solver.float.basis.adopt(states);
  solver.float.isCold = false;
  return solver.minimize(objective);
}

const statesOf = (solver: SparseSolver) => solver.float.basis.states.slice();

function tightRows(solver: SparseSolver, also?: number): Rows {
  const rows = range(solver.rows.length).filter((row) => row === also || solver.signAt(row) === 0);
  return { rows: new Set(rows), states: statesOf(solver) };
}

/**
 * The minimum of c.x as one cost, or the constant of one row, moves. It is piecewise linear, and by complementary
 * slackness each piece takes two programs, whose answers depend on no basis:
 *
 *                  its rate                                 its end
 *   a cost         the least x_j on the optimal face        the least c.d over the cone at that point, with d_j fixed
 *   a constant     the least c.d over the cone at the       the farthest that the row gets on the face
 *                  point, with the row shifted by 1         where those multipliers are optimal
 *
 * The first piece needs neither where the tableau's ratio test is not degenerate.
 */
export class ParametricSolver {
  private readonly system: Representation;
  private readonly options: WorkOptions;
  private readonly costs: SparseRow;
  private readonly point: Vector;
  private readonly multipliers: Combination;
  private readonly tight: Rows;
  private readonly support: Rows;
  private readonly ranging: BasisRanging;
  private faces?: SparseSolver;
  private cones?: SparseSolver;

  /**
   * @param costs with a minimum over the system
   * @param basis of an optimal solution, to start from
   */
  constructor(system: Representation, costs: Vector, basis: RowSet, { limits }: WorkOptions) {
    this.system = system;
    this.options = { limits };
    this.costs = withoutConstant(toSparseRow(costs));
    const solver = new SparseSolver(system, this.options);
    solver.startFrom(basis);
    const outcome = solver.minimize(this.costs);
    if (outcome.status !== 'optimal') throw new Error('Internal error in ranging: the optimum was lost.');
    this.point = solver.point();
    this.multipliers = outcome.proof.multipliers();
    this.tight = tightRows(solver);
    this.support = { rows: new Set(this.multipliers.keys()), states: this.tight.states };
    const { columns, values } = this.costs;
    this.ranging = new BasisRanging(solver, new Map(columns.map((column, k) => [column - 1, values[k]])));
  }

  /** With `side * t` added to the cost of a variable. Past the last end, the program is unbounded. */
  *alongCost(j: number, side: Side): Generator<Stretch, undefined> {
    const reach = this.ranging.ofCost(j, side);
    let known = isPositive(reach) ? { rate: toSide(this.point[j], side), tight: this.tight } : undefined;
    const isGiven = known !== undefined && reach.isBreakpoint;
    if (known && isGiven) yield { rate: known.rate, end: reach.distance };
    if (reach.distance === null) return;
    const fixed: RowSetting = { kind: 'equation', shift: integer(BigInt(side)) };
    for (let { support } = this, skip = isGiven; ; known = undefined, skip = false) {
      if (!known) {
        const face = this.onFace(support, { columns: [j + 1], values: [toSide(ONE, side)] });
        if (!face) return;
        known = { rate: face.least, tight: face.tight };
      }
      const cone = this.onCone(known.tight, this.system.rows.length + j, fixed);
      if (!skip) yield { rate: known.rate, end: cone?.least ?? null };
      if (!cone) return;
      support = cone.support;
    }
  }

  /** With `side * t` added to the constant of a row. Past the last end, the program is infeasible. */
  *alongRow(row: number, side: Side): Generator<Stretch, undefined> {
    const kind = this.system.linearity.includes(row) ? 'equation' : 'inequality';
    const multiplier = this.multipliers.get(row);
    const isLoose = (support: Rows) => kind === 'inequality' && !support.rows.has(row);
    if (isLoose(this.support) && side > 0) return void (yield { rate: ZERO, end: null });
    const reach = multiplier
      ? this.ranging.ofTightRow(row, side)
      : kind === 'inequality'
        ? this.ranging.ofLooseRow(row)
        : { distance: ZERO, isBreakpoint: false };
    const rate = negate(toSide(multiplier ?? ZERO, side));
    let known = isPositive(reach) ? { rate, support: this.support } : undefined;
    const isGiven = known !== undefined && reach.isBreakpoint;
    if (isGiven) yield { rate, end: reach.distance };
    if (reach.distance === null) return;
    const shifted: RowSetting = { kind, shift: integer(BigInt(side)) };
    const { columns, values } = sparseRows(this.system)[row];
    const moved = { columns, values: values.map((value) => multiply(value, shifted.shift)) };
    for (let { tight } = this, skip = isGiven; ; known = undefined, skip = false) {
      if (!known) {
        const cone = this.onCone(tight, row, shifted);
        if (!cone) return;
        known = { rate: cone.least, support: cone.support };
      }
      const face = isLoose(known.support) && side > 0 ? undefined : this.onFace(known.support, moved, row);
      if (!skip) yield { rate: known.rate, end: face ? negate(face.least) : null };
      if (!face) return;
      tight = face.tight;
    }
  }

  /** Minimizes where the rows of the support are tight, and one row may be left out. Nothing if unbounded. */
  private onFace({ rows, states }: Rows, objective: SparseRow, without?: number) {
    const solver = (this.faces ??= new SparseSolver(this.system, this.options));
    const settingOf = (row: number) =>
      row === without ? DROPPED : rows.has(row) ? EQUATION : solver.bounds.stated[row];
    const outcome = solveWith(solver, states, settingOf, objective);
    if (outcome.status === 'infeasible') throw new Error('Internal error in ranging: an empty optimal face.');
    if (outcome.status === 'unbounded') return undefined;
    return { least: outcome.proof.least(), tight: tightRows(solver, without) };
  }

  /** Minimizes the costs over the directions that keep the tight rows, one of them changed. Nothing if infeasible. */
  private onCone({ rows, states }: Rows, changed: number, setting: RowSetting) {
    const solver = (this.cones ??= new SparseSolver(coneOf(this.system), this.options));
    const settingOf = (row: number) =>
      row === changed ? setting : rows.has(row) ? solver.bounds.stated[row] : DROPPED;
    const outcome = solveWith(solver, states, settingOf, this.costs);
    if (outcome.status === 'unbounded') throw new Error('Internal error in ranging: a point is not optimal.');
    if (outcome.status === 'infeasible') return undefined;
    const support: Rows = { rows: new Set(outcome.proof.rows), states: statesOf(solver) };
    return { least: outcome.proof.least(), support };
  }
}
