import { convert } from '../convert/convert.ts';
import type { HRepresentation, Representation, VRepresentation } from '../model/representation.ts';
import { ceiling, floor, fraction, integer } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import {
  dot,
  opposite,
  toPrimitive,
  toRationals,
  type IntegerVector,
  type Vector,
} from '../numbers/vectors.ts';
import { checkCount, type WorkOptions } from '../work.ts';
import {
  checkEntries,
  finish,
  fromGenerators,
  generatorsOf,
  inKind,
  keepColumns,
  splitRows,
  type Construction,
  type Generators,
} from './construction.ts';

/** The answer of `latticePoints`: all of them, or the proof that there are infinitely many. */
export type LatticePoints =
  /** In lexicographic order. */
  | { readonly status: 'finite'; readonly points: readonly Vector[] }
  /** `point + k direction` is a lattice point of the polyhedron for every whole k >= 0. */
  | { readonly status: 'infinite'; readonly point: Vector; readonly direction: Vector };

/** The lattice points `(prefix, low) .. (prefix, high)`, where `prefix` starts with the homogenising 1. */
interface Run {
  readonly prefix: IntegerVector;
  readonly low: bigint;
  readonly high: bigint;
}

const least = (values: readonly bigint[]) => values.reduce((a, b) => (b < a ? b : a));
const greatest = (values: readonly bigint[]) => values.reduce((a, b) => (b > a ? b : a));

/**
 * A bounded part that holds every lattice point, up to steps back along integer rays and lines (Meyer's
 * theorem): the part within a box around `conv(points) + the sum of [0, 1] direction`.
 */
export function boundedCore(
  source: Representation,
  generators: Generators,
  work: WorkOptions,
): VRepresentation {
  const { ambientDimension } = source;
  const directions = [...generators.rays, ...generators.lines].map(toPrimitive);
  if (directions.length === 0) return fromGenerators(ambientDimension, generators);
  const box = range(ambientDimension).flatMap((axis) =>
    [1n, -1n].map((side) => {
      const tops = generators.points.map((point) =>
        ceiling(fraction(side * point[axis + 1].num, point[axis + 1].den)),
      );
      const reach = directions.reduce(
        (sum, step) => sum + greatest([0n, side * step[axis + 1]]),
        greatest(tops),
      );
      return toRationals([reach, ...range(ambientDimension).map((j) => (j === axis ? -side : 0n))]);
    }),
  );
  const system = inKind('H', source, work);
  return convert({ ...system, rows: [...system.rows, ...box] }, work).output;
}

/** The rows that bound the last variable from below and from above. */
function boundsOnLast(system: HRepresentation) {
  const [equations, inequalities] = splitRows(system).map((rows) => rows.map(toPrimitive));
  const rows = [...inequalities, ...equations, ...equations.map(opposite)];
  const last = system.ambientDimension;
  return { lower: rows.filter((row) => row[last] > 0n), upper: rows.filter((row) => row[last] < 0n) };
}

/**
 * Project and lift. The shadow of a polytope on its first k coordinates gives the range of coordinate k above
 * each lattice point of the shadow before it, so no point outside is ever tried.
 */
function* runsOf(polytope: VRepresentation, wanted: 'all' | 'one', work: WorkOptions): Generator<Run> {
  const shadows = range(polytope.ambientDimension).map((axis) =>
    boundsOnLast(convert(keepColumns(polytope, range(axis + 1)), work).output),
  );
  let lifted = 0;
  function* lift(prefix: IntegerVector): Generator<Run> {
    const { lower, upper } = shadows[prefix.length - 1];
    const crossing = (row: IntegerVector) => fraction(-dot(prefix, row), row[prefix.length]);
    const low = greatest(lower.map((row) => ceiling(crossing(row))));
    const high = least(upper.map((row) => floor(crossing(row))));
    if (prefix.length === shadows.length) {
      if (low <= high) yield { prefix, low, high };
      return;
    }
    if (wanted === 'all') checkCount(lifted + Number(high - low + 1n), 'lattice points', work);
    for (let value = low; value <= high; value++) {
      checkCount(++lifted, 'lattice points', work);
      if (prefix.length === 1) {
        work.onProgress?.({
          task: 'Finding lattice points',
          done: Number(value - low),
          total: Number(high - low + 1n),
        });
      }
      yield* lift([...prefix, value]);
    }
  }
  yield* lift([1n]);
}

/** A tolerance means nothing to a whole number, so this work is always exact. */
const exactly = ({ limits, onProgress }: WorkOptions): WorkOptions => ({ limits, onProgress });

/** The points of a polyhedron whose coordinates are all whole numbers. */
export function latticePoints(source: Representation, options: WorkOptions = {}): LatticePoints {
  const work = exactly(options);
  const generators = generatorsOf(source, work);
  if (generators.points.length === 0) return { status: 'finite', points: [] };
  if (source.ambientDimension === 0) return { status: 'finite', points: [[]] };

  const direction = [...generators.rays, ...generators.lines].find((row) =>
    row.some(({ num }) => num !== 0n),
  );
  const runs: Run[] = [];
  let count = 0;
  for (const run of runsOf(boundedCore(source, generators, work), direction ? 'one' : 'all', work)) {
    if (direction) {
      return {
        status: 'infinite',
        point: toRationals([...run.prefix.slice(1), run.low]),
        direction: toRationals(toPrimitive(direction.slice(1))),
      };
    }
    count += Number(run.high - run.low + 1n);
    checkCount(count, 'lattice points', work);
    checkEntries(count, source.ambientDimension, work);
    runs.push(run);
  }
  const points = runs.flatMap(({ prefix, low, high }) => {
    const shared = toRationals(prefix.slice(1));
    return range(Number(high - low + 1n)).map((step) => [...shared, integer(low + BigInt(step))]);
  });
  return { status: 'finite', points };
}

/** The convex hull of the lattice points. Unless it is empty, it has the rays and lines of the polyhedron. */
export function integerHull(source: Representation, options: WorkOptions = {}): Construction<'V'> {
  const work = exactly(options);
  const { ambientDimension } = source;
  const generators = generatorsOf(source, work);
  if (generators.points.length === 0 || ambientDimension === 0) {
    return finish(fromGenerators(ambientDimension, generators), work);
  }
  const ends: Vector[] = [];
  for (const { prefix, low, high } of runsOf(boundedCore(source, generators, work), 'all', work)) {
    for (const end of new Set([low, high])) ends.push(toRationals([...prefix, end]));
    checkEntries(ends.length, ambientDimension, work);
  }
  return finish(fromGenerators(ambientDimension, { ...generators, points: ends }), work);
}
