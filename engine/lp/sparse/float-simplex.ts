import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  type FloatBasis,
  type FloatProgram,
  type Proposal,
} from './float-basis.ts';
import { FloatDual } from './float-dual.ts';
import { FloatPrimal } from './float-primal.ts';
import type { SimplexRun } from './simplex-run.ts';

const TOLERANCE = 1e-9;
const MIN_PIVOT = 1e-7;
const PERTURBATION = 5e-7;
/** Each method undoes the other's perturbations. They take this many turns at most. */
const MAX_TURNS = 6;
const PIVOTS_PER_VARIABLE = 30;
/** The box that stands for a free variable in phase one. It is wide, so that such variables enter early. */
const FREE_BOX = 1000;

export type FloatPhase = 'phaseOne' | 'phaseTwo';

export interface FloatOptions {
  /** Whether to end at a vertex if there is one. */
  readonly vertex?: boolean;
  /** Whether to accept tiny pivots, since an exact check has found that they are not zero. */
  readonly daring?: boolean;
  readonly maxPivots?: number;
}

/** Proposes final bases for one program after another, each from the basis at which the last one ended. */
export class FloatSimplex {
  readonly basis: FloatBasis;
  /** Whether the basis is far from any solution, so that a dual phase one is worth its cost. */
  isCold = true;
  private readonly dual: FloatDual;
  private readonly primal: FloatPrimal;
  private readonly onPivot: (phase: FloatPhase, remaining: number) => void;

  constructor(basis: FloatBasis, onPivot: (phase: FloatPhase, remaining: number) => void) {
    this.basis = basis;
    this.dual = new FloatDual(basis);
    this.primal = new FloatPrimal(basis);
    this.onPivot = onPivot;
  }

  solve(program: FloatProgram, { vertex, daring, maxPivots }: FloatOptions = {}): Proposal {
    const { basis } = this;
    let budget = maxPivots ?? PIVOTS_PER_VARIABLE * (basis.form.variables + 100);
    const runOf = (phase: FloatPhase, turn: number): SimplexRun => ({
      tolerance: TOLERANCE * 4 ** turn,
      minPivot: daring ? MIN_PIVOT * 1e-4 : MIN_PIVOT,
      proceed: (remaining) => {
        this.onPivot(phase, remaining);
        return budget-- > 0;
      },
    });
    this.load(program);
    if (this.isCold && !this.isFeasible(TOLERANCE)) this.reachDualFeasibility(program, runOf('phaseOne', 0));
    this.isCold = false;
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      const run = runOf('phaseTwo', turn);
      if (!this.isFeasible(run.tolerance)) {
        // With no objective, the perturbation is all that steers.
        const proposal = this.dual.run(run, program.cost.some((cost) => cost !== 0) ? PERTURBATION : 1);
        if (proposal.status !== 'optimal') return proposal;
        basis.cost.set(program.cost);
        basis.computeReducedCosts();
      }
      const proposal = this.primal.run(run);
      if (proposal.status === 'stalled') return proposal;
      if (vertex && proposal.status === 'optimal') this.primal.enterFreeVariables(run);
      this.loadBounds(program);
      if (this.isFeasible(4 * run.tolerance)) return proposal;
    }
    return { status: 'stalled' };
  }

  private load(program: FloatProgram): void {
    this.loadBounds(program);
    this.basis.cost.set(program.cost);
    this.basis.computeReducedCosts();
  }

  private loadBounds({ lower, upper }: FloatProgram): void {
    this.basis.lower.set(lower);
    this.basis.upper.set(upper);
    this.basis.computeValues();
  }

  private isFeasible(tolerance: number): boolean {
    const { basis } = this;
    for (let slot = 0; slot < basis.basics.length; slot++)
      if (basis.violation(basis.basics[slot]) > tolerance) return false;
    return true;
  }

  /**
   * Phase one solves the same program over the recession cone, cut to a box. Every variable then has two bounds, so
   * any basis is dual feasible; and at the optimum the dual infeasibilities of the true program have least sum.
   */
  private reachDualFeasibility(program: FloatProgram, run: SimplexRun): void {
    const { basis } = this;
    if (!this.chooseBounds()) {
      for (let variable = 0; variable < basis.states.length; variable++) {
        const falls = program.lower[variable] === -Infinity;
        const rises = program.upper[variable] === Infinity;
        const size = falls && rises ? FREE_BOX : 1;
        basis.lower[variable] = falls ? -size : 0;
        basis.upper[variable] = rises ? size : 0;
      }
      this.chooseBounds();
      this.dual.run(run, PERTURBATION);
      this.load(program);
      this.chooseBounds();
    }
  }

  /** Puts each nonbasic variable on the bound that its reduced cost asks for. False if some has no such bound. */
  private chooseBounds(): boolean {
    const { basis } = this;
    const { states, reducedCosts } = basis;
    for (let variable = 0; variable < states.length; variable++)
      if (states[variable] !== BASIC) states[variable] = reducedCosts[variable] < 0 ? AT_UPPER : AT_LOWER;
    basis.computeValues();
    return states.every((_, variable) => basis.gain(variable) <= TOLERANCE);
  }
}
