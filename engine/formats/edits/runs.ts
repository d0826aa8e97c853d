import type { TypedRow } from '../../model/model.ts';
import type { Range } from '../diagnostics.ts';
import { commentStart } from '../read/comment-start.ts';
import { between } from '../read/source.ts';
import type { Draft } from './draft.ts';
import type { Change, Row } from './editable.ts';
import { checkNotReplaced, letStatements, parameterIn } from './parameters.ts';

/** A piece of text and the rows it stands for: one, or several as in `0 <= x <= 5`. */
interface Statement extends Range {
  readonly rows: number[];
}

/** Statements that share a line. */
export type Run = Statement[];

export function runsOf({ document: { rowSpans, layout } }: Draft): Run[] {
  const runs: Run[] = [];
  for (let row = 0; row < (layout?.ownRows ?? rowSpans.length); row++) {
    const { start, end, line } = rowSpans[row];
    const run = row > 0 && rowSpans[row - 1].endLine === line ? runs[runs.length - 1] : undefined;
    if (run?.at(-1)?.start === start) run[run.length - 1].rows.push(row);
    else if (run) run.push({ start, end, rows: [row] });
    else runs.push([{ start, end, rows: [row] }]);
  }
  return runs;
}

/** What names a row, in front of it: `c1:`, `A =`, `(3)`, `3.`, the `A` of `A(1, 2)`. */
const LABEL =
  /(?<=^|[\s,;{])(?!(?:to|that|st|constraints):)(?:(?:"[^"]*"|[\p{L}\d_'[\]]+) *[:=]|\( *\d+ *\)|\d+[.)]|\p{Lu}\d*) *$/u;
/** `(1)`, `[2.3]`, `---- (a)` or `(hours of work)`. A bracket that follows a row's span is never part of the row. */
const TAG = String.raw`(?:[-.…]{2,} *)?[([][^()[\]<>=≤≥]*[)\]](?! *[-+<>=≤≥])`;
/** What follows a row and goes with it: punctuation and a number such as `(3)`. */
const TRAILER = new RegExp(String.raw`^(?:\s*(?:[,;.]|and\b|\\\\|${TAG}))*`, 'u');

const GENERATOR_TRAILER = /^[\s,;]*[,;]/;

function labelBefore(draft: Draft, offset: number): string {
  const { format } = draft.document;
  if (format !== 'algebra' && format !== 'generators') return '';
  const before = draft.text.slice(Math.max(draft.lineStart(draft.lineAt(offset)), offset - 200), offset);
  const label = LABEL.exec(before)?.[0] ?? '';
  return /^ST *$/.test(label) ? '' : draft.original.slice(offset - label.length, offset);
}

/** One line of what a statement becomes. */
interface Item {
  readonly text: string;
  readonly disabled: boolean;
  readonly linear: boolean;
}

/** Applies the changes that concern a run. Labels, indentation and comments stay. */
export function rewriteRun(draft: Draft, run: Run, changes: ReadonlyMap<number, Change>): void {
  const isChanged = ({ rows }: Statement) => rows.some((row) => changes.has(row));
  const lastKept = run.findLastIndex((statement) => !isGone(statement, changes));
  if (lastKept < 0) return removeRun(draft, run);
  run.slice(0, lastKept + 1).forEach((statement) => {
    if (!isChanged(statement)) return;
    const { whole, label, trailer } = surroundings(draft, statement);
    if (isGone(statement, changes))
      removeRange(draft, { start: whole.start, end: whole.end + spacesAfter(draft, whole.end) });
    else replaceStatement(draft, whole, itemsOf(draft, statement, changes), label, trailer);
  });
  if (lastKept + 1 === run.length) return;
  // The last of a line goes with the punctuation in front of it.
  const kept = run[lastKept];
  const { whole, trailer } = surroundings(draft, kept);
  const start = isChanged(kept) || trailer.includes('(') ? whole.end : kept.end;
  removeRange(draft, { start, end: surroundings(draft, run[run.length - 1]).whole.end });
}

function surroundings(draft: Draft, { start, end }: Range): { whole: Range; label: string; trailer: string } {
  const label = labelBefore(draft, start);
  const trailer = draft.document.format === 'algebra' ? TRAILER : GENERATOR_TRAILER;
  const after = draft.document.layout ? '' : (trailer.exec(draft.after(end))?.[0] ?? '');
  return { whole: { start: start - label.length, end: end + after.length }, label, trailer: after };
}

const isGone = ({ rows }: Statement, changes: ReadonlyMap<number, Change>) =>
  rows.every((row) => changes.get(row) === 'remove');

function spacesAfter(draft: Draft, offset: number): number {
  const after = draft.after(offset);
  return after.length - after.trimStart().length;
}

function itemsOf(draft: Draft, statement: Statement, changes: ReadonlyMap<number, Change>): Item[] {
  const typed = draft.slice(statement);
  const whole = statement.rows.length === 1 || statement.rows.every((row) => changes.get(row) === 'disable');
  return (whole ? statement.rows.slice(0, 1) : statement.rows).flatMap((index) => {
    const change = changes.get(index);
    if (change === 'remove') return [];
    const row = typeof change === 'object' ? change : draft.row(index);
    const asTyped = whole && typeof change !== 'object' && !/[\r\n]/.test(typed);
    return {
      text: asTyped ? typed : respelled(draft, index, row),
      disabled: change === 'disable',
      linear: row.linear,
    };
  });
}

/** A row that uses a parameter is made of its two sides as typed, and cannot be given other numbers. */
function respelled(draft: Draft, index: number, row: Row): string {
  const { document } = draft;
  const { sides, relation = '=', strict } = document.typedRows.at(index) ?? {};
  const parameter = (sides ?? [document.rowSpans[index]])
    .map((side) => parameterIn(document, side))
    .find(Boolean);
  if (!parameter) return draft.dialect.row(row);
  const sharesSides = ({ sides: other }: TypedRow, place: number) =>
    place !== index && other?.[0].start === sides?.[0].start && other?.[1].start === sides?.[1].start;
  const isOwn = sides && row.vector === draft.row(index).vector && !document.typedRows.some(sharesSides);
  if (!isOwn) checkNotReplaced(parameter);
  const inequality = relation === '=' ? '<=' : strict ? relation[0] : relation;
  return (sides ?? []).map((side) => draft.slice(side)).join(` ${row.linear ? '=' : inequality} `);
}

function innerComments(draft: Draft, range: Range): string[] {
  if (draft.lineAt(range.start) === draft.lineAt(range.end)) return [];
  const { comments, disabledRows } = draft.document;
  return [...comments, ...disabledRows]
    .filter(({ span }) => span.start >= range.start && span.end <= range.end)
    .map(({ span }) => draft.slice(span));
}

/** What else a range of rows holds: an objective, declaration or `let` between them, and comments inside them. */
function bystanders(draft: Draft, range: Range): string[] {
  const { objectiveSpan, variablesSpan } = draft.document;
  const statements = [objectiveSpan, variablesSpan, ...letStatements(draft.document)].flatMap((span) =>
    span && span.start >= range.start && span.end <= range.end ? [draft.slice(span)] : [],
  );
  return [...statements, ...innerComments(draft, range)];
}

function removeRange(draft: Draft, range: Range): void {
  const kept = bystanders(draft, range);
  draft.replace(range, kept.length > 0 ? ['', ...kept, ''].join(draft.newline) : '');
}

function replaceStatement(
  draft: Draft,
  whole: Range,
  items: readonly Item[],
  label: string,
  trailer: string,
): void {
  const lines = items.map(({ text, disabled, linear }, index) => {
    // The A of A(1, 2) would run into a word.
    const name = /[\p{L}\d] *$/u.test(label) && text[0] !== '(' ? `${label.trimEnd()} = ` : label;
    const full = (index === 0 ? name : '') + text + (index === items.length - 1 ? trailer : '');
    return disabled ? draft.dialect.disabled(full, linear) : full;
  });
  const rest = draft.after(whole.end).trimStart();
  // A comment runs to the end of the line, so it must not take in another row, whether on or off.
  const swallows = items[items.length - 1].disabled && (commentStart(rest) > 0 || /^\W+off\b/.test(rest));
  const text = [...innerComments(draft, whole), ...lines, ...(swallows ? [''] : [])].join(
    draft.newline + draft.indentAt(whole.start),
  );
  draft.replace(
    { start: whole.start, end: whole.end + (swallows ? spacesAfter(draft, whole.end) : 0) },
    text,
  );
}

function removeRun(draft: Draft, run: Run): void {
  const { whole } = surroundings(draft, between(run[0], run[run.length - 1]));
  const kept = bystanders(draft, whole);
  if (kept.length === 0) draft.remove(whole);
  else draft.replace(whole, kept.join(draft.newline) + (draft.after(whole.end).trim() ? draft.newline : ''));
}
