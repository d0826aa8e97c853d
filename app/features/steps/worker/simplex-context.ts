import type { ColumnNames } from '../../../../engine/lp/walk/column-names.ts';
import { nextMove, type WithM } from '../../../../engine/lp/walk/rules.ts';
import type { Stage } from '../../../../engine/lp/walk/simplex.ts';
import type { StandardForm } from '../../../../engine/lp/walk/standard-form.ts';
import { magnitude } from '../../../../engine/numbers/rational.ts';
import { count, list } from '../../../../engine/formats/words.ts';
import type { Session } from '../../../core/worker/session.ts';
import type { SimplexPlan } from './step.ts';
import { numberText } from './wording.ts';

/** One tableau of a walk, with all that is needed to write about it. */
export interface Context {
  readonly session: Session;
  readonly plan: SimplexPlan;
  readonly form: StandardForm;
  readonly names: ColumnNames;
  readonly stage: Stage;
  /** How many hints the student has asked for at this tableau. */
  readonly hints: number;
}

/** The column and line that a step points at, and whether it shows their ratio test. */
export interface Focus {
  readonly column?: number;
  readonly line?: number;
  readonly ratios?: boolean;
}

/** The first hint gives half of a pivot, and the second the ratio test that decides the rest. */
export const MAX_HINTS = 2;
const MAX_LISTED = 4;

export const isOpen = ({ move }: Stage) => move.kind === 'end' && move.ending.status === 'open';

export function focusOf({ stage, hints }: Context): Focus {
  const { move, side } = stage;
  if (move.kind === 'pivot') return { ...move.pivot, ratios: side !== 'criss-cross' };
  if (move.kind === 'drive-out') return move.pivot;
  if (move.kind === 'drop-line') return { line: move.line };
  if (move.kind === 'ray') return { column: move.column };
  if (move.kind !== 'end') return {};
  const { ending } = move;
  if (ending.status === 'optimal') return { column: ending.alternative?.column };
  if (ending.status === 'infeasible') return { line: ending.line };
  if (ending.status === 'unbounded' || ending.status === 'not-dual-feasible')
    return { column: ending.column };
  if (ending.status !== 'open' || hints === 0) return {};
  const next = nextMove(stage, 'dantzig');
  if ('status' in next) return next.status === 'optimal' ? {} : next;
  if (hints >= MAX_HINTS) return { ...next, ratios: true };
  return side === 'primal' ? { column: next.column } : { line: next.line };
}

export const basicName = ({ names, stage }: Context, line: number) =>
  names.columns[stage.tableau.lines[line].basic];

export const goalName = ({ names, stage }: Context) =>
  stage.goal === 'auxiliary' ? names.auxiliary : names.objective;

/** `x, y and s1`, or the first few and how many more. */
export function listColumns({ names }: Context, columns: readonly number[]): string {
  const rest = columns.length - MAX_LISTED;
  const listed = columns.slice(0, MAX_LISTED).map((column) => names.columns[column]);
  return list(rest > 0 ? [...listed, `${count(rest)} more`] : listed);
}

/** `−2M + 3`, `M`, or `3`. */
export function amountText({ session, names }: Context, { m, plain }: WithM): string {
  if (m.num === 0n) return numberText(session, plain);
  const size = numberText(session, magnitude(m));
  const multiple = `${m.num < 0n ? '−' : ''}${size === '1' ? '' : size}${size.includes('/') ? '\u00a0' : ''}${names.bigM}`;
  if (plain.num === 0n) return multiple;
  return [multiple, plain.num < 0n ? '−' : '+', numberText(session, magnitude(plain))].join('\u00a0');
}
