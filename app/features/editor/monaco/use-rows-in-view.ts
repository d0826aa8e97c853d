import { useCallback, useSyncExternalStore } from 'react';
import type { Lines } from '../../../core/worker/text.queries.ts';
import { useAnswer, type Answer } from '../../../core/transport/use-answer.ts';
import type { Editor } from './monaco.ts';

const LINES_A_PAGE = 50;

/** The rows on the pages of lines in view and just beyond, so that a long text costs no more than a short one. */
export function useRowsInView(editor: Editor): Answer<Lines> {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const listeners = [editor.onDidScrollChange(onChange), editor.onDidLayoutChange(onChange)];
      return () => listeners.forEach((listener) => listener.dispose());
    },
    [editor],
  );
  const pageOf = (edge: 'startLineNumber' | 'endLineNumber') =>
    Math.round((editor.getVisibleRanges().at(0)?.[edge] ?? 0) / LINES_A_PAGE);
  const first = useSyncExternalStore(subscribe, () => pageOf('startLineNumber'));
  const last = useSyncExternalStore(subscribe, () => pageOf('endLineNumber'));
  return useAnswer('text.lines', { start: (first - 1) * LINES_A_PAGE, end: (last + 1) * LINES_A_PAGE });
}
