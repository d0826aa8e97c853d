import { useId, type CSSProperties, type ReactNode } from 'react';
import { select, setHover } from '../core/store.ts';
import type { Answer } from '../core/transport/use-answer.ts';
import type { Page } from '../core/transport/window.ts';
import { count } from '../../engine/formats/words.ts';
import styles from './list.module.css';
import { useColumnFit, useOverflow } from './use-column-fit.ts';
import { useListSelection, type ListLinks } from './use-list-selection.ts';
import { MAX_LISTED, type Paging } from './use-paging.ts';

export interface RowListProps<T> extends ListLinks<T> {
  readonly label: string;
  readonly paging: Paging;
  readonly page: Pick<Answer<Page<T>>, 'value' | 'stale'>;
  /** The rows hold controls of their own, so a click does not select. */
  readonly controls?: boolean;
  /** The lines of a file, which scroll sideways where others would wrap. */
  readonly verbatim?: boolean;
  /** Heads, which make the list a table. Each row then has the same `Main`, `Cell` and `Label` elements. */
  readonly columns?: ReactNode;
  /** A row in words, for those who cannot see the heads above it. */
  readonly describe?: (item: T) => string | undefined;
  /** `index` is the item's own, however the list is sorted. */
  readonly children: (item: T, index: number) => ReactNode;
}

/**
 * A list of any length, of which only the lines in view are fetched and rendered. Nothing in it is cut off.
 * Directly in a panel it takes the height that is left; inside a section it has a height of its own.
 */
export function RowList<T>({ label, paging, page, controls, columns, ...props }: RowListProps<T>) {
  const { total, visible, height, scroller, attach, attachHeads, measure } = paging;
  const id = useId();
  const { selected, targetAt, litAt, step } = useListSelection(paging, page.value, props);
  const holdColumns = useColumnFit(scroller, page.value, `${visible.at(0)?.index} ${visible.length}`);
  const overflows = useOverflow(scroller);
  const selectable = (props.side ?? props.targetOf) !== undefined && !controls;

  if (total === 0) return null;
  const sizes = {
    '--rows': total + (columns ? 1 : 0),
    '--digits': props.side ? String(paging.size).length : 0,
  };
  const active = selectable && visible.some(({ index }) => index === selected);
  return (
    <div className={styles.frame} style={sizes as CSSProperties}>
      <div
        ref={attach}
        role={selectable ? 'listbox' : 'list'}
        aria-label={label}
        aria-describedby={columns ? `${id}heads` : undefined}
        aria-activedescendant={active ? `${id}${selected}` : undefined}
        tabIndex={0}
        className={styles.scroller}
        data-verbatim={props.verbatim}
        data-overflows={overflows}
        data-stale={page.stale}
        onKeyDown={selectable ? step : undefined}
        onScroll={holdColumns}
        onPointerLeave={() => setHover(null)}
      >
        <div className={columns ? styles.table : styles.lines}>
          {columns && (
            <div
              ref={attachHeads}
              id={`${id}heads`}
              aria-hidden
              className={styles.columns}
              data-testid="heads"
            >
              <span className={styles.number} />
              {columns}
            </div>
          )}
          <div className={styles.spacer} style={{ height: visible.at(0)?.start }} />
          {visible.map(({ index, size }) => {
            const item = page.value?.items[index - page.value.start];
            const own = targetAt(index);
            const target = page.stale ? null : own;
            return (
              <div
                key={index}
                id={`${id}${index}`}
                ref={measure}
                role={selectable ? 'option' : 'listitem'}
                aria-selected={selectable && own ? index === selected : undefined}
                aria-label={item === undefined ? undefined : props.describe?.(item)}
                aria-posinset={index + 1}
                aria-setsize={total}
                className={styles.row}
                style={item === undefined ? { height: size } : undefined}
                data-index={index}
                data-lit={target ? litAt(index) : undefined}
                onPointerEnter={() => setHover(target)}
                onClick={() => selectable && select(index === selected ? null : target)}
              >
                <span className={styles.number}>{own && own.kind === props.side && own.row + 1}</span>
                {item !== undefined &&
                  props.children(item, page.value?.indices?.[index - page.value.start] ?? index)}
              </div>
            );
          })}
          <div className={styles.spacer} style={{ height: height - (visible.at(-1)?.end ?? 0) }} />
        </div>
      </div>
      {overflows && <p className={styles.limit}>Scroll sideways for the rest.</p>}
      {total > MAX_LISTED && (
        <p className={styles.limit}>
          The first {count(MAX_LISTED)} of {count(total)} rows are listed.
        </p>
      )}
    </div>
  );
}
