import { removeRedundancy } from '../../analyze/canonicalize.ts';
import { selectRows, type HRepresentation } from '../../model/representation.ts';
import { abs, sign } from '../../numbers/integers.ts';
import { divide, integer, multiply, negate, ONE, type Rational } from '../../numbers/rational.ts';
import { complement } from '../../numbers/row-sets.ts';
import {
  addScaledVector,
  combine,
  toPrimitive,
  toRationals,
  type IntegerVector,
  type Vector,
} from '../../numbers/vectors.ts';
import { checkEntries, type ConstructionOptions } from '../construction.ts';
import type { FourierObserver, FourierSplit } from './fourier-events.ts';

export interface FourierOptions extends ConstructionOptions {
  /** Hears each step of Fourier-Motzkin elimination, which is then the method used. */
  readonly observer?: FourierObserver;
}

export function splitOn(system: HRepresentation, variable: number): FourierSplit {
  const [negative, zero, positive]: number[][] = [[], [], []];
  const bySign = [negative, zero, positive];
  system.rows.forEach((row, index) => bySign[sign(row[variable + 1].num) + 1].push(index));
  const equation = system.linearity.find((row) => system.rows[row][variable + 1].num !== 0n) ?? null;
  return { type: 'split', variable, system, positive, negative, zero, equation };
}

/** The number of rows that eliminating the variable leaves, before any is dropped. */
export function rowsAfter({ system, positive, negative, zero, equation }: FourierSplit): number {
  return equation === null ? zero.length + positive.length * negative.length : system.rows.length - 1;
}

export function cheapestSplit(system: HRepresentation, variables: readonly number[]): FourierSplit {
  return variables
    .map((variable) => splitOn(system, variable))
    .reduce((best, split) => (rowsAfter(split) < rowsAfter(best) ? split : best));
}

function* pairsOf({ system, positive, negative, zero, equation }: FourierSplit): Generator<[number, number]> {
  if (equation === null) {
    for (const lower of positive) for (const upper of negative) yield [lower, upper];
  } else {
    for (const row of complement([...zero, equation], system.rows.length)) yield [row, equation];
  }
}

/** The multiple of `row` that is `multiple`. Any will do for a zero row. */
function ratio(multiple: IntegerVector, row: Vector): Rational {
  const column = row.findIndex(({ num }) => num !== 0n);
  return column < 0 ? ONE : divide(integer(multiple[column]), row[column]);
}

/** The weights on two rows as they were given that cancel `column` and sum to `result`. */
function multipliersOf(first: Vector, second: Vector, column: number, result: IntegerVector) {
  const balance = negate(divide(first[column], second[column]));
  const scale = ratio(result, addScaledVector(first, second, balance));
  return [scale, multiply(scale, balance)] as const;
}

/**
 * One step. A value of the variable exists exactly when each of its lower bounds is at most each of its upper
 * bounds, and each such comparison is the positive combination of two rows that cancels the variable.
 */
export function combinePairs(split: FourierSplit, options: FourierOptions): HRepresentation {
  const { system, variable, zero } = split;
  const { observer, onProgress } = options;
  const total = rowsAfter(split);
  checkEntries(total, system.ambientDimension, options);
  const column = variable + 1;
  const vectors = system.rows.map(toPrimitive);
  const equations = new Set(system.linearity);
  const carried = selectRows(system, zero);
  const [rows, linearity] = [[...carried.rows], [...carried.linearity]];
  for (const pair of pairsOf(split)) {
    const [first, second] = [vectors[pair[0]], vectors[pair[1]]];
    const weight = second[column] > 0n ? -first[column] : first[column];
    const sum = combine(abs(second[column]), first, weight, second);
    const [position, result] = [rows.length, toRationals(sum)];
    if (equations.has(pair[0])) linearity.push(position);
    rows.push(result);
    observer?.({
      type: 'combination',
      rows: pair,
      multipliers: multipliersOf(system.rows[pair[0]], system.rows[pair[1]], column, sum),
      result,
      position,
    });
    onProgress?.({ task: 'Combining rows', done: rows.length, total });
  }
  return { kind: 'H', ambientDimension: system.ambientDimension, rows, linearity };
}

/**
 * Fourier-Motzkin elimination. The columns of the variables remain, as zeros. Redundant rows are dropped
 * between steps; those of the last step are left to the canonical form, unless an observer wants them named.
 *
 * @param choose which of the remaining variables goes next
 */
export function eliminateByPairs(
  source: HRepresentation,
  variables: readonly number[],
  choose: (system: HRepresentation, remaining: readonly number[]) => FourierSplit,
  options: FourierOptions,
): HRepresentation {
  let system = source;
  for (let remaining = variables; remaining.length > 0;) {
    const split = choose(system, remaining);
    const { variable } = split;
    options.observer?.(split);
    const combined = combinePairs(split, options);
    const prune = options.minimal !== false && (remaining.length > 1 || options.observer !== undefined);
    const redundant = prune ? removeRedundancy(combined, options).redundant : [];
    system = selectRows(combined, complement(redundant, combined.rows.length));
    options.observer?.({ type: 'result', variable, combined, redundant, system });
    remaining = remaining.filter((other) => other !== variable);
  }
  return system;
}
