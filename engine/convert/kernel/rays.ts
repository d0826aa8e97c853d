import type { Sign } from '../../numbers/integers.ts';
import type { IntegerVector } from '../../numbers/vectors.ts';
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
  /** For each slot, its sign on the row for which it was last evaluated, or VACANT. */
  signs: Int8Array = new Int8Array(0);
  /** Every slot in use is below this. */
  slots = 0;
  count = 0;
  private capacity = 0;
  protected row = -1;
  private readonly vacant = new IntList();

  constructor(rows: RowTable) {
    this.rows = rows;
    this.columns = rows.columns;
  }

  /** Effort spent so far, in rough nanoseconds. It is counted, not timed, so runs are repeatable. */
  abstract get work(): number;

  abstract get bytes(): number;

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

  /** A new slot with the vector that `source`, in the same arithmetic, holds in `slot`. */
  abstract addCopy(source: Rays, slot: number): number;

  abstract negate(slot: number): void;

  /**
   * Of some evaluated slots that are not zero on the selected row, the one to eliminate with. The first keeps
   * the lines in reduced echelon form, and the rays reduced modulo them.
   */
  choosePivot(slots: readonly number[]): number {
    return slots[0];
  }

  /** Whether the first coordinate counts as positive. */
  abstract isPoint(slot: number): boolean;

  /** Evaluates every slot. */
  evaluateAll(): void {
    for (let slot = 0; slot < this.slots; slot++) if (this.signs[slot] !== VACANT) this.evaluate(slot);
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

  protected allocate(): number {
    const slot = this.vacant.length > 0 ? this.vacant.items[--this.vacant.length] : this.slots++;
    if (slot === this.capacity) {
      this.capacity = Math.max(64, 2 * slot);
      this.grow(this.capacity);
    }
    this.signs[slot] = 0;
    this.count++;
    return slot;
  }

  protected grow(capacity: number): void {
    this.signs = withRoom(this.signs, capacity);
  }
}

/** Rays that are primitive integer vectors. */
export interface ExactRays extends Rays {
  vector(slot: number): IntegerVector;
}
