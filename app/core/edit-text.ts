import type { TextEdit } from '../../engine/formats/diagnostics.ts';
import { announce } from '../ui/messages.ts';
import { useStore } from './store.ts';
import { applyEdits, replaceText } from './text.ts';
import { request } from './transport/client.ts';
import type { ArgsOf, QueryName, ResultOf } from './transport/queries.ts';

type QueryFor<T> = { [N in QueryName]: ResultOf<N> extends T ? N : never }[QueryName];

/**
 * Has the worker work out some edits, and applies them as one undo step unless the text has changed meanwhile.
 *
 * @returns whether the text changed
 */
export async function editText<N extends QueryFor<readonly TextEdit[]>>(
  name: N,
  args: ArgsOf<N>,
  group?: unknown,
): Promise<boolean> {
  const { revision } = useStore.getState();
  const edits = (await request(name, args)) as readonly TextEdit[] | undefined;
  if (!edits || useStore.getState().revision !== revision) return false;
  applyEdits(edits, group);
  return useStore.getState().revision !== revision;
}

/** Replaces the text by the one that a query returns, as one undo step. */
export async function moveIntoEditor<N extends QueryFor<string>>(name: N, args: ArgsOf<N>): Promise<void> {
  const text = (await request(name, args)) as string | undefined;
  if (text === undefined) return;
  replaceText(text);
  announce('The text was replaced. Undo brings the old one back.');
}
