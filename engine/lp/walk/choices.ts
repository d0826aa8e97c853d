// A student's choices in the primal and the dual simplex method. Any rule's pivot is right, not only Dantzig's.
import type { Pivot } from './full-tableau.ts';
import {
  dualRatios,
  improvingColumns,
  isArtificial,
  leastRatios,
  negativeLines,
  primalRatios,
  type Position,
  type Verdict,
} from './rules.ts';

export const CLAIMS = ['optimal', 'unbounded', 'infeasible'] as const;
export type Claim = (typeof CLAIMS)[number];

/** A pivot, or the claim that none is needed. Plain JSON. */
export type Choice = Pivot | Claim;

export type Fault =
  | { readonly fault: 'no-such-entry' | 'basic' | 'not-improving' | 'not-negative' | 'wrong-sign' }
  /** `least` has a smaller ratio, in the same column for the primal method and the same line for the dual. */
  | { readonly fault: 'ratio'; readonly least: Pivot };

/** What is wrong with each pivot. The columns and ratios are worked out once for all of them. */
export function pivotJudge(position: Position): (pivot: Pivot) => Fault | undefined {
  const { tableau, side } = position;
  const basic = new Set(tableau.lines.map(({ basic }) => basic));
  const improving = new Set(improvingColumns(position));
  const tests = new Map<number, number[]>();
  return ({ line, column }) => {
    const entry =
      line in tableau.lines && column in tableau.lines[line].entries && tableau.lines[line].entries[column];
    if (!entry) return { fault: 'no-such-entry' };
    if (basic.has(column)) return { fault: 'basic' };
    const isPrimal = side === 'primal';
    if (isPrimal && !improving.has(column)) return { fault: 'not-improving' };
    if (!isPrimal && tableau.lines[line].value.num >= 0n) return { fault: 'not-negative' };
    if (isPrimal ? entry.num <= 0n : entry.num >= 0n) return { fault: 'wrong-sign' };
    const [fixed, tested] = isPrimal ? [column, line] : [line, column];
    const tied =
      tests.get(fixed) ?? leastRatios(isPrimal ? primalRatios(tableau, column) : dualRatios(position, line));
    tests.set(fixed, tied);
    if (tied.includes(tested)) return undefined;
    return { fault: 'ratio', least: isPrimal ? { line: tied[0], column } : { line, column: tied[0] } };
  };
}

/** The verdict, if this tableau proves the claim. */
export function checkClaim(position: Position, claim: Claim): Verdict | undefined {
  const { lines, auxiliary } = position.tableau;
  if (position.side !== 'primal') {
    const negative = negativeLines(position.tableau);
    const line = negative.find((i) => lines[i].entries.every(({ num }) => num >= 0n));
    if (claim === 'infeasible') return line === undefined ? undefined : { status: claim, line };
    return claim === 'optimal' && negative.length === 0 ? { status: claim } : undefined;
  }
  if (isArtificial(position))
    return claim === 'infeasible' && auxiliary?.rates.every(({ num }) => num >= 0n)
      ? { status: claim }
      : undefined;
  const improving = improvingColumns(position);
  const column = improving.find((j) => lines.every(({ entries }) => entries[j].num <= 0n));
  if (claim === 'unbounded') return column === undefined ? undefined : { status: claim, column };
  return claim === 'optimal' && improving.length === 0 ? { status: claim } : undefined;
}
