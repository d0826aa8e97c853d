import { isForced, rangeFinder } from '../../../engine/analyze/diagnose/ranges.ts';
import {
  compare,
  divide,
  subtract,
  toNumber,
  ZERO,
  type Rational,
} from '../../../engine/numbers/rational.ts';
import { optimumOf } from '../../core/worker/optimum.ts';
import type { Session } from '../../core/worker/session.ts';
import { writeBriefly, type Written } from '../../core/worker/writing.ts';

/** The whole set, or its optimal face. */
export type Over = 'set' | 'optimum';

export interface Range {
  /** Null is no end. */
  readonly low: Written | null;
  readonly high: Written | null;
  readonly forced: boolean;
  /** At the optimum that the headline shows, or at that of the relaxation. */
  readonly value?: Written;
  /** Where these lie, from 0 to 1, on an axis of the variable's own that takes in zero. */
  readonly places: {
    readonly low: number;
    readonly high: number;
    readonly zero: number;
    readonly value?: number;
  };
}

/** The share of the axis that is left for a side with no end. */
const ENDLESS_SHARE = 0.3;

const overSet = ({ input, options: { onProgress } }: Session) => rangeFinder(input, { onProgress });

function overOptimum(session: Session) {
  const optimum = optimumOf(session);
  return optimum && rangeFinder(session.input, { optimum, onProgress: session.options.onProgress });
}

function placesOf(low: Rational | null, high: Rational | null, value?: Rational): Range['places'] {
  const known = [ZERO, low, high, value].flatMap((end) => end ?? []).sort(compare);
  const span = subtract(known[known.length - 1], known[0]);
  const [start, end] = [low ? 0 : ENDLESS_SHARE, high ? 1 : 1 - ENDLESS_SHARE];
  const shareIfAlone = low ? 0 : high ? 1 : 0.5;
  const place = (at: Rational) =>
    start + (end - start) * (span.num === 0n ? shareIfAlone : toNumber(divide(subtract(at, known[0]), span)));
  return {
    low: low ? place(low) : 0,
    high: high ? place(high) : 1,
    zero: place(ZERO),
    value: value && place(value),
  };
}

/**
 * One variable, from 0, so that each in view shows as it comes. The solver goes on from one to the next, and remembers.
 * Null if the set is empty, if there is no optimum to range over, or if there is no such variable.
 */
export function of(session: Session, { variable, over }: { variable: number; over: Over }): Range | null {
  if (variable >= session.input.ambientDimension) return null;
  const range = session.solved(over === 'set' ? overSet : overOptimum)?.rangeOf(variable);
  if (!range) return null;
  const { low, high } = range;
  const value = optimumOf(session)?.point[variable];
  return {
    low: low && writeBriefly(session, low),
    high: high && writeBriefly(session, high),
    forced: isForced(range),
    value: value && writeBriefly(session, value),
    places: placesOf(low, high, value),
  };
}
