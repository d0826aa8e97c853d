import type { Rational } from '../numbers/rational.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import type { Representation } from './representation.ts';
import type { Range, Span } from './span.ts';

/** How the two sides of a constraint were compared in the text. */
export type Relation = '<=' | '>=' | '=';

/**
 * Where a number of a row is typed. The range holds the number with its sign, so in `3x - y` it is `3`, and then
 * `- ` for the unwritten 1. The entry in `column` grows by `scale` for each unit that `value` grows.
 */
export interface Term extends Range {
  /** 0 for the constant, and j for the jth variable. */
  readonly column: number;
  readonly value: Rational;
  readonly scale: Rational;
}

/** What the text says about a row, beyond its numbers. */
export interface TypedRow {
  readonly name?: string;
  /** The row is the left side less the right for `>=`, and the right less the left otherwise. */
  readonly relation?: Relation;
  /** Where the text has sides to show: in algebra, but not in a matrix. */
  readonly sides?: readonly [left: Range, right: Range];
  /** Typed with `<` or `>`. The row is its closure. */
  readonly strict?: true;
  /** A bound on one variable, where the format tells bounds from constraints. */
  readonly bound?: true;
  /** In the order typed. A number that is implied or worked out has none. */
  readonly terms: readonly Term[];
}

/** A polyhedron as its author wrote it. Plain data, so it crosses to a worker as it is. */
export interface Model {
  /** Of an integer program, the linear relaxation. */
  readonly representation: Representation;
  /** One name for each coordinate: the text's own, or x, y, z, or x1 .. xd. */
  readonly variables: readonly string[];
  /** The variables, from 0, as they first appear, the objective's first. Only where the reader chose their order. */
  readonly appearance?: readonly number[];
  /** One for each row. The rows of `0 <= x <= 5` share a span, as do those that `nonnegative` adds. */
  readonly rowSpans: readonly Span[];
  /** One for each row, or none in the Polyhedra format, whose text is the matrix itself. */
  readonly typedRows: readonly TypedRow[];
  /** The variables, from 0, that must be whole numbers. */
  readonly integers: RowSet;
  /** Those of the integers that were declared binary. Their bounds are among the rows. */
  readonly binaries: RowSet;
  /** Those that were said to have no sign. */
  readonly free?: RowSet;
  readonly objectiveName?: string;
  readonly objectiveSpan?: Span;
  /** The objective's variables, from 0, as typed, where that need not be the order of the columns. */
  readonly objectiveOrder?: readonly number[];
  /** Some number is irrational, and the rows hold the nearest double. */
  readonly approximate?: true;
}

/** `x <= value` or `x >= value`, for a variable from 0. */
export interface VariableBound {
  readonly variable: number;
  readonly side: 'lower' | 'upper';
  readonly value: Rational;
}
