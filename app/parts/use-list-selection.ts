import { useEffect, useEffectEvent, useRef, type KeyboardEvent } from 'react';
import { select, useStore } from '../core/store.ts';
import { sameTarget, type Side, type Target } from '../core/target.ts';
import type { Page, Window } from '../core/transport/window.ts';
import { useLit } from '../core/use-lit.ts';
import { MAX_LISTED, type Paging } from './use-paging.ts';

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

export interface ListLinks<T> {
  /** Whose rows these are, which numbers them and links them to the other views. */
  readonly side?: Side;
  /** Which lines of the list are rows, if it has other lines before and after them. */
  readonly rowLines?: Window;
  /** Links a list of anything else, such as faces. */
  readonly targetOf?: (item: T) => Target | null;
}

/** Ties the lines of a list to the one hover and the one selection. */
export function useListSelection<T>(paging: Paging, page: Page<T> | undefined, links: ListLinks<T>) {
  const { side, targetOf } = links;
  const { start: first, end } = links.rowLines ?? { start: 0, end: paging.total };
  const litRow = useLit(side ?? 'input');

  const rowAt = (line: number) => paging.order?.[line] ?? line - first;

  function targetAt(line: number): Target | null {
    if (side) return line >= first && line < end ? { kind: side, row: rowAt(line) } : null;
    const item = page?.items[line - page.start];
    return item === undefined || !targetOf ? null : targetOf(item);
  }
  function lineOf(target: Target | null): number | undefined {
    if (side) {
      if (target?.kind !== side) return undefined;
      const line = paging.order?.indexOf(target.row) ?? first + target.row;
      return line < 0 ? undefined : line;
    }
    if (!target || !page || !targetOf) return undefined;
    const place = page.items.findIndex((item) => sameTarget(targetOf(item), target));
    return place < 0 ? undefined : page.start + place;
  }
  const selection = useStore((state) => state.selection);
  const selected = lineOf(selection);
  const hovered = useStore(({ hover }) => (side ? undefined : lineOf(hover)));

  const revealSelected = useEffectEvent(() => selected !== undefined && paging.reveal(selected));
  useEffect(() => void revealSelected(), [selection]);

  // A key may lead to a line whose target is known only once its page has come.
  const awaited = useRef<number>(undefined);
  function goTo(line: number) {
    const target = targetAt(line);
    awaited.current = target ? undefined : line;
    if (target) select(target);
    else paging.reveal(line);
  }
  const arrive = useEffectEvent(() => awaited.current !== undefined && goTo(awaited.current));
  useEffect(() => void arrive(), [page]);

  return {
    selected,
    targetAt,
    litAt: (line: number) => {
      if (side) return litRow(rowAt(line));
      return line === selected ? 'selection' : line === hovered ? 'hover' : undefined;
    },
    step: (event: KeyboardEvent) => {
      const by = KEY_STEPS[event.key];
      if (by === undefined || end === first) return;
      event.preventDefault();
      goTo(Math.max(first, Math.min(end - 1, MAX_LISTED - 1, (selected ?? first - 1) + by)));
    },
  };
}
