import { limitsOf, type WorkOptions } from '../../work.ts';
import { bitsetBytes, type Bitsets } from './bitsets.ts';
import * as cost from './costs.ts';
import { EdgeGraph } from './edge-graph.ts';
import { PairSearch } from './pair-search.ts';
import type { Rays } from './rays.ts';
import type { Schedule } from './schedules.ts';
import { createBitsets } from './simd-bitsets.ts';
import type { Cut, Skeleton, ZeroSets } from './skeleton.ts';

export interface SkeletonOptions extends WorkOptions {
  /** Holds the run to one skeleton. By default it has whichever pays. */
  readonly skeleton?: 'graph' | 'pairs';
  readonly createBitsets?: () => Bitsets;
  /** The work by which the pair search may fall behind before the graph is tried. */
  readonly switchThreshold?: number;
}

/** Conflict lists pay when there are this many rows for each dimension, and facets are small. */
export const MANY_ROWS = 50;

/** Up to this dimension facets stay small, and a few degenerate rays are no sign of many more. */
const SMALL_FACETS = 5;

/** About what it takes to compile the graph's code. Like all work, in rough nanoseconds. */
const SWITCH_THRESHOLD = 30_000_000;

/** The work on degenerate rays that the graph is allowed in any case, where facets are large and where small. */
const ALLOWANCE = { largeFacets: 10_000, smallFacets: 1_000_000 };

/** Bitsets may start at this part of the memory limit. They come with headroom, and double as stamps are added. */
const BITSET_SHARE = 1 / 8;

/**
 * Keeps the skeleton that pays. The pair search costs little for each pair of rays, and the edge graph much for each
 * ray, and far more for a degenerate one. The account of the one in use is kept against an estimate for the other,
 * and a change is made when the difference has grown large, and the rows to come can repay it.
 */
export class SkeletonChoice {
  current: Skeleton;
  private readonly rays: Rays;
  private readonly dimension: number;
  private readonly schedule: Schedule;
  private readonly options: SkeletonOptions;
  private retiredWork = 0;
  private reviewedWork = 0;
  /** With the graph, what pairs would have cost. With pairs, what the graph would lately have saved. */
  private account = 0;
  private switchThreshold: number;

  constructor(
    { rays, dimension, schedule }: { rays: Rays; dimension: number; schedule: Schedule },
    zeroSets: ZeroSets,
    first: 'graph' | 'pairs',
    options: SkeletonOptions,
  ) {
    this.rays = rays;
    this.dimension = dimension;
    this.schedule = schedule;
    this.options = options;
    this.switchThreshold = options.switchThreshold ?? SWITCH_THRESHOLD;
    this.current = first === 'pairs' ? this.pairSearch(zeroSets) : this.graphIfItPays(zeroSets);
  }

  get work(): number {
    return this.retiredWork + this.current.work;
  }

  /** After a cut, once its negative rays are released. */
  review(cut: Cut, stamps: number): void {
    const { current } = this;
    if (this.options.skeleton) return;
    const zeroSets = { stamps, of: (slot: number) => current.zeroSet(slot) };
    if (current instanceof EdgeGraph) {
      if (this.graphHasStoppedPaying(current, cut) && this.bitsetsFit(current, stamps))
        this.changeTo(this.pairSearch(zeroSets));
    } else if (this.graphWouldPay(cut)) {
      this.switchThreshold *= 2;
      this.account = 0;
      const graph = this.graph(zeroSets);
      if (this.isCheapToJoin(graph)) this.changeTo(this.withConflicts(graph));
    }
  }

  private get hasManyRows(): boolean {
    const { schedule, dimension } = this;
    return (
      schedule.remaining > MANY_ROWS * dimension && (schedule.order === 'random' || dimension <= SMALL_FACETS)
    );
  }

  private get allowance(): number {
    return this.dimension > SMALL_FACETS ? ALLOWANCE.largeFacets : ALLOWANCE.smallFacets;
  }

  private graphWork(rays: number): number {
    return cost.simpleRaysInGraph(rays, this.dimension);
  }

  private isCheapToJoin(graph: EdgeGraph): boolean {
    return graph.degenerateWork <= this.allowance + this.graphWork(this.rays.count);
  }

  private bitsetsFit(graph: EdgeGraph, stamps: number): boolean {
    const allowed = BITSET_SHARE * limitsOf(this.options).megabytes * 2 ** 20;
    return bitsetBytes(this.rays.slots, stamps) <= Math.max(graph.bytes, allowed);
  }

  /** A run that appends rows may start from many degenerate rays. */
  private graphIfItPays(zeroSets: ZeroSets): Skeleton {
    const graph = this.graph(zeroSets);
    const pays =
      this.options.skeleton || this.isCheapToJoin(graph) || !this.bitsetsFit(graph, zeroSets.stamps);
    return pays ? this.withConflicts(graph) : this.pairSearch(zeroSets);
  }

  private graphHasStoppedPaying(graph: EdgeGraph, cut: Cut): boolean {
    const { count, columns } = this.rays;
    this.account += cost.pairSearchCut(count, cut.negative.length, columns);
    return graph.degenerateWork > this.allowance + this.account;
  }

  private graphWouldPay({ born, tight }: Cut): boolean {
    const { rays, current, dimension } = this;
    const { remaining } = this.schedule;
    // A tight ray is degenerate from now on, and the graph would compare it with all the facet.
    const estimate = this.graphWork(born.length) + tight.length * (born.length + tight.length) * dimension;
    const saving = current.work - this.reviewedWork - estimate;
    this.reviewedWork = current.work;
    this.account = Math.max(0, this.account + saving);
    const outlay = 2 * this.graphWork(rays.count);
    if (this.account > this.switchThreshold && saving * remaining > outlay) return true;
    // Conflict lists would spare every row to come its pass over all the rays.
    const staysSimple = dimension <= SMALL_FACETS || tight.length === 0;
    return (
      this.hasManyRows &&
      staysSimple &&
      remaining * cost.rowWithoutConflicts(rays.count) > this.switchThreshold + outlay
    );
  }

  private changeTo(skeleton: Skeleton): void {
    this.retiredWork += this.current.work;
    this.current = skeleton;
    this.account = 0;
    this.reviewedWork = 0;
  }

  private graph(zeroSets: ZeroSets): EdgeGraph {
    return new EdgeGraph(this.rays, this.dimension, zeroSets);
  }

  private withConflicts(graph: EdgeGraph): EdgeGraph {
    if (this.hasManyRows) graph.keepConflicts(this.schedule.pending);
    return graph;
  }

  private pairSearch(zeroSets: ZeroSets): PairSearch {
    return new PairSearch(
      this.rays,
      this.dimension,
      zeroSets,
      (this.options.createBitsets ?? createBitsets)(),
    );
  }
}
