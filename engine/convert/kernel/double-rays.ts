import { withRoom } from './buffers.ts';
import { Rays } from './rays.ts';

/** Rays whose coordinates, or approximations of them, are doubles in one array. */
export abstract class DoubleRays extends Rays {
  /** Slot `s` is `coordinates[s * columns ..]`: the vector itself, or doubles close to a positive multiple. */
  coordinates: Float64Array = new Float64Array(0);
  work = 0;
  /** For each slot, its value on the row for which it was last evaluated. */
  protected values: Float64Array = new Float64Array(0);

  get bytes(): number {
    return this.slots * (8 * this.columns + 32);
  }

  /** The selected row on a slot, in plain doubles. */
  protected estimate(slot: number): number {
    const { coordinates, columns } = this;
    const { dense } = this.rows;
    let value = 0;
    for (let j = 0; j < columns; j++)
      value += dense[this.row * columns + j] * coordinates[slot * columns + j];
    return value;
  }

  protected override grow(capacity: number): void {
    super.grow(capacity);
    this.coordinates = withRoom(this.coordinates, capacity * this.columns);
    this.values = withRoom(this.values, capacity);
  }
}
