import { FacetryError } from '../errors.ts';
import { ZERO, type Rational } from '../numbers/rational.ts';
import type { Vector } from '../numbers/vectors.ts';

/** The nonzero entries of a row, by ascending column. Column 0 is the constant term. Plain data. */
export interface SparseRow {
  readonly columns: readonly number[];
  readonly values: readonly Rational[];
}

/** A matrix with no more entries than this, zeros included, is written out at once. */
const MAX_EAGER_ENTRIES = 100_000;
/** And so is one in which this share of the entries is nonzero. */
const EAGER_DENSITY = 1 / 4;
/** The most entries, zeros included, that reading the rows of one sparse matrix may write out: 800 MB. */
const MAX_DENSE_ENTRIES = 100_000_000;

// The key is the array of rows, not the representation, so `{ ...polyhedron, linearity }` stays sparse, and
// `{ ...polyhedron, rows }` cannot keep a stale copy.
const sparseForms = new WeakMap<readonly Vector[], readonly SparseRow[]>();
const lazyWidths = new WeakMap<readonly Vector[], number>();

export function toSparseRow(vector: Vector): SparseRow {
  const columns: number[] = [];
  for (let j = 0; j < vector.length; j++) if (vector[j].num !== 0n) columns.push(j);
  return { columns, values: columns.map((j) => vector[j]) };
}

export function toDenseRow({ columns, values }: SparseRow, width: number): Rational[] {
  const vector = new Array<Rational>(width).fill(ZERO);
  for (let k = 0; k < columns.length; k++) vector[columns[k]] = values[k];
  return vector;
}

export function constantTerm({ columns, values }: SparseRow): Rational {
  return columns[0] === 0 ? values[0] : ZERO;
}

export function countVariables({ columns }: SparseRow): number {
  return columns[0] === 0 ? columns.length - 1 : columns.length;
}

export function countNonzeros(rows: readonly SparseRow[]): number {
  return rows.reduce((count, { columns }) => count + columns.length, 0);
}

/** The rows of any representation without their zeros. They are worked out once, if they were not read so. */
export function sparseRows({ rows }: { readonly rows: readonly Vector[] }): readonly SparseRow[] {
  let sparse = sparseForms.get(rows);
  if (!sparse) sparseForms.set(rows, (sparse = rows.map(toSparseRow)));
  return sparse;
}

/** One of them, at no cost for the others. */
export function sparseRow({ rows }: { readonly rows: readonly Vector[] }, row: number): SparseRow {
  return sparseForms.get(rows)?.[row] ?? toSparseRow(rows[row]);
}

/** An H row over just the variables, from 0, that it uses: its constant term, then their coefficients. */
export function compactRow(
  system: { readonly rows: readonly Vector[] },
  row: number,
): { entries: Vector; used: number[] } {
  const sparse = sparseRow(system, row);
  const used = sparse.columns.filter((column) => column > 0).map((column) => column - 1);
  return {
    entries: [constantTerm(sparse), ...sparse.values.slice(sparse.values.length - used.length)],
    used,
  };
}

/** The length of each row, if the rows are stored sparsely and so are costly to read in full. */
export function lazyWidth(rows: readonly Vector[]): number | undefined {
  return lazyWidths.get(rows);
}

/**
 * Sparse rows as the `rows` of a representation. Of a large matrix, each element is a getter that writes out its
 * row when first read. It is a true array all the same, so it can be compared, printed and cloned; but any of
 * those reads every row. To cross to another thread, send the `sparseRows` and call this again.
 */
export function denseRows(sparse: readonly SparseRow[], width: number): readonly Vector[] {
  const entries = sparse.length * width;
  const isLazy = entries > MAX_EAGER_ENTRIES && countNonzeros(sparse) < entries * EAGER_DENSITY;
  const rows = isLazy ? lazyRows(sparse, width) : sparse.map((row) => toDenseRow(row, width));
  sparseForms.set(rows, sparse);
  return rows;
}

function lazyRows(sparse: readonly SparseRow[], width: number): readonly Vector[] {
  const written = new Array<Vector | undefined>(sparse.length);
  let entries = 0;
  const write = (row: number) => {
    if ((entries += width) > MAX_DENSE_ENTRIES) {
      const most = MAX_DENSE_ENTRIES.toLocaleString('en-US');
      throw new FacetryError(
        'limit',
        `This needs the rows written out with their zeros, which passes the limit of ${most} entries.`,
      );
    }
    return toDenseRow(sparse[row], width);
  };
  const rows: Vector[] = [];
  for (let row = 0; row < sparse.length; row++) {
    Object.defineProperty(rows, row, { enumerable: true, get: () => (written[row] ??= write(row)) });
  }
  lazyWidths.set(rows, width);
  return rows;
}

/** Adds up terms, in any order, into one sparse row after another. */
export class RowBuilder {
  private readonly sums: (Rational | undefined)[];
  private columns: number[] = [];

  constructor(width: number) {
    this.sums = new Array<Rational | undefined>(width).fill(undefined);
  }

  get(column: number): Rational {
    return this.sums[column] ?? ZERO;
  }

  set(column: number, value: Rational): void {
    if (!this.sums[column]) this.columns.push(column);
    this.sums[column] = value;
  }

  /** The row so far. The next one starts empty. */
  take(): SparseRow {
    const columns = this.columns.filter((column) => this.get(column).num !== 0n);
    if (columns.some((column, k) => k > 0 && column < columns[k - 1])) columns.sort((a, b) => a - b);
    const values = columns.map((column) => this.get(column));
    for (const column of this.columns) this.sums[column] = undefined;
    this.columns = [];
    return { columns, values };
  }
}
