import { abs, bitLength, safeGcd, sign, type Sign } from '../../numbers/integers.ts';
import { combine, dot, opposite, type IntegerVector } from '../../numbers/vectors.ts';
import { withRoom } from './buffers.ts';
import * as cost from './costs.ts';
import { DoubleRays } from './double-rays.ts';
import type { ExactRays } from './rays.ts';
import { SCALED, SMALL, writeApproximation } from './approximation.ts';

interface LongVector {
  readonly entries: IntegerVector;
  readonly bytes: number;
}

/**
 * Primitive integer vectors of any length. `coordinates` holds the approximation of each, which for a small vector is
 * the vector. One that outgrows its approximation is kept in BigInt too.
 */
export class PlainRays extends DoubleRays implements ExactRays {
  /** The largest magnitude in each slot of `coordinates`. */
  largest: Float64Array = new Float64Array(0);
  private readonly long = new Map<number, LongVector>();
  private longBytes = 0;
  /** Exact values that `values` cannot hold, which has NaN in their place. Several edges share an end. */
  private readonly longValues = new Map<number, bigint>();

  /**
   * The computed dot product of two approximations with n columns differs from the true one by at most
   * (n + 2) 2^-53 (1 + o(1)) times the sum of the magnitudes of its terms: n roundings in the sum and one in
   * each factor. Twice that also covers the o(1), the rounding of the bound itself, and the truncation in a
   * scaled approximation when the sum is bounded by norms.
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
    return (this.signs[slot] = certain ? (value > 0 ? 1 : value < 0 ? -1 : 0) : sign(this.longValue(slot)));
  }

  private longValue(slot: number): bigint {
    if (!Number.isNaN(this.values[slot])) return BigInt(this.values[slot]);
    let value = this.longValues.get(slot);
    if (value === undefined) {
      value = dot(this.rows.exact(this.row), this.vector(slot));
      this.longValues.set(slot, value);
      this.work += cost.longEvaluation(this.columns);
    }
    return value;
  }

  combine(u: number, v: number): number {
    const { values, largest } = this;
    if (!Number.isNaN(values[u] + values[v])) {
      const common = safeGcd(values[u], values[v]);
      const s = Math.abs(values[v]) / common;
      const t = (values[v] > 0 ? -values[u] : values[u]) / common;
      if (s * largest[u] + Math.abs(t) * largest[v] < SMALL) return this.addSmallCombination(s, u, t, v);
    }
    const [atU, atV] = [this.longValue(u), this.longValue(v)];
    this.work += cost.longCombination(this.columns);
    return this.write(
      this.allocate(),
      combine(abs(atV), this.vector(u), atV > 0n ? -atU : atU, this.vector(v)),
    );
  }

  /** The primitive vector along `s u + t v`. */
  private addSmallCombination(s: number, u: number, t: number, v: number): number {
    const slot = this.allocate();
    const { coordinates, columns } = this;
    const base = slot * columns;
    let content = 0;
    let largest = 0;
    for (let j = 0; j < columns; j++) {
      const entry = s * coordinates[u * columns + j] + t * coordinates[v * columns + j];
      coordinates[base + j] = entry;
      largest = Math.max(largest, Math.abs(entry));
      if (content !== 1) content = safeGcd(entry, content);
    }
    if (content > 1) for (let j = 0; j < columns; j++) coordinates[base + j] /= content;
    this.largest[slot] = largest / content;
    this.work += cost.smallCombination(columns);
    return slot;
  }

  private write(slot: number, entries: IntegerVector): number {
    const largest = (this.largest[slot] = writeApproximation(entries, this.coordinates, slot * this.columns));
    if (largest < SMALL) return slot;
    const bitsOf = largest < SCALED ? () => Math.log2(largest) : bitLength;
    const bytes = entries.reduce((sum, entry) => sum + 32 + (bitsOf(entry) >> 3), 100);
    this.long.set(slot, { entries, bytes });
    this.longBytes += bytes;
    return slot;
  }

  addUnit(axis: number): number {
    const slot = this.allocate();
    this.coordinates.fill(0, slot * this.columns, (slot + 1) * this.columns);
    this.coordinates[slot * this.columns + axis] = 1;
    this.largest[slot] = 1;
    return slot;
  }

  addCopy(source: ExactRays, slot: number): number {
    return this.write(this.allocate(), source.vector(slot));
  }

  vector(slot: number): IntegerVector {
    const long = this.long.get(slot);
    if (long) return long.entries;
    const vector = new Array<bigint>(this.columns);
    for (let j = 0; j < this.columns; j++) vector[j] = BigInt(this.coordinates[slot * this.columns + j]);
    return vector;
  }

  isPoint(slot: number): boolean {
    return (this.long.get(slot)?.entries[0] ?? this.coordinates[slot * this.columns]) > 0;
  }

  negate(slot: number): void {
    const negated = opposite(this.vector(slot));
    this.forget(slot);
    this.write(slot, negated);
  }

  override release(slot: number): void {
    this.forget(slot);
    super.release(slot);
  }

  private forget(slot: number): void {
    if (this.longValues.size > 0) this.longValues.delete(slot);
    if (this.largest[slot] < SMALL) return;
    this.longBytes -= this.long.get(slot)?.bytes ?? 0;
    this.long.delete(slot);
  }

  override get bytes(): number {
    return super.bytes + this.longBytes;
  }

  protected override grow(capacity: number): void {
    super.grow(capacity);
    this.largest = withRoom(this.largest, capacity);
  }
}
