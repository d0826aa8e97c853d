import type { Kind, Representation } from '../model/representation.ts';
import type { Arithmetic, ArithmeticOptions } from '../numbers/arithmetic.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { WorkOptions } from '../work.ts';

/**
 * The orders in which `convert` can insert rows: by number, by how many rays each cuts off, lexicographically, or at
 * random. `auto`, the default, races several.
 */
export const INSERTION_ORDERS = [
  'auto',
  'min-index',
  'max-index',
  'min-cutoff',
  'max-cutoff',
  'mix-cutoff',
  'lex-min',
  'lex-max',
  'random',
] as const;

/** One of `INSERTION_ORDERS`. The order changes the time a conversion takes, never its exact result. */
export type InsertionOrder = (typeof INSERTION_ORDERS)[number];

/** The options of `convert`, and of the functions that may have to convert first. */
export interface ConvertOptions extends WorkOptions, ArithmeticOptions {
  readonly order?: InsertionOrder;
  /** For the random order. */
  readonly seed?: number;
  /**
   * Throws a `hopeless` error, mostly within a second, if the size of the input or the growth of the run suggests more
   * than five minutes or more than `limits.rays`. That is a forecast, and can be wrong either way.
   */
  readonly stopIfHopeless?: boolean;
}

export type OtherKind<K extends Kind> = K extends 'H' ? 'V' : 'H';

/** The sizes of the two minimal representations. An empty set has dimension -1 and every count 0. */
export interface Shape {
  readonly ambientDimension: number;
  readonly dimension: number;
  readonly bounded: boolean;
  /** Vertices if there are no lines; otherwise one point for each minimal face. */
  readonly points: number;
  readonly rays: number;
  readonly lines: number;
  readonly facets: number;
  readonly equations: number;
}

/**
 * A polyhedron in both representations.
 *
 * The output is minimal and depends on the polyhedron alone. Its linearity rows come first, as a reduced
 * echelon basis; the other rows are reduced modulo them and sorted, points before rays.
 */
export interface Conversion<K extends Kind = Kind> {
  readonly input: Representation<K>;
  readonly arithmetic: Arithmetic;
  /** Built on first use. `outputSize` and `outputRow` read a large result without building it. */
  readonly output: Representation<OtherKind<K>>;
  readonly outputSize: { readonly rows: number; readonly linearity: number };
  outputRow(index: number): Vector;
  /** Worked out on first use. */
  readonly shape: Shape;
}

/** What the incidence says about each input row. Every row is in exactly one of the three sets. */
export interface InputRoles {
  /** Stated and implicit linearity. For an empty set, every row. */
  readonly linear: RowSet;
  /** The first row for each facet (H), or for each vertex or extreme ray (V). */
  readonly essential: RowSet;
  readonly redundant: RowSet;
  /** The redundant rows that define the same facet, vertex or ray as an essential row, with that row. */
  readonly repeats: ReadonlyMap<number, number>;
}
