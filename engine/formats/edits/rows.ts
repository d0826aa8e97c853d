import { FacetryError } from '../../errors.ts';
import { range } from '../../numbers/row-sets.ts';
import { toPrimitive, type Vector } from '../../numbers/vectors.ts';
import type { Span, TextEdit } from '../diagnostics.ts';
import type { DisabledRow } from '../document.ts';
import {
  checkLength,
  checkRepresentation,
  checkRowIndex,
  concatenate,
  type Representation,
} from '../../model/representation.ts';
import { Draft } from './draft.ts';
import type { Change, EditableDocument, Row } from './editable.ts';
import { checkNotReplaced, parameterIn } from './parameters.ts';
import { rewriteRun, runsOf } from './runs.ts';

export function removeRows(text: string, document: EditableDocument, rows: readonly number[]): TextEdit[] {
  return changeRows(new Draft(text, document), new Map(rows.map((row) => [row, 'remove'])));
}

/** Turns rows into comments, which `parse` lists as `disabledRows`. */
export function disableRows(text: string, document: EditableDocument, rows: readonly number[]): TextEdit[] {
  return changeRows(new Draft(text, document), new Map(rows.map((row) => [row, 'disable'])));
}

/** The row keeps its place, and stays in or out of the linearity. */
export function replaceRow(
  text: string,
  document: EditableDocument,
  row: number,
  vector: Vector,
): TextEdit[] {
  const { representation } = document;
  checkLength(vector, representation.ambientDimension + 1, 'The new row');
  checkRepresentation({ ...representation, rows: [vector], linearity: [] });
  return replaceRows(text, document, new Map([[row, vector]]));
}

export function replaceRows(
  text: string,
  document: EditableDocument,
  vectors: ReadonlyMap<number, Vector>,
): TextEdit[] {
  const draft = new Draft(text, document);
  return changeRows(
    draft,
    new Map([...vectors].map(([row, vector]) => [row, { ...draft.row(row), vector }])),
  );
}

/** Makes rows equations or lines; with `linear` false, inequalities or rays again. */
export function setLinearity(
  text: string,
  document: EditableDocument,
  rows: readonly number[],
  linear = true,
): TextEdit[] {
  const draft = new Draft(text, document);
  for (const row of rows) checkRowIndex(document.representation, row);
  const changing = rows.filter((row) => draft.row(row).linear !== linear);
  return changeRows(draft, new Map(changing.map((row) => [row, { ...draft.row(row), linear }])));
}

/** The new rows follow the text's own, and so come before those of a `nonnegative` line. */
export function appendRowsToText(text: string, document: EditableDocument, more: Representation): TextEdit[] {
  concatenate(document.representation, checkRepresentation(more));
  return changeRows(new Draft(text, document), new Map(), rowsOf(more));
}

/**
 * For canonicalize and rationalize. The objective stays. If the rows correspond one to one they change in
 * place; otherwise a row that survives takes along the comment at the end of its line.
 */
export function replaceAllRows(text: string, document: EditableDocument, next: Representation): TextEdit[] {
  concatenate(document.representation, checkRepresentation(next));
  const draft = new Draft(text, document, { fractions: true });
  const rows = rowsOf(next);
  const old = range(document.representation.rows.length);
  const direction = ({ vector }: Row) => toPrimitive(vector).join();
  const oldPlace = new Map(old.toReversed().map((index) => [direction(draft.row(index)), index]));
  const origins = rows.map((row, index) =>
    index < old.length && direction(draft.row(index)) === direction(row)
      ? index
      : oldPlace.get(direction(row)),
  );
  if (rows.length === old.length && origins.every((origin, index) => (origin ?? index) === index)) {
    const changed = old.filter((index) => !isSameRow(rows[index], draft.row(index)));
    return changeRows(draft, new Map(changed.map((index) => [index, rows[index]])));
  }
  for (const span of document.rowSpans) checkNotReplaced(parameterIn(document, span));
  const remarks = new Map(document.comments.map(({ span }) => [span.line, span]));
  const carried = origins.map((origin) => {
    const line = origin === undefined ? 0 : document.rowSpans[origin].endLine;
    const remark = remarks.get(line);
    remarks.delete(line);
    return remark && draft.before(remark.start).trim() !== '' ? remark : undefined;
  });
  const lines = new Set(carried.map((remark) => remark?.line));
  const runs = runsOf(draft).filter((run) => lines.has(draft.lineAt(run[run.length - 1].end) + 1));
  for (const run of runs) {
    const { end } = draft.line(draft.lineAt(run[run.length - 1].end));
    const whole = draft.withOwnLines({ start: run[0].start, end });
    if (whole.end > end) draft.replace(whole, '');
  }
  for (const remark of carried) if (remark) draft.replace(remark, '');
  return changeRows(draft, new Map(old.map((index) => [index, 'remove'])), rows, carried);
}

/** Brings back a row that was switched off. */
export function enableRow(text: string, document: EditableDocument, row: DisabledRow): TextEdit[] {
  const draft = new Draft(text, document);
  const { layout, rowSpans, representation, disabledRows } = document;
  const { span } = row;
  if (!disabledRows.some((other) => other.span.start === span.start)) {
    throw new FacetryError('argument', 'This is not one of the rows that are switched off.');
  }
  const ownSpans = rowSpans.slice(0, layout?.ownRows);
  const inPlace =
    !layout ||
    (span.start > layout.numberType.end &&
      span.start < layout.end.start &&
      !ownSpans.some(({ start, end }) => start < span.start && span.start < end));
  if (inPlace)
    draft.replace(span, draft.before(span.start).trim() === '' ? row.text : draft.newline + row.text);
  else {
    draft.remove(span);
    draft.insertLines(layout.end.start, [row.text]);
  }
  const place = inPlace ? ownSpans.filter(({ start }) => start < span.start).length : ownSpans.length;
  const linearity = representation.linearity.map((other) => (other >= place ? other + 1 : other));
  draft.correctHead(
    ownSpans.length + 1,
    row.linear ? [...linearity, place].sort((a, b) => a - b) : linearity,
  );
  return draft.finish();
}

function rowsOf({ rows, linearity }: Representation): Row[] {
  const linear = new Set(linearity);
  return rows.map((vector, index) => ({ vector, linear: linear.has(index) }));
}

function isSameRow(a: Row, b: Row): boolean {
  return (
    a.linear === b.linear &&
    a.vector.every(({ num, den }, j) => num === b.vector[j].num && den === b.vector[j].den)
  );
}

function changeRows(
  draft: Draft,
  changes: ReadonlyMap<number, Change>,
  appended: readonly Row[] = [],
  remarks: readonly (Span | undefined)[] = [],
): TextEdit[] {
  const { dialect, document } = draft;
  const { layout, representation, rowSpans } = document;
  for (const row of changes.keys()) checkRowIndex(representation, row);
  const ownRows = layout?.ownRows ?? rowSpans.length;
  // In the Polyhedra format, linearity is not spelled in the row.
  const isRespelled = ([row, change]: [number, Change]) =>
    !layout || typeof change !== 'object' || change.vector !== representation.rows[row];
  const respelled = new Map([...changes].filter(isRespelled));
  for (const run of runsOf(draft)) rewriteRun(draft, run, respelled);

  // Once a row of `nonnegative` changes, that line no longer describes them, and they are written out.
  const unfolds = [...changes.keys()].some((row) => row >= ownRows);
  if (unfolds && layout?.nonnegative) draft.remove(layout.nonnegative);
  const rows: Row[] = [];
  const lines: string[] = [];
  for (const index of range(unfolds ? rowSpans.length : ownRows)) {
    const change = changes.get(index) ?? draft.row(index);
    if (typeof change === 'object') rows.push(change);
    if (index < ownRows || change === 'remove') continue;
    lines.push(
      change === 'disable' ? dialect.disabled(dialect.row(draft.row(index)), false) : dialect.row(change),
    );
  }
  appended.forEach((row, index) => {
    const remark = remarks[index];
    rows.push(row);
    lines.push(remark ? `${dialect.row(row)}  ${draft.slice(remark)}` : dialect.row(row));
  });
  const last = ownRows > 0 ? rowSpans[ownRows - 1] : undefined;
  const indent = last ? draft.indentAt(last.start) : '';
  if (layout) draft.insertLines(layout.end.start, lines, indent);
  else draft.appendLines(last?.end ?? draft.text.trimEnd().length, lines, indent);
  draft.correctHead(
    rows.length,
    rows.flatMap(({ linear }, index) => (linear ? [index] : [])),
  );
  draft.keepVariables(
    rows.map(({ vector }) => vector),
    representation.objective?.coefficients,
  );
  return draft.finish();
}
