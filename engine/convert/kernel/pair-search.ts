import type { Bitsets } from './bitsets.ts';
import * as cost from './costs.ts';
import type { Rays } from './rays.ts';
import type { Cut, Skeleton, ZeroSets } from './skeleton.ts';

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

  applyCut(cut: Cut, stamp: number): void {
    this.bitsets.reserve(this.rays.slots, stamp + 1);
    this.bitsets.applyCut(cut, stamp);
  }
}
