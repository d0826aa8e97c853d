import { Lines, NONE, transpose, type Compressed, type IndexedVector } from './compressed.ts';
import type { Elimination } from './elimination.ts';

/** Anything smaller is taken for the residue of a cancellation. */
const NOISE = 1e-14;
/** Once a solve has met this share of the positions, it sweeps the rest, which is quicker than marking them. */
const SWEEP_SHARE = 0.03;
/** Fresh factors cost about as much as using each of their entries in this many pivots. */
const FACTORING_COST = 25;

/**
 * The LU factors of a basis in doubles, with Forrest and Tomlin's update.
 *
 * Rows and columns are numbered by position, the step at which they were pivotal, so both factors are triangular.
 * An update retires one position and appends a new last one, with a column of U (the spike) and a row operation
 * that clears the retired row. Nothing is ever deleted: whatever lands on a retired position is dropped.
 *
 * A bit marks each position that may be nonzero. A solve visits the marks in order, so a sparse one is cheap.
 */
export class Factors {
  updates = 0;
  private readonly size: number;
  private readonly maxUpdates: number;
  private readonly rowPositions: Int32Array;
  private readonly slotPositions: Int32Array;
  private readonly rowAt: Int32Array;
  /** `NONE` once retired. */
  private readonly slotAt: Int32Array;
  /** The reciprocals of the diagonal of U; 0 once retired. */
  private readonly inverses: Float64Array;
  private readonly ones: Float64Array;
  private readonly lowerColumns: Compressed;
  private readonly lowerRows: Compressed;
  private readonly upperColumns: Lines;
  /** Without the spikes. */
  private readonly upperRows: Compressed;
  private readonly operations: Lines;
  private readonly retired: Int32Array;
  private readonly retiredInverses: Float64Array;
  private readonly freshEntries: number;
  /** The entries that the updates have added, times the pivots that have used them. */
  private wear = 0;
  private readonly work: Float64Array;
  private readonly marks: Int32Array;
  /** Halfway results of the latest entering column and leaving row, from which the update is made. */
  private readonly spike: Lines;
  private readonly leaving: Lines;

  /** @param elimination of full rank, whose columns are the slots of the basis. It is used up. */
  constructor(elimination: Elimination, maxUpdates: number) {
    const { size, lower, upper, rowSteps, columnSteps } = elimination;
    const positions = size + maxUpdates;
    this.size = size;
    this.maxUpdates = maxUpdates;
    this.rowPositions = rowSteps;
    this.slotPositions = columnSteps;
    this.rowAt = elimination.pivotRows;
    (this.slotAt = new Int32Array(positions)).set(elimination.pivotColumns);
    (this.inverses = new Float64Array(positions)).set(elimination.inverses);
    this.ones = new Float64Array(size).fill(1);
    for (let at = 0; at < lower.entries; at++) lower.index[at] = rowSteps[lower.index[at]];
    for (let at = 0; at < upper.entries; at++) upper.index[at] = columnSteps[upper.index[at]];
    this.lowerColumns = { start: lower.start, index: lower.index, value: lower.value };
    this.lowerRows = transpose(lower, size, size);
    this.upperRows = { start: upper.start, index: upper.index, value: upper.value };
    this.upperColumns = Lines.from(transpose(upper, size, size), size, positions);
    this.operations = new Lines(maxUpdates, size);
    this.retired = new Int32Array(maxUpdates);
    this.retiredInverses = new Float64Array(maxUpdates);
    this.freshEntries = size + lower.entries + upper.entries;
    this.marks = new Int32Array((positions + 31) >> 5);
    this.work = new Float64Array(32 * this.marks.length);
    this.spike = new Lines(0, size);
    this.leaving = new Lines(0, size);
  }

  /** Whether fresh factors would pay for themselves. */
  get isWorn(): boolean {
    return this.updates === this.maxUpdates || this.wear > FACTORING_COST * this.freshEntries;
  }

  /** B x = a, in place: `vector` is indexed by row before, and by slot after. */
  solve(vector: IndexedVector, isEntering = false): void {
    this.load(vector, this.rowPositions);
    this.ascend(this.lowerColumns, this.ones);
    this.applyOperations();
    if (isEntering) this.save(this.spike);
    this.descend(this.upperColumns, this.inverses, vector, this.slotAt);
  }

  /** y B = c, in place: `vector` is indexed by slot before, and by row after. */
  solveTransposed(vector: IndexedVector, isLeaving = false): void {
    this.load(vector, this.slotPositions);
    this.ascend(this.upperRows, this.inverses);
    this.solveSpikes();
    if (isLeaving) this.save(this.leaving);
    this.undoOperations();
    this.descend(this.lowerRows, this.ones, vector, this.rowAt);
  }

  /**
   * Puts the latest entering column in `slot`, whose unit vector was the latest leaving row.
   *
   * @param pivot the entry of the solved entering column in that slot
   */
  update(slot: number, pivot: number): void {
    const { spike, leaving, operations, upperColumns, inverses } = this;
    const old = this.slotPositions[slot];
    const position = this.size + this.updates;
    const diagonal = 1 / inverses[old];
    for (let at = 0; at < leaving.entries; at++)
      if (leaving.index[at] !== old) operations.push(leaving.index[at], leaving.value[at] * diagonal);
    operations.endLine();
    for (let at = 0; at < spike.entries; at++)
      if (spike.index[at] !== old) upperColumns.push(spike.index[at], spike.value[at]);
    upperColumns.endLine();
    inverses[position] = inverses[old] / pivot;
    this.retiredInverses[this.updates] = inverses[old];
    inverses[old] = 0;
    this.slotAt[position] = slot;
    this.slotAt[old] = NONE;
    this.slotPositions[slot] = position;
    this.retired[this.updates++] = old;
    this.wear += operations.entries + upperColumns.entries - upperColumns.start[this.size];
  }

  /** Takes back every update. */
  rollBack(): void {
    while (this.updates > 0) {
      const old = this.retired[--this.updates];
      this.slotAt[old] = this.slotAt[this.size + this.updates];
      this.slotPositions[this.slotAt[old]] = old;
      this.inverses[old] = this.retiredInverses[this.updates];
    }
    this.operations.truncate(0);
    this.upperColumns.truncate(this.size);
    this.wear = 0;
  }

  private load(vector: IndexedVector, positions: Int32Array): void {
    const { index, value, count } = vector;
    for (let k = 0; k < count; k++) this.put(positions[index[k]], value[index[k]]);
    vector.clear();
  }

  private put(position: number, value: number): void {
    this.work[position] = value;
    this.marks[position >> 5] |= 1 << position;
  }

  /** A triangular solve over the first `size` positions, each of which changes later ones. */
  private ascend(lines: Compressed, inverses: Float64Array): void {
    const { work, marks, size } = this;
    const { start, index, value } = lines;
    for (let word = 0, met = 0; word << 5 < size; word++) {
      if (met > SWEEP_SHARE * size) return this.sweepUp(lines, inverses, word << 5);
      for (let bits = marks[word]; bits !== 0;) {
        const bit = 31 - Math.clz32(bits & -bits);
        const position = (word << 5) + bit;
        if (position >= size) return;
        const x = (work[position] *= inverses[position]);
        if (Math.abs(x) > NOISE) {
          for (let at = start[position], end = start[position + 1]; at < end; at++) {
            const later = index[at];
            work[later] -= x * value[at];
            marks[later >> 5] |= 1 << later;
          }
        }
        bits = marks[word] & (-2 << bit);
        met++;
      }
    }
  }

  private sweepUp({ start, index, value }: Compressed, inverses: Float64Array, first: number): void {
    const { work, marks, size } = this;
    for (let position = first; position < size; position++) {
      if (work[position] === 0) continue;
      const x = (work[position] *= inverses[position]);
      marks[position >> 5] |= 1 << position;
      for (let at = start[position], end = start[position + 1]; at < end; at++)
        work[index[at]] -= x * value[at];
    }
  }

  /** A triangular solve in which each position changes earlier ones. It empties the work into `result`. */
  private descend(
    lines: Compressed,
    inverses: Float64Array,
    result: IndexedVector,
    places: Int32Array,
  ): void {
    const { work, marks } = this;
    const { start, index, value } = lines;
    for (let word = marks.length - 1; word >= 0; word--) {
      if (result.count > SWEEP_SHARE * this.size)
        return this.sweepDown(lines, inverses, result, places, word);
      while (marks[word] !== 0) {
        const position = (word << 5) + 31 - Math.clz32(marks[word]);
        const x = work[position] * inverses[position];
        marks[word] ^= 1 << position;
        work[position] = 0;
        if (!(Math.abs(x) > NOISE)) continue;
        result.push(places[position], x);
        for (let at = start[position], end = start[position + 1]; at < end; at++) {
          const earlier = index[at];
          work[earlier] -= x * value[at];
          marks[earlier >> 5] |= 1 << earlier;
        }
      }
    }
  }

  private sweepDown(
    lines: Compressed,
    inverses: Float64Array,
    result: IndexedVector,
    places: Int32Array,
    word: number,
  ): void {
    const { work } = this;
    const { start, index, value } = lines;
    this.marks.fill(0);
    for (let position = (word << 5) + 31; position >= 0; position--) {
      if (work[position] === 0) continue;
      const x = work[position] * inverses[position];
      work[position] = 0;
      if (!(Math.abs(x) > NOISE)) continue;
      result.push(places[position], x);
      for (let at = start[position], end = start[position + 1]; at < end; at++)
        work[index[at]] -= x * value[at];
    }
  }

  private applyOperations(): void {
    const { work, retired, size } = this;
    const { start, index, value } = this.operations;
    for (let update = 0; update < this.updates; update++) {
      let sum = work[retired[update]];
      work[retired[update]] = 0;
      for (let at = start[update], end = start[update + 1]; at < end; at++)
        sum += value[at] * work[index[at]];
      if (sum !== 0) this.put(size + update, sum);
    }
  }

  private solveSpikes(): void {
    const { work, inverses } = this;
    const { start, index, value } = this.upperColumns;
    for (let position = this.size; position < this.size + this.updates; position++) {
      if (inverses[position] === 0) continue;
      let sum = work[position];
      for (let at = start[position], end = start[position + 1]; at < end; at++)
        sum -= value[at] * work[index[at]];
      if (sum === 0) work[position] = 0;
      else this.put(position, sum * inverses[position]);
    }
  }

  private undoOperations(): void {
    const { work, marks, retired, size } = this;
    const { start, index, value } = this.operations;
    for (let update = this.updates - 1; update >= 0; update--) {
      const position = size + update;
      const y = work[position];
      work[position] = 0;
      marks[position >> 5] &= ~(1 << position);
      if (!(Math.abs(y) > NOISE)) continue;
      this.put(retired[update], y);
      for (let at = start[update], end = start[update + 1]; at < end; at++)
        this.put(index[at], work[index[at]] + y * value[at]);
    }
  }

  private save(target: Lines): void {
    const { work, marks } = this;
    target.entries = 0;
    for (let word = 0; word < marks.length; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= bits - 1) {
        const position = (word << 5) + 31 - Math.clz32(bits & -bits);
        if (Math.abs(work[position]) > NOISE) target.push(position, work[position]);
      }
    }
  }
}
