import type { HRepresentation } from '../../model/representation.ts';
import type { Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';

/**
 * A variable is about to go. The rows of `system` are sorted by the sign of its coefficient in `b + a.x >= 0`:
 * a positive row bounds it from below, a negative row from above.
 */
export interface FourierSplit {
  readonly type: 'split';
  readonly variable: number;
  /** The input itself at first, and then the `system` of the last result. */
  readonly system: HRepresentation;
  readonly positive: RowSet;
  readonly negative: RowSet;
  readonly zero: RowSet;
  /**
   * An equation that has the variable, if there is one. It is then substituted into each other positive or
   * negative row, and no other pairs are formed.
   */
  readonly equation: number | null;
}

/** `result = multipliers[0] * rows[0] + multipliers[1] * rows[1]`. Only an equation's multiplier can be negative. */
export interface FourierCombination {
  readonly type: 'combination';
  /** In the split system: the positive row and the negative one, or a row and the equation. */
  readonly rows: readonly [number, number];
  readonly multipliers: readonly [Rational, Rational];
  readonly result: Vector;
  /** Where the result stands in `combined`. */
  readonly position: number;
}

/** The variable has gone. Its column remains, as zeros, so that every system has the input's coordinates. */
export interface FourierResult {
  readonly type: 'result';
  readonly variable: number;
  /** The zero rows, then the combinations in the order reported. */
  readonly combined: HRepresentation;
  /** Rows of `combined` that can all be dropped together. None are sought in a raw elimination. */
  readonly redundant: RowSet;
  /** `combined` without them. */
  readonly system: HRepresentation;
}

/**
 * A step of Fourier-Motzkin elimination, as the `observer` of a projection hears it. For each variable: one split,
 * its combinations, one result. Events are plain data that never change.
 */
export type FourierEvent = FourierSplit | FourierCombination | FourierResult;

export type FourierObserver = (event: FourierEvent) => void;
