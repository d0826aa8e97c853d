import { findChebyshevBall, type Ball } from '../../../../engine/analyze/diagnose/chebyshev.ts';
import { findRanges } from '../../../../engine/analyze/diagnose/ranges.ts';
import { findRunaway } from '../../../../engine/analyze/diagnose/runaway.ts';
import type { EditedText } from '../../../../engine/formats/edits/actions.ts';
import { addBound } from '../../../../engine/formats/edits/right-sides.ts';
import { toNumber, type Rational } from '../../../../engine/numbers/rational.ts';
import { complement, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import { optimumOf } from '../../../core/worker/optimum.ts';
import type { Session } from '../../../core/worker/session.ts';
import {
  numberText,
  roundedNotation,
  shownOrder,
  writeDirection,
  writeNumber,
  writeValues,
  type NamedValue,
  type Written,
} from '../../../core/worker/writing.ts';
import type { Over } from '../../../parts/worker/ranges.queries.ts';

export interface Runaway {
  readonly improving: boolean;
  readonly direction: Written;
  /** The bounds that would stop it, first those that are enough alone. */
  readonly stops: readonly {
    readonly variable: number;
    readonly name: string;
    readonly text: string;
    readonly enough: boolean;
  }[];
}

const runawayOf = ({ input, options }: Session) =>
  input.kind === 'H' ? findRunaway(input, options) : undefined;

/** Null if the set is bounded or empty, or is given by generators. */
export function runaway(session: Session): Runaway | null {
  const found = session.solved(runawayOf);
  if (!found) return null;
  const stopOf = new Map(found.stops.map((stop) => [stop.variable, stop]));
  const inOrder = session.cached(shownOrder).flatMap((variable) => stopOf.get(variable) ?? []);
  const stops = inOrder.map(({ variable, side, value, enough }) => {
    const name = session.document.variables[variable];
    return {
      variable,
      name,
      enough,
      text: `${name} ${side === 'upper' ? '<=' : '>='} ${numberText(session, value)}`,
    };
  });
  return {
    improving: found.improving,
    direction: writeDirection(session, found.direction),
    stops: stops.sort((a, b) => Number(b.enough) - Number(a.enough)),
  };
}

export function withStop(session: Session, variable: number): EditedText | undefined {
  const stop = session.solved(runawayOf)?.stops.find((each) => each.variable === variable);
  return stop && addBound(session, stop);
}

function rangesOf(session: Session, over: Over) {
  const { input, options } = session;
  const optimum = over === 'optimum' ? optimumOf(session) : undefined;
  if (over === 'optimum' && !optimum) return undefined;
  const rows = input.kind === 'H' ? complement(input.linearity, input.rows.length) : [];
  const found = findRanges(input, { ...options, rows, optimum, variables: session.cached(shownOrder) });
  return found.empty ? undefined : found;
}

/** The variables that have just one value, and the rows that are tight nowhere. Null if there is no such point. */
export function rigidity(
  session: Session,
  over: Over,
): { forced: NamedValue[]; neverBinding: RowSet } | null {
  const found = session.solved(rangesOf, over);
  if (!found) return null;
  const isForced = new Set(found.forced);
  const forced = found.ranges.flatMap(({ variable, low }) =>
    low && isForced.has(variable)
      ? [
          {
            name: session.document.variables[variable],
            value: writeNumber(session, low),
            approximately: toNumber(low),
          },
        ]
      : [],
  );
  return { forced, neverBinding: found.neverBinding.map(({ row }) => row) };
}

export interface LargestBall extends Pick<Ball, 'dimension' | 'accuracy' | 'limiting'> {
  /** Absent if balls of any size fit. */
  readonly radius?: Written;
  readonly centre: readonly NamedValue[];
}

const ballOf = ({ input, options }: Session) => findChebyshevBall(input, options);

/** For inequalities. Null if the set is empty. */
export function ball(session: Session): LargestBall | null {
  const found = session.input.kind === 'H' ? session.solved(ballOf) : undefined;
  if (!found || found.empty) return null;
  const { radius, dimension, accuracy, limiting } = found;
  // A fraction that only stands for an irrational number is not worth reading.
  const written = (value: Rational): Written => {
    const usual = writeNumber(session, value);
    const rounded = session.cached(roundedNotation).number(value);
    return accuracy !== 'exact' && rounded.startsWith('≈') ? { exact: usual.exact, rounded } : usual;
  };
  const order = session.cached(shownOrder);
  const centre = writeValues(session, found.centre).map((each, place) => ({
    ...each,
    value: written(found.centre[order[place]]),
  }));
  return { radius: radius ? written(radius) : undefined, centre, dimension, accuracy, limiting };
}
