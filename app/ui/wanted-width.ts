import { useEffect, useId } from 'react';
import { create } from 'zustand';

const useRequests = create<Readonly<Record<string, number>>>(() => ({}));

/** Asks, for as long as the component is mounted, that its pane be this many rem wide. */
export function useRequestWidth(rem: number): void {
  const id = useId();
  useEffect(() => {
    useRequests.setState({ [id]: rem });
    const others = (all: Record<string, number>) => Object.entries(all).filter(([key]) => key !== id);
    return () => useRequests.setState((all) => Object.fromEntries(others(all)), true);
  }, [id, rem]);
}

/** The width of the pane, in rem, at which nothing in it would wrap or scroll sideways. 0 if nothing has asked. */
export function useWantedWidth(): number {
  return useRequests((all) => Math.max(0, ...Object.values(all)));
}
