import type { Sign } from '../../numbers/integers.ts';
import { IntList, withRoom } from './buffers.ts';
import type { RowTable } from './row-table.ts';

/** The entry of `signs` for a slot that holds no ray. */
export const VACANT = 2;

/**
 * The arithmetic of the double description method. It holds vectors in numbered slots and knows two things
 * about them: on which side of the selected row each lies, and where a pair of them crosses that row.
 * Everything else in the kernel is combinatorial, and so serves exact and floating-point runs alike.
 */
export abstract class Rays {
  readonly rows: RowTable;
  readonly columns: number;
  /** Slot `s` is `coordinates[s * columns ..]`: the vector itself, or doubles close to a positive multiple. */
  coordinates: Float64Array = new Float64Array(0);
  /** For each slot, its sign on the row for which it was last evaluated, or VACANT. */
  signs: Int8Array = new Int8Array(0);
  /** Every slot in use is below this. */
  slots = 0;
  count = 0;
  /** Effort spent so far, in rough nanoseconds. It is counted, not timed, so runs are repeatable. */
  work = 0;
  private capacity = 0;
  protected row = -1;
  protected values: Float64Array = new Float64Array(0);
  private readonly vacant = new IntList();

  constructor(rows: RowTable) {
    this.rows = rows;
    this.columns = rows.columns;
  }

  select(row: number): void {
    this.row = row;
  }

  /** The sign of the selected row on a slot. It is also left in `signs`. */
  abstract evaluate(slot: number): Sign;

  /**
   * A new slot that holds `|r(v)| u - sign(r(v)) r(u) v`, which is zero on the selected row `r`. Both have been
   * evaluated. If their signs are opposite this is where the segment between them crosses the row.
   */
  abstract combine(u: number, v: number): number;

  abstract addUnit(axis: number): number;

  /** A new slot with the vector that `source`, of the same class, holds in `slot`. */
  abstract addCopy(source: this, slot: number): number;

  abstract negate(slot: number): void;

  /** Of some evaluated slots that are not zero on the selected row, the one to eliminate with. */
  abstract choosePivot(slots: readonly number[]): number;

  /** Whether the first coordinate counts as positive. */
  abstract isPoint(slot: number): boolean;

  /** Evaluates every slot. */
  evaluateAll(): void {
    for (let slot = 0; slot < this.slots; slot++) if (this.signs[slot] !== VACANT) this.evaluate(slot);
  }

  /** The selected row on a slot, in plain doubles. */
  estimate(slot: number): number {
    const { coordinates } = this;
    const { support, supportStart, entries } = this.rows;
    const base = slot * this.columns;
    const end = supportStart[this.row + 1];
    let value = 0;
    for (let k = supportStart[this.row]; k < end; k++) value += entries[k] * coordinates[base + support[k]];
    return value;
  }

  release(slot: number): void {
    this.signs[slot] = VACANT;
    this.vacant.push(slot);
    this.count--;
  }

  occupied(): Int32Array {
    const slots = new Int32Array(this.count);
    for (let slot = 0, k = 0; slot < this.slots; slot++) if (this.signs[slot] !== VACANT) slots[k++] = slot;
    return slots;
  }

  get bytes(): number {
    return this.slots * (8 * this.columns + 32);
  }

  protected allocate(): number {
    const slot = this.vacant.length > 0 ? this.vacant.items[--this.vacant.length] : this.slots++;
    if (slot === this.capacity) this.grow((this.capacity = Math.max(64, 2 * slot)));
    this.signs[slot] = 0;
    this.count++;
    return slot;
  }

  protected grow(capacity: number): void {
    this.coordinates = withRoom(this.coordinates, capacity * this.columns);
    this.signs = withRoom(this.signs, capacity);
    this.values = withRoom(this.values, capacity);
  }
}
