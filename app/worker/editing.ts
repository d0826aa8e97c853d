import { applyEdits, type TextEdit } from '../../engine/formats/diagnostics.ts';
import { isEditable, type EditableDocument } from '../../engine/formats/edits/editable.ts';
import { rewrite } from '../../engine/formats/edits/rewrite.ts';
import { parse } from '../../engine/formats/parse.ts';
import type { Session } from './session.ts';

/** Makes an edit in any format. A table or a matrix has no place for most edits, so it becomes algebra first. */
export function editsFor(
  { text, document }: Session,
  edit: (text: string, document: EditableDocument) => TextEdit[],
): TextEdit[] {
  if (isEditable(document)) return edit(text, document);
  const algebra = applyEdits(text, rewrite(text, document, 'algebra'));
  const parsed = parse(algebra);
  if (!parsed.ok || !isEditable(parsed.document))
    throw new Error('The text could not be rewritten as algebra.');
  const edits = edit(algebra, parsed.document);
  return edits.length === 0 ? [] : [{ start: 0, end: text.length, text: applyEdits(algebra, edits) }];
}
