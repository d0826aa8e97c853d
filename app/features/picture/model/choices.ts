import { create } from 'zustand';
import { keepStoreInLinks, readList, readOneOf, readText } from '../../../core/link-state.ts';
import { select, useStore } from '../../../core/store.ts';
import type { Over } from '../../../parts/worker/ranges.queries.ts';

const VIEWS = ['conflict', 'matrix', 'ranges', 'shadow'] as const;
export type ModelView = (typeof VIEWS)[number];

/** Variables go by name, since an edit may renumber them. */
interface Choices {
  /** Null takes the view that suits the model. */
  readonly view: ModelView | null;
  readonly over: Over;
  readonly axes: readonly string[];
  /** It stands in for the page's selection: there is never both. */
  readonly variable: string | null;
}

export const useChoices = create<Choices>(() => ({ view: null, over: 'set', axes: [], variable: null }));

export const choose = (change: Partial<Choices>) => useChoices.setState(change);

export function selectVariable(variable: string | null): void {
  select(null);
  choose({ variable });
}

useStore.subscribe(({ opened, selection }, before) => {
  if (opened !== before.opened) useChoices.setState(useChoices.getInitialState());
  else if (selection && selection !== before.selection) choose({ variable: null });
});

keepStoreInLinks('model', useChoices, {
  view: readOneOf(VIEWS),
  over: readOneOf(['set', 'optimum']),
  axes: readList(readText),
});
