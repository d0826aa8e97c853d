export const NONE = -1;

/** The pattern of a sparse matrix, by rows or by columns: line k has `index[start[k] .. start[k + 1] - 1]`. */
export interface Pattern {
  readonly start: Int32Array;
  readonly index: Int32Array;
}

export interface Compressed extends Pattern {
  readonly value: Float64Array;
}

/** The first `lines` lines, the other way round. `source` says where each entry came from. */
export function transposePattern(
  { start, index }: Pattern,
  lines: number,
  crossLines: number,
): Pattern & { readonly source: Int32Array } {
  const entries = start[lines];
  const next = new Int32Array(crossLines + 2);
  for (let at = 0; at < entries; at++) next[index[at] + 2]++;
  for (let k = 2; k < next.length; k++) next[k] += next[k - 1];
  const turned = new Int32Array(entries);
  const source = new Int32Array(entries);
  for (let line = 0; line < lines; line++) {
    for (let at = start[line]; at < start[line + 1]; at++) {
      const place = next[index[at] + 1]++;
      turned[place] = line;
      source[place] = at;
    }
  }
  return { start: next, index: turned, source };
}

export function transpose(matrix: Compressed, lines: number, crossLines: number): Compressed {
  const { start, index, source } = transposePattern(matrix, lines, crossLines);
  const value = new Float64Array(source.length);
  for (let at = 0; at < source.length; at++) value[at] = matrix.value[source[at]];
  return { start, index, value };
}

/** A compressed matrix that grows by one line at a time. */
export class Lines implements Compressed {
  readonly start: Int32Array;
  index: Int32Array;
  value: Float64Array;
  lines = 0;
  entries = 0;

  constructor(maxLines: number, expectedEntries: number) {
    this.start = new Int32Array(maxLines + 1);
    this.index = new Int32Array(expectedEntries + 1);
    this.value = new Float64Array(expectedEntries + 1);
  }

  static from({ start, index, value }: Compressed, lines: number, maxLines: number): Lines {
    const copy = new Lines(maxLines, 2 * index.length);
    copy.start.set(start.subarray(0, lines + 1));
    copy.index.set(index);
    copy.value.set(value);
    copy.lines = lines;
    copy.entries = start[lines];
    return copy;
  }

  push(index: number, value: number): void {
    if (this.entries === this.index.length) this.grow();
    this.index[this.entries] = index;
    this.value[this.entries++] = value;
  }

  endLine(): void {
    this.start[++this.lines] = this.entries;
  }

  truncate(lines: number): void {
    this.lines = lines;
    this.entries = this.start[lines];
  }

  private grow(): void {
    const { index, value } = this;
    (this.index = new Int32Array(2 * index.length)).set(index);
    (this.value = new Float64Array(2 * value.length)).set(value);
  }
}

/** A dense array with a list of the places that may be nonzero, so that work is in proportion to those. */
export class IndexedVector {
  readonly value: Float64Array;
  readonly index: Int32Array;
  count = 0;
  private readonly listed: Uint8Array;

  constructor(size: number) {
    this.value = new Float64Array(size);
    this.index = new Int32Array(size);
    this.listed = new Uint8Array(size);
  }

  add(place: number, amount: number): void {
    this.list(place);
    this.value[place] += amount;
  }

  set(place: number, value: number): void {
    this.list(place);
    this.value[place] = value;
  }

  /** For a place that is not on the list. */
  push(place: number, value: number): void {
    this.listed[place] = 1;
    this.index[this.count++] = place;
    this.value[place] = value;
  }

  /** Adds a multiple of one line of a matrix. */
  addLine({ start, index, value }: Compressed, line: number, factor: number): void {
    for (let at = start[line], end = start[line + 1]; at < end; at++) this.add(index[at], factor * value[at]);
  }

  /** Takes the zeros off the list. */
  prune(): void {
    const { index, value, listed } = this;
    let kept = 0;
    for (let k = 0; k < this.count; k++) {
      if (value[index[k]] === 0) listed[index[k]] = 0;
      else index[kept++] = index[k];
    }
    this.count = kept;
  }

  clear(): void {
    const { index, value, listed } = this;
    for (let k = 0; k < this.count; k++) {
      value[index[k]] = 0;
      listed[index[k]] = 0;
    }
    this.count = 0;
  }

  private list(place: number): void {
    if (this.listed[place] === 1) return;
    this.listed[place] = 1;
    this.index[this.count++] = place;
  }
}
