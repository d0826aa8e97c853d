import type { Bitsets } from './bitsets.ts';
import * as cost from './costs.ts';
import type { Rays } from './rays.ts';
import { Cut, type Skeleton, type ZeroSets } from './skeleton.ts';

/** How many negative rays stand for all in `sampleCut`. */
const SAMPLE_SIZE = 16;

/**
 * The skeleton that keeps no edges. In a degenerate cone most rays lie on most facets, so keeping the graph would
 * mean examining each ray again and again. Here a ray's neighbours are sought only when a row cuts it off.
 */
export class PairSearch implements Skeleton {
  private readonly rays: Rays;
  private readonly dimension: number;
  private readonly bitsets: Bitsets;
  private ownWork = 0;

  constructor(rays: Rays, dimension: number, zeroSets: ZeroSets, bitsets: Bitsets) {
    this.rays = rays;
    this.dimension = dimension;
    this.bitsets = bitsets;
    bitsets.reserve(rays.slots, zeroSets.stamps);
    for (const slot of rays.occupied()) for (const stamp of zeroSets.of(slot)) bitsets.insert(slot, stamp);
  }

  get work(): number {
    return this.ownWork + this.bitsets.work;
  }

  get bytes(): number {
    return this.bitsets.bytes;
  }

  zeroSet(slot: number): Int32Array {
    return this.bitsets.read(slot);
  }

  findCut(row: number, cut: Cut): void {
    const { rays } = this;
    rays.select(row);
    rays.evaluateAll();
    this.ownWork += cost.signPass(rays.slots, rays.columns);
    this.bitsets.findCut(rays.signs.subarray(0, rays.slots), this.dimension - 2, cut);
  }

  /** The negative rays outside the sample pass for tight ones, which end no cut edge and still rule pairs out. */
  sampleCut(row: number): number {
    const { rays } = this;
    rays.select(row);
    rays.evaluateAll();
    const signs = rays.signs.slice(0, rays.slots);
    const negative = rays.occupied().filter((slot) => signs[slot] < 0);
    const stride = Math.ceil(negative.length / SAMPLE_SIZE);
    if (stride === 0) return 0;
    negative.forEach((slot, k) => (signs[slot] = k % stride === 0 ? -1 : 0));
    const sample = new Cut();
    this.bitsets.findCut(signs, this.dimension - 2, sample);
    return ((sample.edges.length / 2) * negative.length) / Math.ceil(negative.length / stride);
  }

  applyCut(cut: Cut, stamp: number): void {
    this.bitsets.reserve(this.rays.slots, stamp + 1);
    this.bitsets.applyCut(cut, stamp);
  }
}
