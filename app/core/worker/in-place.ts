import { applyEdits } from '../../../engine/formats/diagnostics.ts';
import { retypeRows } from '../../../engine/formats/edits/retype.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { readsAs, withText } from './editing.ts';
import type { Session } from './session.ts';

/** The text with rows changed by retyping their numbers. Undefined if that would change anything else. */
export function changeInPlace(session: Session, changes: ReadonlyMap<number, Vector>): string | undefined {
  const { text, document, input } = session;
  const edits = retypeRows(text, document, changes);
  if (!edits) return undefined;
  const edited = withText(session, applyEdits(text, edits));
  const rows = input.rows.map((vector, row) => changes.get(row) ?? vector);
  return readsAs(edited, { ...document, representation: { ...input, rows } }) ? edited.text : undefined;
}

/** Adds a row to a table: a copy of the last line, changed in place. */
export function appendInPlace(session: Session, vector: Vector): string | undefined {
  const { text, document, input } = session;
  const last = document.rowSpans.at(-1);
  if (!last || document.format !== 'table') return undefined;
  const lines = text.split('\n');
  const longer = withText(session, lines.toSpliced(last.line, 0, lines[last.line - 1]).join('\n'));
  const grew = longer.parsed.ok && longer.input.rows.length === input.rows.length + 1;
  return grew ? changeInPlace(longer, new Map([[input.rows.length, vector]])) : undefined;
}
