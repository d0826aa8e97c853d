import { abs } from '../../numbers/integers.ts';
import { integer, ZERO } from '../../numbers/rational.ts';
import { binaryOrder } from '../scaling.ts';
import type { Bounds } from './bounds.ts';
import { NONE } from './compressed.ts';
import { DualProof } from './dual-proof.ts';
import type { ExactBasis } from './exact-basis.ts';
import { AT_LOWER, AT_UPPER, BASIC } from './float-basis.ts';
import { compareQuotients, over, subtractMultiple, type Quotient, type Quotients } from './quotients.ts';

export type ExactVerdict =
  | { readonly status: 'optimal'; readonly reducedCosts: Quotients }
  | { readonly status: 'infeasible'; readonly proof: DualProof }
  | { readonly status: 'unbounded'; readonly ray: Quotients };

interface Block {
  readonly variable: number;
  readonly step: Quotient;
  readonly state: number;
}

const unit = (variable: number, direction: number): Quotients =>
  new Map([[variable, integer(BigInt(direction))]]);

/**
 * The primal simplex method in exact arithmetic, on a regular basis. From a final basis it makes no pivot, and is
 * the check of that basis.
 *
 * Phase one moves one violated variable at a time towards its bounds, and keeps within theirs all that already are.
 * After a step of no length the choices follow Bland's rule, which cannot cycle.
 */
export class ExactSimplex {
  /** The basic solution, as of `evaluate` or the latest pivot. */
  values: Quotients = new Map();
  /** The variables that it leaves outside their bounds, ascending. */
  violated: number[] = [];
  private readonly basis: ExactBasis;
  private readonly bounds: Bounds;
  private readonly exponents: Int32Array;
  private readonly onPivot: () => void;

  constructor(basis: ExactBasis, bounds: Bounds, exponents: Int32Array, onPivot: () => void) {
    this.basis = basis;
    this.bounds = bounds;
    this.exponents = exponents;
    this.onPivot = onPivot;
  }

  evaluate(): void {
    const { basis, bounds } = this;
    basis.regularize();
    this.values = basis.complete(bounds.nonbasicValues(basis.states));
    this.violated = [];
    basis.states.forEach((state, variable) => {
      if (state === BASIC && bounds.shortfall(variable, this.values.get(variable)) !== 0)
        this.violated.push(variable);
    });
  }

  /** The nonbasic variables that can move so as to lower the cost. */
  improving(reducedCosts: Quotients): number[] {
    const { bounds, basis } = this;
    const found: number[] = [];
    for (const [variable, { num }] of reducedCosts)
      if (bounds.canMove(variable, basis.states[variable], num < 0n ? 1 : -1)) found.push(variable);
    return found;
  }

  /**
   * Farkas's proof from one row of the tableau, if it shows that a basic variable cannot move far enough in
   * `direction`. All its rows but one are in the basis, so they have just one dependency, and are irreducible.
   */
  refute(variable: number, direction: number): DualProof | undefined {
    const { basis, bounds } = this;
    const rates = basis.reduce(unit(variable, -direction));
    if (basis.states[variable] !== BASIC) return undefined;
    const proof = DualProof.of(basis.form, bounds, rates.set(variable, integer(BigInt(direction))), ZERO);
    return proof && proof.sign > 0 ? proof : undefined;
  }

  /**
   * Call `evaluate` first.
   *
   * @param suspect a variable that is likely to settle the matter, by being stuck outside its bounds or by running away
   */
  run(costs: Quotients, suspect: number): ExactVerdict {
    const { basis, bounds } = this;
    for (let isStuck = false, target = suspect, favourite = suspect; ; favourite = NONE) {
      if (!this.violated.includes(target)) target = this.violated.at(0) ?? NONE;
      const shortfall = target === NONE ? 0 : bounds.shortfall(target, this.values.get(target));
      const reducedCosts = basis.reduce(target === NONE ? costs : unit(target, -shortfall));
      const improving = this.improving(reducedCosts);
      if (improving.length === 0) {
        const proof = target === NONE ? undefined : this.refute(target, shortfall);
        return proof ? { status: 'infeasible', proof } : { status: 'optimal', reducedCosts };
      }
      const order = (variable: number) =>
        binaryOrder(reducedCosts.get(variable) ?? ZERO) + this.exponents[variable];
      const isBetter = (a: number, b: number): boolean => (isStuck ? a < b : order(a) > order(b));
      const entering = improving.includes(favourite)
        ? favourite
        : improving.reduce((a, b) => (isBetter(a, b) ? a : b));
      const ray = basis.complete(unit(entering, (reducedCosts.get(entering) ?? ZERO).num < 0n ? 1 : -1));
      const block = this.ratioTest(ray, target);
      if (!block) return { status: 'unbounded', ray };
      isStuck = block.step.num === 0n;
      this.pivot(entering, block);
    }
  }

  /** At an optimum, brings the free variables into the basis, unless one moves along a line. Then there is no vertex. */
  reachVertex(): void {
    const { basis, bounds } = this;
    for (let variable = 0; variable < basis.states.length; variable++) {
      if (basis.states[variable] === BASIC || bounds.resting(variable, AT_LOWER)) continue;
      const blockAt = (direction: number) => this.ratioTest(basis.complete(unit(variable, direction)), NONE);
      const block = blockAt(1) ?? blockAt(-1);
      if (!block) return;
      this.pivot(variable, block);
    }
  }

  /** The first variable to reach a bound along the ray, and of those that tie the lowest. */
  private ratioTest(ray: Quotients, target: number): Block | undefined {
    const ignored = new Set(this.violated);
    let first: Block | undefined;
    for (const [variable, rate] of ray) {
      if (variable !== target && ignored.has(variable)) continue;
      // The target comes from outside, and stops at the nearer bound.
      const isUpper = rate.num > 0n !== (variable === target);
      const bound = (isUpper ? this.bounds.upper : this.bounds.lower)[variable];
      if (!bound) continue;
      const { num, den } = over(subtractMultiple(this.values.get(variable), 1n, bound.value), rate);
      const step = { num: abs(num), den };
      if (first && (compareQuotients(step, first.step) || variable - first.variable) > 0) continue;
      first = { variable, step, state: isUpper ? AT_UPPER : AT_LOWER };
    }
    return first;
  }

  private pivot(entering: number, { variable, step, state }: Block): void {
    if (variable === entering) this.basis.states[variable] = state;
    else this.basis.exchange(entering, variable, state);
    if (step.num !== 0n) this.evaluate();
    this.onPivot();
  }
}
