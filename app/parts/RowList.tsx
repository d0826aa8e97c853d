import {
  useEffect,
  useEffectEvent,
  useId,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { useLit } from '../core/use-lit.ts';
import { select, setHover, useStore } from '../core/store.ts';
import type { Side } from '../core/target.ts';
import type { Answer } from '../core/transport/use-answer.ts';
import type { Page, Window } from '../core/transport/window.ts';
import { count } from '../../engine/formats/words.ts';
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

export interface RowListProps<T> {
  readonly label: string;
  readonly paging: Paging;
  readonly page: Answer<Page<T>>;
  /** Whose rows these are, which links them to the other views. */
  readonly side?: Side;
  /** Which lines of the list are rows, if it has other lines before and after them. */
  readonly rowLines?: Window;
  /** The rows hold controls of their own, so a click does not select. */
  readonly controls?: boolean;
  /** Long rows scroll sideways, where otherwise they end in an ellipsis. */
  readonly wide?: boolean;
  readonly columns?: ReactNode;
  readonly children: (item: T, line: number) => ReactNode;
}

/** A list of any length, of which only the lines in view are fetched and rendered. */
export function RowList<T>({ label, paging, page, side, controls, wide, ...props }: RowListProps<T>) {
  const { total, visible, height, attach, measure } = paging;
  const { start: first, end } = props.rowLines ?? { start: 0, end: total };
  const id = useId();
  const lit = useLit(side ?? 'input');
  const selectable = side !== undefined && !controls;
  const selected = useStore(({ selection }) =>
    side && selection?.kind === side ? selection.row : undefined,
  );
  const reveal = useEffectEvent((row: number) => paging.reveal(first + row));
  useEffect(() => {
    if (selected !== undefined) reveal(selected);
  }, [selected]);

  function step(event: KeyboardEvent) {
    const by = KEY_STEPS[event.key];
    if (!selectable || by === undefined || end === first) return;
    event.preventDefault();
    select({ kind: side, row: Math.max(0, Math.min(end - first - 1, (selected ?? -1) + by)) });
  }

  if (total === 0) return null;
  const sizes = { '--rows': total, '--digits': String(total).length } as CSSProperties;
  const active = selectable && visible.some(({ index }) => index - first === selected);
  return (
    <div className={styles.frame} style={sizes}>
      {props.columns && (
        <div className={styles.columns}>
          <span className={styles.number} />
          {props.columns}
        </div>
      )}
      <div
        ref={attach}
        role={selectable ? 'listbox' : 'list'}
        aria-label={label}
        aria-activedescendant={active ? `${id}${selected}` : undefined}
        tabIndex={0}
        className={styles.scroller}
        data-wide={wide}
        data-stale={page.stale}
        onKeyDown={step}
        onPointerLeave={() => setHover(null)}
      >
        <div className={styles.spacer} style={{ height }}>
          {visible.map(({ index, start }, place) => {
            const item = page.value?.items[index - page.value.start];
            const row = index >= first && index < end ? index - first : undefined;
            const target = side && row !== undefined && !page.stale ? { kind: side, row } : null;
            return (
              <div
                key={index}
                id={`${id}${index - first}`}
                ref={place === 0 ? measure : undefined}
                role={selectable ? 'option' : 'listitem'}
                aria-selected={selectable && row !== undefined ? row === selected : undefined}
                aria-posinset={index + 1}
                aria-setsize={total}
                className={styles.row}
                style={{ top: start }}
                data-lit={target ? lit(target.row) : undefined}
                onPointerEnter={() => setHover(target)}
                onClick={() => selectable && select(row === selected ? null : target)}
              >
                <span className={styles.number}>{row !== undefined && side && row + 1}</span>
                {item !== undefined && props.children(item, index)}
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
