import { useDeferredValue, useEffect, useRef, useState } from 'react';
import type { InputFormat } from '../../../../engine/formats/document.ts';
import { useStore } from '../../../core/store.ts';
import { FONTS } from '../../../ui/theme/palette.ts';
import { useTheme } from '../../../ui/theme/theme.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import styles from '../editor.module.css';
import { takeOverCaret } from '../PlainEditor.tsx';
import { registerCommands } from './commands.ts';
import './decorations.css';
import { registerLanguage } from './language.ts';
import { createModel } from './model.ts';
import { monaco, type Editor } from './monaco.ts';
import { registerProviders } from './providers.ts';
import { useColumns } from './use-columns.ts';
import { useHints } from './use-hints.ts';
import { useLanguage } from './use-language.ts';
import { useLineColours } from './use-line-colours.ts';
import { useLinking } from './use-linking.ts';
import { useMarkers } from './use-markers.ts';
import { useRowNumbers } from './use-row-numbers.ts';
import { useRowsInView } from './use-rows-in-view.ts';

registerLanguage();
registerProviders();
void document.fonts.load(`1em ${FONTS.mono}`).then(
  () => monaco.editor.remeasureFonts(),
  // The fallback font is measured already.
  () => undefined,
);

let model: monaco.editor.ITextModel | undefined;

const MAX_WRAPPED_LENGTH = 10_000;

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'Polyhedron as text',
  automaticLayout: true,
  fontFamily: FONTS.mono,
  padding: { top: 12, bottom: 12 },
  glyphMargin: true,
  lineNumbers: () => '',
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 14,
  scrollBeyondLastColumn: 1,
  minimap: { enabled: false },
  folding: false,
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  renderLineHighlight: 'none',
  selectionHighlight: false,
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
    alwaysConsumeMouseWheel: false,
    useShadows: false,
  },
  fixedOverflowWidgets: true,
  // A hover that held the pointer would keep it from the rows underneath.
  hover: { above: false, delay: 400, sticky: false },
  autoIndent: 'none',
  wrappingIndent: 'indent',
  wordWrapBreakAfterCharacters: ' \t',
  wordWrapBreakBeforeCharacters: '#',
  // It would cover the line above. The card offers the same fixes to the mouse.
  lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  tabFocusMode: true,
  unusualLineTerminators: 'off',
};

function fontMetrics(): monaco.editor.IEditorOptions {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return { fontSize: 0.875 * rem, lineHeight: 1.5 * rem };
}

const ROW_OF_NUMBERS = /^[ \t]*[-+.\d].*/gm;
/** The lines that stand in columns, in the formats that have them. */
const ROWS_IN_COLUMNS: Partial<Record<InputFormat, RegExp>> = {
  polyhedra: ROW_OF_NUMBERS,
  table: ROW_OF_NUMBERS,
  off: ROW_OF_NUMBERS,
  mps: /^ .*\S/gm,
};

const widestMatch = (text: string, pattern: RegExp) =>
  Math.max(0, ...(text.match(pattern) ?? []).map(({ length }) => length));

/**
 * Text wraps, so that no part of a row or its reading is out of sight. Only columns of numbers that are too wide
 * for the pane do not, since they would no longer be columns.
 */
function useWrapping(editor: Editor): void {
  const format = useAnswer('text.outline', undefined).value?.format;
  const rows = format && ROWS_IN_COLUMNS[format];
  const needed = useStore(({ text }) =>
    text.length > MAX_WRAPPED_LENGTH ? Infinity : rows ? widestMatch(text, rows) : 0,
  );
  // Monaco lays out every line again, which should not lengthen the task of a paste.
  const wraps = useDeferredValue(needed <= useColumns(editor));
  useEffect(() => editor.updateOptions({ wordWrap: wraps ? 'on' : 'off' }), [editor, wraps]);
}

function Annotations({ editor }: { readonly editor: Editor }) {
  const view = useRowsInView(editor);
  useWrapping(editor);
  useLanguage(editor);
  useMarkers(editor);
  useRowNumbers(editor, view);
  useHints(editor, view);
  useLinking(editor, view);
  useLineColours(editor, view);
  return null;
}

export default function MonacoEditor() {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const theme = useTheme();
  const opened = useStore((state) => state.opened);

  useEffect(() => {
    if (!container.current) return undefined;
    model ??= createModel();
    const created = monaco.editor.create(container.current, {
      ...OPTIONS,
      ...fontMetrics(),
      model,
      theme: useTheme.getState(),
    });
    const caret = takeOverCaret();
    if (caret) {
      created.setSelection(
        monaco.Range.fromPositions(model.getPositionAt(caret.start), model.getPositionAt(caret.end)),
      );
      created.focus();
    }
    const commands = registerCommands(created);
    let lastHeight = created.getLayoutInfo().height;
    const layout = created.onDidLayoutChange(({ height }) => {
      created.updateOptions(fontMetrics());
      // A card or a message has taken room from below, perhaps where the caret was.
      const line = created.getPosition()?.lineNumber;
      if (height < lastHeight && line && created.hasTextFocus()) created.revealLine(line);
      lastHeight = height;
    });
    setEditor(created);
    return () => [...commands, layout, created].forEach((part) => part.dispose());
  }, []);
  useEffect(() => monaco.editor.setTheme(theme), [theme]);
  useEffect(() => editor?.setScrollPosition({ scrollTop: 0, scrollLeft: 0 }), [editor, opened]);

  return (
    <div ref={container} className={styles.monaco}>
      {editor && <Annotations editor={editor} />}
    </div>
  );
}
