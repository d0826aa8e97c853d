import { checkRepresentation, checkRowIndex, type Representation } from '../../model/representation.ts';
import { constantTerm, countNonzeros, sparseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { sign, type Sign } from '../../numbers/integers.ts';
import { fraction, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import { toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import { toPrimitive, toRationals, type Vector } from '../../numbers/vectors.ts';
import { checkMemory, type WorkOptions } from '../../work.ts';
import type { Combination } from '../solver.ts';
import { Bounds } from './bounds.ts';
import { NONE } from './compressed.ts';
import { DualProof } from './dual-proof.ts';
import type { FillCheck } from './elimination.ts';
import { ExactBasis } from './exact-basis.ts';
import { ExactSimplex, type ExactVerdict } from './exact-simplex.ts';
import { AT_LOWER, AT_UPPER, BASIC, FloatBasis, type Proposal } from './float-basis.ts';
import { FloatSimplex } from './float-simplex.ts';
import { inLowestTerms, over, times, type Quotients } from './quotients.ts';
import { magnified, scaledCosts } from './refinement.ts';
import { ScaledForm, scaledNumber } from './scaled-form.ts';
import { StandardForm } from './standard-form.ts';

export type SparseOutcome =
  /** `point()` attains the bound that the proof gives. */
  | { readonly status: 'optimal'; readonly proof: DualProof }
  /** The proof's rows are irreducible. */
  | { readonly status: 'infeasible'; readonly proof: DualProof }
  /** `point()` is feasible, and the direction keeps it so and lowers the objective. */
  | { readonly status: 'unbounded'; readonly direction: Vector };

export interface SparseOptions extends WorkOptions {
  /** Whether an optimal point must be a vertex, if there is one. */
  readonly vertex?: boolean;
  /** Makes every pivot in exact arithmetic, instead of checking a basis that was found in doubles. */
  readonly exactPivots?: boolean;
}

const NO_OBJECTIVE: SparseRow = { columns: [], values: [] };
const MAX_REFINEMENTS = 8;
/** Measured on planning models, for the arrays and fractions that the solver keeps. */
const [BYTES_PER_NONZERO, BYTES_PER_VARIABLE, BYTES_PER_FILL] = [150, 700, 60];

/**
 * Exact linear programming over the rows of a large sparse H-representation. The objective and the rows may change
 * between solves, and each solve starts from the basis at which the last one ended.
 *
 * A simplex method in doubles proposes a basis, and exact solves with that basis decide. If they find it wanting,
 * its errors are magnified for the doubles to mend; if that fails too, the pivots go on in exact arithmetic.
 */
export class SparseSolver {
  readonly system: Representation;
  readonly rows: readonly SparseRow[];
  readonly form: StandardForm;
  readonly scaled: ScaledForm;
  readonly bounds: Bounds;
  readonly float: FloatSimplex;
  readonly checkFill: FillCheck;
  /** Of all solves so far. `repair` counts those that followed a failed check. */
  readonly pivots = { setup: 0, phaseOne: 0, phaseTwo: 0, crissCross: 0, repair: 0 };
  private readonly exact: ExactBasis;
  private readonly simplex: ExactSimplex;
  private readonly options: SparseOptions;
  private isRepairing = false;
  private reducedCosts: Quotients = new Map();

  constructor(system: Representation, options: SparseOptions = {}) {
    const { ambientDimension, linearity } = checkRepresentation(system);
    this.system = system;
    this.options = options;
    this.rows = sparseRows(system);
    const variables = this.rows.length + ambientDimension;
    const bytes = BYTES_PER_NONZERO * countNonzeros(this.rows) + BYTES_PER_VARIABLE * variables;
    this.checkFill = (entries) =>
      checkMemory(bytes + BYTES_PER_FILL * entries, 'The linear program', options);
    this.checkFill(0);
    this.form = new StandardForm(this.rows, ambientDimension);
    const { exponents } = (this.scaled = new ScaledForm(this.form));
    this.bounds = new Bounds(this.form, exponents, linearity);
    this.float = new FloatSimplex(new FloatBasis(this.scaled, this.checkFill), (phase, remaining) =>
      this.count(phase, remaining),
    );
    this.exact = new ExactBasis(this.form, this.checkFill);
    this.simplex = new ExactSimplex(this.exact, this.bounds, exponents, () => this.count('phaseTwo', 1));
  }

  drop(row: number): void {
    this.bounds.set(this.checked(row), { kind: 'dropped', shift: ZERO });
  }

  /** The row as it was given. */
  restore(row: number): void {
    this.bounds.set(this.checked(row), this.bounds.stated[row]);
  }

  /** The row as it was given, with `amount` added to its constant term. A negative amount tightens an inequality. */
  relax(row: number, amount: Rational): void {
    this.bounds.set(this.checked(row), { kind: this.bounds.stated[row].kind, shift: amount });
  }

  /** `row + amount = 0`. */
  makeEquation(row: number, amount = ZERO): void {
    this.bounds.set(this.checked(row), { kind: 'equation', shift: amount });
  }

  isDropped(row: number): boolean {
    return this.bounds.settings[row].kind === 'dropped';
  }

  /** Starts the next solve with these rows tight. Any rows will do: they affect only its speed and its ties. */
  startFrom(tight: Iterable<number>): void {
    const { images, lines, variables } = this.form;
    const states = new Uint8Array(variables).fill(BASIC);
    for (const row of tight) {
      const { variable, coefficient } = images[this.checked(row)];
      states[variable] = coefficient.num > 0n ? AT_LOWER : AT_UPPER;
    }
    let basics = states.filter((state) => state === BASIC).length;
    for (let k = 0; k < variables && basics > lines; k++) {
      if (states[k] !== BASIC) continue;
      states[k] = AT_LOWER;
      basics--;
    }
    for (let k = variables - 1; basics < lines; k--) {
      if (states[k] === BASIC) continue;
      states[k] = BASIC;
      basics++;
    }
    this.float.basis.adopt(states);
    this.float.isCold = false;
  }

  /** Without an objective, any feasible point is optimal. */
  minimize(objective: SparseRow = NO_OBJECTIVE): SparseOutcome {
    const crossing = this.crossing();
    if (crossing) return { status: 'infeasible', proof: crossing };
    const verdict = this.decide(costsOf(objective), this.estimate(objective));
    this.isRepairing = false;
    if (verdict.status === 'optimal' && this.options.vertex) this.simplex.reachVertex();
    if (this.exact.states.some((state, k) => (state === BASIC) !== (this.float.basis.states[k] === BASIC)))
      this.float.basis.adopt(this.exact.states);
    else this.float.basis.states.set(this.exact.states);
    if (verdict.status === 'infeasible') return verdict;
    if (verdict.status === 'unbounded')
      return { status: 'unbounded', direction: toRationals(toPrimitive(this.coordinates(verdict.ray))) };
    this.reducedCosts = verdict.reducedCosts;
    const proof = DualProof.of(this.form, this.bounds, verdict.reducedCosts, constantTerm(objective));
    if (!proof)
      throw new Error('Internal error in exact linear programming: an optimal basis proves no bound.');
    return { status: 'optimal', proof };
  }

  /** The proof that the rows have no common point, if they have none. */
  refute(): DualProof | undefined {
    const outcome = this.minimize();
    return outcome.status === 'infeasible' ? outcome.proof : undefined;
  }

  /** Solves in doubles alone, which proves nothing. The scaled values are in `float.basis`. */
  estimate(objective: SparseRow = NO_OBJECTIVE, maxPivots?: number): Proposal {
    if (this.bounds.crossed.size > 0 || this.options.exactPivots) return { status: 'stalled' };
    const costs = costsOf(objective);
    const cost = scaledCosts(costs, this.scaled.exponents, [...costs.keys()]);
    return this.float.solve({ ...this.bounds.scaled, cost }, { vertex: this.options.vertex, maxPivots });
  }

  /** After `estimate`: an exact lower bound on the objective, if that basis gives one. It need not be attained. */
  provenBound(objective: SparseRow): DualProof | undefined {
    this.exact.moveTo(this.float.basis.states);
    const rates = this.exact.reduce(costsOf(objective));
    return DualProof.of(this.form, this.bounds, rates, constantTerm(objective));
  }

  /** The exact contradiction, if a proposal of infeasibility is right about its basis, or if two bounds cross. */
  provenRefutation(proposal: Proposal, { states }: FloatBasis): DualProof | undefined {
    if (proposal.status !== 'infeasible') return this.crossing();
    this.exact.moveTo(states);
    return this.simplex.refute(proposal.variable, proposal.direction);
  }

  /** After `minimize`: the basic solution. */
  point(): Vector {
    return this.coordinates(this.simplex.values);
  }

  /** The same for every variable of the standard form, in scaled doubles. */
  approximatePoint(): Float64Array {
    const point = new Float64Array(this.form.variables);
    for (const [k, value] of this.simplex.values) point[k] = scaledNumber(value, -this.scaled.exponents[k]);
    return point;
  }

  /** After `minimize`: one coordinate of the basic solution, at no cost for the others. */
  coordinate(variable: number): Rational {
    const { num, den } = this.simplex.values.get(variable) ?? ZERO;
    return fraction(num, den);
  }

  /** After `minimize`: the sign of a row, as it was given, at the basic solution. */
  signAt(row: number): Sign {
    const { variable, coefficient, constant } = this.form.images[this.checked(row)];
    const value = times(coefficient, this.simplex.values.get(variable) ?? ZERO);
    return sign(value.num * constant.den + constant.num * value.den);
  }

  /** After `minimize`: the independent rows that define the basic solution. */
  basis(): RowSet {
    return toRowSet([...this.exact.states.keys()].flatMap((variable) => this.basicRow(variable) ?? []));
  }

  /**
   * After `minimize`: a function's normal in terms of those of the `basis` rows, which is a row of the dictionary.
   * Nothing if it is not in their span, as happens when the set has a line.
   */
  expand(form: SparseRow): Combination | undefined {
    const terms: Quotients = new Map();
    for (const [variable, rate] of this.exact.reduce(costsOf(form))) {
      const row = this.basicRow(variable);
      if (row === undefined) return undefined;
      terms.set(row, over(rate, this.form.images[row].coefficient));
    }
    return inLowestTerms(terms);
  }

  /** After `minimize`: how the point moves as a `basis` row grows by 1 and the others stay tight. */
  edge(row: number): Vector {
    const { variable, coefficient } = this.form.images[this.checked(row)];
    return this.coordinates(this.exact.complete(new Map([[variable, over(ONE, coefficient)]])));
  }

  private decide(costs: Quotients, first: Proposal): ExactVerdict {
    const { exact, simplex, float, bounds } = this;
    for (let proposal = first, round = 0; ; round++) {
      const proof = this.provenRefutation(proposal, float.basis);
      if (proof) return { status: 'infeasible', proof };
      exact.moveTo(float.basis.states);
      simplex.evaluate();
      const { values, violated } = simplex;
      const reducedCosts = exact.reduce(costs);
      const improving = simplex.improving(reducedCosts);
      if (violated.length + improving.length === 0) return { status: 'optimal', reducedCosts };
      if (this.options.exactPivots) return simplex.run(costs, NONE);
      this.isRepairing = true;
      const suspect = 'variable' in proposal ? proposal.variable : NONE;
      if (round === MAX_REFINEMENTS || (proposal.status === 'unbounded' && violated.length === 0))
        return simplex.run(costs, suspect);
      if (exact.states.some((state, k) => state !== float.basis.states[k])) float.basis.adopt(exact.states);
      // A row of the tableau that seemed to prove infeasibility, and did not, goes to the back of the queue.
      else if (proposal.status === 'infeasible') float.basis.rowWeights[float.basis.slots[suspect]] *= 1e20;
      proposal = float.solve(
        magnified({ values, violated, reducedCosts, improving }, bounds, this.scaled.exponents),
        {
          vertex: this.options.vertex,
          daring: round > 0,
        },
      );
    }
  }

  private crossing(): DualProof | undefined {
    const { crossed, lower, upper } = this.bounds;
    for (const variable of crossed) {
      const [low, high] = [lower[variable], upper[variable]];
      if (low && high) return DualProof.ofCrossing(this.form, low, high);
    }
    return undefined;
  }

  /** The row on which a nonbasic variable rests. If its two bounds are equal, the one that has the multiplier. */
  private basicRow(variable: number): number | undefined {
    const state = this.exact.states[variable];
    if (state === BASIC) return undefined;
    const isFixed = ![1, -1].some((direction) => this.bounds.canMove(variable, state, direction));
    const side = (this.reducedCosts.get(variable)?.num ?? 0n) < 0n ? AT_UPPER : AT_LOWER;
    return this.bounds.resting(variable, isFixed ? side : state)?.row;
  }

  /** The x of a vector over the variables of the standard form. */
  coordinates(z: Quotients): Vector {
    const { structurals } = this.form;
    const vector = new Array<Rational>(structurals).fill(ZERO);
    for (const [j, value] of inLowestTerms(new Map([...z].filter(([k]) => k < structurals))))
      vector[j] = value;
    return vector;
  }

  private count(phase: 'phaseOne' | 'phaseTwo', remaining: number): void {
    const { pivots } = this;
    pivots[this.isRepairing ? 'repair' : phase]++;
    const done = pivots.phaseOne + pivots.phaseTwo + pivots.repair;
    this.options.onProgress?.({ task: 'Pivoting', done, total: done + remaining });
  }

  private checked(row: number): number {
    checkRowIndex(this.system, row);
    return row;
  }
}

function costsOf({ columns, values }: SparseRow): Quotients {
  const costs: Quotients = new Map();
  columns.forEach((column, k) => column > 0 && costs.set(column - 1, values[k]));
  return costs;
}
