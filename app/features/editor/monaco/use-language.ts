import { useEffect } from 'react';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import { languageOf } from './grammars.ts';
import { monaco, type Editor } from './monaco.ts';

/** Colours the text as the format that it is read in, even while it has an error. */
export function useLanguage(editor: Editor): void {
  const { format = 'algebra', dialect } = useAnswer('text.format', undefined).value ?? {};
  const language = languageOf(format, dialect);
  useEffect(() => {
    const model = editor.getModel();
    if (model) monaco.editor.setModelLanguage(model, language);
  }, [editor, language]);
}
