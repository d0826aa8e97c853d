import { FacetryError } from '../../errors.ts';
import type { Arithmetic } from '../../numbers/arithmetic.ts';
import { range } from '../../numbers/row-sets.ts';
import { checkCount, limitsOf } from '../../work.ts';
import { bitsetBytes } from './bitsets.ts';
import { cutLine, type Generators } from './lineality.ts';
import { checkOpening, Outlook } from './outlook.ts';
import type { Rays } from './rays.ts';
import type { RowTable } from './row-table.ts';
import { arrange, Schedule, type Order } from './schedules.ts';
import { SimdRays } from './simd-rays.ts';
import { SkeletonChoice, type SkeletonOptions } from './skeleton-choice.ts';
import { Cut, type ZeroSets } from './skeleton.ts';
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

export interface RunOptions extends SkeletonOptions {
  readonly seed?: number;
  readonly stopIfHopeless?: boolean;
  /** Whether exact rays are kept in WebAssembly, where they can be. By default, if that may repay its cost. */
  readonly simd?: boolean;
  /** Called after each row. `cut` is absent when the row met a line; its negative rays are not yet released. */
  readonly onRow?: (run: DoubleDescription, row: number, cut?: Cut) => void;
}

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
  readonly schedule: Schedule;
  private readonly options: RunOptions;
  private readonly cut = new Cut();
  private readonly skeleton: SkeletonChoice;
  private readonly outlook: Outlook | undefined;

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
    this.skeleton = new SkeletonChoice(
      this,
      this.openingZeroSets(cone.rays),
      options.skeleton ?? this.firstSkeleton(),
      options,
    );
    if (options.stopIfHopeless)
      this.outlook = new Outlook(this.rays.count, this.work, table.columns, options);
  }

  get remaining(): number {
    return this.rays.count === 0 ? 0 : this.schedule.remaining;
  }

  /** Effort so far, in rough nanoseconds. */
  get work(): number {
    return this.skeleton.work + this.rays.work + this.schedule.work;
  }

  get bytes(): number {
    return this.rays.bytes + this.skeleton.current.bytes;
  }

  /** The stamps of the rows that are tight on a ray. Valid until the next call. */
  zeroSet(slot: number): Int32Array {
    return this.skeleton.current.zeroSet(slot);
  }

  /** @param bytesElsewhere what other runs hold, which counts towards the same limit */
  insertNextRow(bytesElsewhere = 0): void {
    const { rays, cut } = this;
    const row = this.schedule.next(rays);
    cut.clear();
    this.outlook?.checkSearch(rays.count, () => this.skeleton.current.sampleCut?.(row));
    this.skeleton.current.findCut(row, cut);
    const count = rays.count - cut.negative.length + cut.edges.length / 2;
    this.outlook?.checkCut(count, cut.edges.length / 2, this.work, this.schedule.remaining);
    checkCount(count, 'intermediate rays', this.options);
    for (let k = 0; k < cut.edges.length; k += 2) {
      if (k % 4096 === 0) this.checkMemory(bytesElsewhere, (cut.edges.length - k) / 2);
      cut.born.push(rays.combine(cut.edges.items[k], cut.edges.items[k + 1]));
    }
    if (cut.negative.length > 0) this.skeleton.current.applyCut(cut, this.stamped.push(row) - 1);
    this.options.onRow?.(this, row, cut);
    for (let k = 0; k < cut.negative.length; k++) rays.release(cut.negative.items[k]);
    if (this.remaining > 0) this.skeleton.review(cut, this.stamped.length);
  }

  private firstSkeleton(): 'graph' | 'pairs' {
    const { from } = this.problem;
    // Without WebAssembly the pair search is slow, and for a tiny problem it is not worth an instance.
    if (!from) return this.rays instanceof SimdRays ? 'pairs' : 'graph';
    // Inherited zero sets become bitsets only if they take no more room that way.
    return bitsetBytes(from.rays.count, from.stamped.length) <= from.skeleton.current.bytes
      ? 'pairs'
      : 'graph';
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
      this.afterOpeningRow(row);
    }
  }

  private insertAcrossLine(cone: Generators, row: number): boolean {
    if (cone.lines.length === 0 || !cutLine(this.rays, cone, row)) return false;
    this.stamped.push(row);
    this.afterOpeningRow(row);
    return true;
  }

  private afterOpeningRow(row: number): void {
    if (this.options.stopIfHopeless) checkOpening(this.rays.work, this.rays.columns);
    this.options.onRow?.(this, row);
  }

  /** `slots` holds the inherited rays, and then one ray for each new stamp: tight on every stamp but its own. */
  private openingZeroSets(slots: readonly number[]): ZeroSets {
    const { from } = this.problem;
    const old = from?.rays.occupied() ?? [];
    const all = range(this.stamped.length);
    const added = all.slice(from?.stamped.length);
    const places = new Int32Array(this.rays.slots);
    slots.forEach((slot, place) => (places[slot] = place));
    const of = (slot: number): number[] =>
      from && places[slot] < old.length
        ? [...from.zeroSet(old[places[slot]]), ...added]
        : all.filter((stamp) => stamp !== added[places[slot] - old.length]);
    return { stamps: all.length, of };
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
