import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useEffect, useMemo, useState } from 'react';
import type { Window } from '../core/transport/window.ts';

const PAGE = 50;
const USUAL_ROW_HEIGHT = 30;

/** Browsers cannot scroll an element much taller than this many rows. */
export const MAX_LISTED = 400_000;

export interface Paging {
  /** Of lines. */
  readonly total: number;
  /** Of items, of which a search may show only some. */
  readonly size: number;
  readonly order?: readonly number[];
  /** Whole pages around the rows in view: the arguments for a query. */
  readonly window: Window;
  readonly visible: readonly VirtualItem[];
  readonly height: number;
  readonly scroller: HTMLElement | null;
  /** The scroller's line height is the height of a row that does not wrap. */
  readonly attach: (scroller: HTMLElement | null) => void;
  readonly attachHeads: (heads: HTMLElement | null) => void;
  /** For each row, which gives its place as `data-index`. */
  readonly measure: (row: HTMLElement | null) => void;
  readonly reveal: (index: number) => void;
}

/** @param order the items to show, if the list is searched or sorted */
export function usePaging(size: number, order?: readonly number[]): Paging {
  const total = order?.length ?? size;
  const [scroller, attach] = useState<HTMLElement | null>(null);
  const rowHeight = useMemo(
    () => (scroller && Math.round(parseFloat(getComputedStyle(scroller).lineHeight))) || USUAL_ROW_HEIGHT,
    [scroller],
  );
  const [heads, attachHeads] = useState<HTMLElement | null>(null);
  const headsHeight = useMemo(() => heads?.offsetHeight ?? 0, [heads]);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const virtualizer = useVirtualizer({
    count: Math.min(total, MAX_LISTED),
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 8,
    // The heads of the columns push the rows down.
    scrollPaddingEnd: headsHeight,
    useFlushSync: false,
  });
  useEffect(() => {
    if (rowHeight !== USUAL_ROW_HEIGHT) virtualizer.measure();
  }, [virtualizer, rowHeight]);
  const visible = virtualizer.getVirtualItems();
  const page = (item?: VirtualItem) => Math.floor((item?.index ?? 0) / PAGE);
  const [start, end] = [page(visible.at(0)) * PAGE, (page(visible.at(-1)) + 1) * PAGE];
  return {
    total,
    size,
    order,
    window: { start, end, indices: order?.slice(start, end) },
    visible,
    height: virtualizer.getTotalSize(),
    scroller,
    attach,
    attachHeads,
    measure: virtualizer.measureElement,
    reveal: (index) => virtualizer.scrollToIndex(index),
  };
}
