import { AT_LOWER, AT_ZERO, BASIC, FloatBasis, type Proposal } from './float-basis.ts';
import { FloatDual } from './float-dual.ts';
import type { SparseSolver } from './sparse-solver.ts';

const RUN = { tolerance: 1e-10, minPivot: 1e-7 };
/** A probe gives up after this many pivots, and one more for each line. */
const SPARE_PIVOTS = 200;
const CENTRING_SWEEPS = 20;

/**
 * Looks in doubles for a point of the solver's rows, when those differ little from rows with a known interior point.
 *
 * Each search starts from that point, with only the equations tight, and mends one violation after another. So it
 * stays local, and its tableau sparse, where a path from vertex to vertex would be long and dense.
 */
export class Probe {
  /** Where each search starts. */
  readonly centre: Float64Array;
  /** Where the latest search ended. */
  readonly basis: FloatBasis;
  private readonly solver: SparseSolver;
  private readonly dual: FloatDual;
  private readonly rollBack: () => void;

  /**
   * @param start in the relative interior
   * @param states of a basis in which as many equations as possible are nonbasic
   */
  constructor(solver: SparseSolver, start: Float64Array, states: Uint8Array) {
    const { lower, upper } = solver.bounds.scaled;
    this.centre = start.slice();
    const basis = (this.basis = new FloatBasis(solver.scaled, solver.checkFill, this.centre));
    this.solver = solver;
    this.dual = new FloatDual(basis, 1);
    basis.adopt(
      states.map((state, k) => (state === BASIC ? BASIC : lower[k] === upper[k] ? AT_LOWER : AT_ZERO)),
    );
    this.loadBounds();
    basis.refresh();
    recentre(basis);
    this.centre.set(basis.values);
    basis.refresh();
    this.rollBack = basis.checkpoint();
  }

  /** @param changed the one variable that is now fixed away from the centre */
  search(changed: number): Proposal {
    const { basis, solver } = this;
    if (solver.bounds.crossed.size > 0) return { status: 'stalled' };
    this.rollBack();
    this.loadBounds();
    if (basis.states[changed] !== BASIC) {
      basis.computeColumn(changed);
      basis.moveBasics(basis.column, basis.lower[changed] - basis.values[changed]);
      basis.values[changed] = basis.lower[changed];
      basis.states[changed] = AT_LOWER;
    }
    let budget = SPARE_PIVOTS + basis.form.lines;
    return this.dual.run({ ...RUN, proceed: () => budget-- > 0 }, 1);
  }

  private loadBounds(): void {
    this.basis.lower.set(this.solver.bounds.scaled.lower);
    this.basis.upper.set(this.solver.bounds.scaled.upper);
  }
}

/** Moves an interior point away from the bounds, by coordinate descent on the logarithmic barrier. */
function recentre(basis: FloatBasis): void {
  const { states, values } = basis;
  // In an unbounded set the barrier has no minimum.
  const limit = 4 * values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  for (let sweep = 0; sweep < CENTRING_SWEEPS; sweep++) {
    for (let variable = 0; variable < states.length; variable++) {
      if (states[variable] !== AT_ZERO) continue;
      basis.computeColumn(variable);
      const step = newtonStep(basis, variable);
      if (!(Math.abs(values[variable] + step) < limit)) continue;
      basis.moveBasics(basis.column, step);
      values[variable] += step;
    }
  }
}

/** For the variable whose column has been solved. It stops short of every bound. */
function newtonStep({ basics, values, lower, upper, column }: FloatBasis, moving: number): number {
  let slope = 0;
  let curvature = 0;
  let steepest = 0;
  for (let k = 0; k <= column.count; k++) {
    const variable = k < column.count ? basics[column.index[k]] : moving;
    if (lower[variable] === upper[variable]) continue;
    const rate = k < column.count ? -column.value[column.index[k]] : 1;
    const fromLower = rate / (values[variable] - lower[variable]);
    const fromUpper = rate / (upper[variable] - values[variable]);
    slope += fromLower - fromUpper;
    curvature += fromLower * fromLower + fromUpper * fromUpper;
    steepest = Math.max(steepest, Math.abs(fromLower), Math.abs(fromUpper));
  }
  return Math.sign(slope) * Math.min(Math.abs(slope) / curvature, 0.9 / steepest);
}
