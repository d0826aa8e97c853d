import type { ReactNode } from 'react';
import { endHover, select, setHover, useStore } from '../core/store.ts';
import { sameTarget, type Side, type Target } from '../core/target.ts';
import type { Mentions } from '../core/worker/mentions.ts';
import { useRowNames } from '../core/use-row-names.ts';
import { count } from '../../engine/formats/words.ts';
import styles from './panel.module.css';
import { WrittenText } from './WrittenText.tsx';

interface ChipProps {
  readonly target: Target;
  readonly label?: string;
  /** It holds words, not mathematics. */
  readonly prose?: boolean;
  readonly children: ReactNode;
}

/** A mention of a row or a face, which lights it up and selects it. */
export function Chip({ target, label, prose, children }: ChipProps) {
  const lit = useStore(({ selection, hover }) =>
    sameTarget(selection, target) ? 'selection' : sameTarget(hover, target) ? 'hover' : undefined,
  );
  return (
    <button
      type="button"
      className={styles.chip}
      aria-label={label}
      data-lit={lit}
      data-prose={prose}
      onPointerEnter={() => setHover(target)}
      onPointerLeave={() => endHover(target)}
      onClick={() => {
        setHover(null);
        select(target);
      }}
    >
      {children}
    </button>
  );
}

interface ChipsProps {
  /** How many there are, if more than are shown. */
  readonly total: number;
  readonly children: readonly ReactNode[];
}

function Chips({ total, children }: ChipsProps) {
  return (
    <span className={styles.chips}>
      {total === 0 && 'none'}
      {children}
      {total > children.length && (
        <span className={styles.note}>and {count(total - children.length)} more</span>
      )}
    </span>
  );
}

const SHOWN_ROWS = 24;

export function RowChips({
  side = 'input',
  rows,
}: {
  readonly side?: Side;
  readonly rows: readonly number[];
}) {
  const names = useRowNames();
  const nameOf = (row: number) => (side === 'input' ? names[row] : undefined);
  return (
    <Chips total={rows.length}>
      {rows.slice(0, SHOWN_ROWS).map((row) => (
        <Chip
          key={row}
          target={{ kind: side, row }}
          label={nameOf(row) ?? `${side === 'input' ? 'Row' : 'Result row'} ${row + 1}`}
        >
          {nameOf(row) ?? row + 1}
        </Chip>
      ))}
    </Chips>
  );
}

export function MentionChips({ mentions: { total, shown } }: { readonly mentions: Mentions }) {
  return (
    <Chips total={total}>
      {shown.map(({ target, text }, place) => (
        <Chip key={place} target={target}>
          <WrittenText value={text} />
        </Chip>
      ))}
    </Chips>
  );
}
