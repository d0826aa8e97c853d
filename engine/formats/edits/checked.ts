import type { Model } from '../../model/model.ts';
import type { Objective } from '../../model/representation.ts';
import { negate } from '../../numbers/rational.ts';
import { equalVectors } from '../../numbers/vectors.ts';
import { applyEdits, type TextEdit } from '../diagnostics.ts';
import type { ParsedDocument, ParseOptions } from '../document.ts';
import { parse } from '../parse.ts';
import { difference } from './difference.ts';
import { isEditable, type EditableDocument } from './editable.ts';
import { checkNotReplaced } from './parameters.ts';
import { rewrite } from './rewrite.ts';

/** A text, what it says, and how it was read. */
export interface ParsedText {
  readonly text: string;
  readonly document: ParsedDocument;
  readonly parseOptions: ParseOptions;
}

export type Edit = (text: string, document: EditableDocument) => TextEdit[];

/** Undefined if the text has an error. */
export function parseText(text: string, parseOptions: ParseOptions = {}): ParsedText | undefined {
  const parsed = parse(text, parseOptions);
  return parsed.ok ? { text, document: parsed.document, parseOptions } : undefined;
}

export function isSameObjective(a: Objective | undefined, b: Objective | undefined): boolean {
  return a && b ? a.sense === b.sense && equalVectors(a.coefficients, b.coefficients) : a === b;
}

/** Whether two models have the same rows, objective, variables and integers. An equation may have either sign. */
export function isSameModel(first: Model, second: Model): boolean {
  const outline = ({ representation: { kind, rows, linearity }, variables, integers }: Model) =>
    JSON.stringify([kind, rows.length, linearity, variables, integers]);
  const { kind, rows, linearity, objective } = second.representation;
  const equations = new Set(kind === 'H' ? linearity : []);
  return (
    outline(first) === outline(second) &&
    isSameObjective(first.representation.objective, objective) &&
    first.representation.rows.every(
      (row, i) => equalVectors(row, rows[i]) || (equations.has(i) && equalVectors(row.map(negate), rows[i])),
    )
  );
}

/** An edit of the text as it stands, or a whole new text if it had to be rewritten as plain algebra first. */
export function makeEdit(source: ParsedText, edit: Edit): { edits: TextEdit[]; rewritten: boolean } {
  const { text, document, parseOptions } = source;
  if (document.format === 'polyhedra' && isEditable(document))
    return { edits: edit(text, document), rewritten: false };
  const plainOptions = { arithmetic: parseOptions.arithmetic };
  const plain = parseText(applyEdits(text, rewrite(text, document, 'algebra')), plainOptions);
  if (!plain || !isEditable(plain.document)) throw new Error('The text could not be rewritten as algebra.');
  const plainEdits = edit(plain.text, plain.document);
  const plainResult = applyEdits(plain.text, plainEdits);
  if (isEditable(document)) {
    // Markup, headings and families give a line more than its own meaning, so an edit in place is checked.
    const edits = edit(text, document);
    const intended = parseText(plainResult, plainOptions);
    const edited = intended && parseText(applyEdits(text, edits), parseOptions);
    if (!intended || (edited && isSameModel(edited.document, intended.document)))
      return { edits, rewritten: false };
  }
  if (plainEdits.length > 0) checkNotReplaced(document.parameters?.[0]);
  return {
    edits: plainEdits.length === 0 ? [] : [{ start: 0, end: text.length, text: plainResult }],
    rewritten: true,
  };
}

/** Makes an edit in any format. */
export function editsFor(source: ParsedText, edit: Edit): TextEdit[] {
  return makeEdit(source, edit).edits;
}

/** Several edits, each made on the result of the last, as one. */
export function editsInTurn(source: ParsedText, steps: readonly Edit[]): TextEdit[] {
  const { arithmetic } = source.parseOptions;
  return editsFor(source, (original, first) => {
    if (steps.length === 1) return steps[0](original, first);
    let [text, document] = [original, first];
    for (const step of steps) {
      text = applyEdits(text, step(text, document));
      const next = parseText(text, { arithmetic });
      if (!next || !isEditable(next.document)) break;
      document = next.document;
    }
    return text === original ? [] : [difference(original, text)];
  });
}
