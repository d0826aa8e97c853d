import type { Sign } from '../numbers/integers.ts';
import { fraction, ZERO, type Rational } from '../numbers/rational.ts';
import type { IntegerVector } from '../numbers/vectors.ts';
import type { Matrix } from './matrix.ts';
import { GUIDE, guideWeight, NONE, Tableau } from './tableau.ts';

/** Rounding errors pile up, so the inverse is computed afresh after this many pivots for each column. */
const PIVOTS_PER_REFRESH = 16;

/** Pricing this many rows for each column costs about twice what a pivot does. */
const BLOCK_PER_COLUMN = 8;

/** An entry of a unit vector this small is what cancellation left of a zero. */
const RESIDUE = 2 ** -48;

/**
 * The inverse in doubles. Rows and columns all have length 1, so an entry is the sine of the angle between a
 * hyperplane and a direction, and one tolerance suits them all.
 */
export class FloatTableau extends Tableau {
  private readonly tolerance: number;
  private readonly inverse: Float64Array[];
  private readonly guide: Float64Array;
  private age = 0;
  private cursor = 0;

  constructor(matrix: Matrix, tolerance: number) {
    super(matrix);
    this.tolerance = tolerance;
    this.inverse = this.basis.map(() => new Float64Array(matrix.columns));
    this.guide = new Float64Array(matrix.columns);
    this.resetInverse();
  }

  protected resetInverse(): void {
    this.inverse.forEach((column, slot) => (column.fill(0)[slot] = 1));
    this.age = 0;
  }

  /** Starts again from the given basis, free of the errors of earlier pivots. */
  restart(rows: readonly number[]): void {
    const target = [...rows];
    this.reset();
    this.moveTo(target);
  }

  refreshIfWorn(): void {
    if (this.age > PIVOTS_PER_REFRESH * this.basis.length) this.restart(this.basis);
  }

  private entry(row: number, slot: number): number {
    return this.matrix.estimate(row, this.inverse[slot]);
  }

  protected entrySign(row: number, slot: number): Sign {
    const entry = this.entry(row, slot);
    return entry > this.tolerance ? 1 : entry < -this.tolerance ? -1 : 0;
  }

  protected updateInverse(row: number, slot: number): void {
    const { inverse, guide } = this;
    const columns = inverse.length;
    const along = inverse[slot];
    const pivot = this.entry(row, slot);
    for (let j = 0; j < columns; j++) {
      const factor = j === slot ? 0 : this.entry(row, j) / pivot;
      if (factor === 0) continue;
      const column = inverse[j];
      let squares = 0;
      for (let k = 0; k < columns; k++) {
        const value = column[k] - factor * along[k];
        column[k] = value;
        squares += value * value;
      }
      const scale = 1 / Math.sqrt(squares);
      for (let k = 0; k < columns; k++) column[k] *= scale;
      guide[j] = (guide[j] - factor * guide[slot]) * scale;
    }
    if (pivot < 0) {
      for (let k = 0; k < columns; k++) along[k] = -along[k];
      guide[slot] = -guide[slot];
    }
    this.age++;
  }

  firmestSlot(row: number, slots: readonly number[]): number {
    let firmest = NONE;
    let largest = this.tolerance;
    for (const slot of slots) {
      const size = Math.abs(this.entry(row, slot));
      if (size <= largest) continue;
      firmest = slot;
      largest = size;
    }
    return firmest;
  }

  /** Partial pricing: the worst row of the first block that has a violated one, going on from the last block. */
  mostViolated(rows: readonly number[], slot: number, side: Sign): number {
    const { matrix } = this;
    const column = this.inverse[slot];
    const block = BLOCK_PER_COLUMN * (column.length + 4);
    let worst = NONE;
    let least = -this.tolerance;
    let at = this.cursor < rows.length ? this.cursor : 0;
    for (let left = rows.length; left > 0 && worst === NONE;) {
      const end = Math.min(at + block, at + left, rows.length);
      left -= end - at;
      for (; at < end; at++) {
        const entry = side * matrix.estimate(rows[at], column);
        if (entry < least && this.slotOf(rows[at]) === NONE) {
          worst = rows[at];
          least = entry;
        }
      }
      if (at === rows.length) at = 0;
    }
    this.cursor = at;
    return worst;
  }

  /** Ratios tie when taking the larger leaves every cost within a fraction of the tolerance (Harris). */
  leastRatios(costs: number, row: number, slots: readonly number[]): number[] {
    const slack = costs === GUIDE ? 0 : this.tolerance / 16;
    let bound = Infinity;
    const ratios = slots.map((slot) => {
      const cost = costs === GUIDE ? this.guide[slot] : Math.max(0, this.entry(costs, slot));
      const entry = this.entry(row, slot);
      bound = Math.min(bound, (cost + slack) / entry);
      return cost / entry;
    });
    return slots.filter((_, k) => !(ratios[k] > bound));
  }

  resetGuide(slots: readonly number[]): void {
    this.guide.fill(0);
    for (const slot of slots) this.guide[slot] = guideWeight(slot);
  }

  guideIsZero(slot: number): boolean {
    return Math.abs(this.guide[slot]) <= this.tolerance;
  }

  /** Whether a column still is what it claims: positive on its own row, and zero on the other basic rows. */
  isSound(slot: number): boolean {
    return this.basis.every((row, own) =>
      own === slot ? this.entry(row, slot) > RESIDUE : Math.abs(this.entry(row, slot)) <= this.tolerance,
    );
  }

  /**
   * The exact signs of a row's entries, where doubles can prove them; 0 where they cannot, as for any true zero.
   *
   * Let T be the stored inverse, B the basis and row = y B. Then row T = y (B T), and B T is nearly diagonal. If
   * its rows, each divided by its diagonal entry, have off-diagonal entries that add up to r <= 1/4 in any column,
   * then entry j of row T is within 4r/3 of y_j times a positive number.
   */
  provenSigns(row: number): number[] {
    const { basis } = this;
    const error = this.matrix.errorBound;
    let drift = 0;
    for (let own = 0; own < basis.length; own++) {
      let stray = 0;
      for (let slot = 0; slot < basis.length; slot++) {
        if (slot !== own) stray = Math.max(stray, Math.abs(this.entry(basis[own], slot)));
      }
      drift += (stray + error) / Math.max(0, this.entry(basis[own], own) - error);
    }
    return basis.map((_, slot) => {
      const entry = this.entry(row, slot);
      return drift <= 1 / 4 && Math.abs(entry) > 2 * drift + error ? Math.sign(entry) : 0;
    });
  }

  column(slot: number): IntegerVector {
    const { exponents } = this.matrix.pointUnits;
    const top = Math.max(...exponents);
    return Array.from(this.inverse[slot], (value, j) =>
      Math.abs(value) > RESIDUE ? BigInt(Math.round(value * 2 ** 100)) << BigInt(top - exponents[j]) : 0n,
    );
  }

  coefficient(row: number, slot: number): Rational {
    if (this.sign(row, slot) === 0) return ZERO;
    const basic = this.basis[slot];
    const order = this.matrix.orders[row] - this.matrix.orders[basic];
    const whole = Math.round(order);
    const num = BigInt(Math.round(this.entry(row, slot) * 2 ** (100 + order - whole)));
    const den = BigInt(Math.round(this.entry(basic, slot) * 2 ** 100));
    return whole < 0 ? fraction(num, den << BigInt(-whole)) : fraction(num << BigInt(whole), den);
  }
}
