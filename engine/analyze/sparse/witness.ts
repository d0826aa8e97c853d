import type { EquationBasis } from '../../lp/sparse/equations.ts';
import type { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { scaledNumber } from '../../lp/sparse/scaled-form.ts';
import { divide, negate } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';

/** Eight roundings, which is more than any entry or bound has had. */
const ROUNDING = 2 ** -50;
/** Above all that underflow can lose, so long as no coordinate passes `MAX_COORDINATE`. */
const UNDERFLOW = 1e-200;
const MAX_COORDINATE = 1e30;

/**
 * Proves by error bounds that a row is needed: that some point violates it and satisfies all the others.
 *
 *   centre ----------------|---- witness ---- a point beyond it
 *   (relative interior)   row
 *
 * The witness keeps a share of the centre's slack on every other inequality. As doubles it misses the equations by
 * some residual; the exact point that mends this is within `sensitivity * residual` of it in every variable.
 */
export class WitnessCheck {
  private readonly solver: SparseSolver;
  private readonly centre: Float64Array;
  private readonly equations: readonly number[];
  /** The variables that a linear row fixes. They are right wherever the independent equations hold. */
  private readonly isFixed: Uint8Array;
  private readonly sensitivities: Float64Array;
  private readonly values: Float64Array;
  private readonly errors: Float64Array;

  /** The solver must hold the linear rows as equations. */
  constructor(solver: SparseSolver, centre: Float64Array, linear: RowSet, basis: EquationBasis) {
    const { images, variables } = solver.form;
    this.solver = solver;
    this.centre = centre;
    this.equations = basis.independent.map((row) => images[row].variable);
    this.isFixed = new Uint8Array(variables);
    for (const row of linear) this.isFixed[images[row].variable] = 1;
    this.sensitivities = basis.sensitivities();
    this.values = new Float64Array(variables);
    this.errors = new Float64Array(variables);
  }

  /** About the value of a row at the centre, in the solver's units. */
  slackAtCentre(row: number): number {
    const { variable, side, bound } = this.boundOf(row);
    return side * (this.centre[variable] - bound);
  }

  /** @param beyond about a point of the other rows, at which this one is negative. The solver must have dropped it. */
  provesNeeded(row: number, beyond: Float64Array): boolean {
    const { centre, values } = this;
    const { variable, side, bound } = this.boundOf(row);
    const share = (centre[variable] - (bound + beyond[variable]) / 2) / (centre[variable] - beyond[variable]);
    for (let j = 0; j < this.solver.form.structurals; j++) {
      values[j] = centre[j] + share * (beyond[j] - centre[j]);
      if (!(Math.abs(values[j]) < MAX_COORDINATE)) return false;
    }
    this.evaluateLines();
    const residual = this.residual();
    return this.isBeyond(variable, -side, bound, residual) && this.isInside(residual);
  }

  private boundOf(row: number) {
    const { variable, coefficient, constant } = this.solver.form.images[row];
    const bound = scaledNumber(
      divide(negate(constant), coefficient),
      -this.solver.scaled.exponents[variable],
    );
    return { variable, side: coefficient.num > 0n ? 1 : -1, bound };
  }

  private evaluateLines(): void {
    const { values, errors } = this;
    const { lines, structurals, byRow } = this.solver.scaled;
    const { start, index, value } = byRow;
    for (let line = 0; line < lines; line++) {
      let sum = 0;
      let size = 0;
      for (let at = start[line], end = start[line + 1] - 1; at < end; at++) {
        const term = value[at] * values[index[at]];
        sum += term;
        size += Math.abs(term);
      }
      values[structurals + line] = sum;
      errors[structurals + line] = (start[line + 1] - start[line] + 8) * 2 ** -52 * size;
    }
  }

  private residual(): number {
    const { lower } = this.solver.bounds.scaled;
    let most = 0;
    for (const variable of this.equations) {
      const miss = Math.abs(this.values[variable] - lower[variable]);
      most = Math.max(most, miss + this.errors[variable] + ROUNDING * Math.abs(lower[variable]));
    }
    return most + UNDERFLOW;
  }

  private isInside(residual: number): boolean {
    const { lower, upper } = this.solver.bounds.scaled;
    for (let variable = 0; variable < lower.length; variable++) {
      if (this.isFixed[variable] === 1) continue;
      if (lower[variable] > -Infinity && !this.isBeyond(variable, 1, lower[variable], residual)) return false;
      if (upper[variable] < Infinity && !this.isBeyond(variable, -1, upper[variable], residual)) return false;
    }
    return true;
  }

  /** Whether the exact point is surely on that side of the bound. The factor 2 covers this sum's own roundings. */
  private isBeyond(variable: number, side: number, bound: number, residual: number): boolean {
    const doubt =
      this.errors[variable] + this.sensitivities[variable] * residual + ROUNDING * Math.abs(bound);
    return side * (this.values[variable] - bound) > 2 * doubt + UNDERFLOW;
  }
}
