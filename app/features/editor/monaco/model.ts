import { applyEdits, type TextEdit } from '../../../../engine/formats/diagnostics.ts';
import { difference } from '../../../../engine/formats/edits/difference.ts';
import { useStore } from '../../../core/store.ts';
import { handOverText, setText } from '../../../core/text.ts';
import type { Language } from './grammars.ts';
import { monaco } from './monaco.ts';

type Model = monaco.editor.ITextModel;

/** Monaco takes seconds over tens of thousands of separate edits, and no time over one long one. */
const MAX_SEPARATE_EDITS = 500;

function pushEdits(model: Model, edits: readonly TextEdit[], joinLastStep = false): void {
  if (joinLastStep) model.popStackElement();
  else model.pushStackElement();
  const operations = edits.map(({ start, end, text }) => ({
    range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
    text,
  }));
  model.pushEditOperations(null, operations, () => null);
  model.pushStackElement();
}

/** The text with its undo history. It outlives any editor that shows it. */
export function createModel(): Model {
  const model = monaco.editor.createModel('', 'algebra' satisfies Language);
  const reset = (text: string) => {
    model.setValue(text);
    // A text of one line takes the platform's line ends, and offsets would then disagree with the engine's.
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
  };
  const earlier = handOverText({
    edit(edits, joinLastStep) {
      const before = model.getValue();
      pushEdits(
        model,
        edits.length > MAX_SEPARATE_EDITS ? [difference(before, applyEdits(before, edits))] : edits,
        joinLastStep,
      );
    },
    reset,
    step: (direction) => void model[direction](),
  });
  const [oldest, ...later] = [...earlier, useStore.getState().text];
  reset(oldest);
  for (const text of later) pushEdits(model, [difference(model.getValue(), text)]);
  model.onDidChangeContent(() => setText(model.getValue()));
  return model;
}
