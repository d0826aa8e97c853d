import { useEffect, useMemo } from 'react';
import type { Decoration, Editor } from './monaco.ts';

/** While `decorations` is undefined the last ones stay, and Monaco moves them with the text. */
export function useDecorations(editor: Editor, decorations: readonly Decoration[] | undefined) {
  const collection = useMemo(() => editor.createDecorationsCollection(), [editor]);
  useEffect(() => {
    if (decorations) collection.set(decorations);
  }, [collection, decorations]);
  useEffect(() => () => collection.clear(), [collection]);
  return collection;
}
