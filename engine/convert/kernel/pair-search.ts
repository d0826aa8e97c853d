import type { Bitsets } from './bitsets.ts';
import { IntList, withRoom } from './buffers.ts';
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
  private readonly others = new IntList();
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
    const { rays } = this;
    rays.select(row);
    rays.evaluateAll();
    this.ownWork += 100 + rays.slots * (4 + rays.columns);
    const signs = rays.signs.subarray(0, rays.slots);
    listSlots(signs, -1, cut.negative);
    if (cut.negative.length === 0) return;
    listSlots(signs, 0, cut.tight);
    this.bitsets.setSigns(signs);
    if (2 * cut.negative.length + cut.tight.length <= rays.count) this.findEdges(cut.negative, 1, cut.edges);
    else this.findEdges(listSlots(signs, 1, this.positive), -1, cut.edges);
  }

  private findEdges(from: IntList, wanted: number, edges: IntList): void {
    const { others } = this;
    for (let k = 0; k < from.length; k++) {
      const slot = from.items[k];
      others.clear();
      this.bitsets.findNeighbours(slot, wanted, this.dimension - 2, others);
      for (let i = 0; i < others.length; i++) {
        edges.push(wanted > 0 ? slot : others.items[i]);
        edges.push(wanted > 0 ? others.items[i] : slot);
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

function listSlots(signs: Int8Array, sign: number, list: IntList): IntList {
  list.items = withRoom(list.items, signs.length + 1);
  const { items } = list;
  let length = 0;
  // Signs come in no pattern, so the loop has no branch to mispredict.
  for (let slot = 0; slot < signs.length; slot++) {
    items[length] = slot;
    length += +(signs[slot] === sign);
  }
  list.length = length;
  return list;
}
