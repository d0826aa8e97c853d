import { findRelativeInterior } from '../../../../engine/analyze/interior.ts';
import { locatePoint } from '../../../../engine/analyze/locate.ts';
import { findStrictConflict } from '../../../../engine/analyze/strictness.ts';
import { findMissingSigns } from '../../../../engine/model/signs.ts';
import { describeCombination } from '../../../../engine/analyze/explain.ts';
import { generatorOf } from '../../../../engine/formats/describe-row.ts';
import { optimalFace } from '../../../../engine/lp/optimal-face.ts';
import type { LpOptions, LpSolution } from '../../../../engine/lp/solution.ts';
import { solveLp } from '../../../../engine/lp/solve.ts';
import type { PivotCounts } from '../../../../engine/lp/solver.ts';
import { add, ONE, ZERO } from '../../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import { rationalDot } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { denoised, sumOf, type Sum } from '../../../core/worker/sums.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import {
  inputRowText,
  numberText,
  writeNumber,
  writePoint,
  type Written,
} from '../../../core/worker/writing.ts';

export type Route = Pick<LpOptions, 'method' | 'exactPivots'>;

export type LpAnswer = { readonly basis: RowSet; readonly pivots: PivotCounts } & (
  | {
      readonly status: 'optimal';
      readonly sense: 'maximize' | 'minimize';
      readonly value: Written;
      readonly point: Written;
      /** All the optimal points: the H rows tight on them, or the V rows among them. */
      readonly face: { readonly rows: RowSet; readonly dimension: number };
      /** H: the bound that the multipliers prove. */
      readonly sum?: Sum;
      /** The objective's constant term, which the sum leaves out; absent if zero. */
      readonly constant?: string;
      /** V: the point as a combination of rows. */
      readonly combination?: string;
      /** The strict rows that every optimal point breaks. */
      readonly unattained: RowSet;
    }
  | { readonly status: 'infeasible'; readonly sum?: Sum }
  | {
      readonly status: 'unbounded';
      readonly point: Written;
      readonly direction: Written;
      readonly slope: string;
      /** The variables that may lack x >= 0 by oversight. */
      readonly unsigned: readonly string[];
    }
);

function solve({ input, settings: { arithmetic } }: Session, { method, exactPivots }: Route): LpSolution {
  return solveLp(input, { arithmetic, method, exactPivots: exactPivots && arithmetic.kind === 'exact' });
}

function wholeOptimalFace({ input, options }: Session, solution: LpSolution & { status: 'optimal' }) {
  const interior = findRelativeInterior(optimalFace(input, solution), options);
  const location = locatePoint(input, interior.empty ? solution.point : interior.point, options);
  return location.place === 'outside'
    ? { rows: solution.basis, dimension: interior.dimension }
    : location.face;
}

/** Undefined if the text has no objective. */
export function answer(session: Session, route: Route): LpAnswer | undefined {
  const { kind, objective } = session.input;
  if (!objective) return undefined;
  const solution = session.cached(solve, route);
  const { document } = session;
  const { basis, pivots } = solution;
  const [constant, ...costs] = objective.coefficients;
  switch (solution.status) {
    case 'infeasible':
      return {
        status: 'infeasible',
        basis,
        pivots,
        sum: kind === 'H' ? sumOf(session, solution.multipliers) : undefined,
      };
    case 'unbounded':
      return {
        status: 'unbounded',
        basis,
        pivots,
        point: writePoint(session, solution.point),
        direction: writePoint(session, solution.direction),
        slope: numberText(session, rationalDot(costs, solution.direction)),
        unsigned:
          findMissingSigns(document, solution.direction)?.variables.map((j) => document.variables[j]) ?? [],
      };
    case 'optimal':
      return {
        status: 'optimal',
        basis,
        pivots,
        sense: objective.sense,
        value: writeNumber(session, solution.value),
        point: writePoint(session, solution.point),
        face: wholeOptimalFace(session, solution),
        unattained: findStrictConflict(
          { ...document, representation: optimalFace(session.input, solution) },
          session.options,
        ),
        constant: constant.num === 0n ? undefined : numberText(session, constant),
        ...(kind === 'H'
          ? { sum: sumOf(session, solution.multipliers, objective.sense === 'maximize' ? '<=' : '>=') }
          : { combination: describeCombination(solution.multipliers, solution.arithmetic) }),
      };
  }
}

export interface LpRow {
  readonly text: string;
  /** H: the slack at the point. V: the objective at the generator, or its slope along it. */
  readonly measure: string;
  readonly multiplier: string;
}

export function rows(session: Session, { route, ...window }: Window & { route: Route }): Page<LpRow> {
  const { kind, rows, objective } = session.input;
  if (!objective) return { start: 0, items: [] };
  const solution = session.cached(solve, route);
  const [constant, ...costs] = objective.coefficients;
  const measureOf = (row: number) => {
    if (kind === 'H')
      return 'point' in solution ? rationalDot(rows[row], [ONE, ...solution.point]) : undefined;
    const { type, coordinates } = generatorOf(rows[row], false);
    return add(type === 'point' ? constant : ZERO, rationalDot(costs, coordinates));
  };
  return pageOf(window, rows.length, (row) => {
    const measure = measureOf(row);
    return {
      text: inputRowText(session, row),
      measure: measure ? numberText(session, denoised(session, measure)) : '–',
      multiplier: 'multipliers' in solution ? numberText(session, solution.multipliers[row]) : '–',
    };
  });
}
