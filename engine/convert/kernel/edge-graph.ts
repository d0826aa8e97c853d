import { IntList, ListPool, MAX_INT32, withRoom } from './buffers.ts';
import { Conflicts } from './conflicts.ts';
import * as cost from './costs.ts';
import { VACANT, type Rays } from './rays.ts';
import { RidgeTable } from './ridge-table.ts';
import type { Cut, Skeleton, ZeroSets } from './skeleton.ts';
import { SparseSearch } from './sparse-search.ts';

/**
 * The skeleton that keeps every edge, for cones whose rays are mostly simple.
 *
 * A cut is explored from one violated ray: the negative rays are connected, and every tight ray has a negative
 * neighbour. Edges off the new facet survive, so adjacency needs deciding only on the facet. That is put off
 * until another row cuts, which spares the last and often largest facet.
 */
export class EdgeGraph implements Skeleton {
  readonly zeroSets = new ListPool();
  private readonly neighbours = new ListPool();
  private readonly rays: Rays;
  private readonly dimension: number;
  private conflicts: Conflicts | undefined;
  private readonly ridges = new RidgeTable();
  private readonly search = new SparseSearch(this.zeroSets);
  /** The rays of the latest facet, or at first of the whole cone, while its edges are still to be found. */
  private readonly facet = new IntList();
  private readonly simple = new IntList();
  private readonly degenerate = new IntList();
  private readonly adjacent = new IntList();
  /** The stamps in which those rays may differ. */
  private stamps = 0;
  /** How many more they all have: 1 on a facet. */
  private common = 0;
  private visits: Int32Array = new Int32Array(0);
  private visit = 0;
  private ownWork = 0;
  /** The work that degenerate rays cause, up to and including the latest facet. */
  degenerateWork = 0;

  constructor(rays: Rays, dimension: number, zeroSets: ZeroSets) {
    this.rays = rays;
    this.dimension = dimension;
    for (const slot of rays.occupied()) {
      this.zeroSets.set(slot, zeroSets.of(slot));
      this.neighbours.open(slot, dimension - 1);
      this.addToFacet(slot);
    }
    this.indexFacet(zeroSets.stamps);
  }

  /** From now on these rows, which must be all that are to come, each keep a ray that violates them. */
  keepConflicts(rows: readonly number[]): void {
    this.conflicts = new Conflicts(this.rays, rows);
  }

  get work(): number {
    return this.ownWork + (this.conflicts?.evaluations ?? 0) * cost.conflictEvaluation(this.rays.columns);
  }

  get bytes(): number {
    return this.zeroSets.bytes + this.neighbours.bytes + this.ridges.bytes;
  }

  zeroSet(slot: number): Int32Array {
    return this.zeroSets.view(slot);
  }

  findCut(row: number, cut: Cut): void {
    this.rays.select(row);
    const witness = this.conflicts ? this.conflicts.take(row) : this.findViolated();
    if (witness < 0) return;
    this.joinFacet();
    this.startVisit();
    this.visits[witness] = this.visit;
    this.rays.evaluate(witness);
    cut.negative.push(witness);
    for (let k = 0; k < cut.negative.length; k++) this.explore(cut.negative.items[k], cut);
    this.ownWork += cost.exploration(cut.negative.length, this.dimension);
  }

  /** The latest facet first: consecutive rows are often alike. */
  private findViolated(): number {
    const { rays, facet } = this;
    for (let k = 0; k < facet.length; k++) if (rays.evaluate(facet.items[k]) < 0) return facet.items[k];
    let slot = 0;
    while (slot < rays.slots && (rays.signs[slot] === VACANT || rays.evaluate(slot) >= 0)) slot++;
    this.ownWork += (facet.length + slot) * cost.evaluation(rays.columns);
    return slot < rays.slots ? slot : -1;
  }

  private explore(slot: number, cut: Cut): void {
    const { rays, visits, visit } = this;
    const { items, start, size } = this.neighbours;
    for (let k = start[slot], end = k + size[slot]; k < end; k++) {
      const other = items[k];
      if (visits[other] !== visit) {
        visits[other] = visit;
        const side = rays.evaluate(other);
        if (side < 0) cut.negative.push(other);
        else if (side === 0) cut.tight.push(other);
      }
      if (rays.signs[other] > 0) {
        cut.edges.push(slot);
        cut.edges.push(other);
      }
    }
  }

  applyCut(cut: Cut, stamp: number): void {
    for (let k = 0; k < cut.born.length; k++) {
      this.addRay(cut.born.items[k], cut.edges.items[2 * k], cut.edges.items[2 * k + 1], stamp);
    }
    for (let k = 0; k < cut.tight.length; k++) this.keepTightRay(cut.tight.items[k], stamp);
    this.ownWork += cost.graphInsertion(cut.born.length, this.dimension);
    this.conflicts?.reassign(cut.negative, this.facet);
    this.common = 1;
    this.indexFacet(stamp);
  }

  private indexFacet(stamps: number): void {
    const { facet, simple, degenerate } = this;
    this.stamps = stamps;
    if (degenerate.length === 0) return;
    this.search.index(facet.view(), stamps);
    let visits = 0;
    for (let k = 0; k < degenerate.length; k++) visits += this.search.cost(degenerate.items[k]);
    this.degenerateWork +=
      cost.degenerateSearch(degenerate.length, visits) + cost.indexing(simple.length, this.dimension);
  }

  private addRay(slot: number, negative: number, positive: number, stamp: number): void {
    const { zeroSets, neighbours } = this;
    zeroSets.open(slot, Math.min(zeroSets.size[negative], zeroSets.size[positive]));
    const { items, start, size } = zeroSets;
    let next = start[slot];
    const negativeEnd = start[negative] + size[negative];
    const positiveEnd = start[positive] + size[positive];
    for (let a = start[negative], b = start[positive]; a < negativeEnd && b < positiveEnd;) {
      if (items[a] < items[b]) a++;
      else if (items[a] > items[b]) b++;
      else {
        items[next++] = items[a];
        a++;
        b++;
      }
    }
    size[slot] = next - start[slot];
    zeroSets.push(slot, stamp);

    neighbours.open(slot, this.dimension - 1);
    neighbours.push(slot, positive);
    let place = neighbours.start[positive];
    const end = place + neighbours.size[positive];
    while (place < end && neighbours.items[place] !== negative) place++;
    if (place < end) neighbours.items[place] = slot;
    this.addToFacet(slot);
  }

  private keepTightRay(slot: number, stamp: number): void {
    const { items, start, size } = this.neighbours;
    let next = start[slot];
    for (let k = next, end = k + size[slot]; k < end; k++) {
      if (this.visits[items[k]] !== this.visit || this.rays.signs[items[k]] >= 0) items[next++] = items[k];
    }
    size[slot] = next - start[slot];
    this.zeroSets.push(slot, stamp);
    this.addToFacet(slot);
  }

  private addToFacet(slot: number): void {
    this.facet.push(slot);
    (this.zeroSets.size[slot] === this.dimension - 1 ? this.simple : this.degenerate).push(slot);
  }

  private joinFacet(): void {
    this.ridges.join(this.simple, this.zeroSets, this.stamps, this.common, this.neighbours);
    for (let k = 0; k < this.degenerate.length; k++) this.joinDegenerate(this.degenerate.items[k]);
    this.facet.clear();
    this.simple.clear();
    this.degenerate.clear();
  }

  /** An edge has D - 2 tight rows. */
  private joinDegenerate(slot: number): void {
    const { neighbours, adjacent } = this;
    this.search.findNeighbours(slot, this.dimension - 2 - this.common, adjacent);
    this.ownWork += cost.degenerateSearch(1, this.search.cost(slot));
    this.startVisit();
    for (const known of neighbours.view(slot)) this.visits[known] = this.visit;
    for (let k = 0; k < adjacent.length; k++) {
      const other = adjacent.items[k];
      if (this.visits[other] === this.visit) continue;
      neighbours.push(slot, other);
      neighbours.push(other, slot);
    }
  }

  private startVisit(): void {
    this.visits = withRoom(this.visits, this.rays.slots);
    if (this.visit === MAX_INT32) {
      this.visits.fill(0);
      this.visit = 0;
    }
    this.visit++;
  }
}
