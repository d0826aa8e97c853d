import { Lines, NONE, transpose, type Compressed } from './compressed.ts';
import { Nucleus } from './nucleus.ts';
import { modularInverse, residue } from './modular.ts';

/** Told how many entries a factorization holds, so that it can refuse. */
export type FillCheck = (entries: number) => void;

/**
 * Sparse Gaussian elimination of a square matrix, in doubles or modulo a prime. Step t pivots on
 * `(pivotRows[t], pivotColumns[t])`. Line t of `lower` has the multiples of that row to subtract from later rows,
 * and line t of `upper` has that row's entries in later columns. A singular matrix has fewer steps than rows.
 *
 * Singletons go first, since they cause no fill and are nearly all of a typical basis.
 */
export class Elimination {
  readonly size: number;
  /** 0 for doubles. */
  readonly prime: number;
  readonly pivotRows: Int32Array;
  readonly pivotColumns: Int32Array;
  /** The reciprocal of each pivot. */
  readonly inverses: Float64Array;
  readonly lower: Lines;
  readonly upper: Lines;
  /** The step at which each row or column was pivotal, or `NONE`. */
  readonly rowSteps: Int32Array;
  readonly columnSteps: Int32Array;
  rank = 0;

  constructor(columns: Compressed, size: number, prime: number, checkFill: FillCheck) {
    this.size = size;
    this.prime = prime;
    this.pivotRows = new Int32Array(size);
    this.pivotColumns = new Int32Array(size);
    this.inverses = new Float64Array(size);
    this.lower = new Lines(size, size);
    this.upper = new Lines(size, columns.start[size]);
    this.rowSteps = new Int32Array(size).fill(NONE);
    this.columnSteps = new Int32Array(size).fill(NONE);
    const rows = transpose(columns, size, size);
    this.takeSingletons(columns, rows, true);
    this.takeSingletons(rows, columns, false);
    if (this.rank < size) new Nucleus(this, columns).eliminate(checkFill);
  }

  /** Whether an entry is fit to divide by. */
  isPivotal(value: number): boolean {
    return Math.abs(value) > 1e-11;
  }

  invert(value: number): number {
    return this.prime === 0 ? 1 / value : modularInverse(value, this.prime);
  }

  reduce(value: number): number {
    return this.prime === 0 ? value : residue(value, this.prime);
  }

  /** Ends a step, whose entries have been pushed to `lower` and `upper`. */
  endStep(row: number, column: number, inverse: number): void {
    const step = this.rank++;
    this.pivotRows[step] = row;
    this.pivotColumns[step] = column;
    this.inverses[step] = inverse;
    this.rowSteps[row] = step;
    this.columnSteps[column] = step;
    this.lower.endLine();
    this.upper.endLine();
  }

  /** The rows and the columns that were never pivotal. */
  deficiency(): { rows: number[]; columns: number[] } {
    const missing = (steps: Int32Array) => [...steps.keys()].filter((line) => steps[line] === NONE);
    return { rows: missing(this.rowSteps), columns: missing(this.columnSteps) };
  }

  /** Pivots on each of `lines` that has one entry left. The line that crosses it there goes to a factor. */
  private takeSingletons(lines: Compressed, crossing: Compressed, areColumns: boolean): void {
    const { size } = this;
    const steps = areColumns ? this.columnSteps : this.rowSteps;
    const crossingSteps = areColumns ? this.rowSteps : this.columnSteps;
    const counts = new Int32Array(size);
    const waiting = new Int32Array(size);
    let last = 0;
    for (let line = 0; line < size; line++) {
      if (steps[line] !== NONE) continue;
      for (let at = lines.start[line]; at < lines.start[line + 1]; at++)
        if (crossingSteps[lines.index[at]] === NONE) counts[line]++;
      if (counts[line] === 1) waiting[last++] = line;
    }
    for (let first = 0; first < last; first++) {
      const line = waiting[first];
      if (counts[line] !== 1) continue;
      let pivotAt = lines.start[line];
      while (crossingSteps[lines.index[pivotAt]] !== NONE) pivotAt++;
      if (!this.isPivotal(lines.value[pivotAt])) continue;
      const cross = lines.index[pivotAt];
      const inverse = this.invert(lines.value[pivotAt]);
      for (let at = crossing.start[cross]; at < crossing.start[cross + 1]; at++) {
        const other = crossing.index[at];
        if (other === line || steps[other] !== NONE) continue;
        if (areColumns) this.upper.push(other, crossing.value[at]);
        else this.lower.push(other, this.reduce(crossing.value[at] * inverse));
        if (--counts[other] === 1) waiting[last++] = other;
      }
      this.endStep(areColumns ? cross : line, areColumns ? line : cross, inverse);
    }
  }
}
