import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useSize } from '../../ui/use-size.ts';
import styles from './tables.module.css';

/** In large type, in small type, or with each line wrapping between its terms. */
const FITS = ['roomy', 'dense', 'wrapped'];

interface FittedTableProps {
  readonly label: string;
  readonly className: string;
  readonly children: ReactNode;
}

/** Lines of algebra, in the first layout that shows them whole. */
export function FittedTable({ label, className, children }: FittedTableProps) {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    for (const fit of FITS) {
      element.dataset.fit = fit;
      if (element.scrollWidth <= element.clientWidth) break;
    }
  }, [width, children]);
  return (
    <div ref={frame} role="group" aria-label={label} tabIndex={0} data-scrolls className={styles.frame}>
      <table className={className}>{children}</table>
    </div>
  );
}
