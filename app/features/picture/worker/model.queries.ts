import { signsAt } from '../../../../engine/model/sparse-signs.ts';
import { compactRow, sparseRows } from '../../../../engine/model/sparse-rows.ts';
import { complement, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import { optimumOf } from '../../../core/worker/optimum.ts';
import type { Session } from '../../../core/worker/session.ts';
import { conflictGraphOf, type ConflictGraph } from './conflict-graph.ts';
import { patternOf, type Pattern } from './pattern.ts';

export function pattern(session: Session): Pattern {
  return session.solved(patternOf);
}

/** The rows that have a variable, from 0, in them. */
export function rowsWith({ input }: Session, variable: number): RowSet {
  return sparseRows(input).flatMap(({ columns }, row) => (columns.includes(variable + 1) ? row : []));
}

/** The variables, from 0, that a row has in it. */
export function variablesIn({ input }: Session, row: number): RowSet {
  return row < input.rows.length ? compactRow(input, row).used : [];
}

/** Null unless the set is empty. For the conversion's lane, which has found the conflict. */
export function conflict(session: Session): ConflictGraph | null {
  return session.cached(conflictGraphOf);
}

export interface OptimalPoint {
  readonly point: Vector;
  /** The inequalities that are tight there. */
  readonly binding: RowSet;
}

function optimalPointOf(session: Session): OptimalPoint | null {
  const { input } = session;
  const point = optimumOf(session)?.point;
  if (!point) return null;
  const signOf = signsAt(input, point);
  return {
    point,
    binding: complement(input.linearity, input.rows.length).filter((row) => signOf(row) === 0),
  };
}

/** Null if there is none. For the lane of linear programs, which has solved this one. */
export function optimum(session: Session): OptimalPoint | null {
  return session.solved(optimalPointOf);
}
