import { canonicalize as canonicalForm } from '../../../engine/analyze/canonicalize.ts';
import { classifyRows, type Classification } from '../../../engine/analyze/classify.ts';
import { describeGrounds, findGrounds } from '../../../engine/analyze/explain.ts';
import { matrixRank } from '../../../engine/analyze/matrix-operations.ts';
import type { TextEdit } from '../../../engine/formats/diagnostics.ts';
import { editsFor } from '../../../engine/formats/edits/checked.ts';
import { removeRows, replaceAllRows, setLinearity } from '../../../engine/formats/edits/rows.ts';
import { rowLabel } from '../../../engine/formats/names.ts';
import { suitsSparseSolver } from '../../../engine/lp/sparse/choice.ts';
import { complement, range, type RowSet } from '../../../engine/numbers/row-sets.ts';
import { supportOf } from '../../../engine/numbers/vectors.ts';
import { conflictText } from '../../core/worker/conflict.ts';
import { combinationText } from '../../core/worker/sums.ts';
import { coordinatesText, write, type Written } from '../../core/worker/writing.ts';
import type { Session } from '../../core/worker/session.ts';
import { pageOf, type Page, type Window } from '../../core/transport/window.ts';
import { arrange, type Arrangement } from '../../core/arrangement.ts';
import { rowTable } from '../../core/worker/row-table.ts';

/** `equation` and `line` are the implicit linearity of H and of V rows. */
export type Mark = 'redundant' | 'strong' | 'duplicate' | 'equation' | 'line' | 'conflict';

function classificationOf({ input, options, conflict, settings: { arithmetic } }: Session): Classification {
  return conflict ? { empty: true, conflict, arithmetic } : classifyRows(input, options);
}

function marksOf(session: Session): (Mark | undefined)[] {
  const { kind, rows } = session.input;
  const classification = session.solved(classificationOf);
  if (classification.empty) {
    const conflict = new Set(classification.conflict.rows);
    return range(rows.length).map((row) => (conflict.has(row) ? 'conflict' : undefined));
  }
  const byRole = {
    needed: undefined,
    linearity: undefined,
    'implicit-linearity': kind === 'H' ? 'equation' : 'line',
    redundant: 'redundant',
    'strongly-redundant': 'strong',
    duplicate: 'duplicate',
  } as const;
  return classification.roles.map(({ role }) => byRole[role]);
}

export function marks(session: Session, window: Window): Page<Mark | undefined> {
  const all = session.cached(marksOf);
  return pageOf(window, all.length, (row) => all[row]);
}

const GRAVEST_FIRST: readonly (Mark | undefined)[] = [
  'conflict',
  'equation',
  'line',
  'duplicate',
  'strong',
  'redundant',
  undefined,
];

export function byVerdict(session: Session, arrangement: Arrangement): number[] {
  const all = session.cached(marksOf);
  const keys = { verdict: (row: number) => GRAVEST_FIRST.indexOf(all[row]) };
  return arrange({ ...session.cached(rowTable), keys }, arrangement);
}

export interface Census {
  readonly marked: Partial<Record<Mark, number>>;
  /** Redundant, strongly or not, and duplicate. */
  readonly redundant: RowSet;
  /** Linear without being stated so. */
  readonly implicit: RowSet;
  readonly removable: number;
  /** Absent for a large sparse model, whose rows it would write out in full. */
  readonly rank?: number;
}

function rowsMarked(session: Session, ...wanted: (Mark | undefined)[]): RowSet {
  return session.cached(marksOf).flatMap((mark, row) => (wanted.includes(mark) ? [row] : []));
}

const rankOf = ({ input, options }: Session) =>
  suitsSparseSolver(input, options) ? undefined : matrixRank(input, options).rank;

function removableRows(session: Session): RowSet {
  const classification = session.solved(classificationOf);
  return classification.empty
    ? complement(classification.conflict.rows, session.input.rows.length)
    : classification.removable;
}

export function census(session: Session): Census {
  const marked: Census['marked'] = {};
  for (const mark of session.cached(marksOf)) if (mark) marked[mark] = (marked[mark] ?? 0) + 1;
  return {
    marked,
    redundant: rowsMarked(session, 'redundant', 'strong', 'duplicate'),
    implicit: rowsMarked(session, 'equation', 'line'),
    removable: removableRows(session).length,
    rank: session.solved(rankOf),
  };
}

export interface Reason {
  /** A row outside the conflict of an empty set is neither needed nor redundant in any useful sense. */
  readonly verdict: Mark | 'needed' | 'bystander';
  readonly text: Written;
}

export function reason(session: Session, row: number): Reason | undefined {
  const { input, document } = session;
  if (row >= input.rows.length) return undefined;
  const classification = session.solved(classificationOf);
  const grounds = findGrounds(input, classification, row);
  return {
    verdict: session.cached(marksOf)[row] ?? (classification.empty ? 'bystander' : 'needed'),
    text: write(session, (notation) =>
      describeGrounds(input, row, grounds, {
        notation,
        row: (index) => rowLabel(document, index),
        point: (point) => coordinatesText(session, point, false, notation),
        combination: (multipliers) => combinationText(session, multipliers, notation),
        contradiction: (multipliers) => conflictText(session, supportOf(multipliers)),
      }),
    ),
  };
}

export function removeRedundant(session: Session): TextEdit[] {
  return editsFor(session, (text, document) => removeRows(text, document, removableRows(session)));
}

export function stateLinearity(session: Session): TextEdit[] {
  const implicit = rowsMarked(session, 'equation', 'line');
  return editsFor(session, (text, document) => setLinearity(text, document, implicit));
}

export function canonicalize(session: Session): TextEdit[] {
  const { representation } = canonicalForm(session.input, session.options);
  return editsFor(session, (text, document) => replaceAllRows(text, document, representation));
}
