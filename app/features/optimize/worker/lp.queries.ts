import { analysisOf } from '../../../../engine/analyze/analysis.ts';
import { findRelativeInterior } from '../../../../engine/analyze/interior.ts';
import { locatePoint } from '../../../../engine/analyze/locate.ts';
import { generatorOf } from '../../../../engine/formats/describe-row.ts';
import { rowName } from '../../../../engine/formats/names.ts';
import { senseOfBound } from '../../../../engine/lp/duality/program.ts';
import { isDegenerate } from '../../../../engine/lp/duality/sensitivity.ts';
import { optimalFace } from '../../../../engine/lp/optimal-face.ts';
import type { PivotCounts } from '../../../../engine/lp/solver.ts';
import { suitsSparseSolver } from '../../../../engine/lp/sparse/choice.ts';
import { findMissingSigns } from '../../../../engine/model/signs.ts';
import { add, ONE, toNumber, ZERO, type Rational } from '../../../../engine/numbers/rational.ts';
import { toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import { rationalDot } from '../../../../engine/numbers/vectors.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import { conflictOf } from '../../../core/worker/conflict.ts';
import { writeRowOn } from '../../../core/worker/mentions.ts';
import type { Session } from '../../../core/worker/session.ts';
import {
  denoised,
  factorOf,
  sumOf,
  wholeSumOf,
  writeCombination,
  type Sum,
} from '../../../core/worker/sums.ts';
import {
  numberText,
  writeDirection,
  writeNumber,
  writeValues,
  type NamedValue,
  type Written,
} from '../../../core/worker/writing.ts';
import { arrange, type Arrangement } from '../../../core/arrangement.ts';
import { rowTable } from '../../../core/worker/row-table.ts';
import { sparseRow } from '../../../../engine/model/sparse-rows.ts';
import { programOf } from './program.ts';
import { solutionOf, type Route, type Solved } from './solution.ts';
import { verdictOf, type Verdict } from './verdict.ts';

// Each query gives undefined if the text has no objective.

export function verdict(session: Session): Verdict | undefined {
  const solution = solutionOf(session);
  return solution && verdictOf(session, solution);
}

/** All the optimal points: the H rows tight on them, or the V rows among them. */
export interface OptimalFace {
  readonly rows: RowSet;
  readonly dimension: number;
}

function wholeOptimalFace(session: Session): OptimalFace | undefined {
  const { input, options } = session;
  const solution = solutionOf(session);
  if (solution?.status !== 'optimal') return undefined;
  const optimal = optimalFace(input, solution);
  if (suitsSparseSolver(input, options)) {
    // Locating a point would write out every row with its zeros.
    const { implicit, basis } = analysisOf(optimal, options).linearRows();
    return {
      rows: toRowSet([...optimal.linearity, ...implicit]),
      dimension: input.ambientDimension - basis.length,
    };
  }
  const interior = findRelativeInterior(optimal, options);
  const location = locatePoint(input, interior.empty ? solution.point : interior.point, options);
  return location.place === 'outside'
    ? { rows: solution.basis, dimension: interior.dimension }
    : location.face;
}

/** Apart from the verdict, because it takes further programs. */
export function face(session: Session): OptimalFace | undefined {
  return session.solved(wholeOptimalFace);
}

export interface Ray {
  readonly direction: Written;
  /** What a step along it adds to the objective. */
  readonly slope: Written;
  /** The variables that may lack x >= 0 by oversight. */
  readonly unsigned: readonly string[];
}

export interface LpAnswer {
  readonly verdict: Verdict;
  /** The optimum in full. */
  readonly value?: Written;
  /** The optimal point, or where the ray starts. */
  readonly values?: readonly NamedValue[];
  readonly ray?: Ray;
  /** More rows are tight at the optimum than it takes to fix it. */
  readonly degenerate?: boolean;
  readonly basis: RowSet;
  readonly pivots: PivotCounts;
}

export function answer(session: Session, route: Route): LpAnswer | undefined {
  const solution = solutionOf(session, route);
  if (!solution) return undefined;
  const { document } = session;
  const { basis, pivots, objective } = solution;
  const common = { verdict: verdictOf(session, solution), basis, pivots };
  if (solution.status === 'infeasible' || solution.impossible.length > 0) return common;
  const values = writeValues(session, solution.point);
  if (solution.status === 'optimal') {
    const program = programOf(session);
    const degenerate = program && isDegenerate(program, solution);
    return { ...common, values, degenerate, value: writeNumber(session, solution.value) };
  }
  const { direction } = solution;
  const ray = {
    direction: writeDirection(session, direction),
    slope: writeNumber(session, rationalDot(objective.coefficients.slice(1), direction)),
    unsigned: findMissingSigns(document, direction)?.variables.map((j) => document.variables[j]) ?? [],
  };
  return { ...common, values, ray };
}

export interface Proof {
  /** H: the bound that the multipliers prove, or the contradiction. */
  readonly sum?: Sum;
  /** The objective's constant term, which the sum leaves out; absent if zero. */
  readonly constant?: string;
  /** V: the optimal point as a combination of rows. */
  readonly combination?: Written;
}

/** Undefined also if the program is unbounded, where the ray is the proof. */
export function proof(session: Session, route: Route): Proof | undefined {
  const solution = solutionOf(session, route);
  if (!solution || solution.status === 'unbounded' || solution.impossible.length > 0) return undefined;
  const { multipliers, status, objective } = solution;
  if (session.input.kind === 'V')
    return status === 'optimal' ? { combination: writeCombination(session, multipliers) } : undefined;
  if (status === 'infeasible')
    return { sum: wholeSumOf(session, conflictOf(session)?.multipliers ?? multipliers) };
  const [constant] = objective.coefficients;
  return {
    sum: sumOf(session, multipliers, senseOfBound(solution.objective)),
    constant: constant.num === 0n ? undefined : numberText(session, constant),
  };
}

export interface LpRow {
  /** Its name, or else the row itself. */
  readonly text: Written;
  /** H: the slack at the point. V: the objective at the generator, or its slope along it. */
  readonly measure: Written;
  /** At an optimum. H: as in the proof, so per unit of the right side as typed. V: its weight in the point. */
  readonly multiplier?: Written;
}

function measuresOf({ input }: Session, solution: Exclude<Solved, { status: 'infeasible' }>) {
  const [constant, ...costs] = solution.objective.coefficients;
  const point = [ONE, ...solution.point];
  return (row: number) => {
    if (input.kind === 'H') {
      const { columns, values } = sparseRow(input, row);
      return rationalDot(
        values,
        columns.map((column) => point[column]),
      );
    }
    const { type, coordinates } = generatorOf(input.rows[row], false);
    return add(type === 'point' ? constant : ZERO, rationalDot(costs, coordinates));
  };
}

function multiplierOf(session: Session, solution: Solved, row: number): Rational | undefined {
  if (solution.status !== 'optimal') return undefined;
  const y = solution.multipliers[row];
  return session.input.kind === 'H' ? factorOf(session, row, y, senseOfBound(solution.objective)) : y;
}

export function rows(session: Session, { route, ...window }: Window & { route: Route }): Page<LpRow> {
  const solution = solutionOf(session, route);
  if (!solution || solution.status === 'infeasible') return { start: 0, items: [] };
  const measureOf = measuresOf(session, solution);
  return pageOf(window, session.input.rows.length, (row) => {
    const name = rowName(session.document, row);
    const multiplier = multiplierOf(session, solution, row);
    return {
      text: name === undefined ? writeRowOn(session, 'input', row) : { exact: name },
      measure: writeNumber(session, denoised(session, measureOf(row))),
      multiplier: multiplier && writeNumber(session, multiplier),
    };
  });
}

export function arranged(
  session: Session,
  { route, ...arrangement }: Arrangement & { route: Route },
): number[] {
  const solution = solutionOf(session, route);
  if (!solution || solution.status === 'infeasible') return [];
  const measureOf = measuresOf(session, solution);
  const keys = {
    measure: (row: number) => toNumber(measureOf(row)),
    multiplier: (row: number) => toNumber(multiplierOf(session, solution, row) ?? ZERO),
  };
  return arrange({ ...session.cached(rowTable), keys }, arrangement);
}
