import { FacetryError } from '../errors.ts';
import { add, rational, type Rational, type RationalLike } from '../numbers/rational.ts';
import { toRowSet, type RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import { constantTerm, countVariables, denseRows, lazyWidth, sparseRows } from './sparse-rows.ts';

/** `H` for inequalities and equations; `V` for points, rays and lines. */
export type Kind = 'H' | 'V';

/** A linear function to maximize or minimize: `c0 + c1 x1 + .. + cd xd`, with `coefficients = (c0, c1, .., cd)`. */
export interface Objective {
  readonly sense: 'maximize' | 'minimize';
  readonly coefficients: Vector;
}

/** An objective as it may be passed in: its coefficients can be plain numbers, or strings such as "1/2". */
export interface ObjectiveLike {
  readonly sense: Objective['sense'];
  readonly coefficients: readonly RationalLike[];
}

export function toObjective({ sense, coefficients }: ObjectiveLike): Objective {
  if (sense !== 'maximize' && sense !== 'minimize') {
    throw new FacetryError('argument', 'The sense of an objective must be "maximize" or "minimize".');
  }
  return { sense, coefficients: coefficients.map(rational) };
}

/**
 * A polyhedron in R^d as a matrix with d + 1 columns.
 *
 *   H row (b, a)   b + a.x >= 0, or = 0 if in `linearity`.  No rows: the whole space.
 *   V row (t, v)   the point v/t if t > 0, a ray if t = 0.  A row in `linearity` has a free coefficient, so
 *                  such a ray is a line.  Rays without a point: a cone at the origin.  No rows: the empty set.
 */
export interface Representation<K extends Kind = Kind> {
  readonly kind: K;
  /** d, the number of coordinates. */
  readonly ambientDimension: number;
  /** Of a large sparse model, each is written out only when it is read. `sparseRows` gives the nonzeros alone. */
  readonly rows: readonly Vector[];
  readonly linearity: RowSet;
  readonly objective?: Objective;
}

/** A polyhedron given by inequalities and equations. */
export type HRepresentation = Representation<'H'>;
/** A polyhedron given by points, rays and lines. */
export type VRepresentation = Representation<'V'>;

export interface RepresentationOptions {
  readonly linearity?: Iterable<number>;
  /** Needed only when there are no rows. */
  readonly ambientDimension?: number;
  readonly objective?: ObjectiveLike;
}

/**
 * A representation from rows of plain numbers, strings or fractions, read exactly and checked. Each row has d + 1
 * entries, the constant first: the H row `[4, -1, -2]` is x + 2y <= 4, and the V row `[1, 2, 3]` is the point (2,
 * 3).
 */
export function createRepresentation<K extends Kind>(
  kind: K,
  rows: readonly (readonly RationalLike[])[],
  { linearity = [], ambientDimension, objective }: RepresentationOptions = {},
): Representation<K> {
  if (rows.length === 0 && ambientDimension === undefined) {
    throw new FacetryError('dimension', 'A representation with no rows needs an ambientDimension.');
  }
  return checkRepresentation({
    kind,
    ambientDimension: ambientDimension ?? rows[0].length - 1,
    rows: rows.map((row) => row.map(rational)),
    linearity: toRowSet(linearity),
    ...(objective && { objective: toObjective(objective) }),
  });
}

/** A result that can be passed on wherever a representation is taken. */
export interface Represented<K extends Kind = Kind> extends Representation<K> {
  /** The same polyhedron, without the rest of the result. */
  readonly representation: Representation<K>;
}

export function represented<K extends Kind>(representation: Representation<K>): Represented<K> {
  return { ...representation, representation };
}

/** The fields of a representation alone: what else a result says is not true of other rows. */
export function bare<K extends Kind>(source: Representation<K>): Representation<K> {
  const { kind, ambientDimension, rows, linearity, objective } = source;
  return { kind, ambientDimension, rows, linearity, ...(objective && { objective }) };
}

/** Every public operation starts here, so that a malformed matrix is refused with its cause. */
export function checkRepresentation<R extends Representation>(representation: R): R {
  const { kind, ambientDimension, rows, linearity, objective } = representation;
  if (kind !== 'H' && kind !== 'V') throw new FacetryError('kind', 'The kind must be "H" or "V".');
  if (!Number.isInteger(ambientDimension) || ambientDimension < 0) {
    throw new FacetryError('dimension', `The ambient dimension cannot be ${ambientDimension}.`);
  }
  // Sparse rows are made by the engine, and are all alike.
  const checked = kind === 'H' && lazyWidth(rows) !== undefined ? rows.slice(0, 1) : rows;
  checked.forEach((row, index) => {
    if (row.length !== ambientDimension + 1) checkLength(row, ambientDimension + 1, `Row index ${index}`);
    if (kind === 'V' && row[0].num < 0n) {
      throw new FacetryError('argument', `Row index ${index} is a generator with a negative first entry.`);
    }
  });
  for (const row of linearity) checkRowIndex(representation, row);
  if (objective) checkLength(objective.coefficients, ambientDimension + 1, 'The objective');
  checkFractions(rows[0], 'The rows');
  checkFractions(objective?.coefficients, "The objective's coefficients");
  return representation;
}

/** Without types, plain numbers are easily passed where fractions belong. */
function checkFractions(vector: Vector | undefined, name: string): void {
  if (vector?.some((entry) => typeof entry.num !== 'bigint')) {
    throw new FacetryError(
      'argument',
      `${name} must be fractions. Use createRepresentation(), or pass each number through rational().`,
    );
  }
}

export function checkLength(vector: readonly unknown[], length: number, name: string): void {
  if (vector.length !== length) {
    throw new FacetryError(
      'dimension',
      `${name} has length ${vector.length}, but must have length ${length}.`,
    );
  }
}

export function checkRowIndex({ rows }: Representation, row: number): void {
  if (!Number.isInteger(row) || row < 0 || row >= rows.length) {
    throw new FacetryError('row-index', `There is no row index ${row} among ${rows.length} rows.`);
  }
}

export function checkVariableIndex({ ambientDimension }: Representation, variable: number): void {
  if (!Number.isInteger(variable) || variable < 0 || variable >= ambientDimension) {
    throw new FacetryError(
      'variable-index',
      `There is no variable index ${variable} among ${ambientDimension} variables.`,
    );
  }
}

/** The rows of `first`, then those of `second`. The objective is the first's. */
export function concatenate<K extends Kind>(
  first: Representation<K>,
  second: Representation,
): Representation<K> {
  if (first.kind !== second.kind) {
    throw new FacetryError('kind', `Cannot append ${second.kind} rows to ${first.kind} rows.`);
  }
  if (first.ambientDimension !== second.ambientDimension) {
    throw new FacetryError(
      'dimension',
      `Cannot append rows in R^${second.ambientDimension} to rows in R^${first.ambientDimension}.`,
    );
  }
  const isSparse = [first, second].some(({ rows }) => lazyWidth(rows) !== undefined);
  return {
    ...bare(first),
    rows: isSparse
      ? denseRows(sparseRows(first).concat(sparseRows(second)), first.ambientDimension + 1)
      : [...first.rows, ...second.rows],
    linearity: [...first.linearity, ...second.linearity.map((row) => row + first.rows.length)],
  };
}

/** The representation with only the given rows, numbered from 0, in the given order. Linearity rows stay so. */
export function selectRows<K extends Kind>(
  source: Representation<K>,
  rows: readonly number[],
): Representation<K> {
  for (const row of rows) checkRowIndex(source, row);
  const linear = new Set(source.linearity);
  const width = lazyWidth(source.rows);
  const pick = <Row>(all: readonly Row[]) => rows.map((row) => all[row]);
  return {
    ...bare(source),
    rows: width === undefined ? pick(source.rows) : denseRows(pick(sparseRows(source)), width),
    linearity: rows.flatMap((row, place) => (linear.has(row) ? [place] : [])),
  };
}

/** The same H rows, with amounts added to the constant terms of some. */
export function shiftRows<K extends Kind>(
  source: Representation<K>,
  shifts: ReadonlyMap<number, Rational>,
): Representation<K> {
  const rows = sparseRows(source).map((entries, row) => {
    const shift = shifts.get(row);
    if (!shift) return entries;
    const constant = add(constantTerm(entries), shift);
    const first = entries.columns.length - countVariables(entries);
    const [columns, values] = [entries.columns.slice(first), entries.values.slice(first)];
    return constant.num === 0n
      ? { columns, values }
      : { columns: [0, ...columns], values: [constant, ...values] };
  });
  return { ...bare(source), rows: denseRows(rows, source.ambientDimension + 1) };
}
