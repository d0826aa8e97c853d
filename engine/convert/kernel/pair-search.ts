import type { Bitsets } from './bitsets.ts';
import { IntList } from './buffers.ts';
import type { Rays } from './rays.ts';
import type { Cut, Skeleton } from './skeleton.ts';

/**
 * The skeleton that keeps no edges, for degenerate cones. There most rays lie on most facets, so keeping the
 * graph would mean examining each ray again and again. Here a ray's neighbours are sought only when a row
 * separates it from some of them.
 */
export class PairSearch implements Skeleton {
  private readonly rays: Rays;
  private readonly dimension: number;
  private readonly bitsets: Bitsets;
  private readonly positive = new IntList();
  private ownWork = 0;

  constructor(rays: Rays, dimension: number, bitsets: Bitsets) {
    this.rays = rays;
    this.dimension = dimension;
    this.bitsets = bitsets;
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
    const { rays, positive } = this;
    rays.select(row);
    rays.evaluateAll();
    this.ownWork += 100 + rays.slots * (4 + rays.columns);
    positive.clear();
    for (let slot = 0; slot < rays.slots; slot++) {
      const side = rays.signs[slot];
      if (side === 1) positive.push(slot);
      else if (side === 0) cut.tight.push(slot);
      else if (side === -1) cut.negative.push(slot);
    }
    if (cut.negative.length === 0) return;
    this.bitsets.setSigns(rays.signs.subarray(0, rays.slots));
    if (cut.negative.length <= positive.length) this.findEdges(cut.negative, 1, cut.edges);
    else this.findEdges(positive, -1, cut.edges);
  }

  private findEdges(from: IntList, wanted: number, edges: IntList): void {
    for (let k = 0; k < from.length; k++) {
      const slot = from.items[k];
      const others = this.bitsets.neighbours(slot, wanted, this.dimension - 2);
      for (let i = 0; i < others.length; i++) {
        edges.push(wanted > 0 ? slot : others[i]);
        edges.push(wanted > 0 ? others[i] : slot);
      }
    }
  }

  applyCut({ negative, tight, edges, born }: Cut, stamp: number): void {
    const { bitsets } = this;
    bitsets.reserve(this.rays.slots, stamp + 1);
    for (let k = 0; k < born.length; k++) {
      bitsets.intersect(born.items[k], edges.items[2 * k], edges.items[2 * k + 1]);
      bitsets.insert(born.items[k], stamp);
    }
    for (let k = 0; k < tight.length; k++) bitsets.insert(tight.items[k], stamp);
    for (let k = 0; k < negative.length; k++) bitsets.clear(negative.items[k]);
  }
}
