import { useMemo } from 'react';
import { useStore } from '../../../core/store.ts';
import type { Answer } from '../../../core/transport/use-answer.ts';
import { showsLines } from '../../../core/view.ts';
import type { Lines } from '../../../core/worker/text.queries.ts';
import { rangeOf, type Decoration, type Editor } from './monaco.ts';
import { useDecorations } from './use-decorations.ts';

/** Underlines each constraint with the line that it has in the picture. */
export function useLineColours(editor: Editor, { fresh, status }: Answer<Lines>): void {
  const shown = useStore(({ view }) => showsLines(view)) && status !== 'unreadable';
  const decorations = useMemo(
    () =>
      fresh?.rows.flatMap(({ span, drawn }): Decoration[] => {
        if (!drawn?.hue) return [];
        const className = `row-line row-line-${drawn.hue}${drawn.isStrict ? ' row-line-strict' : ''}`;
        return [{ range: rangeOf(span), options: { className } }];
      }),
    [fresh],
  );
  useDecorations(editor, shown ? decorations : []);
}
