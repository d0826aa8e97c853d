import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useSize } from '../../ui/use-size.ts';
import styles from './tables.module.css';

/** From large type to small. */
const SIZES = ['roomy', 'medium', 'dense'];

interface FittedTableProps {
  readonly label: string;
  readonly className: string;
  /** Where small type is too wide, lines wrap between their terms, or else columns close up under upright headings. */
  readonly lastResort?: 'wrapped' | 'tight';
  readonly children: ReactNode;
}

/** Lines of algebra, in the first layout that shows them whole. */
export function FittedTable({ label, className, lastResort = 'wrapped', children }: FittedTableProps) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const isTooWide = () => element.scrollWidth > element.clientWidth;
    for (const fit of SIZES) {
      element.dataset.fit = fit;
      if (!isTooWide() && element.scrollHeight <= element.clientHeight + 1) break;
    }
    if (isTooWide()) element.dataset.fit = lastResort;
    const pivot = element.querySelector('[data-leaving] [data-entering]')?.getBoundingClientRect();
    if (!pivot) return;
    // A table that has to scroll opens at its pivot.
    const view = element.getBoundingClientRect();
    element.scrollBy(pivot.x - view.x - view.width / 2, pivot.y - view.y - view.height / 2);
  }, [width, height, lastResort, children]);
  return (
    <div ref={frame} role="group" aria-label={label} tabIndex={0} data-scrolls className={styles.frame}>
      <table className={className}>{children}</table>
    </div>
  );
}
