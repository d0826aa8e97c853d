import { sign, type Sign } from '../numbers/integers.ts';
import { fraction, type Rational } from '../numbers/rational.ts';
import { commonDenominator, dot, unitVector, type IntegerVector } from '../numbers/vectors.ts';
import type { Matrix } from './matrix.ts';
import { binaryOrder } from './scaling.ts';
import { GUIDE, guideWeight, NONE, Tableau } from './tableau.ts';

/**
 * The inverse as integers over one denominator, the magnitude of the determinant. Every entry is a minor, so
 * the divisions of a pivot are exact and no gcd is ever taken (Edmonds, Bareiss).
 */
export class ExactTableau extends Tableau {
  private inverse: IntegerVector[] = [];
  private determinant = 1n;
  /** Absent until a search needs it, so that merely checking a basis does not pay for it. */
  private guide: bigint[] | undefined;
  private approximations: (Float64Array | undefined)[] = [];
  /** A ratio test and the pivot after it read the same entries. */
  private lastRow = NONE;
  private lastEntries: readonly bigint[] = [];

  constructor(matrix: Matrix) {
    super(matrix);
    this.resetInverse();
  }

  protected resetInverse(): void {
    this.inverse = this.basis.map((_, slot) => unitVector(this.basis.length, slot));
    this.determinant = 1n;
    this.guide = undefined;
    this.approximations = [];
    this.lastRow = NONE;
  }

  private entries(row: number): readonly bigint[] {
    if (row !== this.lastRow) {
      const integers = this.matrix.integerRow(row);
      this.lastEntries = this.inverse.map((column) => dot(integers, column));
      this.lastRow = row;
    }
    return this.lastEntries;
  }

  private approximation(slot: number): Float64Array {
    return (this.approximations[slot] ??= this.matrix.approximationOf(this.inverse[slot]));
  }

  protected entrySign(row: number, slot: number): Sign {
    if (row === this.lastRow) return sign(this.lastEntries[slot]);
    const approximation = this.approximations[slot];
    const estimate = approximation ? this.matrix.estimate(row, approximation) : 0;
    if (Math.abs(estimate) > this.matrix.errorBound) return estimate > 0 ? 1 : -1;
    return sign(this.matrix.product(row, this.inverse[slot]));
  }

  protected updateInverse(row: number, slot: number): void {
    const entries = this.entries(row);
    const { inverse, determinant, guide } = this;
    const flip = entries[slot] < 0n;
    const pivot = flip ? -entries[slot] : entries[slot];
    const along = flip ? inverse[slot].map((entry) => -entry) : inverse[slot];
    if (guide && flip) guide[slot] = -guide[slot];
    inverse[slot] = along;
    for (let j = 0; j < inverse.length; j++) {
      const factor = entries[j];
      if (j === slot || (factor === 0n && pivot === determinant)) continue;
      const column = inverse[j];
      const next = column.slice();
      for (let k = 0; k < next.length; k++) {
        if (factor !== 0n && along[k] !== 0n) next[k] = (column[k] * pivot - along[k] * factor) / determinant;
        else if (column[k] !== 0n) next[k] = (column[k] * pivot) / determinant;
      }
      inverse[j] = next;
      if (guide) guide[j] = (guide[j] * pivot - guide[slot] * factor) / determinant;
    }
    this.determinant = pivot;
    this.approximations = [];
    this.lastRow = NONE;
  }

  override moveTo(rows: readonly number[]): void {
    this.guide = undefined;
    super.moveTo(rows);
  }

  firmestSlot(row: number, slots: readonly number[]): number {
    if (slots.length === 0) return NONE;
    const entries = this.entries(row);
    return slots.find((slot) => entries[slot] !== 0n) ?? NONE;
  }

  mostViolated(rows: readonly number[], slot: number, side: Sign): number {
    const { matrix } = this;
    const approximation = this.approximation(slot);
    const doubtful: number[] = [];
    let worst = NONE;
    let least = matrix.errorBound;
    for (let k = 0; k < rows.length; k++) {
      const estimate = side * matrix.estimate(rows[k], approximation);
      if (estimate > least) continue;
      if (estimate >= -matrix.errorBound) doubtful.push(rows[k]);
      else if (estimate < least) [worst, least] = [rows[k], estimate];
    }
    return worst === NONE ? this.mostViolatedExactly(doubtful, slot, side) : worst;
  }

  private mostViolatedExactly(rows: readonly number[], slot: number, side: Sign): number {
    const { matrix } = this;
    let worst = NONE;
    let deepest = -Infinity;
    for (const row of rows) {
      if (this.slotOf(row) !== NONE && this.slotOf(row) !== slot) continue;
      const value = matrix.product(row, this.inverse[slot]);
      if (sign(value) !== -side) continue;
      const depth =
        binaryOrder({ num: value, den: commonDenominator(matrix.rows[row]) }) - matrix.orders[row];
      if (depth > deepest) [worst, deepest] = [row, depth];
    }
    return worst;
  }

  leastRatios(costs: number, row: number, slots: readonly number[]): number[] {
    const entries = this.entries(row);
    let ties: number[] = [];
    let least = 0n;
    for (const slot of slots) {
      const cost = costs === GUIDE ? this.guideEntry(slot) : this.matrix.product(costs, this.inverse[slot]);
      const order = ties.length === 0 ? -1 : sign(cost * entries[ties[0]] - least * entries[slot]);
      if (order < 0) [ties, least] = [[slot], cost];
      else if (order === 0) ties.push(slot);
    }
    return ties;
  }

  private guideEntry(slot: number): bigint {
    return this.guide?.[slot] ?? 0n;
  }

  resetGuide(slots: readonly number[]): void {
    this.guide = this.basis.map(() => 0n);
    for (const slot of slots) this.guide[slot] = BigInt(guideWeight(slot)) * this.determinant;
  }

  guideIsZero(slot: number): boolean {
    return this.guideEntry(slot) === 0n;
  }

  column(slot: number): IntegerVector {
    return this.inverse[slot];
  }

  coefficient(row: number, slot: number): Rational {
    const { rows } = this.matrix;
    return fraction(
      this.entries(row)[slot] * commonDenominator(rows[this.basis[slot]]),
      this.determinant * commonDenominator(rows[row]),
    );
  }
}
