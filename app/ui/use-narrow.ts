import { useSyncExternalStore } from 'react';

/** The same width as in the style sheets. */
const narrow = matchMedia('(width < 900px)');

function subscribe(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

/** Whether the panes are stacked, as on a phone. */
export function useNarrow(): boolean {
  return useSyncExternalStore(subscribe, () => narrow.matches);
}
