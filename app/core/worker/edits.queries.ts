import { rationalizeRows } from '../../../engine/analyze/rationalize-rows.ts';
import type { TextEdit } from '../../../engine/formats/diagnostics.ts';
import {
  addMissingSigns,
  replaceRepresentation,
  toggleRows,
  typeObjective,
} from '../../../engine/formats/edits/actions.ts';
import { editsFor } from '../../../engine/formats/edits/checked.ts';
import { rewrite as rewriteAs } from '../../../engine/formats/edits/rewrite.ts';
import { disableRows, removeRows } from '../../../engine/formats/edits/rows.ts';
import type { Objective } from '../../../engine/model/representation.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Session } from './session.ts';
import type { Window } from '../transport/window.ts';
import { toDigits } from './writing.ts';

export function remove(session: Session, rows: RowSet): TextEdit[] {
  return editsFor(session, (text, document) => removeRows(text, document, rows));
}

export function disable(session: Session, rows: RowSet): TextEdit[] {
  return editsFor(session, (text, document) => disableRows(text, document, rows));
}

/** Switches the rows on these lines off, or if they are all off already, on. */
export function toggle(session: Session, { start, end }: Window): TextEdit[] {
  return toggleRows(session, start, end);
}

/** Adds x >= 0 for each variable that has no lower bound. */
export function addSigns(session: Session): TextEdit[] {
  return addMissingSigns(session);
}

export function rewrite({ text, document }: Session, format: 'polyhedra' | 'algebra'): TextEdit[] {
  return rewriteAs(text, document, format);
}

/** An empty `form` removes the objective. */
export function objective(
  session: Session,
  { sense, form }: { sense: Objective['sense']; form: string },
): TextEdit[] {
  return typeObjective(session, sense, form);
}

export function rationalize(session: Session, tolerance: number) {
  const { representation, changed, largestChange } = rationalizeRows(session.input, tolerance);
  const edits = replaceRepresentation(session, representation);
  return { edits, rows: changed.length, largestChange: toDigits(largestChange, 2) };
}
