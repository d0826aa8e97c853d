import { FacetryError } from '../../errors.ts';
import { INSERTION_ORDERS, type InsertionOrder } from '../conversion.ts';
import * as cost from './costs.ts';
import { DoubleDescription, type Problem, type RunOptions } from './double-description.ts';
import type { Order } from './schedules.ts';
import { Outgrown } from './simd-rays.ts';
import { MANY_ROWS } from './skeleton-choice.ts';
import { mayRepaySimd } from './stores.ts';

/** Up to here a cone has few enough faces that a random order is optimal in expectation. */
const LOW_DIMENSION = 4;

/** A challenger shows promise when it has at most this part of the rays that the leader had after as many rows. */
const PROMISING = 0.8;

/**
 * With many rows, the random order begins with conflict lists and is then quick to dismiss each row. So once the
 * leader has done this much work, it gets half as much for as long as it has not many more rays.
 */
const LONG_RUN = 50_000_000;
const NOT_MANY_MORE = 1.5;

/** Each order, with the part of the leader's work that it may spend while it shows no promise. */
const FIELD: readonly (readonly [Order, number])[] = [
  ['lex-min', 1 / 16],
  ['sampled-cutoff', 1 / 16],
  ['min-index', 1 / 128],
  ['lex-max', 1 / 128],
  ['random', 1 / 256],
];

class Contender {
  readonly order: Order;
  readonly share: number;
  run: DoubleDescription | undefined;
  /** The number of rays after each row. */
  readonly history: number[] = [];
  /** The work so far, plus a guess at the next row's. */
  outlay: number;

  constructor(order: Order, share: number, startingCost: number) {
    this.order = order;
    this.share = share;
    this.outlay = startingCost;
  }

  get bytes(): number {
    return this.run?.bytes ?? 0;
  }

  advance(problem: Problem, options: RunOptions, bytesElsewhere: number): DoubleDescription {
    const run = (this.run ??= new DoubleDescription(problem, this.order, options));
    const before = run.work;
    if (run.remaining > 0) run.insertNextRow(bytesElsewhere);
    this.history.push(run.rays.count);
    this.outlay = run.work + 2 * (run.work - before);
    return run;
  }

  /** Its rays over those that the leader had after as many rows. 1 before it has begun. */
  private against(leader: Contender): number {
    const last = this.history.length - 1;
    return last < 0 ? 1 : this.history[last] / leader.history[last];
  }

  showsPromise(leader: Contender): boolean {
    return this.against(leader) <= PROMISING;
  }

  mayAdvanceBehind(leader: Contender, manyRows: boolean): boolean {
    const dismisses = this.order === 'random' && manyRows && leader.outlay > LONG_RUN;
    const share = dismisses && this.against(leader) <= NOT_MANY_MORE ? 1 / 2 : this.share;
    return this.outlay <= (this.showsPromise(leader) ? 1 : share) * leader.outlay;
  }
}

/** Runs the method to its end. If the numbers outgrow WebAssembly's store, it begins again in BigInt. */
export function solve(problem: Problem, order: InsertionOrder, options: RunOptions): DoubleDescription {
  if (!INSERTION_ORDERS.includes(order)) {
    throw new FacetryError('argument', `"${order}" is not one of the orders ${INSERTION_ORDERS.join(', ')}.`);
  }
  // An observer must not see a row twice.
  const simd = options.simd ?? (!options.onRow && mayRepaySimd(problem.table));
  try {
    return race(problem, order, { ...options, simd });
  } catch (error) {
    if (error instanceof Outgrown) return race(problem, order, { ...options, simd: false });
    throw error;
  }
}

/**
 * No one order is good on all inputs, and a bad one can take a thousand times as long, so the automatic choice
 * is a race. The leader is the run that has inserted the most rows. A challenger gets a small share of the work,
 * and as much as the leader for as long as it shows promise.
 *
 * So the race costs little when all orders are alike, and at worst a constant times the best of them.
 */
function race(problem: Problem, order: InsertionOrder, options: RunOptions): DoubleDescription {
  const { table, leading } = problem;
  const { columns } = table;
  // The leading rows are the kernel's own, so the caller's count leaves them out.
  const total = table.length - leading.length;
  const startingCost = cost.runSetup(total, columns);
  const manyRows = total > MANY_ROWS * columns;
  let field = fieldFor(problem, order).map(([each, share]) => new Contender(each, share, startingCost));
  let leader = field[0];
  for (;;) {
    const next =
      field.find((other) => other !== leader && other.mayAdvanceBehind(leader, manyRows)) ?? leader;
    try {
      const run = next.advance(
        problem,
        options,
        field.reduce((sum, other) => sum + (other === next ? 0 : other.bytes), 0),
      );
      if (run.remaining === 0) return run;
      if (next.history.length > leader.history.length) leader = next;
      if (next !== leader) continue;
      options.onProgress?.({ task: 'Converting', done: total - run.remaining, total, rays: run.rays.count });
    } catch (error) {
      if (!(error instanceof FacetryError && (error.code === 'limit' || error.code === 'hopeless')))
        throw error;
      // A limit that stops the leader would stop any challenger that is doing no better.
      field = field.filter((other) => other !== next && (next !== leader || other.showsPromise(next)));
      if (field.length === 0) throw error;
      if (next === leader) leader = field.reduce((a, b) => (b.history.length > a.history.length ? b : a));
    }
  }
}

function fieldFor({ table }: Problem, order: InsertionOrder): typeof FIELD {
  if (order !== 'auto') return [[order, 1]];
  return table.columns <= LOW_DIMENSION ? [['random', 1]] : FIELD;
}
