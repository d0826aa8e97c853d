import { FacetryError } from '../../errors.ts';
import type { Arithmetic } from '../../numbers/arithmetic.ts';
import { range } from '../../numbers/row-sets.ts';
import { checkCount, limitsOf, type WorkOptions } from '../../work.ts';
import type { Bitsets } from './bitsets.ts';
import { Conflicts } from './conflicts.ts';
import { EdgeGraph } from './edge-graph.ts';
import { cutLine, type Generators } from './lineality.ts';
import { PairSearch } from './pair-search.ts';
import type { Rays } from './rays.ts';
import type { RowTable } from './row-table.ts';
import { arrange, Schedule, type Order } from './schedules.ts';
import { createBitsets } from './simd-bitsets.ts';
import { Cut, type Skeleton } from './skeleton.ts';
import { createStore, type Store } from './stores.ts';

/** The cone on which the `equations` of the table are zero and its `leading` rows and `inequalities` are not negative. */
export interface Problem {
  readonly table: RowTable;
  readonly arithmetic: Arithmetic;
  readonly equations: readonly number[];
  /** Inserted before the others, whatever the order. */
  readonly leading: readonly number[];
  readonly inequalities: readonly number[];
  /** A finished run over the first rows of the table, to be cut further. The whole space if absent. */
  readonly from?: DoubleDescription;
}

export interface RunOptions extends WorkOptions {
  readonly seed?: number;
  /** Holds the run to one skeleton. By default it keeps the edge graph for as long as that pays. */
  readonly skeleton?: 'graph' | 'pairs';
  /** Whether exact rays are kept in WebAssembly, where they can be. By default, if that may repay its cost. */
  readonly simd?: boolean;
  readonly createBitsets?: () => Bitsets;
  /** Called after each row. `cut` is absent when the row met a line; its negative rays are not yet released. */
  readonly onRow?: (run: DoubleDescription, row: number, cut?: Cut) => void;
}

/** Conflict lists pay when there are this many rows for each dimension, and facets are small. */
const MANY_ROWS = 50;

/** Up to this dimension facets stay small, and a few degenerate rays are no sign of many more. */
const SMALL_FACETS = 5;

/**
 * One run of the double description method, advanced a row at a time.
 *
 * Rows that meet a line come first, which leaves a pointed cone of dimension D modulo the lines. Each further
 * row keeps the rays that satisfy it, and adds one where it cuts each edge.
 */
export class DoubleDescription {
  readonly problem: Problem;
  readonly rays: Store;
  /** A basis of the lineality space, kept apart from the rays. */
  readonly lines: Store;
  /** The row that each stamp stands for. */
  readonly stamped: number[];
  /** D: the rank of the inequalities on the subspace of the equations. */
  readonly dimension: number;
  /** The generators, while rows are still meeting lines. */
  opening: Generators | undefined;
  private readonly options: RunOptions;
  private readonly schedule: Schedule;
  private readonly cut = new Cut();
  private skeleton: Skeleton;
  private retiredWork = 0;
  /** What the cuts so far would have cost without the edge graph. */
  private pairWork = 0;

  constructor(problem: Problem, order: Order, options: RunOptions) {
    const { table, from } = problem;
    this.problem = problem;
    this.options = options;
    this.rays = createStore(table, problem.arithmetic, options.simd);
    this.lines = createStore(table, problem.arithmetic);
    this.stamped = [...(from?.stamped ?? [])];

    const cone = (this.opening = this.startingCone());
    const inherited = cone.rays.length;
    this.insertEquations(cone);
    const arranged = arrange(problem.inequalities, table, order, options.seed ?? 0);
    const pending = [...problem.leading, ...arranged].filter((row) => !this.insertAcrossLine(cone, row));
    for (const slot of cone.lines) {
      copy(this.rays, slot, this.lines);
      this.rays.release(slot);
    }
    this.opening = undefined;

    this.dimension = (from?.dimension ?? 0) + cone.rays.length - inherited;
    this.schedule = new Schedule(order, pending);
    if (from) {
      this.skeleton = this.inheritZeroSets(from, cone.rays);
    } else {
      const manyRows =
        pending.length > MANY_ROWS * this.dimension && (order === 'random' || this.dimension <= SMALL_FACETS);
      const conflicts = manyRows ? new Conflicts(this.rays, pending) : undefined;
      this.skeleton = new EdgeGraph(this.rays, cone.rays, conflicts);
      if (options.skeleton === 'pairs') this.dropGraph();
    }
  }

  get remaining(): number {
    return this.rays.count === 0 ? 0 : this.schedule.remaining;
  }

  /** Effort so far, in rough nanoseconds. */
  get work(): number {
    return this.retiredWork + this.skeleton.work + this.rays.work + this.schedule.work;
  }

  get bytes(): number {
    return this.rays.bytes + this.skeleton.bytes;
  }

  /** The stamps of the rows that are tight on a ray. Valid until the next call. */
  zeroSet(slot: number): Int32Array {
    return this.skeleton.zeroSet(slot);
  }

  /** @param bytesElsewhere what other runs hold, which counts towards the same limit */
  insertNextRow(bytesElsewhere = 0): void {
    const { rays, cut } = this;
    const row = this.schedule.next(rays);
    cut.clear();
    this.skeleton.findCut(row, cut);
    checkCount(rays.count - cut.negative.length + cut.edges.length / 2, 'intermediate rays', this.options);
    for (let k = 0; k < cut.edges.length; k += 2) {
      if (k % 4096 === 0) this.checkMemory(bytesElsewhere, (cut.edges.length - k) / 2);
      cut.born.push(rays.combine(cut.edges.items[k], cut.edges.items[k + 1]));
    }
    if (cut.negative.length > 0) this.skeleton.applyCut(cut, this.stamped.push(row) - 1);
    this.options.onRow?.(this, row, cut);
    for (let k = 0; k < cut.negative.length; k++) rays.release(cut.negative.items[k]);
    if (this.graphHasStoppedPaying()) this.dropGraph();
  }

  private startingCone(): Generators {
    const { rays } = this;
    const { from } = this.problem;
    if (!from) return { lines: range(rays.columns).map((axis) => rays.addUnit(axis)), rays: [] };
    const inherit = (source: Rays): number[] =>
      Array.from(source.occupied(), (slot) => copy(source, slot, rays));
    return { lines: inherit(from.lines), rays: inherit(from.rays) };
  }

  /** An equation discards the ray that it makes of a line. One that meets no line follows from the others. */
  private insertEquations(cone: Generators): void {
    for (const row of this.problem.equations) {
      if (cutLine(this.rays, cone, row)) this.rays.release(cone.rays.splice(-1)[0]);
      this.options.onRow?.(this, row);
    }
  }

  private insertAcrossLine(cone: Generators, row: number): boolean {
    if (cone.lines.length === 0 || !cutLine(this.rays, cone, row)) return false;
    this.stamped.push(row);
    this.options.onRow?.(this, row);
    return true;
  }

  /** `slots` holds the rays of `from`, and then one ray for each new stamp: tight on every stamp but its own. */
  private inheritZeroSets(from: DoubleDescription, slots: readonly number[]): Skeleton {
    const old = from.rays.occupied();
    const all = range(this.stamped.length);
    const added = all.slice(from.stamped.length);
    return this.pairSearch(slots, (_, k) =>
      k < old.length
        ? [...from.zeroSet(old[k]), ...added]
        : all.filter((stamp) => stamp !== added[k - old.length]),
    );
  }

  private pairSearch(
    slots: readonly number[] | Int32Array,
    zeroSetOf: (slot: number, place: number) => Iterable<number>,
  ): Skeleton {
    const bitsets = (this.options.createBitsets ?? createBitsets)();
    bitsets.reserve(this.rays.slots, this.stamped.length);
    slots.forEach((slot, place) => {
      for (const stamp of zeroSetOf(slot, place)) bitsets.insert(slot, stamp);
    });
    return new PairSearch(this.rays, this.dimension, bitsets);
  }

  private graphHasStoppedPaying(): boolean {
    const { skeleton, rays } = this;
    if (!(skeleton instanceof EdgeGraph) || this.options.skeleton || this.remaining === 0) return false;
    this.pairWork += rays.count * (4 + rays.columns) + this.cut.negative.length * (300 + rays.count / 8);
    return skeleton.degenerateWork > (this.dimension > SMALL_FACETS ? 10_000 : 1_000_000) + this.pairWork;
  }

  private dropGraph(): void {
    const graph = this.skeleton;
    this.retiredWork = graph.work;
    this.skeleton = this.pairSearch(this.rays.occupied(), (slot) => graph.zeroSet(slot));
  }

  private checkMemory(bytesElsewhere: number, raysToCome: number): void {
    const { megabytes } = limitsOf(this.options);
    if (bytesElsewhere + this.bytes + raysToCome * (16 * this.rays.columns + 64) > megabytes * 2 ** 20) {
      throw new FacetryError('limit', `The conversion needs more memory than the limit of ${megabytes} MB.`);
    }
  }
}

function copy(source: Rays, slot: number, target: Rays): number {
  return target.addCopy(source, slot);
}
