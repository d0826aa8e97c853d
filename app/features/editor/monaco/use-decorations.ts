import { useEffect, useRef } from 'react';
import { groupBy } from './group-by.ts';
import { monaco, type Decoration, type Editor } from './monaco.ts';

/** The id of each decoration in the editor, with its options as text. */
type Placed = Map<string, string>;

function keyOf(
  { startLineNumber, startColumn, endLineNumber, endColumn }: monaco.IRange,
  options: string,
): string {
  return [startLineNumber, startColumn, endLineNumber, endColumn, options].join();
}

const groupByLine = <T extends { readonly range: monaco.IRange }>(items: readonly T[]) =>
  groupBy(items, ({ range }) => range.endLineNumber);

/**
 * Monaco lays out every line whose decorations are set, changed or not, and a key changes one line. So only
 * lines that differ are set, each as a whole, since texts injected at one place appear in the order given.
 */
function update(editor: Editor, placed: Placed, decorations: readonly Decoration[]): void {
  const model = editor.getModel();
  if (!model) return;
  const present = groupByLine(
    [...placed].map(([id, text]) => ({
      id,
      text,
      range: model.getDecorationRange(id) ?? new monaco.Range(1, 1, 1, 1),
    })),
  );
  const wanted = groupByLine(decorations.map((one) => ({ ...one, text: JSON.stringify(one.options) })));
  const describe = (line: readonly { range: monaco.IRange; text: string }[] = []) =>
    line.map(({ range, text }) => keyOf(range, text)).join();
  const differs = ([line]: [number, unknown]) => describe(present.get(line)) !== describe(wanted.get(line));
  const removed = [...present].filter(differs).flatMap(([, line]) => line.map(({ id }) => id));
  const added = [...wanted].filter(differs).flatMap(([, line]) => line);
  if (removed.length + added.length === 0) return;
  for (const id of removed) placed.delete(id);
  model.deltaDecorations(removed, added).forEach((id, index) => placed.set(id, added[index].text));
}

/** While `decorations` is undefined the last ones stay, and Monaco moves them with the text. */
export function useDecorations(editor: Editor, decorations: readonly Decoration[] | undefined): void {
  const placed = useRef<Placed>(new Map());
  useEffect(() => {
    if (decorations) update(editor, placed.current, decorations);
  }, [editor, decorations]);
  useEffect(() => {
    const model = editor.getModel();
    const ids = placed.current;
    const clear = () => {
      model?.deltaDecorations([...ids.keys()], []);
      ids.clear();
    };
    // When whole lines are replaced, what stood beside them would end up beside other rows.
    const listener = editor.onDidChangeModelContent(({ changes, isFlush }) => {
      const replacesLines = changes.some(({ range }) => range.endLineNumber > range.startLineNumber + 1);
      // Monaco may be in the middle of changing decorations of its own.
      if (isFlush || replacesLines) queueMicrotask(clear);
    });
    return () => {
      listener.dispose();
      clear();
    };
  }, [editor]);
}
