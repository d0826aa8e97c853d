import { FacetryError } from '../../errors.ts';
import type { Objective, Representation } from '../../model/representation.ts';
import { findMissingSigns } from '../../model/signs.ts';
import { toPrimitive, type Vector } from '../../numbers/vectors.ts';
import { applyEdits, type Span, type TextEdit } from '../diagnostics.ts';
import type { ParsedDocument } from '../document.ts';
import { parse } from '../parse.ts';
import { variablesLine } from '../write/algebra.ts';
import { editsFor, editsInTurn, isSameObjective, makeEdit, type Edit, type ParsedText } from './checked.ts';
import { appendInPlace, changeInPlace } from './in-place.ts';
import { setObjective } from './objective.ts';
import { letLines } from './parameters.ts';
import { appendRowsToText, disableRows, enableRow, replaceAllRows, replaceRow } from './rows.ts';

// Whole changes to a text in any format.

/** Switches off the rows on lines `start` to `end - 1`, counted from 1, or if they are all off already, on. */
export function toggleRows(source: ParsedText, start: number, end: number): TextEdit[] {
  const { rowSpans, disabledRows } = source.document;
  const within = ({ line, endLine }: Span) => endLine >= start && line < end;
  const rows = rowSpans.flatMap((span, row) => (within(span) ? [row] : []));
  if (rows.length > 0) return editsFor(source, (text, document) => disableRows(text, document, rows));
  const places = disabledRows.flatMap(({ span }, place) => (within(span) ? [place] : []));
  return editsInTurn(
    source,
    places
      .reverse()
      .map((place) => (text, document) => enableRow(text, document, document.disabledRows[place])),
  );
}

/** Adds x >= 0 for each variable that has no lower bound. */
export function addMissingSigns(source: ParsedText): TextEdit[] {
  const missing = findMissingSigns(source.document);
  return missing ? editsFor(source, (text, document) => appendRowsToText(text, document, missing.rows)) : [];
}

/** Replaces the rows, and the objective if it differs. */
export function replaceRepresentation(source: ParsedText, next: Representation): TextEdit[] {
  const keepsObjective = isSameObjective(next.objective, source.document.representation.objective);
  return editsInTurn(source, [
    (text, document) => replaceAllRows(text, document, next),
    (text, document) => (keepsObjective ? [] : setObjective(text, document, next.objective)),
  ]);
}

function objectiveIn(document: ParsedDocument, sense: Objective['sense'], form: string): Objective {
  const { variables } = document;
  const parsed = parse(`${letLines(document)}${variablesLine(variables)}\n${sense} ${form}`, {
    format: 'algebra',
  });
  const read = parsed.ok ? parsed.document.representation : undefined;
  if (read?.objective && read.rows.length === 0 && read.ambientDimension === variables.length)
    return read.objective;
  const error = parsed.diagnostics.find(({ severity }) => severity === 'error');
  const isUnknownName = !error || error.code === 'variables';
  throw new FacetryError(
    'argument',
    isUnknownName ? `Type a linear expression in ${variables.join(', ')}.` : error.message,
  );
}

/** Makes a linear expression in the text's own variables the objective. A blank one removes the objective. */
export function typeObjective(source: ParsedText, sense: Objective['sense'], form: string): TextEdit[] {
  const next = form.trim() ? objectiveIn(source.document, sense, form) : undefined;
  return editsFor(source, (text, document) =>
    setObjective(text, document, next, document.parameters && form.trim()),
  );
}

/** A text after a change. */
export interface EditedText {
  readonly text: string;
  /** Its format had no way to say the change, so it has become algebra. */
  readonly rewritten: boolean;
}

function inPlaceOr(source: ParsedText, inPlace: string | undefined, edit: Edit): EditedText {
  if (inPlace !== undefined) return { text: inPlace, rewritten: false };
  const { edits, rewritten } = makeEdit(source, edit);
  return { text: applyEdits(source.text, edits), rewritten };
}

/** Gives a row other numbers, in the form in which it was typed if that can say them. */
export function changeRow(source: ParsedText, row: number, vector: Vector): EditedText {
  return inPlaceOr(source, changeInPlace(source, new Map([[row, vector]])), (text, document) =>
    replaceRow(text, document, row, vector),
  );
}

/** Adds a V row. One that is listed already is not listed again. */
export function appendGenerator(source: ParsedText, generator: Vector): EditedText {
  const name = toPrimitive(generator).join();
  if (source.document.representation.rows.some((row) => toPrimitive(row).join() === name))
    return { text: source.text, rewritten: false };
  const more = {
    kind: 'V',
    ambientDimension: generator.length - 1,
    rows: [generator],
    linearity: [],
  } as const;
  return inPlaceOr(source, appendInPlace(source, generator), (text, document) =>
    appendRowsToText(text, document, more),
  );
}
