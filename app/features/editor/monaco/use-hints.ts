import { useMemo } from 'react';
import { MARKS, useMarks, type MarkOf } from '../../../parts/marks.ts';
import { useStore } from '../../../core/store.ts';
import type { Lines, PlacedRow } from '../../../core/worker/text.queries.ts';
import type { Answer } from '../../../core/transport/use-answer.ts';
import { count } from '../../../../engine/formats/words.ts';
import { groupBy } from './group-by.ts';
import { monaco, rangeOf, type Decoration, type Editor } from './monaco.ts';
import { useColumns } from './use-columns.ts';
import { useDecorations } from './use-decorations.ts';

const MAX_HINT_LENGTH = 120;
/** Hints line up in one column, except after a line longer than this. */
const MAX_ALIGNED_COLUMN = 32;
/** Keeps a hint in one piece when its line wraps. */
const unbroken = (text: string) => text.replaceAll(' ', '\u00a0');
const WRAP_INDENT = 4;
const STICKS = monaco.editor.TrackedRangeStickiness;

const groupRows = <T>(rows: readonly T[], keyOf: (row: T) => number) => [...groupBy(rows, keyOf)];

/** Text after the end of a line, which is no part of the document and which the caret does not enter. */
function trailing(
  editor: Editor,
  line: number,
  content: string,
  inlineClassName: string,
  first = false,
): Decoration {
  const column = editor.getModel()?.getLineMaxColumn(line) ?? 1;
  const cursorStops = monaco.editor.InjectedTextCursorStops[first ? 'Left' : 'None'];
  return {
    range: new monaco.Range(line, column, line, column),
    options: {
      showIfCollapsed: true,
      stickiness: STICKS.AlwaysGrowsWhenTypingAtEdges,
      after: { content, inlineClassName, inlineClassNameAffectsLetterSpacing: true, cursorStops },
    },
  };
}

/** In characters, with each tab reaching to its stop. */
function widthOf(editor: Editor, line: number): number {
  const model = editor.getModel();
  if (!model || line > model.getLineCount()) return 0;
  const { tabSize } = model.getOptions();
  const [first, ...cells] = model.getLineContent(line).split('\t');
  return cells.reduce((width, cell) => width - (width % tabSize) + tabSize + cell.length, first.length);
}

/** As many whole readings as fit, and how many are left. Only a first one that is too long by itself is cut. */
function joinHints([first = '', ...others]: readonly string[]): string {
  let joined = first.length > MAX_HINT_LENGTH ? `${first.slice(0, MAX_HINT_LENGTH)}…` : first;
  for (const [place, hint] of others.entries()) {
    if (joined.length + hint.length > MAX_HINT_LENGTH)
      return `${joined}; and ${count(others.length - place)} more`;
    joined += `; ${hint}`;
  }
  return joined;
}

function annotations(
  editor: Editor,
  { rows, objective, derived }: Lines,
  markOf: MarkOf,
  showHints: boolean,
  room: number,
): Decoration[] {
  const hinted = [...rows, ...[objective ?? [], derived].flat().map((line) => ({ ...line, row: -1 }))];
  const lines = groupRows(hinted, ({ span }) => span.endLine);
  const lengthOf = (line: number) => widthOf(editor, line);
  const together = (text: string) =>
    text.length < room - WRAP_INDENT ? unbroken(text) : text.replace(' ', unbroken);
  const column = Math.max(
    0,
    ...rows.map(({ span }) => lengthOf(span.endLine)).filter((n) => n <= MAX_ALIGNED_COLUMN),
  );
  return lines.flatMap(([line, onLine]) => {
    const shown = showHints ? joinHints(onLine.flatMap(({ hint }) => hint || [])) : '';
    const marks = onLine.flatMap(({ row, name = row + 1 }) => {
      const mark = markOf(row);
      return mark ? [{ ...MARKS[mark], prefix: onLine.length > 1 ? `${name}: ` : '' }] : [];
    });
    const pieces = marks.map(({ label, tone, prefix }) => [
      together(prefix + label),
      `row-mark row-mark-${tone}`,
    ]);
    if (shown) pieces.push([together(shown), 'row-hint']);
    // Staying in sight on the row's own line matters more than lining up.
    const latest = room - (pieces.at(0)?.[0].length ?? 0);
    const start = latest + 1 < lengthOf(line) ? column : Math.min(column, latest);
    const gap = ' '.repeat(Math.max(start - lengthOf(line) + 2, 1));
    return pieces.flatMap(([content, className], place) => [
      trailing(editor, line, place === 0 ? gap : ' ', 'row-gap', place === 0),
      trailing(editor, line, content, className),
    ]);
  });
}

/** Text that could be deleted without changing the polyhedron is struck through. */
function strikes(rows: readonly PlacedRow[], markOf: MarkOf): Decoration[] {
  const isRemovable = ({ row, implied }: PlacedRow) => {
    const mark = markOf(row);
    return !implied && mark !== undefined && MARKS[mark].removable;
  };
  return groupRows(rows, ({ span }) => span.start)
    .filter(([, sharing]) => sharing.every(isRemovable))
    .map(([, [{ span }]]) => ({
      range: rangeOf(span),
      options: { inlineClassName: 'row-removable', stickiness: STICKS.NeverGrowsWhenTypingAtEdges },
    }));
}

/** The number of a marked row stands out, and so the mark is in sight however long the line is. */
function signs(rows: readonly PlacedRow[], markOf: MarkOf): Decoration[] {
  return rows.flatMap(({ row, span }) => {
    const mark = markOf(row);
    if (!mark) return [];
    const options = {
      isWholeLine: true,
      lineNumberClassName: `row-number-${MARKS[mark].tone}`,
      className: mark === 'conflict' ? 'row-guilty' : undefined,
    };
    return [{ range: rangeOf(span), options }];
  });
}

function gutter({ rows, disabled }: Lines): Decoration[] {
  const toggle = (line: number, state: 'on' | 'off', value: string): Decoration => ({
    range: new monaco.Range(line, 1, line, 1),
    options: { glyphMarginClassName: `row-switch row-switch-${state}`, glyphMarginHoverMessage: { value } },
  });
  return [
    ...groupRows(rows, ({ span }) => span.line).map(([line]) => toggle(line, 'on', 'Switch this row off')),
    ...disabled.map(({ line }) => toggle(line, 'off', 'Switch this row on')),
  ];
}

function parameterColours(editor: Editor, { parameterUses }: Lines): Decoration[] {
  const model = editor.getModel();
  if (!model) return [];
  return parameterUses.map(({ start, end }) => ({
    range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
    options: { inlineClassName: 'parameter-use', stickiness: STICKS.NeverGrowsWhenTypingAtEdges },
  }));
}

const NOTHING: Decoration[] = [];

/** Beside each row in view: its switch, its reading, and its mark if it has one. */
export function useHints(editor: Editor, view: Answer<Lines>): void {
  const lines = view.fresh;
  const broken = view.status === 'unreadable';
  const showHints = useStore((state) => state.preferences.hints);
  const markOf = useMarks(view.value?.rows.at(0)?.row, view.value?.rows.at(-1)?.row);
  const room = useColumns(editor);
  const decorations = useMemo(
    () =>
      lines && [
        ...annotations(editor, lines, markOf, showHints, room),
        ...strikes(lines.rows, markOf),
        ...signs(lines.rows, markOf),
        ...gutter(lines),
        ...parameterColours(editor, lines),
      ],
    [editor, lines, markOf, showHints, room],
  );
  useDecorations(editor, broken ? NOTHING : decorations);
}
