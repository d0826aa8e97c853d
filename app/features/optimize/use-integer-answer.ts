import { create } from 'zustand';
import { useStore } from '../../core/store.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import type { IntegerAnswer } from './worker/integer.queries.ts';

const FIRST_LIMIT = { maxNodes: 10_000 };
const GROWTH = 10;

const useLimit = create(() => FIRST_LIMIT);

useStore.subscribe((now, before) => {
  if (now.text !== before.text) useLimit.setState(FIRST_LIMIT);
});

/** Lets a search that stopped after so many nodes go further. */
export function goOn(nodes: number): void {
  useLimit.setState({ maxNodes: GROWTH * nodes });
}

/** The headline and the panel share the one search. */
export function useIntegerAnswer(asking = true): Answer<IntegerAnswer | undefined> {
  const limit = useLimit();
  return useAnswer('integer.answer', asking ? limit : null);
}
