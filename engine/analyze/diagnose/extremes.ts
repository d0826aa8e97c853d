import type { Representation } from '../../model/representation.ts';
import { constantTerm, type SparseRow } from '../../model/sparse-rows.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import {
  add,
  compare,
  divide,
  MINUS_ONE,
  multiply,
  negate,
  ONE,
  subtract,
  type Rational,
} from '../../numbers/rational.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import { supportOf, type Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import { formOf, termsOf } from './systems.ts';

/** An extreme value, or `null` if there is no end. */
export type End = Rational | null;

type Side = 'lower' | 'upper';
const SIDES = ['lower', 'upper'] as const;

/** Following every edge of a vertex pays if it has no more than this many for each variable. */
const FEW_EDGES = 1 / 4;

/**
 * The extreme values of variables and rows over a set, as they are asked for, by one solver that goes on from each
 * optimum to the next. Every solution settles the ends at which it touches a bound, and every ray those that it runs
 * to, so many need no program of their own.
 */
export class Extremes {
  readonly empty: boolean;
  private readonly solver: SparseSolver;
  /** By variable of the solver's standard form: the coordinates, then one for each family of parallel rows. */
  private readonly ends: Record<Side, (End | undefined)[]> = { lower: [], upper: [] };
  /** The bounds that no solution has touched yet. */
  private untouched: { variable: number; side: Side; row: number; value: Rational }[];
  private isStarting = true;

  /** @param start rows that are tight at a vertex of the set, if some are known */
  constructor(system: Representation, { limits, onProgress }: WorkOptions = {}, start?: RowSet) {
    const solver = (this.solver = new SparseSolver(system, {
      limits,
      vertex: true,
      onProgress: (progress) => void (this.isStarting && onProgress?.(progress)),
    }));
    if (start) solver.startFrom(start);
    this.untouched = SIDES.flatMap((side) =>
      solver.bounds[side].flatMap((bound, variable) => (bound ? [{ variable, side, ...bound }] : [])),
    );
    this.empty = solver.refute() !== undefined;
    this.isStarting = false;
    if (this.empty) return;
    this.noteSolution();
    this.settleStillVariables();
  }

  /** The least or greatest value of a variable. The set must not be empty. */
  end(variable: number, side: Side): End {
    const known = this.ends[side][variable];
    if (known !== undefined) return known;
    const least = this.minimum(formOf([[variable, side === 'lower' ? ONE : MINUS_ONE]]));
    return (this.ends[side][variable] = least && side === 'upper' ? negate(least) : least);
  }

  /** The least value of a row of the set, which is 0 if it binds somewhere. */
  leastSlack(row: number): Rational {
    const { variable, coefficient, constant } = this.solver.form.images[row];
    const ends = this.ends[coefficient.num > 0n ? 'lower' : 'upper'];
    const known = ends[variable];
    if (known) return add(constant, multiply(coefficient, known));
    const entries = this.solver.rows[row];
    const least = this.forcedValue(entries) ?? this.minimum(entries);
    if (!least) throw new Error('Internal error: a row of the set is negative on it.');
    ends[variable] = divide(subtract(least, constant), coefficient);
    return least;
  }

  private forcedValue(form: SparseRow): Rational | undefined {
    const terms = termsOf(form);
    let sum = constantTerm(form);
    if (!terms.every(([variable]) => this.isForced(variable))) return undefined;
    for (const [variable, value] of terms) sum = add(sum, multiply(value, this.ends.lower[variable] ?? ONE));
    return sum;
  }

  private isForced(variable: number): boolean {
    const [low, high] = SIDES.map((side) => this.ends[side][variable]);
    return !!low && !!high && compare(low, high) === 0;
  }

  private minimum(form: SparseRow): End {
    const outcome = this.solver.minimize(form);
    if (outcome.status === 'infeasible')
      throw new Error('Internal error: an empty set has no extreme values.');
    this.noteSolution();
    if (outcome.status === 'optimal') return outcome.proof.least();
    this.noteRay(outcome.direction);
    return null;
  }

  private noteSolution(): void {
    this.untouched = this.untouched.filter(({ variable, side, row, value }) => {
      if (this.ends[side][variable] === undefined && this.solver.signAt(row) === 0)
        this.ends[side][variable] = value;
      return this.ends[side][variable] === undefined;
    });
  }

  private noteRay(direction: Vector): void {
    for (const variable of supportOf(direction))
      this.ends[direction[variable].num > 0n ? 'upper' : 'lower'][variable] = null;
  }

  /**
   * The set lies in the cone of the edges at a vertex, so a variable that moves along none of them is forced. An optimal
   * face has few edges, and this settles nearly all of its variables at once.
   */
  private settleStillVariables(): void {
    const { solver, ends } = this;
    const { structurals, images } = solver.form;
    const basis = solver.basis();
    const loose = basis.filter((row) => !this.isForced(images[row].variable));
    if (basis.length < structurals || loose.length > FEW_EDGES * structurals) return;
    const moving = new Set(loose.flatMap((row) => supportOf(solver.edge(row))));
    const point = solver.point();
    for (const variable of range(structurals))
      if (!moving.has(variable)) ends.lower[variable] = ends.upper[variable] = point[variable];
  }
}
