import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useCallback, useEffect, useState } from 'react';
import type { Window } from '../core/transport/window.ts';

const PAGE = 50;

/** Browsers cannot scroll an element much taller than this many rows. */
export const MAX_LISTED = 400_000;

export interface Paging {
  readonly total: number;
  /** Whole pages around the rows in view: the arguments for a query. */
  readonly window: Window;
  readonly visible: readonly VirtualItem[];
  readonly height: number;
  readonly attach: (scroller: HTMLElement | null) => void;
  readonly measure: (row: HTMLElement | null) => void;
  readonly reveal: (index: number) => void;
}

export function usePaging(total: number): Paging {
  const [scroller, attach] = useState<HTMLElement | null>(null);
  const [rowHeight, setRowHeight] = useState(30);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const virtualizer = useVirtualizer({
    count: Math.min(total, MAX_LISTED),
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  // Reading a height forces a layout, so it is done when a row appears and not at each render.
  const measure = useCallback((row: HTMLElement | null) => {
    if (row?.offsetHeight) setRowHeight(row.offsetHeight);
  }, []);
  useEffect(() => virtualizer.measure(), [virtualizer, rowHeight]);
  const visible = virtualizer.getVirtualItems();
  const page = (item?: VirtualItem) => Math.floor((item?.index ?? 0) / PAGE);
  return {
    total,
    window: { start: page(visible.at(0)) * PAGE, end: (page(visible.at(-1)) + 1) * PAGE },
    visible,
    height: virtualizer.getTotalSize(),
    attach,
    measure,
    reveal: (index) => virtualizer.scrollToIndex(index),
  };
}
