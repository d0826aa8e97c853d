import type { ReactNode } from 'react';
import type { Written } from '../core/worker/writing.ts';
import styles from './list.module.css';
import { WrittenText } from './WrittenText.tsx';

interface CellProps {
  readonly children: Written | ReactNode;
}

const isWritten = (content: CellProps['children']): content is Written =>
  typeof content === 'object' && content !== null && 'exact' in content;

const show = (content: CellProps['children']) =>
  isWritten(content) ? <WrittenText value={content} /> : content;

/** The part of a row that takes the room left over, and wraps when that is too little. */
export function Main({ children }: CellProps) {
  return <span className={styles.main}>{show(children)}</span>;
}

/** A number, or the head of a column of them. It is as wide as it needs, and lines up by its point or stroke. */
export function Cell({ children }: CellProps) {
  return <span className={styles.cell}>{show(children)}</span>;
}

/** A name or a word, on one line. */
export function Label({ children }: CellProps) {
  return <span className={styles.label}>{show(children)}</span>;
}
