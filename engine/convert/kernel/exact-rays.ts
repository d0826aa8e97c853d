import { gcd, safeGcd, sign, type Sign } from '../../numbers/integers.ts';
import { combine, opposite, type IntegerVector } from '../../numbers/vectors.ts';
import { withRoom } from './buffers.ts';
import { Rays } from './rays.ts';
import { SCALED, SMALL, writeShadow } from './shadow.ts';

/**
 * Primitive integer vectors. A small one lives in `coordinates` alone. One with an entry of 2^52 or more keeps
 * BigInt coordinates, and `coordinates` holds its shadow.
 */
export class ExactRays extends Rays {
  /** The largest magnitude in each slot of `coordinates`. */
  largest: Float64Array = new Float64Array(0);
  private readonly long: (IntegerVector | undefined)[] = [];
  private longBytes = 0;
  /** Exact values that `values` cannot hold, which has NaN in their place. Several edges share an end. */
  private readonly longValues = new Map<number, bigint>();

  /**
   * The computed dot product of two shadows with n columns differs from the true one by at most
   * (n + 2) 2^-53 (1 + o(1)) times the sum of the magnitudes of its terms: n roundings in the sum and one in
   * each factor. Twice that also covers the o(1), the rounding of the bound itself, and the truncation in a
   * scaled shadow when the sum is bounded by norms.
   */
  private readonly errorFactor = (this.columns + 4) * 2 ** -52;

  override select(row: number): void {
    this.row = row;
    if (this.longValues.size > 0) this.longValues.clear();
  }

  evaluate(slot: number): Sign {
    const value = this.estimate(slot);
    const bound = this.rows.norms[this.row] * this.largest[slot];
    this.values[slot] = bound < SMALL ? value : NaN;
    const certain = bound < SMALL || Math.abs(value) > this.errorFactor * bound;
    return (this.signs[slot] = certain ? (value > 0 ? 1 : value < 0 ? -1 : 0) : this.closeSign(slot, value));
  }

  /** Norms overstate the error when columns differ in scale, so bound it term by term before going exact. */
  private closeSign(slot: number, value: number): Sign {
    if (this.isUnscaled(slot) && Math.abs(value) > this.errorFactor * this.magnitude(slot)) {
      return value > 0 ? 1 : -1;
    }
    const exact = this.smallValue(slot);
    return Number.isNaN(exact) ? sign(this.longValue(slot)) : exact > 0 ? 1 : exact < 0 ? -1 : 0;
  }

  private isUnscaled(slot: number): boolean {
    return this.largest[slot] < SCALED && this.rows.norms[this.row] < SCALED;
  }

  /** The sum of the magnitudes of the terms of `estimate`. */
  private magnitude(slot: number): number {
    const { support, supportStart, entries } = this.rows;
    const base = slot * this.columns;
    let sum = 0;
    for (let k = supportStart[this.row]; k < supportStart[this.row + 1]; k++) {
      sum += Math.abs(entries[k] * this.coordinates[base + support[k]]);
    }
    return sum;
  }

  /** The exact value of an evaluated slot if it is small, and otherwise NaN. */
  private smallValue(slot: number): number {
    if (!Number.isNaN(this.values[slot])) return this.values[slot];
    const value =
      this.isUnscaled(slot) && this.magnitude(slot) < SMALL
        ? this.estimate(slot)
        : Number(this.longValue(slot));
    return (this.values[slot] = Math.abs(value) < SMALL ? value : NaN);
  }

  private longValue(slot: number): bigint {
    if (!Number.isNaN(this.values[slot])) return BigInt(this.values[slot]);
    let value = this.longValues.get(slot);
    if (value === undefined) {
      const row = this.rows.exact[this.row];
      const vector = this.vector(slot);
      value = 0n;
      for (let j = 0; j < row.length; j++) value += row[j] * vector[j];
      this.longValues.set(slot, value);
      this.work += 60 * row.length;
    }
    return value;
  }

  combine(u: number, v: number): number {
    const atU = this.smallValue(u);
    const atV = this.smallValue(v);
    if (Number.isNaN(atU + atV)) return this.combineLong(u, v);
    const common = safeGcd(atU, atV);
    const s = Math.abs(atV) / common;
    const t = (atV > 0 ? -atU : atU) / common;
    if (s * this.largest[u] + Math.abs(t) * this.largest[v] >= SMALL) return this.combineLong(u, v);

    const slot = this.allocate();
    const { coordinates, columns } = this;
    const base = slot * columns;
    let content = 0;
    let largest = 0;
    for (let j = 0; j < columns; j++) {
      const entry = s * coordinates[u * columns + j] + t * coordinates[v * columns + j];
      coordinates[base + j] = entry;
      largest = Math.max(largest, Math.abs(entry));
      if (content !== 1 && entry !== 0) content = safeGcd(entry, content);
    }
    if (content > 1) for (let j = 0; j < columns; j++) coordinates[base + j] /= content;
    this.largest[slot] = content > 1 ? largest / content : largest;
    this.work += 40 + 6 * columns;
    return slot;
  }

  private combineLong(u: number, v: number): number {
    const atU = this.longValue(u);
    const atV = this.longValue(v);
    const common = atV > 0n ? gcd(atU, atV) : -gcd(atU, atV);
    this.work += 1000 + 250 * this.columns;
    return this.add(combine(atV / common, this.vector(u), -atU / common, this.vector(v)));
  }

  add(vector: IntegerVector): number {
    const slot = this.allocate();
    this.largest[slot] = writeShadow(vector, this.coordinates, slot * this.columns);
    if (this.largest[slot] >= SMALL) {
      while (this.long.length < slot) this.long.push(undefined);
      this.long[slot] = vector;
      this.longBytes += this.bytesOfLong(slot);
    }
    return slot;
  }

  addUnit(axis: number): number {
    const slot = this.allocate();
    this.coordinates.fill(0, slot * this.columns, (slot + 1) * this.columns);
    this.coordinates[slot * this.columns + axis] = 1;
    this.largest[slot] = 1;
    return slot;
  }

  addCopy(source: this, slot: number): number {
    return this.add(source.vector(slot));
  }

  vector(slot: number): IntegerVector {
    const long = this.largest[slot] >= SMALL && this.long[slot];
    if (long) return long;
    const vector: bigint[] = [];
    for (let j = 0; j < this.columns; j++) vector.push(BigInt(this.coordinates[slot * this.columns + j]));
    return vector;
  }

  isPoint(slot: number): boolean {
    // A scaled shadow may have lost a small first coordinate.
    return this.largest[slot] < SCALED
      ? this.coordinates[slot * this.columns] > 0
      : this.vector(slot)[0] > 0n;
  }

  negate(slot: number): void {
    if (this.largest[slot] >= SMALL) this.long[slot] = opposite(this.vector(slot));
    for (let j = 0; j < this.columns; j++) this.coordinates[slot * this.columns + j] *= -1;
    this.longValues.delete(slot);
  }

  /** The first keeps the lines in reduced echelon form, and the rays reduced modulo them. */
  choosePivot(slots: readonly number[]): number {
    return slots[0];
  }

  override release(slot: number): void {
    if (this.largest[slot] >= SMALL) {
      this.longBytes -= this.bytesOfLong(slot);
      this.long[slot] = undefined;
    }
    if (this.longValues.size > 0) this.longValues.delete(slot);
    super.release(slot);
  }

  override get bytes(): number {
    return super.bytes + this.longBytes;
  }

  private bytesOfLong(slot: number): number {
    const digits = this.largest[slot] < SCALED ? Math.log2(this.largest[slot]) / 8 : this.longestBytes(slot);
    return 64 + this.columns * (32 + Math.ceil(digits));
  }

  private longestBytes(slot: number): number {
    return Math.max(...this.vector(slot).map((entry) => entry.toString(16).length)) / 2;
  }

  protected override grow(capacity: number): void {
    super.grow(capacity);
    this.largest = withRoom(this.largest, capacity);
  }
}
