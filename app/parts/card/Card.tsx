import { X } from 'lucide-react';
import { useLasting } from '../../ui/use-lasting.ts';
import { Button } from '../../ui/Button.tsx';
import { editText } from '../../core/edit-text.ts';
import { MentionChips, RowChips } from '../Chips.tsx';
import { Exact, Fact, Facts, Formula, Line, Note, Section, Tag } from '../parts.tsx';
import { MARKS, useMarksLane } from '../marks.ts';
import { select } from '../../core/store.ts';
import type { Target } from '../../core/target.ts';
import { lacksConversion } from '../../core/transport/protocol.ts';
import type { Card as Described } from '../worker/card.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { useRowNames } from '../../core/use-row-names.ts';
import { WrittenText } from '../WrittenText.tsx';
import styles from './card.module.css';

const BRIDGE_MS = 300;

/** Linear programs say this much about an input row, with or without the conversion. */
function Reason({ row }: { readonly row: number }) {
  const { value, stale } = useAnswer('rows.reason', useMarksLane() ? row : null);
  if (!value) return null;
  const { tone, label, removable } = MARKS[value.verdict];
  return (
    <Section stale={stale}>
      <Note>
        <Tag tone={tone}>{label}</Tag> <WrittenText value={value.text} />
      </Note>
      {removable && (
        <Line>
          <Button onClick={() => void editText('edits.remove', [row])}>Remove it</Button>
          <Button onClick={() => void editText('rows.removeRedundant', undefined)}>
            Remove all redundant rows
          </Button>
        </Line>
      )}
      {value.verdict === 'conflict' && (
        <Line>
          <Button onClick={() => void editText('edits.disable', [row])}>Switch it off</Button>
        </Line>
      )}
    </Section>
  );
}

export default function Card({ target, pinned }: { readonly target: Target; readonly pinned: boolean }) {
  const answer = useAnswer('card.describe', target);
  const neighbours = useAnswer('card.neighbours', pinned ? target : null).fresh;
  const row = target.kind === 'input' ? target.row : null;
  const typed = useAnswer('text.readRow', row).value;
  const names = useRowNames();
  const kind = useAnswer('text.outline', undefined).value?.kind;
  // The last card bridges a short wait, but must not pass for this one through a long conversion.
  const outdated = useLasting(answer.stale, BRIDGE_MS);
  const unconverted: Described | undefined =
    target.kind === 'face' && kind === 'H' && lacksConversion(answer.error)
      ? { title: 'Face', tight: { side: 'input', rows: target.inputRows } }
      : undefined;
  const card = outdated ? undefined : (answer.value ?? unconverted);
  if (answer.status === 'unreadable' || (!card && typed === undefined)) return null;
  return (
    <section
      aria-label={pinned ? 'Selection' : 'Under the pointer'}
      className={pinned ? styles.docked : styles.floating}
      tabIndex={pinned ? 0 : undefined}
    >
      <div className={styles.heading}>
        <h2>{card?.title ?? names[row ?? 0] ?? `Row ${(row ?? 0) + 1}`}</h2>
        <span>{card?.place}</span>
        {pinned && <Button icon={X} label="Clear the selection" onClick={() => select(null)} />}
      </div>
      {card ? card.statement && <Exact value={card.statement} /> : <Formula>{typed}</Formula>}
      {row !== null && pinned && <Reason row={row} />}
      {card && pinned && (
        <Facts>
          {card.dimension !== undefined && <Fact name="Dimension">{card.dimension}</Fact>}
          {card.objective && (
            <Fact name={card.objective.name}>
              <Exact value={card.objective.value} />
            </Fact>
          )}
          {card.tight && (
            <Fact name={card.tight.side === 'input' ? 'Tight rows' : 'Tight in result'}>
              <RowChips {...card.tight} />
            </Fact>
          )}
          {card.generators && (
            <Fact name="Contains">
              <MentionChips mentions={card.generators} />
            </Fact>
          )}
          {neighbours && (
            <Fact name="Neighbours">
              {'rows' in neighbours ? <RowChips {...neighbours} /> : <MentionChips mentions={neighbours} />}
            </Fact>
          )}
          {card.interior && (
            <Fact name="Interior point">
              <Exact value={card.interior} />
            </Fact>
          )}
        </Facts>
      )}
    </section>
  );
}
