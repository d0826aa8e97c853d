import { NONE, type Compressed } from './compressed.ts';
import type { Elimination, FillCheck } from './elimination.ts';

/** In doubles, a pivot is at least this share of the largest entry in its column. */
const THRESHOLD = 0.1;
/** How many rows and columns to look at once some pivot has been found. */
const SEARCH_WIDTH = 4;

/** Lines, in one doubly linked list for each count of entries. */
class CountLists {
  readonly first: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly counts: Int32Array;

  constructor(size: number) {
    this.first = new Int32Array(size + 1).fill(NONE);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.counts = new Int32Array(size);
  }

  insert(line: number, count: number): void {
    const head = this.first[count];
    this.counts[line] = count;
    this.next[line] = head;
    this.previous[line] = NONE;
    if (head !== NONE) this.previous[head] = line;
    this.first[count] = line;
  }

  remove(line: number): void {
    const before = this.previous[line];
    const after = this.next[line];
    if (before === NONE) this.first[this.counts[line]] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
  }

  move(line: number, count: number): void {
    this.remove(line);
    this.insert(line, count);
  }
}

function removeAt(list: number[], at: number): void {
  list[at] = list[list.length - 1];
  list.pop();
}

/**
 * What is left of a matrix after its singletons, eliminated by Markowitz's rule: of the entries that are safe to
 * divide by, take one whose row and column have the fewest others, since their product bounds the fill.
 */
export class Nucleus {
  private readonly factors: Elimination;
  private readonly rowsIn: number[][];
  private readonly valuesIn: number[][];
  private readonly columnsIn: number[][];
  private readonly rowLists: CountLists;
  private readonly columnLists: CountLists;
  /** The least magnitude of a pivot in each column; negative until it is worked out. */
  private readonly thresholds: Float64Array;
  private readonly multipliers: Float64Array;
  /** For each row, the last update of a column in which it had an entry. */
  private readonly lastSeen: Int32Array;
  private updates = 0;
  private entries = 0;
  private pivotRow = NONE;
  private pivotColumn = NONE;
  private leastFill = 0;

  constructor(factors: Elimination, { start, index, value }: Compressed) {
    const { size, rowSteps, columnSteps } = factors;
    this.factors = factors;
    this.rowsIn = new Array<number[]>(size);
    this.valuesIn = new Array<number[]>(size);
    this.columnsIn = new Array<number[]>(size);
    this.rowLists = new CountLists(size);
    this.columnLists = new CountLists(size);
    this.thresholds = new Float64Array(size).fill(-1);
    this.multipliers = new Float64Array(size);
    this.lastSeen = new Int32Array(size);
    for (let row = 0; row < size; row++) if (rowSteps[row] === NONE) this.columnsIn[row] = [];
    for (let column = 0; column < size; column++) {
      if (columnSteps[column] !== NONE) continue;
      this.rowsIn[column] = [];
      // An array that starts with a fraction holds doubles from the start.
      this.valuesIn[column] = [0.5];
      this.valuesIn[column].pop();
      for (let at = start[column]; at < start[column + 1]; at++)
        if (rowSteps[index[at]] === NONE) this.insert(index[at], column, value[at]);
      this.columnLists.insert(column, this.rowsIn[column].length);
    }
    for (let row = 0; row < size; row++)
      if (rowSteps[row] === NONE) this.rowLists.insert(row, this.columnsIn[row].length);
  }

  eliminate(checkFill: FillCheck): void {
    while (this.factors.rank < this.factors.size && this.findPivot()) {
      this.pivot(this.pivotRow, this.pivotColumn);
      checkFill(this.entries);
    }
  }

  private insert(row: number, column: number, value: number): void {
    this.rowsIn[column].push(row);
    this.valuesIn[column].push(value);
    this.columnsIn[row].push(column);
    this.entries++;
  }

  private findPivot(): boolean {
    const { rowLists, columnLists, rowsIn, columnsIn } = this;
    const left = this.factors.size - this.factors.rank;
    this.pivotRow = NONE;
    let searched = 0;
    for (let count = 1; count <= left; count++) {
      for (let column = columnLists.first[count]; column !== NONE; column = columnLists.next[column]) {
        for (let at = 0; at < count; at++) this.consider(rowsIn[column][at], column, at);
        if (this.isSettled(++searched, (count - 1) * (count - 1))) return true;
      }
      for (let row = rowLists.first[count]; row !== NONE; row = rowLists.next[row]) {
        for (let at = 0; at < count; at++) this.consider(row, columnsIn[row][at], NONE);
        if (this.isSettled(++searched, count * (count - 1))) return true;
      }
    }
    return this.pivotRow !== NONE;
  }

  private isSettled(searched: number, leastPossible: number): boolean {
    return this.pivotRow !== NONE && (searched >= SEARCH_WIDTH || this.leastFill <= leastPossible);
  }

  private consider(row: number, column: number, at: number): void {
    const rows = this.rowsIn[column];
    const fill = (this.columnsIn[row].length - 1) * (rows.length - 1);
    if (this.pivotRow !== NONE && fill >= this.leastFill) return;
    const value = this.valuesIn[column][at === NONE ? rows.indexOf(row) : at];
    if (!this.factors.isPivotal(value) || Math.abs(value) < this.threshold(column)) return;
    this.pivotRow = row;
    this.pivotColumn = column;
    this.leastFill = fill;
  }

  private threshold(column: number): number {
    if (this.factors.prime !== 0) return 0;
    if (this.thresholds[column] < 0) {
      const values = this.valuesIn[column];
      let largest = 0;
      for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]));
      this.thresholds[column] = THRESHOLD * largest;
    }
    return this.thresholds[column];
  }

  private pivot(row: number, column: number): void {
    const { factors, columnsIn, multipliers } = this;
    const inverse = factors.invert(this.extract(row, column));
    const below = this.rowsIn[column];
    const values = this.valuesIn[column];
    this.rowLists.remove(row);
    this.columnLists.remove(column);
    for (let at = 0; at < below.length; at++) {
      const other = below[at];
      multipliers[other] = factors.reduce(values[at] * inverse);
      if (multipliers[other] !== 0) factors.lower.push(other, multipliers[other]);
      removeAt(columnsIn[other], columnsIn[other].indexOf(column));
    }
    const beside = columnsIn[row];
    for (let at = 0; at < beside.length; at++)
      if (beside[at] !== column) this.update(beside[at], this.extract(row, beside[at]), below);
    for (let at = 0; at < below.length; at++) {
      multipliers[below[at]] = 0;
      this.rowLists.move(below[at], columnsIn[below[at]].length);
    }
    factors.endStep(row, column, inverse);
  }

  /** Takes an entry out of its column. */
  private extract(row: number, column: number): number {
    const values = this.valuesIn[column];
    const at = this.rowsIn[column].indexOf(row);
    const value = values[at];
    removeAt(this.rowsIn[column], at);
    values[at] = values[values.length - 1];
    values.pop();
    return value;
  }

  /** Subtracts from a column its entry in the pivot row times the multipliers. */
  private update(column: number, entry: number, below: readonly number[]): void {
    const { factors, multipliers, lastSeen } = this;
    const rows = this.rowsIn[column];
    const values = this.valuesIn[column];
    if (Math.abs(entry) > 1e-15) {
      const stamp = ++this.updates;
      factors.upper.push(column, entry);
      for (let at = 0; at < rows.length; at++) {
        const row = rows[at];
        if (multipliers[row] === 0) continue;
        values[at] = factors.reduce(values[at] - multipliers[row] * entry);
        lastSeen[row] = stamp;
      }
      for (let at = 0; at < below.length; at++) {
        const row = below[at];
        if (lastSeen[row] !== stamp && multipliers[row] !== 0)
          this.insert(row, column, factors.reduce(-multipliers[row] * entry));
      }
    }
    this.thresholds[column] = -1;
    this.columnLists.move(column, rows.length);
  }
}
