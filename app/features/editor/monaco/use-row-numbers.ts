import { useEffect, useRef } from 'react';
import type { Lines } from '../../../core/worker/text.queries.ts';
import type { Answer } from '../../../core/transport/use-answer.ts';
import { groupBy } from './group-by.ts';
import type { Editor } from './monaco.ts';

function labelsOf({ rows }: Lines): [number, string][] {
  return [...groupBy(rows, ({ span }) => span.line)].map(([line, [first, ...others]]) => {
    // A solver's file may put a constraint and a variable's default bound on one line, and their rows lie apart.
    const run = others.filter(({ row }, place) => row === first.row + place + 1).length;
    const more = run < others.length ? '+' : '';
    return [line, `${first.row + 1}${run > 0 ? `–${first.row + run + 1}` : ''}${more}`];
  });
}

/** Every explanation names rows, so the margin numbers rows. While the text has an error, it numbers lines. */
export function useRowNumbers(editor: Editor, { fresh, status }: Answer<Lines>): void {
  const shown = useRef<string>(undefined);
  useEffect(() => {
    if (status === 'unreadable') {
      shown.current = undefined;
      editor.updateOptions({ lineNumbers: 'on' });
    }
    const labels = fresh && labelsOf(fresh);
    // New options make Monaco draw everything again.
    if (!labels || labels.join() === shown.current) return;
    shown.current = labels.join();
    const byLine = new Map(labels);
    editor.updateOptions({
      lineNumbers: (line) => byLine.get(line) ?? '',
      // One more, for the sign before a row in conflict.
      lineNumbersMinChars: Math.max(3, ...labels.map(([, { length }]) => length + 1)),
    });
  }, [editor, fresh, status]);
}
