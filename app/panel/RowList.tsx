import {
  useEffect,
  useEffectEvent,
  useId,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { count } from '../answers/words.ts';
import { useLit, type Side } from '../selection/use-lit.ts';
import { select, setHover, useStore } from '../state/store.ts';
import type { Answer } from '../worker/use-answer.ts';
import type { Page } from '../worker/window.ts';
import styles from './list.module.css';
import { MAX_LISTED, type Paging } from './use-paging.ts';

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

interface RowListProps<T> {
  readonly label: string;
  readonly paging: Paging;
  readonly page: Answer<Page<T>>;
  /** Whose rows these are, which links them to the other views. */
  readonly side?: Side;
  /** The rows hold controls of their own, so a click does not select. */
  readonly controls?: boolean;
  /** Long rows scroll sideways, where otherwise they end in an ellipsis. */
  readonly wide?: boolean;
  readonly numbered?: boolean;
  readonly columns?: ReactNode;
  readonly children: (item: T, row: number) => ReactNode;
}

/** A list of any length, of which only the rows in view are fetched and rendered. */
export function RowList<T>(props: RowListProps<T>) {
  const { label, paging, page, side, controls, wide, numbered = true, columns, children } = props;
  const { total, visible, height, attach, measure } = paging;
  const id = useId();
  const lit = useLit(side ?? 'input');
  const selectable = side !== undefined && !controls;
  const selected = useStore(({ selection }) =>
    side && selection?.kind === side ? selection.row : undefined,
  );
  const reveal = useEffectEvent(paging.reveal);
  useEffect(() => {
    if (selected !== undefined) reveal(selected);
  }, [selected]);

  function step(event: KeyboardEvent) {
    const by = KEY_STEPS[event.key];
    if (!selectable || by === undefined || total === 0) return;
    event.preventDefault();
    select({ kind: side, row: Math.max(0, Math.min(total - 1, (selected ?? -1) + by)) });
  }

  if (total === 0) return null;
  const sizes = { '--rows': total, '--digits': String(total).length } as CSSProperties;
  return (
    <div className={styles.frame} style={sizes}>
      {columns && (
        <div className={styles.columns}>
          <span className={styles.number} />
          {columns}
        </div>
      )}
      <div
        ref={attach}
        role={selectable ? 'listbox' : 'list'}
        aria-label={label}
        aria-activedescendant={
          selectable && visible.some(({ index }) => index === selected) ? id + selected : undefined
        }
        tabIndex={0}
        className={styles.scroller}
        data-wide={wide}
        data-stale={page.stale}
        onKeyDown={step}
        onPointerLeave={() => setHover(null)}
      >
        <div className={styles.spacer} style={{ height }}>
          {visible.map(({ index: row, start }, place) => {
            const item = page.value?.items[row - page.value.start];
            return (
              <div
                key={row}
                id={id + row}
                ref={place === 0 ? measure : undefined}
                role={selectable ? 'option' : 'listitem'}
                aria-selected={selectable ? row === selected : undefined}
                aria-posinset={row + 1}
                aria-setsize={total}
                className={styles.row}
                style={{ top: start }}
                data-lit={side && lit(row)}
                onPointerEnter={() => side && !page.stale && setHover({ kind: side, row })}
                onClick={() =>
                  selectable && !page.stale && select(row === selected ? null : { kind: side, row })
                }
              >
                <span className={styles.number}>{numbered && row + 1}</span>
                {item !== undefined && children(item, row)}
              </div>
            );
          })}
        </div>
      </div>
      {total > MAX_LISTED && (
        <p className={styles.limit}>
          The first {count(MAX_LISTED)} of {count(total)} rows are listed.
        </p>
      )}
    </div>
  );
}

/** The part of a row that takes the room left over. */
export function Main({ children }: { readonly children: string }) {
  return (
    <span className={styles.main} title={children.length > 24 ? children : undefined}>
      {children}
    </span>
  );
}

export function Cell({ children }: { readonly children: string }) {
  return (
    <span className={styles.cell} title={children}>
      {children}
    </span>
  );
}
