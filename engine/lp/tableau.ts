import type { Sign } from '../numbers/integers.ts';
import type { Rational } from '../numbers/rational.ts';
import type { IntegerVector } from '../numbers/vectors.ts';
import type { Matrix } from './matrix.ts';

export const NONE = -1;

/** Stands for the guide where a row of costs is expected. */
export const GUIDE = -2;

/** Positive weights with no pattern, so that ratios of them seldom tie. */
export function guideWeight(slot: number): number {
  return 1024 + (Math.imul(slot + 1, 0x9e3779b1) >>> 22);
}

/**
 * A basis of d + 1 independent rows, one in each slot, with the inverse of their matrix: all that the revised
 * simplex method stores. Column j of the inverse is positive on the row in slot j and zero on the other basic
 * rows, and the dictionary entry of any row in slot j is its product with that column.
 *
 * The guide is a made-up objective, known only by its entries. It steers a search that has no objective, and
 * breaks the ties of one that has.
 *
 * The pivoting rules see only this class, so the same rules run in doubles and in integers.
 */
export abstract class Tableau {
  readonly matrix: Matrix;
  /** The row in each slot. */
  readonly basis: number[];
  private readonly slots: Int32Array;

  constructor(matrix: Matrix) {
    this.matrix = matrix;
    this.basis = Array.from({ length: matrix.columns }, (_, slot) => matrix.horizon + slot);
    this.slots = new Int32Array(matrix.rows.length).fill(NONE);
    this.basis.forEach((row, slot) => (this.slots[row] = slot));
  }

  /** `NONE` if the row is not in the basis. */
  slotOf(row: number): number {
    return this.slots[row];
  }

  /** The sign of a dictionary entry. */
  sign(row: number, slot: number): Sign {
    const own = this.slots[row];
    return own === NONE ? this.entrySign(row, slot) : own === slot ? 1 : 0;
  }

  /** Puts `row` in `slot`, where its entry must not be zero. */
  pivot(row: number, slot: number): void {
    this.updateInverse(row, slot);
    this.slots[this.basis[slot]] = NONE;
    this.slots[row] = slot;
    this.basis[slot] = row;
  }

  /** Pivots in the given rows, passing over any that depends on those before it. */
  moveTo(rows: readonly number[]): void {
    const spare = [...this.basis.keys()].filter((slot) => !rows.includes(this.basis[slot]));
    for (const row of rows) {
      const slot = this.slots[row] === NONE ? this.firmestSlot(row, spare) : NONE;
      if (slot === NONE) continue;
      this.pivot(row, slot);
      spare.splice(spare.indexOf(slot), 1);
    }
  }

  /** Back to the coordinate rows, whose inverse is the identity. */
  reset(): void {
    for (const row of this.basis) this.slots[row] = NONE;
    for (const slot of this.basis.keys()) {
      this.basis[slot] = this.matrix.horizon + slot;
      this.slots[this.basis[slot]] = slot;
    }
    this.resetInverse();
  }

  protected abstract entrySign(row: number, slot: number): Sign;
  protected abstract updateInverse(row: number, slot: number): void;
  protected abstract resetInverse(): void;

  /** Of `slots`, the safest in which to pivot `row`; `NONE` if its entries there are all zero. */
  abstract firmestSlot(row: number, slots: readonly number[]): number;

  /** Of `rows`, one whose entry in `slot` times `side` is negative, and by preference very much so; or `NONE`. */
  abstract mostViolated(rows: readonly number[], slot: number, side: Sign): number;

  /** The `slots` that minimise the entry of `costs` over the entry of `row`, which is positive in them all. */
  abstract leastRatios(costs: number, row: number, slots: readonly number[]): number[];

  /** Makes the guide positive in the given slots and zero in the others. */
  abstract resetGuide(slots: readonly number[]): void;

  abstract guideIsZero(slot: number): boolean;

  /** A positive multiple of a column of the inverse. */
  abstract column(slot: number): IntegerVector;

  /** The coefficient of the row in `slot` when `row` is written in the basis, for the rows as given. */
  abstract coefficient(row: number, slot: number): Rational;
}
