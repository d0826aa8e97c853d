import { withRoom, type IntList } from './buffers.ts';
import type { Rays } from './rays.ts';

const NONE = -1;

/**
 * For each row still to come, one ray that violates it, so that inserting a row touches only what it cuts.
 *
 * When that witness is cut off, the new facet holds another or the row has become redundant: the segment from
 * the old witness to any surviving one violates the row throughout, and crosses the new facet.
 */
export class Conflicts {
  private readonly rays: Rays;
  private readonly witnesses: Int32Array;
  /** The rows that share a witness form a linked list. Both arrays hold one more than the row, or 0. */
  private firstRow: Int32Array = new Int32Array(0);
  private readonly nextRow: Int32Array;
  evaluations = 0;

  constructor(rays: Rays, pending: Iterable<number>) {
    this.rays = rays;
    this.witnesses = new Int32Array(rays.rows.length).fill(NONE);
    this.nextRow = new Int32Array(rays.rows.length);
    this.firstRow = withRoom(this.firstRow, rays.slots);
    const all = rays.occupied();
    for (const row of pending) this.assign(row, all, all.length);
  }

  /** A slot that violates the row, or a negative number if there is none. The row is then forgotten. */
  take(row: number): number {
    const witness = this.witnesses[row];
    this.witnesses[row] = NONE;
    return witness;
  }

  reassign(cutOff: IntList, facet: IntList): void {
    this.firstRow = withRoom(this.firstRow, this.rays.slots);
    for (let k = 0; k < cutOff.length; k++) {
      let row = this.firstRow[cutOff.items[k]] - 1;
      this.firstRow[cutOff.items[k]] = 0;
      while (row >= 0) {
        const next = this.nextRow[row] - 1;
        if (this.take(row) !== NONE) this.assign(row, facet.items, facet.length);
        row = next;
      }
    }
  }

  private assign(row: number, slots: Int32Array, count: number): void {
    this.rays.select(row);
    for (let k = 0; k < count; k++) {
      this.evaluations++;
      if (this.rays.evaluate(slots[k]) >= 0) continue;
      this.witnesses[row] = slots[k];
      this.nextRow[row] = this.firstRow[slots[k]];
      this.firstRow[slots[k]] = row + 1;
      return;
    }
  }
}
