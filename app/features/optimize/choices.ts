import { create } from 'zustand';
import { keepStoreInLinks, readText } from '../../core/link-state.ts';
import { useStore } from '../../core/store.ts';

/** `plotted` is the cost or right side that was picked for the plot: `cost 0` or `row 2`. */
export const useChoices = create<{ readonly plotted: string | null }>(() => ({ plotted: null }));

useStore.subscribe(
  ({ opened }, before) => opened !== before.opened && useChoices.setState({ plotted: null }),
);

keepStoreInLinks('optimize', useChoices, { plotted: readText });
