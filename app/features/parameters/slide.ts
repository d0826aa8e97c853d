import { create } from 'zustand';
import { applyEdits } from '../../../engine/formats/diagnostics.ts';
import { compare, type Rational } from '../../../engine/numbers/rational.ts';
import { useStore } from '../../core/store.ts';
import { replaceText } from '../../core/text.ts';
import { useTouch } from '../../core/touch.ts';
import { answersDrawn } from '../../core/transport/client.ts';
import type { NamedNumbers } from '../../core/worker/text.queries.ts';
import { spellLike } from './scale.ts';

/**
 * What the sliders have done since the text last changed in any other way. Each move starts from the same reading of
 * it, so none waits for the worker, and a slider can pass a value at which the text has an error, as 0 is for `1/b`.
 */
interface Sliding {
  readonly base: NamedNumbers;
  /** Ahead of the text, while the answers catch up. */
  readonly wanted: ReadonlyMap<string, Rational>;
  readonly written: string;
  readonly undoStep: unknown;
}

export const useSliding = create<Sliding | null>(() => null);

useStore.subscribe(({ text, opened }, before) => {
  const sliding = useSliding.getState();
  if (sliding && (text !== sliding.written || opened !== before.opened)) useSliding.setState(null, true);
});

function textOf({ base: { text, hasDecimals, parameters }, wanted }: Sliding): string {
  const edits = parameters.flatMap(({ name, value, valueSpan: { start, end } }) => {
    const next = wanted.get(name);
    if (!next || compare(next, value) === 0) return [];
    return [{ start, end, text: spellLike(text.slice(start, end), hasDecimals, next) }];
  });
  return applyEdits(text, edits);
}

let isBusy = false;

async function catchUp(): Promise<void> {
  isBusy = true;
  for (let sliding; (sliding = useSliding.getState()) && textOf(sliding) !== sliding.written;) {
    const written = textOf(sliding);
    useSliding.setState({ ...sliding, written }, true);
    useTouch.setState({ text: written });
    replaceText(written, sliding.undoStep);
    await answersDrawn(['conversion', 'lp', 'extra']);
  }
  isBusy = false;
}

/** @param undoStep moves with the same value share one */
export function slide(read: NamedNumbers, name: string, value: Rational, undoStep: unknown): void {
  const { text } = useStore.getState();
  const before = useSliding.getState() ?? (read.text === text && { base: read, wanted: [], written: text });
  if (!before) return;
  useSliding.setState({ ...before, wanted: new Map(before.wanted).set(name, value), undoStep }, true);
  if (!isBusy) void catchUp();
}
