import { useEffect, useId } from 'react';
import { create } from 'zustand';

type Pane = 'answers' | 'stage';
type Requests = Readonly<Record<string, { readonly pane: Pane; readonly rem: number }>>;

const useRequests = create<Requests>(() => ({}));

/** Asks, for as long as the component is mounted, that its pane be this many rem wide. */
export function useRequestWidth(rem: number, pane: Pane = 'answers'): void {
  const id = useId();
  useEffect(() => {
    useRequests.setState({ [id]: { pane, rem } });
    const others = (all: Requests) => Object.entries(all).filter(([key]) => key !== id);
    return () => useRequests.setState((all) => Object.fromEntries(others(all)), true);
  }, [id, pane, rem]);
}

/** The width of the pane, in rem, at which nothing in it would wrap or scroll sideways. 0 if nothing has asked. */
export function useWantedWidth(wanted: Pane = 'answers'): number {
  return useRequests((all) =>
    Math.max(0, ...Object.values(all).map(({ pane, rem }) => (pane === wanted ? rem : 0))),
  );
}
