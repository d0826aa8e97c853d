import { EXACT, numericalError, type Arithmetic, type ArithmeticOptions } from '../numbers/arithmetic.ts';
import { divide, magnitude, negate, ONE, type Rational } from '../numbers/rational.ts';
import { opposite, type IntegerVector } from '../numbers/vectors.ts';
import { crissCross } from './criss-cross.ts';
import { dualSimplex } from './dual-simplex.ts';
import { evidentFrom, type Evident } from './evident.ts';
import { ExactTableau } from './exact-tableau.ts';
import { FloatTableau } from './float-tableau.ts';
import type { Matrix } from './matrix.ts';
import type { Phase, Problem, Run, Verdict } from './problem.ts';
import { RowPool } from './row-pool.ts';
import type { Tableau } from './tableau.ts';

/**
 * The pivoting methods of `solveLp`. They agree on the status and the value, but may end at different optimal
 * points.
 */
export const LP_METHODS = ['dual-simplex', 'criss-cross'] as const;

/** One of `LP_METHODS`. */
export type LpMethod = (typeof LP_METHODS)[number];

/** Pivots by phase. `repair` counts the exact pivots that followed a float basis which failed its check. */
export type PivotCounts = Readonly<Record<Phase | 'repair', number>>;

/** A linear combination: the coefficient of each row that takes part. */
export type Combination = Map<number, Rational>;

export interface SolverOptions extends ArithmeticOptions {
  readonly method?: LpMethod;
  /** Makes every pivot in exact arithmetic, instead of checking a basis that was found in doubles. */
  readonly exactPivots?: boolean;
  /** Whether to end at a vertex if there is one. */
  readonly vertex?: boolean;
}

export type Conclusion = Exclude<Verdict, { status: 'stalled' }>;

/** The error for an outcome that a theorem rules out, and that only rounding can bring about. */
export function inconsistency(arithmetic: Arithmetic, symptom: string): Error {
  return arithmetic.kind === 'float'
    ? numericalError(symptom, arithmetic.tolerance)
    : new Error(`Internal error in exact linear programming: ${symptom}.`);
}

/** The tolerance of a float run whose basis is then checked. It affects speed, and never an answer. */
const SCOUTING_TOLERANCE = 1e-11;

/**
 * Solves any number of problems over one matrix, each from the basis at which the last one ended.
 *
 * In exact arithmetic a run in doubles proposes a basis, and the same method then runs exactly from there. It
 * stops at once if the basis is final, and otherwise carries on. What is read afterwards (`solution`,
 * `refutation`, ..) describes the latest problem.
 */
export class Solver {
  readonly matrix: Matrix;
  readonly arithmetic: Arithmetic;
  /** Where the conclusions are read from. */
  readonly tableau: Tableau;
  readonly pivots = { setup: 0, phaseOne: 0, phaseTwo: 0, crissCross: 0, repair: 0 };
  private readonly float: FloatTableau | undefined;
  private readonly options: SolverOptions;

  constructor(matrix: Matrix, options: SolverOptions = {}) {
    const { arithmetic = EXACT, exactPivots = false } = options;
    this.matrix = matrix;
    this.arithmetic = arithmetic;
    this.options = options;
    if (arithmetic.kind === 'float') {
      this.tableau = this.float = new FloatTableau(matrix, arithmetic.tolerance);
    } else {
      this.tableau = new ExactTableau(matrix);
      this.float = exactPivots ? undefined : new FloatTableau(matrix, SCOUTING_TOLERANCE);
    }
  }

  pool(rows?: Iterable<number>): RowPool {
    return new RowPool(this.matrix.rows.length, rows);
  }

  solve(problem: Problem): Conclusion {
    const { float, tableau } = this;
    return float
      ? this.confirm(float, problem, this.propose(float, problem))
      : this.conclude(this.run(tableau, problem));
  }

  /**
   * Like `solve`, for a caller who needs no numbers when the problem is infeasible or, if it has an objective,
   * when that is positive throughout. Error bounds usually prove as much without any integer arithmetic.
   */
  decide(problem: Problem): Conclusion | Evident {
    const { float, tableau } = this;
    if (!float || float === tableau) return this.solve(problem);
    const proposal = this.propose(float, problem);
    return evidentFrom(float, problem, proposal) ?? this.confirm(float, problem, proposal);
  }

  private confirm(float: FloatTableau, problem: Problem, proposal: Verdict): Conclusion {
    const { tableau } = this;
    if (tableau === float) return this.checkSoundness(float, problem, this.conclude(proposal));
    tableau.moveTo(float.basis);
    const repairs = this.pivots.repair;
    const verdict = this.run(tableau, problem, proposal.status === 'infeasible' ? proposal.row : undefined);
    if (this.pivots.repair > repairs) float.restart(tableau.basis);
    return this.conclude(verdict);
  }

  private propose(float: FloatTableau, problem: Problem): Verdict {
    float.refreshIfWorn();
    return this.run(float, problem);
  }

  private run(tableau: Tableau, problem: Problem, suspect?: number): Verdict {
    const { method = 'dual-simplex', vertex = false } = this.options;
    const repairing = this.float !== undefined && tableau !== this.float;
    const patience = method === 'criss-cross' ? 1000 * (problem.inequalities.rows.length + 100) : 200;
    let budget = tableau === this.float ? patience * (this.matrix.columns + 5) : Infinity;
    const run: Run = {
      tableau,
      vertex,
      suspect,
      exhausted: () => budget <= 0,
      pivot: (row, slot, phase) => {
        tableau.pivot(row, slot);
        this.pivots[repairing ? 'repair' : phase]++;
        budget--;
      },
    };
    return method === 'criss-cross' ? crissCross(run, problem) : dualSimplex(run, problem);
  }

  private conclude(verdict: Verdict): Conclusion {
    if (verdict.status === 'stalled')
      throw inconsistency(this.arithmetic, 'the pivots do not come to an end');
    return verdict;
  }

  private checkSoundness(float: FloatTableau, problem: Problem, verdict: Conclusion): Conclusion {
    const read = verdict.status === 'ray' ? [verdict.slot] : [float.slotOf(problem.unit)];
    const slots = verdict.status === 'infeasible' ? [...float.basis.keys()] : read;
    if (!slots.every((slot) => float.isSound(slot)))
      throw inconsistency(this.arithmetic, 'the basis is nearly singular');
    return verdict;
  }

  /** After `optimal`: a positive multiple of the solution z. */
  solution({ unit, side }: Problem): IntegerVector {
    return this.direction({ slot: this.tableau.slotOf(unit), side });
  }

  /** After `ray`: the direction that improves without end. */
  direction({ slot, side }: { slot: number; side: 1 | -1 }): IntegerVector {
    const column = this.tableau.column(slot);
    return side > 0 ? column : opposite(column);
  }

  /** After `optimal`: the sign of a row at the solution. */
  signAt({ unit, side }: Problem, row: number): number {
    return side * this.tableau.sign(row, this.tableau.slotOf(unit));
  }

  /**
   * A row in terms of the basis. After `optimal`, that of the objective is the dual solution: the unit row's
   * coefficient times `side` is the optimal value, and those of inequalities are positive.
   */
  expand(row: number): Combination {
    const { tableau } = this;
    const terms = tableau.basis.map((basic, slot) => [basic, tableau.coefficient(row, slot)] as const);
    return new Map(terms.filter(([, coefficient]) => coefficient.num !== 0n));
  }

  /** After `infeasible`: constraints that add up to `-side * unit`, the inequalities with positive weights. */
  refutation({ unit, side }: Problem, row: number): Combination {
    const terms = this.expand(row);
    if (row === unit) return new Map([...terms].map(([basic, y]) => [basic, side > 0 ? negate(y) : y]));
    const scale = magnitude(terms.get(unit) ?? ONE);
    terms.delete(unit);
    const sum: Combination = new Map([...terms].map(([basic, y]) => [basic, divide(negate(y), scale)]));
    return sum.set(row, divide(ONE, scale));
  }

  /** The inequalities of `refutation`, without the cost of its fractions. */
  refutingRows({ unit, inequalities }: Problem, row: number): number[] {
    if (row === unit) return [];
    const { tableau } = this;
    const takesPart = (basic: number, slot: number) =>
      basic !== unit && inequalities.has(basic) && tableau.sign(row, slot) !== 0;
    return [row, ...tableau.basis.filter(takesPart)];
  }
}
