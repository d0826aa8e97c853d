import { abs } from '../../numbers/integers.ts';
import { fraction, integer, ZERO, type Rational } from '../../numbers/rational.ts';
import { ExactBasis } from '../sparse/exact-basis.ts';
import { BASIC } from '../sparse/float-basis.ts';
import {
  compareQuotients,
  over,
  subtractMultiple,
  times,
  type Quotient,
  type Quotients,
} from '../sparse/quotients.ts';
import type { SparseSolver } from '../sparse/sparse-solver.ts';

/** How far a number can move before the basis must change. */
export interface Reach {
  /** Null if it never must. */
  readonly distance: Rational | null;
  /** The pivot that follows is not degenerate, so the optimum has a breakpoint there, whatever the basis. */
  readonly isBreakpoint: boolean;
}

/** A variable of the standard form, and a direction for it. */
interface Move {
  readonly variable: number;
  readonly direction: number;
}

const signOf = ({ num }: Quotient) => Number(num > 0n) - Number(num < 0n);
const unit = (variable: number): Quotients => new Map([[variable, integer(1n)]]);

function ratio(a: Quotient, b: Quotient): Quotient {
  const { num, den } = over(a, b);
  return { num: abs(num), den };
}

/** The textbook's ranging: one ratio test along a row or a column of the optimal tableau. */
export class BasisRanging {
  private readonly solver: SparseSolver;
  private readonly basis: ExactBasis;
  private readonly values: Quotients;
  private readonly reducedCosts: Quotients;
  private readonly tableauRow = rememberLast((variable) => this.basis.reduce(unit(variable)));
  private readonly tableauColumn = rememberLast((variable) => this.basis.complete(unit(variable)));
  private readonly verdicts = new Map<string, boolean>();

  /** @param solver at an optimum for these costs, where it must stay */
  constructor(solver: SparseSolver, costs: Quotients) {
    this.solver = solver;
    this.basis = new ExactBasis(solver.form, solver.checkFill);
    this.basis.moveTo(solver.float.basis.states);
    this.basis.regularize();
    this.values = this.basis.complete(solver.bounds.nonbasicValues(this.basis.states));
    this.reducedCosts = this.basis.reduce(costs);
  }

  /** As a cost moves to one side, until some reduced cost changes sign. */
  ofCost(j: number, side: number): Reach {
    const steps: [Quotient, Move][] = [];
    for (const [variable, rate] of this.tableauRow(j)) {
      const move = { variable, direction: -side * signOf(rate) };
      if (this.canMove(move)) steps.push([ratio(this.reducedCosts.get(variable) ?? ZERO, rate), move]);
    }
    return firstOf(steps, (move) => this.once('edge', move, () => this.hasLength(move)));
  }

  /** As the constant of a row that has a multiplier moves to one side, until some other row is violated. */
  ofTightRow(row: number, side: number): Reach {
    const { form, bounds } = this.solver;
    const own = form.images[row];
    const speed = over(integer(BigInt(-side)), own.coefficient);
    const steps: [Quotient, Move][] = [];
    for (const [variable, entry] of this.tableauColumn(own.variable)) {
      const direction = signOf(entry) * signOf(speed);
      for (const other of bounds.rowsOn[variable]) {
        const { coefficient } = form.images[other];
        const blocks = bounds.stated[other].kind === 'equation' || direction * signOf(coefficient) < 0;
        if (other === row || direction === 0 || !blocks) continue;
        const step = ratio(this.slack(other), times(times(coefficient, speed), entry));
        steps.push([step, { variable, direction: -direction }]);
      }
    }
    return firstOf(steps, (move) => this.isStuck(move));
  }

  /** As an inequality without a multiplier is tightened, until it reaches the point. */
  ofLooseRow(row: number): Reach {
    const { variable, coefficient } = this.solver.form.images[row];
    const move = { variable, direction: signOf(coefficient) };
    return firstOf([[this.slack(row), move]], () => this.isStuck(move));
  }

  private slack(row: number): Quotient {
    const { variable, coefficient, constant } = this.solver.form.images[row];
    return subtractMultiple(constant, -1n, times(coefficient, this.values.get(variable) ?? ZERO));
  }

  private canMove({ variable, direction }: Move): boolean {
    return direction !== 0 && this.solver.bounds.canMove(variable, this.basis.states[variable], direction);
  }

  /** Whether a nonbasic variable can make its move without pushing a basic one past its bound at once. */
  private hasLength({ variable: entering, direction }: Move): boolean {
    const { lower, upper } = this.solver.bounds;
    for (const [variable, rate] of this.basis.complete(unit(entering))) {
      if (this.basis.states[variable] !== BASIC || rate.num === 0n) continue;
      const bound = (direction * signOf(rate) > 0 ? upper : lower)[variable];
      if (bound && compareQuotients(this.values.get(variable) ?? ZERO, bound.value) === 0) return false;
    }
    return true;
  }

  /** Whether every pivot that would move a variable this way has a cost. */
  private isStuck(move: Move): boolean {
    const isFree = ([variable, rate]: [number, Quotient]) =>
      !this.reducedCosts.has(variable) &&
      this.canMove({ variable, direction: move.direction * signOf(rate) });
    return this.once('stuck', move, () => ![...this.basis.reduce(unit(move.variable))].some(isFree));
  }

  private once(question: string, { variable, direction }: Move, decide: () => boolean): boolean {
    const key = `${question} ${variable} ${direction}`;
    const verdict = this.verdicts.get(key) ?? decide();
    this.verdicts.set(key, verdict);
    return verdict;
  }
}

function firstOf(steps: readonly [Quotient, Move][], isBreakpoint: (move: Move) => boolean): Reach {
  if (steps.length === 0) return { distance: null, isBreakpoint: true };
  const [{ num, den }, move] = steps.reduce((a, b) => (compareQuotients(b[0], a[0]) < 0 ? b : a));
  return { distance: fraction(num, den), isBreakpoint: num !== 0n && isBreakpoint(move) };
}

/** Both sides of a number are asked for in turn, and need the same solve. */
function rememberLast(solve: (variable: number) => Quotients): (variable: number) => Quotients {
  let last: { variable: number; result: Quotients } | undefined;
  return (variable) => {
    if (last?.variable !== variable) last = { variable, result: solve(variable) };
    return last.result;
  };
}
