import { useSyncExternalStore } from 'react';

function watch(query: string) {
  const media = matchMedia(query);
  const subscribe = (onChange: () => void) => {
    media.addEventListener('change', onChange);
    return () => media.removeEventListener('change', onChange);
  };
  return [subscribe, () => media.matches] as const;
}

/** The same width as in the style sheets. */
const [onNarrow, isNarrow] = watch('(width < 900px)');
const [onSideways, isSideways] = watch('(width >= 600px) and (aspect-ratio > 1.25)');

export { isNarrow };

/** Whether there is room for only two panes, as on a phone. */
export function useNarrow(): boolean {
  return useSyncExternalStore(onNarrow, isNarrow);
}

/** Whether two panes fit better side by side than one above the other. */
export function useSideways(): boolean {
  return useSyncExternalStore(onSideways, isSideways);
}
