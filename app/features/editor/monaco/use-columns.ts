import { useCallback, useSyncExternalStore } from 'react';
import { monaco, type Editor } from './monaco.ts';

/** Of the monospaced font, in em. */
const CHARACTER_WIDTH = 0.6;

/** How many characters fit on a line, as the pane and the type change size. */
export function useColumns(editor: Editor): number {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const listener = editor.onDidLayoutChange(onChange);
      return () => listener.dispose();
    },
    [editor],
  );
  return useSyncExternalStore(subscribe, () => {
    const characterWidth = editor.getOption(monaco.editor.EditorOption.fontSize) * CHARACTER_WIDTH;
    return Math.floor(editor.getLayoutInfo().contentWidth / characterWidth) - 3;
  });
}
