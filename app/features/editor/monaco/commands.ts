import { editText } from '../../../core/edit-text.ts';
import { onReveal } from '../reveal.ts';
import { monaco, rangeOf, type Editor } from './monaco.ts';

/** The gutter's switch, its key, and the jump to a problem. */
export function registerCommands(editor: Editor): monaco.IDisposable[] {
  return [
    editor.onMouseDown(({ target }) => {
      if (!target.element?.classList.contains('row-switch') || !target.position) return;
      const line = target.position.lineNumber;
      void editText('edits.toggle', { start: line, end: line + 1 });
    }),
    editor.addAction({
      id: 'facetry.toggle',
      label: 'Switch Row Off or On',
      keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Slash],
      contextMenuGroupId: '1_modification',
      async run() {
        const range = editor.getSelection();
        if (!range) return;
        const endsAtLineStart = range.endColumn === 1 && !range.isEmpty();
        await editText('edits.toggle', {
          start: range.startLineNumber,
          end: range.endLineNumber + (endsAtLineStart ? 0 : 1),
        });
      },
    }),
    {
      dispose: onReveal((span) => {
        editor.setSelection(rangeOf(span));
        editor.revealRangeInCenterIfOutsideViewport(rangeOf(span));
        editor.focus();
      }),
    },
  ];
}
