import { compare, divide, magnitude, negate, ZERO, type Rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { widthOf, type FullTableau, type Pivot } from './full-tableau.ts';

/** A tableau, and what is being done to it. */
export interface Position {
  readonly tableau: FullTableau;
  /** Primal pivots keep the right sides feasible, dual ones keep the costs optimal, and criss-cross keeps neither. */
  readonly side: 'primal' | 'dual' | 'criss-cross';
  /** `big-m` is the objective, worsened by M times the auxiliary one. With `none`, any feasible point will do. */
  readonly goal: 'objective' | 'auxiliary' | 'big-m' | 'none';
}

/** Dantzig's takes the best rate, with ties to the first column and the top line. Bland's takes the first column. */
export type PivotRule = 'dantzig' | 'bland';

/** Why there is no pivot to make. */
export type Verdict =
  | { readonly status: 'optimal' }
  | { readonly status: 'unbounded'; readonly column: number }
  /** By a line that cannot be met; or, with none, by an auxiliary objective whose minimum is positive. */
  | { readonly status: 'infeasible'; readonly line?: number };

/** `m M + plain`, where M is larger than any number that it is compared with. */
export interface WithM {
  readonly m: Rational;
  readonly plain: Rational;
}

const compareWithM = (a: WithM, b: WithM) => compare(a.m, b.m) || compare(a.plain, b.plain);
const NO_GAIN: WithM = { m: ZERO, plain: ZERO };

/** How much better the goal gets for each unit of a column. */
export function gainOf({ tableau: { sense, objective, auxiliary }, goal }: Position, column: number): WithM {
  const relief = auxiliary ? negate(auxiliary.rates[column]) : ZERO;
  const gain = sense === 'maximize' ? objective.rates[column] : negate(objective.rates[column]);
  if (goal === 'none') return NO_GAIN;
  return { m: goal === 'big-m' ? relief : ZERO, plain: goal === 'auxiliary' ? relief : gain };
}

export function improvingColumns(position: Position): number[] {
  return range(widthOf(position.tableau)).filter((j) => compareWithM(gainOf(position, j), NO_GAIN) > 0);
}

export function negativeLines({ lines }: FullTableau): number[] {
  return range(lines.length).filter((line) => lines[line].value.num < 0n);
}

/** For each line with a positive entry in the column: how far it lets that column grow. */
export function primalRatios({ lines }: FullTableau, column: number): (Rational | undefined)[] {
  return lines.map(({ entries, value }) =>
    entries[column].num > 0n ? divide(value, entries[column]) : undefined,
  );
}

/** For each column with a negative entry in the line: what it costs to raise that line by 1. */
export function dualRatios(position: Position, line: number): (Rational | undefined)[] {
  return position.tableau.lines[line].entries.map((entry, j) =>
    entry.num < 0n ? magnitude(divide(gainOf(position, j).plain, entry)) : undefined,
  );
}

/** The places that tie for the least ratio. */
export function leastRatios(ratios: readonly (Rational | undefined)[]): number[] {
  const present = ratios.filter((ratio) => ratio !== undefined);
  if (present.length === 0) return [];
  const least = present.reduce((a, b) => (compare(b, a) < 0 ? b : a));
  return ratios.flatMap((ratio, place) => (ratio && compare(ratio, least) === 0 ? [place] : []));
}

/** Whether the basic point is outside the region because an artificial variable is positive. */
export function isArtificial({ tableau: { auxiliary }, side }: Position): boolean {
  return side === 'primal' && auxiliary !== undefined && auxiliary.value.num > 0n;
}

/** The improving columns that lower the auxiliary objective, or all of them if none does. */
export function urgentColumns(position: Position): number[] {
  const improving = improvingColumns(position);
  const urgent = improving.filter((j) => gainOf(position, j).m.num > 0n);
  return urgent.length > 0 ? urgent : improving;
}

const firstByBasic = ({ lines }: FullTableau, among: readonly number[]) =>
  among.reduce((a, b) => (lines[b].basic < lines[a].basic ? b : a));

/** Big-M settles the terms in M first, so that it never finds a ray before it knows whether there is a point. */
function primalMove(position: Position, rule: PivotRule): Pivot | Verdict {
  const { tableau } = position;
  const columns = urgentColumns(position);
  if (columns.length === 0) return { status: isArtificial(position) ? 'infeasible' : 'optimal' };
  const better = (a: number, b: number) =>
    compareWithM(gainOf(position, b), gainOf(position, a)) > 0 ? b : a;
  const column = rule === 'bland' ? columns[0] : columns.reduce(better);
  const tied = leastRatios(primalRatios(tableau, column));
  if (tied.length === 0)
    return isArtificial(position) ? { status: 'infeasible' } : { status: 'unbounded', column };
  return { column, line: rule === 'bland' ? firstByBasic(tableau, tied) : tied[0] };
}

function dualMove(position: Position, rule: PivotRule): Pivot | Verdict {
  const { tableau } = position;
  const negative = negativeLines(tableau);
  if (negative.length === 0) return { status: 'optimal' };
  const lower = (a: number, b: number) =>
    compare(tableau.lines[b].value, tableau.lines[a].value) < 0 ? b : a;
  const line = rule === 'bland' ? firstByBasic(tableau, negative) : negative.reduce(lower);
  const column = leastRatios(dualRatios(position, line)).at(0);
  return column === undefined ? { status: 'infeasible', line } : { line, column };
}

/**
 * Terlaky's rule: mend the first variable that is negative or would improve, with the first that can, and no ratio
 * test. Here `unbounded` only says that there is an improving ray: the basic point may not be feasible.
 */
function crissCrossMove(position: Position): Pivot | Verdict {
  const { tableau } = position;
  const { lines } = tableau;
  const negative = negativeLines(tableau);
  const line = negative.length > 0 ? firstByBasic(tableau, negative) : undefined;
  const column = improvingColumns(position).at(0);
  if (line !== undefined && (column === undefined || lines[line].basic < column)) {
    const raising = lines[line].entries.findIndex(({ num }) => num < 0n);
    return raising < 0 ? { status: 'infeasible', line } : { line, column: raising };
  }
  if (column === undefined) return { status: 'optimal' };
  const falling = range(lines.length).filter((i) => lines[i].entries[column].num > 0n);
  return falling.length > 0
    ? { column, line: firstByBasic(tableau, falling) }
    : { status: 'unbounded', column };
}

/** The pivot that a rule makes, or why it makes none. Criss-cross has one rule of its own. */
export function nextMove(position: Position, rule: PivotRule): Pivot | Verdict {
  if (position.side === 'criss-cross') return crissCrossMove(position);
  return position.side === 'primal' ? primalMove(position, rule) : dualMove(position, rule);
}

/** Whether a pivot leaves the goal's value as it is. */
export function isDegenerate(position: Position, { line, column }: Pivot): boolean {
  if (position.goal === 'none') return false;
  const { value } = position.tableau.lines[line];
  return value.num === 0n || compareWithM(gainOf(position, column), NO_GAIN) === 0;
}
