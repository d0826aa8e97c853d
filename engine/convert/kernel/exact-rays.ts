import { abs, gcd, MAX_SAFE, safeGcd, sign, type Sign } from '../../numbers/integers.ts';
import { combine, dot, opposite, type IntegerVector } from '../../numbers/vectors.ts';
import { withRoom } from './buffers.ts';
import { LongEntries } from './long-entries.ts';
import { Rays, VACANT } from './rays.ts';
import { SCALED, SMALL, writeShadow } from './shadow.ts';

/** Two values below this may well have a ratio of small integers. For longer ones the gcd is not worth its time. */
const WORTH_REDUCING = 2n ** 72n;

/**
 * Primitive integer vectors. `coordinates` holds the shadow of each, which for a small vector is the vector.
 * An entry that outgrows its shadow is kept as a BigInt too.
 */
export class ExactRays extends Rays {
  /** The largest magnitude in each slot of `coordinates`. */
  largest: Float64Array = new Float64Array(0);
  private readonly long = new LongEntries();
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

  override evaluateAll(): void {
    const { coordinates, columns, signs, values, largest, slots } = this;
    const { support, supportStart, entries, norms } = this.rows;
    const first = supportStart[this.row];
    const end = supportStart[this.row + 1];
    const smallEnough = SMALL / (norms[this.row] + 1);
    for (let slot = 0; slot < slots; slot++) {
      if (signs[slot] === VACANT) continue;
      if (largest[slot] >= smallEnough) {
        this.evaluate(slot);
        continue;
      }
      let value = 0;
      for (let k = first; k < end; k++) value += entries[k] * coordinates[slot * columns + support[k]];
      values[slot] = value;
      signs[slot] = +(value > 0) - +(value < 0);
    }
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
      const row = this.rows.exact(this.row);
      const { support, supportStart } = this.rows;
      value = 0n;
      if (this.rows.norms[this.row] >= SCALED) value = dot(row, this.vector(slot));
      else {
        for (let k = supportStart[this.row]; k < supportStart[this.row + 1]; k++) {
          value += row[support[k]] * this.entry(slot, support[k]);
        }
      }
      this.longValues.set(slot, value);
      this.work += 60 * row.length;
    }
    return value;
  }

  combine(u: number, v: number): number {
    const atU = this.smallValue(u);
    const atV = this.smallValue(v);
    if (Number.isNaN(atU + atV)) return this.combineLongValues(u, v);
    const common = safeGcd(atU, atV);
    return this.addCombination(Math.abs(atV) / common, u, (atV > 0 ? -atU : atU) / common, v);
  }

  private combineLongValues(u: number, v: number): number {
    const atV = this.longValue(v);
    let s = abs(atV);
    let t = atV > 0n ? -this.longValue(u) : this.longValue(u);
    if (s < WORTH_REDUCING) {
      const common = gcd(s, t);
      s /= common;
      t /= common;
      if (s + abs(t) <= MAX_SAFE) return this.addCombination(Number(s), u, Number(t), v);
    }
    return this.addLongCombination(s, u, t, v);
  }

  /** The primitive vector along `s u + t v`, for `s > 0`, in doubles as far as they are exact. */
  private addCombination(s: number, u: number, t: number, v: number): number {
    if (Math.max(this.largest[u], this.largest[v]) >= SCALED) {
      return this.addLongCombination(BigInt(s), u, BigInt(t), v);
    }
    const slot = this.allocate();
    const { coordinates, columns } = this;
    const base = slot * columns;
    let content = 0;
    let largest = 0;
    for (let j = 0; j < columns; j++) {
      const fromU = s * coordinates[u * columns + j];
      const fromV = t * coordinates[v * columns + j];
      const entry = Math.abs(fromU) + Math.abs(fromV) < SMALL ? fromU + fromV : Infinity;
      coordinates[base + j] = entry;
      largest = Math.max(largest, Math.abs(entry));
      if (content !== 1 && entry !== 0 && entry !== Infinity) content = safeGcd(entry, content);
    }
    this.work += 40 + 6 * columns;
    if (largest === Infinity) return this.fillOverflows(slot, content, [BigInt(s), u, BigInt(t), v]);
    if (content > 1) for (let j = 0; j < columns; j++) coordinates[base + j] /= content;
    this.largest[slot] = content > 1 ? largest / content : largest;
    return slot;
  }

  /** Finishes `addCombination` where it wrote Infinity. `smallContent` is the gcd of the other entries. */
  private fillOverflows(
    slot: number,
    smallContent: number,
    [s, u, t, v]: [bigint, number, bigint, number],
  ): number {
    const { coordinates, columns } = this;
    const base = slot * columns;
    const long = new Array<bigint | undefined>(columns).fill(undefined);
    let content = BigInt(smallContent);
    for (let j = 0; j < columns; j++) {
      if (coordinates[base + j] !== Infinity) continue;
      const entry = (long[j] = s * this.entry(u, j) + t * this.entry(v, j));
      if (content === 0n || (content !== 1n && entry % content !== 0n)) content = gcd(content, entry);
      this.work += 250;
    }
    const divisor = Number(content);
    let largest = 0;
    for (let j = 0; j < columns; j++) {
      const entry = long[j];
      const quotient = entry === undefined || content === 1n ? entry : entry / content;
      const shadow = quotient === undefined ? coordinates[base + j] / divisor : Number(quotient);
      coordinates[base + j] = shadow;
      long[j] = Math.abs(shadow) < SMALL ? undefined : quotient;
      largest = Math.max(largest, Math.abs(shadow));
    }
    this.largest[slot] = largest;
    if (largest >= SMALL) this.long.set(slot, long, Math.log2(largest));
    return largest < SCALED ? slot : this.write(slot, this.vector(slot));
  }

  private addLongCombination(s: bigint, u: number, t: bigint, v: number): number {
    this.work += 1000 + 250 * this.columns;
    return this.add(combine(s, this.vector(u), t, this.vector(v)));
  }

  add(vector: IntegerVector): number {
    return this.write(this.allocate(), vector);
  }

  private write(slot: number, vector: IntegerVector): number {
    const largest = (this.largest[slot] = writeShadow(vector, this.coordinates, slot * this.columns));
    if (largest >= SMALL) this.long.set(slot, vector, largest < SCALED ? Math.log2(largest) : undefined);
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

  /** An entry if it is kept as a BigInt. If not, its shadow is exact. */
  longEntry(slot: number, column: number): bigint | undefined {
    return this.largest[slot] < SMALL ? undefined : this.long.get(slot, column);
  }

  entry(slot: number, column: number): bigint {
    return this.longEntry(slot, column) ?? BigInt(this.coordinates[slot * this.columns + column]);
  }

  vector(slot: number): IntegerVector {
    const vector = new Array<bigint>(this.columns);
    for (let j = 0; j < this.columns; j++) vector[j] = this.entry(slot, j);
    return vector;
  }

  isPoint(slot: number): boolean {
    return (this.longEntry(slot, 0) ?? this.coordinates[slot * this.columns]) > 0;
  }

  negate(slot: number): void {
    this.write(slot, opposite(this.vector(slot)));
    this.longValues.delete(slot);
  }

  /** The first keeps the lines in reduced echelon form, and the rays reduced modulo them. */
  choosePivot(slots: readonly number[]): number {
    return slots[0];
  }

  override release(slot: number): void {
    if (this.largest[slot] >= SMALL) this.long.delete(slot);
    if (this.longValues.size > 0) this.longValues.delete(slot);
    super.release(slot);
  }

  override get bytes(): number {
    return super.bytes + this.long.bytes;
  }

  protected override grow(capacity: number): void {
    super.grow(capacity);
    this.largest = withRoom(this.largest, capacity);
  }
}
