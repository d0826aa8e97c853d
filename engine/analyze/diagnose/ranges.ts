import {
  checkRepresentation,
  checkRowIndex,
  checkVariableIndex,
  type Representation,
} from '../../model/representation.ts';
import { isPoint, plainGenerators } from '../../lp/generators.ts';
import { optimalFace } from '../../lp/optimal-face.ts';
import type { LpSolution } from '../../lp/solution.ts';
import { compare, divide, type Rational } from '../../numbers/rational.ts';
import { hasRow, range, toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import type { WorkOptions } from '../../work.ts';
import { requireInequalities } from '../cone.ts';
import { findInfeasibleSubset, type Empty } from '../infeasible-subset.ts';
import { Extremes, type End } from './extremes.ts';

/** The least and the greatest value of a variable, from 0. Both are attained. `null` is no end. */
export interface VariableRange {
  readonly variable: number;
  readonly low: Rational | null;
  readonly high: Rational | null;
}

/** The options of `findRanges`. */
export interface RangeOptions extends WorkOptions {
  /** Which variables, from 0, in the order in which to find them. All unless given. */
  readonly variables?: readonly number[];
  /** The H rows to test for whether they ever bind. None unless given. */
  readonly rows?: RowSet;
  /** An optimal solution from `solveLp`. Everything is then over its optimal face, not over the whole set. */
  readonly optimum?: LpSolution;
  /** Told each range as soon as it is known. */
  readonly onRange?: (range: VariableRange) => void;
}

/** What `findRanges` finds about a set that is not empty. */
export interface Ranges {
  readonly empty: false;
  /** In the order asked for. */
  readonly ranges: readonly VariableRange[];
  /** Those of the variables that have just one value. */
  readonly forced: RowSet;
  /** Those of the `rows` that are tight at no point, each with the least that it has to spare. */
  readonly neverBinding: readonly { readonly row: number; readonly slack: Rational }[];
}

/**
 * The least and greatest value of each variable, exactly and without converting; the variables that are forced to one
 * value; and the rows that never bind. For the proof of one end, give `solveLp` that variable or row as its objective.
 */
export function findRanges(polyhedron: Representation, options: RangeOptions = {}): Ranges | Empty {
  const { variables = range(polyhedron.ambientDimension), rows = [], limits, onProgress, onRange } = options;
  checkRepresentation(polyhedron);
  for (const variable of variables) checkVariableIndex(polyhedron, variable);
  if (rows.length > 0) requireInequalities(polyhedron, 'Finding the rows that never bind');
  for (const row of rows) checkRowIndex(polyhedron, row);
  const finder = rangeFinder(polyhedron, options);
  if (!finder) {
    const found = findInfeasibleSubset(polyhedron, { limits, onProgress });
    if (!found.empty) throw new Error('Internal error: the set is both empty and not.');
    return found;
  }
  const ranges = variables.map((variable, done) => {
    onProgress?.({ task: 'Finding ranges', done, total: variables.length });
    const found = finder.rangeOf(variable);
    onRange?.(found);
    return found;
  });
  const neverBinding = rows.flatMap((row, done) => {
    onProgress?.({ task: 'Testing rows', done, total: rows.length });
    const slack = finder.leastSlack?.(row);
    return slack && slack.num > 0n ? [{ row, slack }] : [];
  });
  const forced = toRowSet(ranges.filter(isForced).map(({ variable }) => variable));
  return { empty: false, ranges, forced, neverBinding };
}

export function isForced({ low, high }: VariableRange): boolean {
  return low !== null && high !== null && compare(low, high) === 0;
}

/** Answers one question at a time, and keeps its basis and all that it has learnt for the next. */
export interface RangeFinder {
  readonly rangeOf: (variable: number) => VariableRange;
  /** For H rows: the least value of one, which is positive if it never binds. */
  readonly leastSlack?: (row: number) => Rational;
}

/** Nothing if the set is empty. */
export function rangeFinder(
  polyhedron: Representation,
  { optimum, limits, onProgress }: Pick<RangeOptions, 'optimum' | keyof WorkOptions> = {},
): RangeFinder | undefined {
  const set = optimum ? optimalFace(polyhedron, optimum) : polyhedron;
  if (set.kind === 'V') {
    const generators = plainGenerators(set);
    return set.rows.length > 0 ? { rangeOf: (variable) => scan(generators, variable) } : undefined;
  }
  const extremes = new Extremes(set, { limits, onProgress }, optimum?.basis);
  if (extremes.empty) return undefined;
  return {
    rangeOf: (variable) => ({
      variable,
      low: extremes.end(variable, 'lower'),
      high: extremes.end(variable, 'upper'),
    }),
    leastSlack: (row) => extremes.leastSlack(row),
  };
}

function scan({ rows, linearity }: Representation, variable: number): VariableRange {
  const values = rows.filter(isPoint).map((point) => divide(point[variable + 1], point[0]));
  const end = (side: 1 | -1): End => {
    const runsAway = rows.some((generator, row) => {
      const { num } = generator[variable + 1];
      return !isPoint(generator) && num !== 0n && (num > 0n === side > 0 || hasRow(linearity, row));
    });
    return runsAway ? null : values.reduce((best, value) => (compare(value, best) === side ? value : best));
  };
  return { variable, low: end(-1), high: end(1) };
}
