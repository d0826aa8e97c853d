import { useState, type ReactNode } from 'react';
import { endHover, select, setHover, useStore } from '../core/store.ts';
import { sameTarget, type Side, type Target } from '../core/target.ts';
import type { Mentions } from '../core/worker/mentions.ts';
import { useRowNames } from '../core/use-row-names.ts';
import { count } from '../../engine/formats/words.ts';
import styles from './panel.module.css';
import { TextButton } from './parts.tsx';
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

const FIRST_ROWS = 24;
const FURTHER_ROWS = 200;

interface RowChipsProps {
  readonly side?: Side;
  readonly rows: readonly number[];
  /** How many to show before the user asks for more. */
  readonly limit?: number;
  /** In a sentence: the word to put before rows that have only numbers. */
  readonly noun?: 'row' | 'Row';
  /** What to call input rows that have no name. */
  readonly texts?: Readonly<Partial<Record<number, string>>>;
}

/** Rows by their names, or else by their numbers. */
export function RowChips({ side = 'input', rows, limit = FIRST_ROWS, noun, texts }: RowChipsProps) {
  const names = useRowNames();
  const [further, setFurther] = useState(0);
  const nameOf = (row: number) => (side === 'input' ? (names[row] ?? texts?.[row]) : undefined);
  const shown = rows.length > limit + further + 1 ? rows.slice(0, limit + further) : rows;
  const isNamed = shown.some((row) => nameOf(row) !== undefined);
  return (
    <>
      {noun && !isNamed && `${noun}${rows.length === 1 ? '' : 's'} `}
      <span className={styles.chips}>
        {rows.length === 0 && 'none'}
        {shown.map((row) => (
          <Chip
            key={row}
            target={{ kind: side, row }}
            label={nameOf(row) ?? `${side === 'input' ? 'Row' : 'Result row'} ${row + 1}`}
          >
            {nameOf(row) ?? (isNamed ? `row ${row + 1}` : row + 1)}
          </Chip>
        ))}
        {shown.length < rows.length && (
          <TextButton onClick={() => setFurther(further + FURTHER_ROWS)}>
            and {count(rows.length - shown.length)} more
          </TextButton>
        )}
      </span>
    </>
  );
}

export function MentionChips({ mentions: { total, shown } }: { readonly mentions: Mentions }) {
  return (
    <span className={styles.chips}>
      {total === 0 && 'none'}
      {shown.map(({ target, text }, place) => (
        <Chip key={place} target={target}>
          <WrittenText value={text} />
        </Chip>
      ))}
      {total > shown.length && <span className={styles.note}>and {count(total - shown.length)} more</span>}
    </span>
  );
}
