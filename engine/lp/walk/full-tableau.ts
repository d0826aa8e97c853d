import { FacetryError } from '../../errors.ts';
import type { Objective } from '../../model/representation.ts';
import { add, divide, multiply, negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import type { Vector } from '../../numbers/vectors.ts';

/** The equation `entries . x = value`. The entry of `basic` is 1 here, and 0 in every other line. */
export interface Line {
  readonly basic: number;
  readonly entries: Vector;
  readonly value: Rational;
}

/** The function `value + rates . x`. Once priced out, its rates are the reduced costs c_j - z_j. */
export interface CostLine {
  readonly rates: Vector;
  readonly value: Rational;
}

/** A tableau as a textbook prints it, with a column for every variable, each of which is at least 0. Plain data. */
export interface FullTableau {
  readonly lines: readonly Line[];
  readonly sense: Objective['sense'];
  readonly objective: CostLine;
  /** What phase one minimizes. The big-M method charges M for each unit of it. */
  readonly auxiliary?: CostLine;
}

/** `column` enters the basis, and the basic variable of `line` leaves. Both count from 0. */
export interface Pivot {
  readonly line: number;
  readonly column: number;
}

/** `a + t b`, sharing the entries of `a` where `b` is zero, as most of a tableau is. */
function addMultiple(a: Vector, b: Vector, t: Rational): Vector {
  return a.map((entry, j) => (b[j].num === 0n ? entry : add(entry, multiply(t, b[j]))));
}

/** The same function, with the basic variable of the line substituted out. */
function substitute(cost: CostLine, { basic, entries, value }: Line): CostLine {
  const rate = cost.rates[basic];
  if (rate.num === 0n) return cost;
  return {
    rates: addMultiple(cost.rates, entries, negate(rate)),
    value: add(cost.value, multiply(rate, value)),
  };
}

/** Writes the objectives in the nonbasic variables alone. */
export function priceOut(tableau: FullTableau): FullTableau {
  const { lines, objective, auxiliary } = tableau;
  return {
    ...tableau,
    objective: lines.reduce(substitute, objective),
    auxiliary: auxiliary && lines.reduce(substitute, auxiliary),
  };
}

/** One Gauss-Jordan step, on any entry but 0. The entering variable takes the line of the leaving one. */
export function pivotOn(tableau: FullTableau, { line, column }: Pivot): FullTableau {
  const { entries, value } = tableau.lines[line];
  const element = entries[column];
  if (element.num === 0n) throw new FacetryError('argument', 'A pivot cannot be 0.');
  const solved: Line = {
    basic: column,
    entries: entries.map((entry) => (entry.num === 0n ? entry : divide(entry, element))),
    value: divide(value, element),
  };
  const eliminate = (other: Line): Line => {
    const factor = negate(other.entries[column]);
    if (factor.num === 0n) return other;
    return {
      basic: other.basic,
      entries: addMultiple(other.entries, solved.entries, factor),
      value: add(other.value, multiply(factor, solved.value)),
    };
  };
  return {
    sense: tableau.sense,
    lines: tableau.lines.map((other, i) => (i === line ? solved : eliminate(other))),
    objective: substitute(tableau.objective, solved),
    auxiliary: tableau.auxiliary && substitute(tableau.auxiliary, solved),
  };
}

export const widthOf = ({ objective }: FullTableau): number => objective.rates.length;

/** The value of every column. */
export function basicSolution(tableau: FullTableau): Vector {
  const values = new Array<Rational>(widthOf(tableau)).fill(ZERO);
  for (const { basic, value } of tableau.lines) values[basic] = value;
  return values;
}

/** The change in every column for each unit of a nonbasic one. */
export function edgeDirection(tableau: FullTableau, column: number): Vector {
  const changes = new Array<Rational>(widthOf(tableau)).fill(ZERO).with(column, ONE);
  for (const { basic, entries } of tableau.lines) changes[basic] = negate(entries[column]);
  return changes;
}
