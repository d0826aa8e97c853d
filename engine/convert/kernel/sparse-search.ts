import { IntList, ListPool, withRoom } from './buffers.ts';
import { Candidates } from './candidates.ts';

/** Finds neighbours within one face by walking, for each tight row of a ray, the list of the rays on that row. */
export class SparseSearch {
  private readonly zeroSets: ListPool;
  private readonly raysOn = new ListPool();
  private readonly listed = new IntList();
  private readonly touched = new IntList();
  private readonly candidates = new Candidates();
  private members: Int32Array = new Int32Array(0);
  private sharedCount: Int32Array = new Int32Array(0);
  /** For each stamp, one more than its place in the zero set of the ray in question, or 0. */
  private place: Int32Array = new Int32Array(0);
  private stamps = 0;

  constructor(zeroSets: ListPool) {
    this.zeroSets = zeroSets;
  }

  /** Indexes the extreme rays of a face. Stamps from `stamps` on are left out of every count. */
  index(members: Int32Array, stamps: number): void {
    const { raysOn, listed } = this;
    const { items, start, size } = this.zeroSets;
    for (let k = 0; k < listed.length; k++) raysOn.open(listed.items[k], 0);
    listed.clear();
    while (this.stamps < stamps) raysOn.open(this.stamps++, 0);
    this.members = members;
    this.place = withRoom(this.place, stamps + 1);
    this.sharedCount = withRoom(this.sharedCount, start.length);
    for (const slot of members) {
      for (let k = start[slot]; k < start[slot] + size[slot] && items[k] < stamps; k++) {
        if (raysOn.size[items[k]] === 0) listed.push(items[k]);
        raysOn.push(items[k], slot);
      }
    }
  }

  /** How many list entries `findNeighbours` would visit. */
  cost(slot: number): number {
    const { items, start, size } = this.zeroSets;
    let total = 0;
    for (let k = start[slot]; k < start[slot] + size[slot] && items[k] < this.stamps; k++) {
      total += this.raysOn.size[items[k]];
    }
    return total;
  }

  /** Fills `adjacent` with the members adjacent to `slot`, given that an edge has at least `needed` tight rows. */
  findNeighbours(slot: number, needed: number, adjacent: IntList): void {
    const { sharedCount, candidates, touched, place } = this;
    const own = this.zeroSets.view(slot);
    touched.clear();
    for (let k = 0; k < own.length && own[k] < this.stamps; k++) {
      place[own[k]] = k + 1;
      this.countRaysOn(own[k]);
    }
    candidates.reset((own.length + 31) >> 5);
    for (const other of needed > 0 ? touched.view() : this.members) {
      if (other !== slot && sharedCount[other] >= needed) this.addCandidate(other);
      sharedCount[other] = 0;
    }
    for (const stamp of own) place[stamp] = 0;
    candidates.keepAdjacent(adjacent);
  }

  private countRaysOn(stamp: number): void {
    const { sharedCount } = this;
    const { items, start, size } = this.raysOn;
    for (let k = start[stamp], end = k + size[stamp]; k < end; k++) {
      if (sharedCount[items[k]]++ === 0) this.touched.push(items[k]);
    }
  }

  private addCandidate(slot: number): void {
    const offset = this.candidates.add(slot, this.sharedCount[slot]);
    const { shared } = this.candidates;
    const { items, start, size } = this.zeroSets;
    for (let k = start[slot]; k < start[slot] + size[slot]; k++) {
      const bit = this.place[items[k]] - 1;
      if (bit >= 0) shared[offset + (bit >> 5)] |= 1 << bit;
    }
  }
}
