import { useEffect } from 'react';
import { create } from 'zustand';
import { keepInLinks, readList, readText } from './link-state.ts';
import { useStore } from './store.ts';

const openFolds = new Set<string>();
/** Those that a link asks to have open. They wait for their panel's answers, until the user goes elsewhere. */
const useLinkedFolds = create<readonly string[]>(() => []);

useStore.subscribe(({ opened, preferences }, before) => {
  if (opened !== before.opened || preferences.panel !== before.preferences.panel)
    useLinkedFolds.setState([], true);
});

keepInLinks('folds', {
  write: () => (openFolds.size > 0 ? { open: [...openFolds].sort() } : {}),
  restore: ({ open }) => useLinkedFolds.setState(readList(readText)(open) ?? [], true),
});

/** A new object each time that a link asks for this fold; null while none does. */
export function useLinkedFold(id: string | undefined): object | null {
  return useLinkedFolds((ids) => (id !== undefined && ids.includes(id) ? ids : null));
}

export function useFoldInLinks(id: string | undefined, isOpen: boolean): void {
  useEffect(() => {
    if (id === undefined || !isOpen) return undefined;
    openFolds.add(id);
    return () => void openFolds.delete(id);
  }, [id, isOpen]);
}
