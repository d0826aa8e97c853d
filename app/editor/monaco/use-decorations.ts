import { useEffect, useMemo } from 'react';
import type { Decoration, Editor } from './monaco.ts';

/** While `decorations` is undefined the last ones stay, and Monaco moves them with the text. */
export function useDecorations(editor: Editor, decorations: readonly Decoration[] | undefined): void {
  const collection = useMemo(() => editor.createDecorationsCollection(), [editor]);
  useEffect(() => {
    if (decorations) collection.set(decorations);
  }, [collection, decorations]);
  useEffect(() => {
    // When whole lines are replaced, what stood beside them would end up beside other rows.
    const listener = editor.onDidChangeModelContent(({ changes }) => {
      if (changes.some(({ range }) => range.endLineNumber > range.startLineNumber + 1)) collection.clear();
    });
    return () => {
      listener.dispose();
      collection.clear();
    };
  }, [editor, collection]);
}
