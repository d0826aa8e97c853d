import { useEffect, useEffectEvent, useMemo } from 'react';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import { useHighlight } from '../../../core/use-highlight.ts';
import { useSpotlight } from '../../../core/spotlight.ts';
import { endHover, select, setHover } from '../../../core/store.ts';
import type { Target } from '../../../core/target.ts';
import type { Lines, PlacedRow } from '../../../core/worker/text.queries.ts';
import { useAnswer, type Answer } from '../../../core/transport/use-answer.ts';
import { monaco, rangeOf, type Decoration, type Editor } from './monaco.ts';
import { onTap } from './taps.ts';
import { useDecorations } from './use-decorations.ts';

/**
 * The row at a place in the text, or the nearest on its line. Rows that share their text, as the two of
 * `0 <= x <= 5` do, each take an equal part of it.
 */
export function rowAt(
  rows: readonly PlacedRow[],
  { lineNumber, column }: monaco.IPosition,
): number | undefined {
  const onLine = rows.filter(({ span }) => span.line <= lineNumber && lineNumber <= span.endLine);
  const begun =
    onLine.findLast(({ span }) => span.line < lineNumber || span.column <= column) ?? onLine.at(0);
  if (!begun) return undefined;
  const { span } = begun;
  const sharing = onLine.filter((other) => other.span.start === span.start);
  const part = Math.floor(((column - span.column) / Math.max(span.end - span.start, 1)) * sharing.length);
  return sharing[Math.max(0, Math.min(part, sharing.length - 1))].row;
}

function lit(rows: readonly PlacedRow[], inputRows: RowSet | undefined, name: string): Decoration[] {
  const litRows = new Set(inputRows);
  return rows
    .filter(({ row }) => litRows.has(row))
    .map(({ span }) => ({
      range: rangeOf(span),
      options: { isWholeLine: true, className: name, marginClassName: name },
    }));
}

/** Scrolls to the first row of a selection made in another view, unless one of its rows is in sight. */
function useReveal(editor: Editor, inputRows: RowSet, rows: readonly PlacedRow[] = []): void {
  const first = inputRows.at(0);
  const line = useAnswer('text.lineOfRow', first ?? null).fresh;
  const reveal = useEffectEvent((line: number) => {
    const [visible] = editor.getVisibleRanges();
    const chosen = new Set(inputRows);
    const inSight = rows.some(({ row, span }) => chosen.has(row) && visible?.intersectRanges(rangeOf(span)));
    if (!inSight && !editor.hasTextFocus()) editor.revealLineInCenterIfOutsideViewport(line);
  });
  useEffect(() => {
    if (line !== undefined) reveal(line);
  }, [line]);
}

/** Joins the editor's lines to the one hover and the one selection, in both directions. */
export function useLinking(editor: Editor, view: Answer<Lines>): void {
  const rows = view.fresh?.rows;
  const hover = useHighlight('hover');
  const selection = useHighlight('selection');
  const spotlight = useSpotlight();
  const decorations = useMemo(
    () =>
      rows && [
        ...lit(rows, spotlight.others, 'row-in-play'),
        ...lit(rows, hover?.inputRows, 'row-hovered'),
        ...lit(rows, [...spotlight.rows, ...(selection?.inputRows ?? [])], 'row-selected'),
      ],
    [rows, hover, selection, spotlight],
  );
  useDecorations(editor, view.status === 'unreadable' ? [] : decorations);
  useReveal(editor, spotlight.rows.length > 0 ? spotlight.rows : (selection?.inputRows ?? []), rows);

  const targetAt = useEffectEvent((position: monaco.IPosition | null): Target | null => {
    const row = position && rows ? rowAt(rows, position) : undefined;
    return row === undefined ? null : { kind: 'input', row };
  });
  useEffect(() => {
    const { CONTENT_EMPTY, GUTTER_GLYPH_MARGIN, GUTTER_LINE_NUMBERS } = monaco.editor.MouseTargetType;
    const under = ({ target }: Pick<monaco.editor.IEditorMouseEvent, 'target'>) =>
      target.type === CONTENT_EMPTY && target.detail.isAfterLines ? null : targetAt(target.position);
    let hovered: Target | null = null;
    const listeners = [
      editor.onMouseMove((event) => setHover((hovered = under(event)))),
      editor.onMouseLeave(() => endHover(hovered)),
      editor.onMouseUp((event) => {
        const { position, type } = event.target;
        const isClick = editor.getSelection()?.isEmpty() === true || type === GUTTER_LINE_NUMBERS;
        if (position && type !== GUTTER_GLYPH_MARGIN && isClick) select(under(event));
      }),
      onTap(editor, (target) => target.type !== GUTTER_GLYPH_MARGIN && select(under({ target }))),
      editor.onDidChangeCursorPosition(({ reason, source, position }) => {
        const moved = reason === monaco.editor.CursorChangeReason.Explicit && source === 'keyboard';
        if (moved) select(editor.getSelection()?.isEmpty() ? targetAt(position) : null);
      }),
    ];
    return () => {
      listeners.forEach((listener) => listener.dispose());
      endHover(hovered);
    };
  }, [editor]);
}
