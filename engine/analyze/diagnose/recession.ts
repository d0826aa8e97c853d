import type { Representation } from '../../model/representation.ts';
import { RowBuilder, sparseRows, type SparseRow } from '../../model/sparse-rows.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { binaryOrder } from '../../lp/scaling.ts';
import { add, integer, MINUS_ONE, negate, ONE, type Rational } from '../../numbers/rational.ts';
import { hasRow, range } from '../../numbers/row-sets.ts';
import type { WorkOptions } from '../../work.ts';
import { formOf, systemOf, termsOf } from './systems.ts';

/** One variable going one way. */
export interface Motion {
  readonly variable: number;
  /** 1 for up, and -1 for down. */
  readonly sign: 1 | -1;
}

/** The positive speed of some motions, by their numbers. No two are of the same variable. */
export type Ray = ReadonlyMap<number, Rational>;

/** Rounds of reweighting, and the most by which one may favour a motion, in bits. */
const [ROUNDS, MAX_FAVOUR] = [2, 10];

/**
 * The directions r of a set's recession cone with `goal.r >= 1`, as nonnegative speeds of the motions that no row in
 * one variable forbids. In these coordinates the sum of the magnitudes is linear, and its least value tends to have a
 * small support.
 */
export class RaySearch {
  readonly motions: readonly Motion[];
  private readonly rows: readonly SparseRow[];
  private readonly equations: number[] = [];
  private readonly goal: SparseRow;
  private readonly solver: SparseSolver;
  private readonly options: WorkOptions;

  constructor(system: Representation, goal: SparseRow, options: WorkOptions) {
    const normals = sparseRows(system).map(termsOf);
    const forbidden = new Set<string>();
    normals.forEach((terms, row) => {
      if (terms.length !== 1) return;
      const [[variable, { num }]] = terms;
      for (const sign of hasRow(system.linearity, row) ? [1, -1] : [num > 0n ? -1 : 1])
        forbidden.add(`${variable} ${sign}`);
    });
    const motions: Motion[] = [];
    const motionsOf = range(system.ambientDimension).map((variable) =>
      ([1, -1] as const).flatMap((sign) =>
        forbidden.has(`${variable} ${sign}`) ? [] : [motions.push({ variable, sign }) - 1],
      ),
    );
    const inSpeeds = (terms: ReturnType<typeof termsOf>) =>
      formOf(
        terms.flatMap(([variable, value]) =>
          motionsOf[variable].map((k) => [k, motions[k].sign > 0 ? value : negate(value)] as const),
        ),
      );
    // Row k is the sign of motion k.
    const rows = motions.map((_, k) => formOf([[k, ONE]]));
    normals.forEach((terms, row) => {
      const form = inSpeeds(terms);
      if (terms.length < 2 || form.columns.length === 0) return;
      if (hasRow(system.linearity, row)) this.equations.push(rows.length);
      rows.push(form);
    });
    this.motions = motions;
    this.rows = rows;
    this.goal = inSpeeds(termsOf(goal));
    this.options = options;
    const reached = { columns: [0, ...this.goal.columns], values: [MINUS_ONE, ...this.goal.values] };
    this.solver = new SparseSolver(systemOf([...rows, reached], motions.length, this.equations), options);
  }

  /** A ray with few motions, none of which it can do without. */
  small(): Ray | undefined {
    const first = this.single() ?? this.least();
    if (!first || first.size === 1) return first;
    let best = first;
    for (let round = 0, last = first; round < ROUNDS; round++) {
      last = this.least(last) ?? last;
      if (last.size < best.size) best = last;
    }
    const suspects = [...best.keys()];
    suspects.forEach((motion, done) => {
      this.options.onProgress?.({ task: 'Looking for fewer variables', done, total: suspects.length });
      if (!best.has(motion)) return;
      best = this.without(range(this.motions.length).filter((k) => k === motion || !best.has(k))) ?? best;
    });
    return best;
  }

  /** A ray that makes none of these motions. */
  without(motions: readonly number[]): Ray | undefined {
    for (const k of motions) this.solver.makeEquation(k);
    const ray = this.least();
    for (const k of motions) this.solver.restore(k);
    return ray;
  }

  /** A motion that is a ray by itself. */
  private single(): Ray | undefined {
    const blocked = new Set<number>();
    this.rows.forEach((entries, row) => {
      const isEquation = hasRow(this.equations, row);
      for (const [k, { num }] of termsOf(entries)) if (isEquation || num < 0n) blocked.add(k);
    });
    const free = termsOf(this.goal).find(([k, { num }]) => num > 0n && !blocked.has(k));
    return free && new Map([[free[0], ONE]]);
  }

  /**
   * The least weighted sum of speeds, where those of an earlier ray cost less the faster they were (Candes, Wakin and
   * Boyd). The weights are positive, so the two motions of a variable never cancel.
   */
  private least(earlier: Ray = new Map()): Ray | undefined {
    const fastest = [...earlier.values()].reduce(
      (most, speed) => Math.max(most, binaryOrder(speed)),
      -Infinity,
    );
    const weightOf = (k: number) => {
      const speed = earlier.get(k);
      const bits = speed ? Math.min(MAX_FAVOUR, Math.round(fastest - binaryOrder(speed))) : MAX_FAVOUR;
      return integer(1n << BigInt(bits));
    };
    const cost = formOf(this.motions.map((_, k) => [k, weightOf(k)]));
    if (this.solver.minimize(cost).status !== 'optimal') return undefined;
    return new Map([...this.solver.point().entries()].filter(([, { num }]) => num !== 0n));
  }
}

/** The sum of the inequalities' normals. It is positive on every ray of the set that is not a line. */
export function inwardSum(system: Representation): SparseRow {
  const sum = new RowBuilder(system.ambientDimension + 1);
  sparseRows(system).forEach((entries, row) => {
    if (hasRow(system.linearity, row)) return;
    for (const [variable, value] of termsOf(entries))
      sum.set(variable + 1, add(sum.get(variable + 1), value));
  });
  return sum.take();
}

/** A variable that moves along some line of the set, if it has one. Only a variable with no bound can. */
export function variableOnLine(system: Representation, options: WorkOptions): number | undefined {
  const normals = sparseRows(system).map(termsOf);
  const bounded = new Set(normals.flatMap((terms) => (terms.length === 1 ? [terms[0][0]] : [])));
  const free = range(system.ambientDimension).filter((variable) => !bounded.has(variable));
  if (free.length === 0) return undefined;
  const rows = normals
    .map((terms) => formOf(terms.filter(([variable]) => !bounded.has(variable))))
    .filter(({ columns }) => columns.length > 0);
  const solver = new SparseSolver(systemOf(rows, system.ambientDimension, range(rows.length)), options);
  return free.find((variable) => solver.minimize(formOf([[variable, ONE]])).status === 'unbounded');
}
