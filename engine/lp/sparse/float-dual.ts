import { IndexedVector, NONE } from './compressed.ts';
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type FloatBasis, type Proposal } from './float-basis.ts';
import { bestOf, jitter, type SimplexRun } from './simplex-run.ts';

const MIN_WEIGHT = 1e-4;

/**
 * The bounded dual simplex method in doubles, with steepest-edge pricing and the bound-flipping ratio test, in
 * Harris's two passes. It shifts any cost that would make the basis dual infeasible, so it can start anywhere.
 */
export class FloatDual {
  private readonly basis: FloatBasis;
  /** By slot, the square of each violation. */
  private readonly violations: IndexedVector;
  /** The variables that can enter. After the ratio test, the first `flips` go to their other bounds. */
  private readonly candidates: Int32Array;
  private flips = 0;

  private readonly toll: number;

  /** @param toll what a unit step of a free variable costs, in either direction, until it enters */
  constructor(basis: FloatBasis, toll = 0) {
    this.toll = toll;
    this.basis = basis;
    this.violations = new IndexedVector(basis.form.lines);
    this.candidates = new Int32Array(basis.form.variables);
  }

  /** @param perturbation how far to push each reduced cost from zero, against ties in the ratio test */
  run(run: SimplexRun, perturbation: number): Proposal {
    const { basis } = this;
    this.perturb(perturbation);
    this.restart(run);
    for (;;) {
      const slot = bestOf(this.violations, basis.rowWeights);
      if (slot === NONE) return { status: 'optimal' };
      const variable = basis.basics[slot];
      const direction = basis.values[variable] < basis.lower[variable] ? 1 : -1;
      basis.computeRow(slot);
      const entering = this.ratioTest(direction, basis.violation(variable), run);
      if (entering === NONE) return { status: 'infeasible', variable, direction };
      if (!run.proceed(this.violations.count)) return { status: 'stalled' };
      basis.computeColumn(entering);
      const isSound = basis.isConsistent(slot, entering);
      if (isSound || basis.factors.updates === 0) {
        if (basis.column.value[slot] === 0) return { status: 'stalled' };
        this.pivot(slot, entering, direction, run);
      }
      if (!isSound || basis.factors.isWorn) {
        basis.refresh();
        this.restart(run);
      }
    }
  }

  private perturb(size: number): void {
    const { basis } = this;
    const { states, reducedCosts, cost } = basis;
    for (let variable = 0; variable < states.length; variable++) {
      const state = states[variable];
      if (state === BASIC || state === AT_ZERO) continue;
      const side = state === AT_LOWER ? 1 : -1;
      const push = size * (1 + Math.abs(cost[variable])) * jitter(variable);
      basis.shiftCost(variable, side * (Math.max(side * reducedCosts[variable], 0) + push));
    }
  }

  private restart({ tolerance }: SimplexRun): void {
    const { basis } = this;
    const { states } = basis;
    for (let variable = 0; variable < states.length; variable++) {
      if (!(basis.gain(variable) > tolerance)) continue;
      const side = states[variable] === AT_LOWER ? 1 : states[variable] === AT_UPPER ? -1 : 0;
      basis.shiftCost(variable, side * tolerance * jitter(variable));
    }
    this.violations.clear();
    for (let slot = 0; slot < basis.basics.length; slot++) this.measure(slot, tolerance);
  }

  private measure(slot: number, tolerance: number): void {
    const violation = this.basis.violation(this.basis.basics[slot]);
    if (violation > tolerance) this.violations.set(slot, violation * violation);
    else this.violations.value[slot] = 0;
  }

  /** The nonbasic variables whose move takes the leaving one in `direction`. Returns their count. */
  private findCandidates(direction: number, minPivot: number): number {
    const { states, lower, upper } = this.basis;
    const { index, value, count } = this.basis.row;
    let found = 0;
    for (let k = 0; k < count; k++) {
      const variable = index[k];
      const state = states[variable];
      if (state === BASIC) continue;
      const help = -direction * value[variable];
      const rate = state === AT_LOWER ? help : state === AT_UPPER ? -help : Math.abs(help);
      if (rate > minPivot && lower[variable] !== upper[variable]) this.candidates[found++] = variable;
    }
    return found;
  }

  /**
   * Passes the breakpoints in groups of near ties, for as long as flipping them leaves some violation. The pivot
   * is the largest entry of the last group, or of an earlier one if that is far larger.
   */
  private ratioTest(direction: number, violation: number, { tolerance, minPivot }: SimplexRun): number {
    const { candidates } = this;
    const { lower, upper, states } = this.basis;
    const entries = this.basis.row.value;
    const count = this.findCandidates(direction, minPivot);
    let chosen = NONE;
    let largest = 0;
    let left = violation;
    for (let passed = 0; left > tolerance;) {
      if (passed === count) return NONE;
      let limit = Infinity;
      for (let k = passed; k < count; k++) {
        const entry = entries[candidates[k]];
        limit = Math.min(limit, this.ratio(candidates[k], direction) + tolerance / Math.abs(entry));
      }
      const first = passed;
      let firmest = NONE;
      let size = 0;
      for (let k = passed; k < count; k++) {
        const variable = candidates[k];
        if (this.ratio(variable, direction) > limit) continue;
        candidates[k] = candidates[passed];
        candidates[passed++] = variable;
        const range = states[variable] === AT_ZERO ? Infinity : upper[variable] - lower[variable];
        left -= Math.abs(entries[variable]) * range;
        if (Math.abs(entries[variable]) < size) continue;
        size = Math.abs(entries[variable]);
        firmest = variable;
      }
      largest = Math.max(largest, size);
      if (size < 0.01 * Math.min(largest, 1)) continue;
      chosen = firmest;
      this.flips = first;
    }
    return chosen;
  }

  private ratio(variable: number, direction: number): number {
    const { reducedCosts, states, row } = this.basis;
    const entry = row.value[variable];
    const ratio = (-direction * reducedCosts[variable]) / entry;
    return states[variable] === AT_ZERO ? ratio + (this.toll * jitter(variable)) / Math.abs(entry) : ratio;
  }

  private pivot(slot: number, entering: number, direction: number, { tolerance }: SimplexRun): void {
    const { basis } = this;
    const { column } = basis;
    // A free variable takes its toll as its cost.
    if (basis.states[entering] === AT_ZERO)
      basis.shiftCost(entering, -direction * column.value[slot] * this.ratio(entering, direction));
    // Harris's test lets a reduced cost be slightly wrong, and the step must not go backwards.
    if (direction * basis.reducedCosts[entering] * column.value[slot] > 0) basis.shiftCost(entering, 0);
    if (this.flips > 0) this.flipBounds(tolerance);
    this.updateWeights(slot);
    basis.exchange(slot, entering, direction < 0);
    for (let k = 0; k < column.count; k++) this.measure(column.index[k], tolerance);
  }

  private flipBounds(tolerance: number): void {
    const { basis } = this;
    const { states, values, lower, upper, scratch } = basis;
    scratch.clear();
    for (let k = 0; k < this.flips; k++) {
      const variable = this.candidates[k];
      const goesUp = states[variable] === AT_LOWER;
      const value = goesUp ? upper[variable] : lower[variable];
      scratch.addLine(basis.form.byColumn, variable, value - values[variable]);
      states[variable] = goesUp ? AT_UPPER : AT_LOWER;
      values[variable] = value;
    }
    basis.factors.solve(scratch);
    basis.moveBasics(scratch, 1);
    for (let k = 0; k < scratch.count; k++) this.measure(scratch.index[k], tolerance);
  }

  /** Forrest and Goldfarb's recurrence: row i of the inverse loses `column[i] / pivot` times the leaving row. */
  private updateWeights(slot: number): void {
    const { rowWeights, column, inverseRow, factors } = this.basis;
    let weight = 0;
    for (let k = 0; k < inverseRow.count; k++) {
      const entry = inverseRow.value[inverseRow.index[k]];
      weight += entry * entry;
    }
    factors.solve(inverseRow);
    const products = inverseRow.value;
    const { index, value, count } = column;
    const pivot = value[slot];
    for (let k = 0; k < count; k++) {
      const other = index[k];
      const ratio = value[other] / pivot;
      const updated = rowWeights[other] + ratio * (ratio * weight - 2 * products[other]);
      rowWeights[other] = updated > MIN_WEIGHT && updated < Infinity ? updated : MIN_WEIGHT;
    }
    rowWeights[slot] = Math.max(MIN_WEIGHT, weight / (pivot * pivot));
  }
}
