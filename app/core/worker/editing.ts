import { applyEdits, type TextEdit } from '../../../engine/formats/diagnostics.ts';
import { isEditable, type EditableDocument } from '../../../engine/formats/edits/editable.ts';
import { rewrite } from '../../../engine/formats/edits/rewrite.ts';
import type { Model } from '../../../engine/model/model.ts';
import { compare, negate } from '../../../engine/numbers/rational.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { keyOf } from '../transport/protocol.ts';
import { Session } from './session.ts';

export type Edit = (text: string, document: EditableDocument) => TextEdit[];

export function withText({ settings }: Session, text: string): Session {
  return new Session({ text, settings });
}

/** Whether a text gives a model's rows, objective, variables and integers. An equation may have either sign. */
export function readsAs(session: Session, model: Model): boolean {
  if (!session.parsed.ok) return false;
  const outline = ({ representation: { kind, rows, linearity, objective }, variables, integers }: Model) =>
    keyOf([kind, rows.length, linearity, objective, variables, integers]);
  const { kind, rows, linearity } = model.representation;
  const equations = new Set(kind === 'H' ? linearity : []);
  const isSame = (a: Vector, b: Vector) => a.every((entry, j) => compare(entry, b[j]) === 0);
  return (
    outline(session.document) === outline(model) &&
    session.input.rows.every(
      (row, i) => isSame(row, rows[i]) || (equations.has(i) && isSame(row.map(negate), rows[i])),
    )
  );
}

/** An edit of the text as it stands, or a whole new text if it had to be rewritten as plain algebra first. */
export function makeEdit(session: Session, edit: Edit): { edits: TextEdit[]; rewritten: boolean } {
  const { text, document, settings } = session;
  if (document.format === 'polyhedra' && isEditable(document))
    return { edits: edit(text, document), rewritten: false };
  const plainSettings = { ...settings, parseOptions: {} };
  const plain = new Session({
    text: applyEdits(text, rewrite(text, document, 'algebra')),
    settings: plainSettings,
  });
  if (!plain.parsed.ok || !isEditable(plain.document))
    throw new Error('The text could not be rewritten as algebra.');
  const plainEdits = edit(plain.text, plain.document);
  const intended = withText(plain, applyEdits(plain.text, plainEdits));
  if (isEditable(document)) {
    // Markup, headings and families give a line more than its own meaning, so an edit in place is checked.
    const edits = edit(text, document);
    if (!intended.parsed.ok || readsAs(withText(session, applyEdits(text, edits)), intended.document))
      return { edits, rewritten: false };
  }
  return {
    edits: plainEdits.length === 0 ? [] : [{ start: 0, end: text.length, text: intended.text }],
    rewritten: true,
  };
}

/** Makes an edit in any format. */
export function editsFor(session: Session, edit: Edit): TextEdit[] {
  return makeEdit(session, edit).edits;
}
