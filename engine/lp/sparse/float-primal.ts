import { IndexedVector, NONE } from './compressed.ts';
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type FloatBasis, type Proposal } from './float-basis.ts';
import { bestOf, jitter, type SimplexRun } from './simplex-run.ts';

/** After this many steps in a row of no length, the bounds of the basic variables are widened. */
const PATIENCE = 40;
const WIDENING = 1e-6;
/** Devex weights start afresh when one passes this. */
const MAX_WEIGHT = 1e8;

/**
 * The bounded primal simplex method in doubles, with Devex pricing and Harris's ratio test. It moves any bound
 * that would make a step go backwards, so the basis at which it ends may be slightly infeasible.
 */
export class FloatPrimal {
  private readonly basis: FloatBasis;
  /** By variable, the square of the rate at which it improves the cost. */
  private readonly gains: IndexedVector;
  private readonly weights: Float64Array;

  constructor(basis: FloatBasis) {
    this.basis = basis;
    this.gains = new IndexedVector(basis.form.variables);
    this.weights = new Float64Array(basis.form.variables);
  }

  run(run: SimplexRun): Proposal {
    const { basis } = this;
    this.weights.fill(1);
    this.restart(run);
    for (let standstill = 0; ;) {
      const variable = bestOf(this.gains, this.weights);
      if (variable === NONE) return { status: 'optimal' };
      if (!run.proceed(this.gains.count)) return { status: 'stalled' };
      const direction = basis.reducedCosts[variable] < 0 ? 1 : -1;
      const before = basis.values[variable];
      if (!this.advance(variable, direction, run)) return { status: 'unbounded', variable, direction };
      standstill = Math.abs(basis.values[variable] - before) > run.tolerance ? 0 : standstill + 1;
      if (standstill % PATIENCE === PATIENCE - 1) this.widenBounds();
    }
  }

  /** Brings free variables into the basis, where a bound stops them, so that the solution is a vertex. */
  enterFreeVariables(run: SimplexRun): void {
    const { states } = this.basis;
    for (let variable = 0; variable < states.length; variable++) {
      if (states[variable] !== AT_ZERO) continue;
      // A line shows that there is no vertex.
      if (!this.advance(variable, 1, run) && !this.advance(variable, -1, run)) return;
    }
  }

  private restart({ tolerance }: SimplexRun): void {
    this.gains.clear();
    for (let variable = 0; variable < this.weights.length; variable++) this.measure(variable, tolerance);
  }

  private measure(variable: number, tolerance: number): void {
    const gain = this.basis.gain(variable);
    if (gain > tolerance) this.gains.set(variable, gain * gain);
    else this.gains.value[variable] = 0;
  }

  private widenBounds(): void {
    const { basics, values, lower, upper } = this.basis;
    for (const variable of basics) {
      const room = WIDENING * (1 + Math.abs(values[variable])) * jitter(variable);
      lower[variable] = Math.min(lower[variable], values[variable] - room);
      upper[variable] = Math.max(upper[variable], values[variable] + room);
    }
  }

  /** Moves a nonbasic variable as far as it can go. False if nothing stops it. */
  private advance(entering: number, direction: number, run: SimplexRun): boolean {
    const { basis } = this;
    const { lower, upper, values } = basis;
    basis.computeColumn(entering);
    const range = upper[entering] - lower[entering];
    const slot = this.ratioTest(direction, range, run);
    if (slot === NONE) {
      if (range === Infinity) return false;
      basis.moveBasics(basis.column, direction * range);
      basis.states[entering] = direction > 0 ? AT_UPPER : AT_LOWER;
      values[entering] = direction > 0 ? upper[entering] : lower[entering];
      this.measure(entering, run.tolerance);
      return true;
    }
    basis.computeRow(slot);
    const isSound = basis.isConsistent(slot, entering);
    if (isSound || basis.factors.updates === 0) this.pivot(slot, entering, direction, run);
    if (!isSound || basis.factors.isWorn) {
      basis.refresh();
      this.restart(run);
    }
    return true;
  }

  /** Of the slots that block the step first, give or take the tolerance, the one with the largest entry. */
  private ratioTest(direction: number, range: number, { tolerance, minPivot }: SimplexRun): number {
    const { index, value, count } = this.basis.column;
    let limit = Infinity;
    for (let k = 0; k < count; k++) {
      const size = Math.abs(value[index[k]]);
      if (size > minPivot) limit = Math.min(limit, (this.room(index[k], direction) + tolerance) / size);
    }
    if (!(limit < range)) return NONE;
    let chosen = NONE;
    let largest = minPivot;
    for (let k = 0; k < count; k++) {
      const size = Math.abs(value[index[k]]);
      if (size <= largest || this.room(index[k], direction) / size > limit) continue;
      largest = size;
      chosen = index[k];
    }
    return chosen;
  }

  /** How far the variable in a slot is from the bound that it moves towards. */
  private room(slot: number, direction: number): number {
    const { basics, values, lower, upper, column } = this.basis;
    const variable = basics[slot];
    const falls = direction * column.value[slot] > 0;
    return Math.max(0, falls ? values[variable] - lower[variable] : upper[variable] - values[variable]);
  }

  private pivot(slot: number, entering: number, direction: number, { tolerance }: SimplexRun): void {
    const { basis, weights } = this;
    const { lower, upper, values, states, row } = basis;
    const leaving = basis.basics[slot];
    const pivot = basis.column.value[slot];
    const rises = direction * pivot < 0;
    if (rises ? values[leaving] > upper[leaving] : values[leaving] < lower[leaving]) {
      if (lower[leaving] === upper[leaving]) lower[leaving] = upper[leaving] = values[leaving];
      else (rises ? upper : lower)[leaving] = values[leaving];
    }
    const weight = weights[entering] / (pivot * pivot);
    basis.exchange(slot, entering, rises);
    for (let k = 0; k < row.count; k++) {
      const variable = row.index[k];
      if (states[variable] === BASIC) continue;
      weights[variable] = Math.max(weights[variable], row.value[variable] * row.value[variable] * weight);
      this.measure(variable, tolerance);
    }
    this.measure(entering, tolerance);
    weights[leaving] = Math.max(1, weight);
    if (!(weight < MAX_WEIGHT)) weights.fill(1);
  }
}
