import { useEffect } from 'react';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import { monaco, rangeOf, type Editor } from './monaco.ts';

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

/** Underlines what the parser complains of. */
export function useMarkers(editor: Editor): void {
  const diagnostics = useAnswer('text.diagnostics', undefined).fresh;
  useEffect(() => {
    const model = editor.getModel();
    if (!model || !diagnostics) return;
    const markers = diagnostics
      .filter(({ code }) => code !== 'empty')
      .map(({ severity, message, span }) => ({
        ...rangeOf(span).toJSON(),
        severity: SEVERITIES[severity],
        message,
      }));
    monaco.editor.setModelMarkers(model, 'parser', markers);
  }, [editor, diagnostics]);
}
