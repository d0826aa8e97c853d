import type { Range } from '../diagnostics.ts';
import { commentStart } from '../read/lines.ts';
import type { Draft } from './draft.ts';
import type { Change } from './editable.ts';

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
/** What follows a row and goes with it: punctuation and a number such as `(3)`. */
const TRAILER = /^(?:\s*(?:[,;.]|and\b|\\\\|\(\d+[a-z]?\)))*/;

export function labelBefore(draft: Draft, offset: number): string {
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
  const changed = run.filter(({ rows }) => rows.some((row) => changes.has(row)));
  for (const statement of changed) {
    const items = itemsOf(draft, statement, changes);
    const next = run.at(run.indexOf(statement) + 1);
    if (items.length === 0 && changed.length === run.length && run.every((other) => isGone(other, changes))) {
      return removeRun(draft, run);
    }
    const label = labelBefore(draft, statement.start);
    const trailer = draft.document.layout ? '' : (TRAILER.exec(draft.after(statement.end))?.[0] ?? '');
    const whole = { start: statement.start - label.length, end: statement.end + trailer.length };
    if (items.length > 0) replaceStatement(draft, whole, items, label, trailer);
    else if (next && run.slice(run.indexOf(next)).some((other) => !isGone(other, changes))) {
      keepInnerComments(draft, whole, { start: whole.start, end: whole.end + spacesAfter(draft, whole.end) });
    } else {
      // The last of a line goes with the punctuation in front of it.
      const gap = /(?:[\s,;]|\band\b)*$/.exec(draft.before(whole.start).slice(-200))?.[0] ?? '';
      const previous = run[run.indexOf(statement) - 1];
      const keepsGap = previous.rows.some((row) => changes.has(row));
      keepInnerComments(draft, whole, { start: whole.start - (keepsGap ? 0 : gap.length), end: whole.end });
    }
  }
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
      text: asTyped ? typed : draft.dialect.row(row),
      disabled: change === 'disable',
      linear: row.linear,
    };
  });
}

function innerComments(draft: Draft, range: Range): string[] {
  if (draft.lineAt(range.start) === draft.lineAt(range.end)) return [];
  const { comments, disabledRows } = draft.document;
  return [...comments, ...disabledRows]
    .filter(({ span }) => span.start >= range.start && span.end <= range.end)
    .map(({ span }) => draft.slice(span));
}

/** Deletes a range, but not the comments inside a row that runs over several lines. */
function keepInnerComments(draft: Draft, row: Range, range: Range): void {
  draft.replace(
    range,
    innerComments(draft, row)
      .map((comment) => ` ${comment}${draft.newline}`)
      .join(''),
  );
}

function replaceStatement(
  draft: Draft,
  whole: Range,
  items: readonly Item[],
  label: string,
  trailer: string,
): void {
  const lines = items.map(({ text, disabled, linear }, index) => {
    const full = (index === 0 ? label : '') + text + (index === items.length - 1 ? trailer : '');
    return disabled ? draft.dialect.disabled(full, linear) : full;
  });
  const rest = draft.after(whole.end).trimStart();
  const swallows = items[items.length - 1].disabled && commentStart(rest) > 0;
  const text = [...innerComments(draft, whole), ...lines, ...(swallows ? [''] : [])].join(
    draft.newline + draft.indentAt(whole.start),
  );
  draft.replace(
    { start: whole.start, end: whole.end + (swallows ? spacesAfter(draft, whole.end) : 0) },
    text,
  );
}

function removeRun(draft: Draft, run: Run): void {
  const last = run[run.length - 1];
  const trailer = draft.document.layout ? '' : (TRAILER.exec(draft.after(last.end))?.[0] ?? '');
  const range = {
    start: run[0].start - labelBefore(draft, run[0].start).length,
    end: last.end + trailer.length,
  };
  const { objectiveSpan, variablesSpan } = draft.document;
  const others = [objectiveSpan, variablesSpan].flatMap((span) =>
    span && span.start > range.start && span.end < range.end ? [draft.slice(span)] : [],
  );
  const kept = [...others, ...innerComments(draft, range)];
  if (kept.length === 0) draft.remove(range);
  else draft.replace(range, kept.join(draft.newline) + (draft.after(range.end).trim() ? draft.newline : ''));
}
