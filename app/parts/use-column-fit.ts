import { useEffect, useLayoutEffect, useState } from 'react';
import { useStore } from '../core/store.ts';
import { pixelsPerUnit } from '../ui/use-size.ts';
import { useRequestWidth } from '../ui/wanted-width.ts';
import styles from './list.module.css';

/** In rem, as list.module.css has them. The margins include a scroll bar. */
const WIDTHS = { character: 0.6 * 0.8125, gap: 0.75, margins: 1.75, leastMain: 7 };

const all = (within: Element | null, selector: string) => [
  ...(within?.querySelectorAll<HTMLElement>(selector) ?? []),
];
const cellsOf = (row: Element) => all(row, ':scope > *');

/** How many characters follow the whole part of a number. Undefined for anything else. */
function tailOf({ textContent, classList }: HTMLElement): number | undefined {
  return classList.contains(styles.cell)
    ? /^≈?-?\d+([./e][\d.e+-]+|)$/.exec(textContent)?.[1].length
    : undefined;
}

function alignNumbers(rows: readonly HTMLElement[][]): void {
  const tails = rows.map((cells) => cells.map(tailOf));
  const longest: Partial<Record<number, number>> = {};
  for (const row of tails) row.forEach((tail, j) => (longest[j] = Math.max(longest[j] ?? 0, tail ?? 0)));
  rows.forEach((cells, i) =>
    cells.forEach(({ style }, j) => {
      const tail = tails[i][j];
      style.paddingRight = tail === undefined ? '' : `${(longest[j] ?? 0) - tail}ch`;
    }),
  );
}

/** In rem, with no cell wrapped. */
function naturalWidth(rows: readonly HTMLElement[][], isTable: boolean): number {
  const rem = 16 * pixelsPerUnit();
  const hasOneMain =
    isTable && rows.at(0)?.filter(({ classList }) => classList.contains(styles.main)).length === 1;
  const widthOf = ({ classList, textContent, offsetWidth }: HTMLElement) =>
    classList.contains(styles.main)
      ? Math.max(WIDTHS.character * textContent.length + WIDTHS.gap, hasOneMain ? WIDTHS.leastMain : 0)
      : offsetWidth / rem + (isTable ? 0 : WIDTHS.gap);
  const widths = rows.map((cells) => cells.map(widthOf));
  const widest = (_: number, j: number) => Math.max(...widths.map((row) => row.at(j) ?? 0));
  const lines = isTable ? widths.slice(0, 1).map((first) => first.map(widest)) : widths;
  const sums = lines.map((line) => line.reduce((sum, width) => sum + width, WIDTHS.margins));
  return Math.ceil(Math.max(0, ...sums));
}

/**
 * Lines up the numbers in view, and asks the pane for the room that the rows need. Only those rows exist, so the
 * request shrinks only for another text that needs far less, and the columns never while they scroll: either would shake.
 *
 * @param shown changes whenever other rows are in view
 * @returns the handler for scrolling
 */
export function useColumnFit(scroller: HTMLElement | null, items: unknown, shown: string): () => void {
  const [wanted, setWanted] = useState({ width: 0, revision: 0 });
  useRequestWidth(scroller ? wanted.width : 0);
  useLayoutEffect(() => {
    const rows = all(scroller, `.${styles.row}`).map(cellsOf);
    const isTable = Boolean(scroller?.querySelector(`.${styles.columns}`));
    if (isTable) alignNumbers(rows);
    const frame = requestAnimationFrame(() => {
      const width = naturalWidth(rows, isTable);
      const { revision } = useStore.getState();
      setWanted((before) => {
        const isOversized = revision !== before.revision && rows.length > 0 && width < 0.75 * before.width;
        return width > before.width || isOversized ? { width, revision } : before;
      });
    });
    return () => cancelAnimationFrame(frame);
  }, [scroller, items, shown]);

  const heads = `.${styles.columns} > :not(.${styles.main})`;
  const revision = useStore((state) => state.revision);
  useEffect(() => {
    for (const { style } of all(scroller, heads)) style.minWidth = '';
  }, [scroller, heads, revision]);
  return () => {
    const measured = all(scroller, heads).map((head) => [head, head.getBoundingClientRect().width] as const);
    for (const [{ style }, width] of measured) style.minWidth = `${width}px`;
  };
}

/** Whether the rows are wider than their pane. */
export function useOverflow(scroller: HTMLElement | null): boolean {
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    if (!scroller) return;
    const observer = new ResizeObserver(() => setOverflows(scroller.scrollWidth > scroller.clientWidth + 1));
    for (const element of [scroller, ...scroller.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [scroller]);
  return overflows;
}
