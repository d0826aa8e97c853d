import type { Written } from '../core/worker/writing.ts';
import styles from './list.module.css';
import { WrittenText } from './WrittenText.tsx';

interface CellProps {
  readonly children: string | Written;
}

const asWritten = (text: string | Written): Written => (typeof text === 'string' ? { exact: text } : text);

/** The part of a row that takes the room left over. */
export function Main({ children }: CellProps) {
  const value = asWritten(children);
  return (
    <span className={styles.main} title={value.exact.length > 24 ? value.exact : undefined}>
      <WrittenText {...{ value }} />
    </span>
  );
}

export function Cell({ children }: CellProps) {
  const value = asWritten(children);
  return (
    <span className={styles.cell} title={value.exact}>
      <WrittenText {...{ value }} />
    </span>
  );
}
