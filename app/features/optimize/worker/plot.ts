import { largerOf, smallerOf } from '../../../../engine/drawing/frame.ts';
import type { OptimumCurve } from '../../../../engine/lp/duality/optimum-curve.ts';
import {
  add,
  compare,
  divide,
  fraction,
  magnitude,
  multiply,
  ONE,
  subtract,
  toNumber,
  type Rational,
} from '../../../../engine/numbers/rational.ts';
import type { Session } from '../../../core/worker/session.ts';
import { roundedNotation, writeNumber, type Written } from '../../../core/worker/writing.ts';

/** A number, and its place along an axis, from 0 to 1. */
export interface Placed {
  readonly place: number;
  /** Rounded, with its mark, if it is too long for an axis. */
  readonly text: string;
}

export interface Plot {
  readonly pieces: readonly {
    readonly from: readonly [number, number];
    readonly to: readonly [number, number];
    readonly slope: string;
  }[];
  readonly breakpoints: readonly { readonly x: Placed; readonly y: Placed }[];
  readonly current: { readonly x: Placed; readonly y?: Placed };
  /** The stretches of the horizontal axis on which there is no optimum. */
  readonly gaps: readonly (readonly [number, number])[];
  readonly beyond: OptimumCurve['beyond'];
  /** Each breakpoint in full, with what holds before and after it. */
  readonly table: readonly Readonly<Record<'at' | 'value' | 'below' | 'above', Written>>[];
}

const MAX_LABEL = 11;
/** The room beside the outermost numbers, as a share of the distance between them. */
const MARGINS = { x: fraction(3n, 10n), y: fraction(1n, 5n) };

function spanOf(values: readonly Rational[], margin: Rational): [Rational, Rational] {
  const [low, high] = [values.reduce(smallerOf), values.reduce(largerOf)];
  const room = compare(low, high) < 0 ? multiply(subtract(high, low), margin) : largerOf(magnitude(low), ONE);
  return [subtract(low, room), add(high, room)];
}

/** Places are worked out exactly, so that close breakpoints far from 0 stay apart. Undefined if there is no curve. */
export function plotOf(session: Session, curve: OptimumCurve): Plot | undefined {
  const { pieces, breakpoints, current, beyond } = curve;
  if (pieces.length + breakpoints.length === 0) return undefined;
  const brief = (value: Rational) => {
    const { exact, rounded = exact } = writeNumber(session, value);
    return rounded.length > MAX_LABEL ? session.cached(roundedNotation).number(value) : rounded;
  };
  const axis = ([low, high]: [Rational, Rational]) => {
    const place = (value: Rational) => toNumber(divide(subtract(value, low), subtract(high, low)));
    return { place, mark: (value: Rational): Placed => ({ place: place(value), text: brief(value) }) };
  };
  const across = spanOf([current.at, ...breakpoints.map(({ at }) => at)], MARGINS.x);
  const ends = pieces.map(({ from, to, slope, intercept }) =>
    [from ?? across[0], to ?? across[1]].map((at) => ({ at, value: add(intercept, multiply(slope, at)) })),
  );
  const drawn = [...ends.flat(), ...breakpoints];
  const [x, y] = [
    axis(across),
    axis(
      spanOf(
        drawn.map(({ value }) => value),
        MARGINS.y,
      ),
    ),
  ];
  const places = drawn.map(({ at }) => x.place(at));
  const gaps = [[0, places[0]] as const, [places[2 * pieces.length - 1] ?? places[0], 1] as const];
  const rates = [
    ...(pieces.at(0)?.from === null ? [] : [{ exact: beyond }]),
    ...pieces.map(({ slope }) => writeNumber(session, slope)),
    { exact: beyond },
  ];
  return {
    pieces: ends.map(([from, to], k) => ({
      from: [x.place(from.at), y.place(from.value)],
      to: [x.place(to.at), y.place(to.value)],
      slope: brief(pieces[k].slope),
    })),
    breakpoints: breakpoints.map(({ at, value }) => ({ x: x.mark(at), y: y.mark(value) })),
    current: { x: x.mark(current.at), y: current.value ? y.mark(current.value) : undefined },
    gaps: gaps.filter(([from, to]) => from < to),
    beyond,
    table: breakpoints.map(({ at, value }, k) => ({
      at: writeNumber(session, at),
      value: writeNumber(session, value),
      below: rates[k],
      above: rates[k + 1],
    })),
  };
}
