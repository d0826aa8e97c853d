import type { Vector } from '../../numbers/vectors.ts';
import { applyEdits } from '../diagnostics.ts';
import { isSameModel, parseText, type ParsedText } from './checked.ts';
import { retypeRows } from './retype.ts';

/** The text with rows changed by retyping their numbers. Undefined if that would change anything else. */
export function changeInPlace(
  { text, document, parseOptions }: ParsedText,
  changes: ReadonlyMap<number, Vector>,
): string | undefined {
  const edits = retypeRows(text, document, changes);
  const edited = edits && parseText(applyEdits(text, edits), parseOptions);
  if (!edited) return undefined;
  const rows = document.representation.rows.map((vector, row) => changes.get(row) ?? vector);
  const intended = { ...document, representation: { ...document.representation, rows } };
  return isSameModel(edited.document, intended) ? edited.text : undefined;
}

/** Adds a row to a table: a copy of the last line, changed in place. */
export function appendInPlace(
  { text, document, parseOptions }: ParsedText,
  vector: Vector,
): string | undefined {
  const last = document.rowSpans.at(-1);
  if (!last || document.format !== 'table') return undefined;
  const lines = text.split('\n');
  const longer = parseText(lines.toSpliced(last.line, 0, lines[last.line - 1]).join('\n'), parseOptions);
  const count = document.representation.rows.length;
  const grew = longer?.document.representation.rows.length === count + 1;
  return grew ? changeInPlace(longer, new Map([[count, vector]])) : undefined;
}
