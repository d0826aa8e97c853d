import { compareLexicographically, type IntegerVector } from '../../numbers/vectors.ts';
import { SMALL, writeShadow } from './shadow.ts';

/** The rows of a homogeneous system, exactly and as sparse shadows. It never changes, so runs share it. */
export class RowTable {
  readonly columns: number;
  readonly exact: readonly IntegerVector[];
  /** The shadow of row `i` is `entries[k]` in column `support[k]`, for `supportStart[i] <= k < supportStart[i + 1]`. */
  readonly supportStart: Int32Array;
  readonly support: Int32Array;
  readonly entries: Float64Array;
  /** The sum of the magnitudes in each shadow. */
  readonly norms: Float64Array;
  private readonly dense: Float64Array;

  constructor(columns: number, rows: readonly IntegerVector[]) {
    this.columns = columns;
    this.exact = rows;
    this.supportStart = new Int32Array(rows.length + 1);
    this.support = new Int32Array(rows.length * columns);
    this.entries = new Float64Array(rows.length * columns);
    this.norms = new Float64Array(rows.length);
    this.dense = new Float64Array(rows.length * columns);
    for (let row = 0; row < rows.length; row++) this.addShadow(row);
  }

  get length(): number {
    return this.exact.length;
  }

  compare(first: number, second: number): number {
    if (this.norms[first] >= SMALL || this.norms[second] >= SMALL) {
      return compareLexicographically(this.exact[first], this.exact[second]);
    }
    const { dense, columns } = this;
    for (let j = 0; j < columns; j++) {
      const difference = dense[first * columns + j] - dense[second * columns + j];
      if (difference !== 0) return difference;
    }
    return 0;
  }

  private addShadow(row: number): void {
    const { dense, columns } = this;
    writeShadow(this.exact[row], dense, row * columns);
    let next = this.supportStart[row];
    let norm = 0;
    for (let j = 0; j < columns; j++) {
      const entry = dense[row * columns + j];
      if (entry === 0) continue;
      this.support[next] = j;
      this.entries[next++] = entry;
      norm += Math.abs(entry);
    }
    this.supportStart[row + 1] = next;
    this.norms[row] = norm;
  }
}
