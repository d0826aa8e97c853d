import { canonicalize as canonicalForm } from '../../../engine/analyze/canonicalize.ts';
import { classifyRows } from '../../../engine/analyze/classify.ts';
import { explainRow } from '../../../engine/analyze/explain.ts';
import { matrixRank } from '../../../engine/analyze/matrix-operations.ts';
import type { TextEdit } from '../../../engine/formats/diagnostics.ts';
import { editsFor } from '../../../engine/formats/edits/checked.ts';
import { removeRows, replaceAllRows, setLinearity } from '../../../engine/formats/edits/rows.ts';
import { complement, type RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Session } from '../../core/worker/session.ts';
import { pageOf, type Page, type Window } from '../../core/transport/window.ts';

/** `equation` and `line` are the implicit linearity of H and of V rows. */
export type Mark = 'redundant' | 'strong' | 'duplicate' | 'equation' | 'line' | 'conflict';

const classificationOf = ({ input, options }: Session) => classifyRows(input, options);

function marksOf(session: Session): (Mark | undefined)[] {
  const { kind, rows } = session.input;
  const classification = session.cached(classificationOf);
  if (classification.empty) {
    const conflict = new Set(classification.conflict.rows);
    return rows.map((_, row) => (conflict.has(row) ? 'conflict' : undefined));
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

export interface Census {
  readonly rows: number;
  readonly marked: Partial<Record<Mark, number>>;
  readonly removable: number;
  readonly rank: number;
}

function removableRows(session: Session): RowSet {
  const classification = session.cached(classificationOf);
  return classification.empty
    ? complement(classification.conflict.rows, session.input.rows.length)
    : classification.removable;
}

export function census(session: Session): Census {
  const { input, options } = session;
  const marked: Census['marked'] = {};
  for (const mark of session.cached(marksOf)) if (mark) marked[mark] = (marked[mark] ?? 0) + 1;
  return {
    rows: input.rows.length,
    marked,
    removable: removableRows(session).length,
    rank: matrixRank(input, options).rank,
  };
}

export interface Reason {
  /** A row outside the conflict of an empty set is neither needed nor redundant in any useful sense. */
  readonly verdict: Mark | 'needed' | 'bystander';
  readonly text: string;
}

export function reason(session: Session, row: number): Reason | undefined {
  const { input, document } = session;
  if (row >= input.rows.length) return undefined;
  const classification = session.cached(classificationOf);
  return {
    verdict: session.cached(marksOf)[row] ?? (classification.empty ? 'bystander' : 'needed'),
    text: explainRow(input, classification, row, document.variables).reason,
  };
}

export function removeRedundant(session: Session): TextEdit[] {
  return editsFor(session, (text, document) => removeRows(text, document, removableRows(session)));
}

export function stateLinearity(session: Session): TextEdit[] {
  const implicit = session
    .cached(marksOf)
    .flatMap((mark, row) => (mark === 'equation' || mark === 'line' ? [row] : []));
  return editsFor(session, (text, document) => setLinearity(text, document, implicit));
}

export function canonicalize(session: Session): TextEdit[] {
  const { representation } = canonicalForm(session.input, session.options);
  return editsFor(session, (text, document) => replaceAllRows(text, document, representation));
}
