import { numericalError } from '../../numbers/arithmetic.ts';
import type { Sign } from '../../numbers/integers.ts';
import * as cost from './costs.ts';
import { DoubleRays } from './double-rays.ts';
import type { RowTable } from './row-table.ts';

/**
 * Vectors of doubles whose largest magnitude is 1. A row counts as tight on one when its value, over the row's
 * own largest magnitude, is within the tolerance; so scaling a row changes nothing.
 */
export class FloatRays extends DoubleRays {
  readonly tolerance: number;
  private rowScale = 1;

  constructor(rows: RowTable, tolerance: number) {
    super(rows);
    this.tolerance = tolerance;
  }

  override select(row: number): void {
    const { dense, columns } = this.rows;
    this.row = row;
    this.rowScale = 1;
    for (let j = 0; j < columns; j++)
      this.rowScale = Math.max(this.rowScale, Math.abs(dense[row * columns + j]));
  }

  /** The selected row on a slot, in the units of the tolerance. */
  residual(slot: number): number {
    return this.estimate(slot) / this.rowScale;
  }

  evaluate(slot: number): Sign {
    const value = (this.values[slot] = this.residual(slot));
    return (this.signs[slot] = value > this.tolerance ? 1 : value < -this.tolerance ? -1 : 0);
  }

  combine(u: number, v: number): number {
    const s = Math.abs(this.values[v]);
    const t = -Math.sign(this.values[v]) * this.values[u];
    const slot = this.allocate();
    const { coordinates, columns } = this;
    let largest = 0;
    for (let j = 0; j < columns; j++) {
      const entry = s * coordinates[u * columns + j] + t * coordinates[v * columns + j];
      coordinates[slot * columns + j] = entry;
      largest = Math.max(largest, Math.abs(entry));
    }
    if (largest === 0) throw numericalError('two generators cancel each other', this.tolerance);
    for (let j = 0; j < columns; j++) coordinates[slot * columns + j] /= largest;
    this.work += cost.floatCombination(columns);
    return slot;
  }

  addUnit(axis: number): number {
    return this.add(Array.from({ length: this.columns }, (_, j) => (j === axis ? 1 : 0)));
  }

  addCopy(source: FloatRays, slot: number): number {
    return this.add(source.vector(slot));
  }

  vector(slot: number): Float64Array {
    return this.coordinates.subarray(slot * this.columns, (slot + 1) * this.columns);
  }

  isPoint(slot: number): boolean {
    return this.coordinates[slot * this.columns] > this.tolerance;
  }

  negate(slot: number): void {
    for (let j = 0; j < this.columns; j++) this.coordinates[slot * this.columns + j] *= -1;
  }

  /** Threshold pivoting: the first that is not much smaller than the best. */
  override choosePivot(slots: readonly number[]): number {
    const sizes = slots.map((slot) => Math.abs(this.values[slot]));
    const enough = Math.max(...sizes) / 16;
    return slots[sizes.findIndex((size) => size >= enough)];
  }

  private add(vector: ArrayLike<number>): number {
    const slot = this.allocate();
    this.coordinates.set(vector, slot * this.columns);
    return slot;
  }
}
