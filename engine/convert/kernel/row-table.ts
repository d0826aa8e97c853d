import { safeGcd } from '../../numbers/integers.ts';
import {
  compareLexicographically,
  toPrimitive,
  type IntegerVector,
  type Vector,
} from '../../numbers/vectors.ts';
import { SMALL, writeApproximation } from './approximation.ts';

/** The rows of a homogeneous system as primitive integer vectors, with their approximations. Runs share it. */
export class RowTable {
  readonly columns: number;
  /** As they were given, before scaling. */
  readonly given: readonly Vector[];
  /** The approximation of row `i` is `dense[i * columns ..]`. */
  readonly dense: Float64Array;
  /** The sum of the magnitudes in each approximation. */
  readonly norms: Float64Array;
  private readonly integerRows = new Map<number, IntegerVector>();

  constructor(columns: number, rows: readonly Vector[]) {
    this.columns = columns;
    this.given = rows;
    this.norms = new Float64Array(rows.length);
    this.dense = new Float64Array(rows.length * columns);
    for (let row = 0; row < rows.length; row++) {
      if (!this.writeSmallIntegers(row)) writeApproximation(this.exact(row), this.dense, row * columns);
      for (let j = 0; j < columns; j++) this.norms[row] += Math.abs(this.dense[row * columns + j]);
    }
  }

  get length(): number {
    return this.given.length;
  }

  /** Made on first use: a small row is its own approximation, and may never be needed in BigInt. */
  exact(row: number): IntegerVector {
    let vector = this.integerRows.get(row);
    if (!vector) {
      vector = toPrimitive(this.given[row]);
      this.integerRows.set(row, vector);
    }
    return vector;
  }

  isPoint(row: number): boolean {
    return this.given[row][0].num > 0n;
  }

  compare(first: number, second: number): number {
    if (this.norms[first] >= SMALL || this.norms[second] >= SMALL) {
      return compareLexicographically(this.exact(first), this.exact(second));
    }
    const { dense, columns } = this;
    for (let j = 0; j < columns; j++) {
      const difference = dense[first * columns + j] - dense[second * columns + j];
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    return 0;
  }

  /** Returns false if the row is not one of small integers. */
  private writeSmallIntegers(row: number): boolean {
    const { dense, columns } = this;
    const given = this.given[row];
    let content = 0;
    for (let j = 0; j < columns; j++) {
      const entry = Number(given[j].num);
      if (given[j].den !== 1n || entry >= SMALL || entry <= -SMALL) return false;
      dense[row * columns + j] = entry;
      if (content !== 1) content = safeGcd(entry, content);
    }
    if (content > 1) for (let j = 0; j < columns; j++) dense[row * columns + j] /= content;
    return true;
  }
}
