import { useEffect, useState } from 'react';
import { count } from '../../../engine/formats/words.ts';
import { toRowSet } from '../../../engine/numbers/row-sets.ts';
import { setSpotlight } from '../../core/spotlight.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { useRowNames } from '../../core/use-row-names.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Fact, Facts, Finding, Line, More, Note, Section } from '../../parts/parts.tsx';
import { SumTable } from '../../parts/SumTable.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import styles from './diagnose.module.css';
import { RepairSection } from './RepairSection.tsx';
import type { Blame, Trust } from './worker/conflicts.queries.ts';

const NO_TRUST: Trust = { rows: [], bounds: false };
const SHOWN_ROWS = 12;
/** A longer proof is folded, so that the repair stays in view. */
const MAX_OPEN_PROOF = 5;

interface TrustFormProps {
  readonly blame: Blame;
  readonly trust: Trust;
  readonly onChange: (trust: Trust) => void;
}

function TrustForm({ blame: { constraints, bounds, boundTexts }, trust, onChange }: TrustFormProps) {
  const names = useRowNames();
  const mark = (row: number, trusted: boolean) =>
    onChange({
      ...trust,
      rows: trusted ? toRowSet([...trust.rows, row]) : trust.rows.filter((other) => other !== row),
    });
  return (
    <>
      <Note>A row that you trust takes no blame, and the repair leaves it as it is.</Note>
      <div className={styles.trust}>
        <Checkbox checked={trust.bounds} onChange={(bounds) => onChange({ ...trust, bounds })}>
          All bounds
        </Checkbox>
        {toRowSet([...constraints, ...bounds, ...trust.rows]).map((row) => (
          <Checkbox key={row} checked={trust.rows.includes(row)} onChange={(trusted) => mark(row, trusted)}>
            {names[row] ?? boundTexts[row] ?? `row ${row + 1}`}
          </Checkbox>
        ))}
      </div>
    </>
  );
}

function Members({ blame: { constraints, bounds, trusted, boundTexts } }: { readonly blame: Blame }) {
  const groups = Object.entries({ Constraints: constraints, Bounds: bounds, Trusted: trusted });
  return (
    <Facts>
      {groups.map(
        ([name, rows]) =>
          rows.length > 0 && (
            <Fact key={name} name={name}>
              <RowChips rows={rows} limit={SHOWN_ROWS} texts={boundTexts} />
            </Fact>
          ),
      )}
    </Facts>
  );
}

/** Why inequalities have no solution: a conflict, others on request, and the least change that would mend them. */
export function ConflictSection() {
  const [{ trust, place }, ask] = useState({ trust: NO_TRUST, place: 0 });
  const answer = useAnswer('conflicts.blame', { trust, place });
  const { value: blame, fresh, stale } = answer;
  // The editor's own marks are those of the first conflict.
  const other = place > 0 || trust.rows.length > 0 || trust.bounds ? fresh : undefined;
  useEffect(() => {
    if (!other) return undefined;
    setSpotlight({ rows: toRowSet([...other.constraints, ...other.bounds]), others: other.trusted });
    return () => setSpotlight();
  }, [other]);
  if (!blame) return <WorkStatus answer={answer} name="The search for a conflict" />;

  const isLast = !!fresh && fresh.place < place;
  const size = blame.sum.terms.length;
  const proof = (
    <>
      {size > 1 && <Note>Multiples of these rows add up to something false:</Note>}
      <SumTable sum={blame.sum} label="The contradiction" />
    </>
  );
  return (
    <>
      <Section stale={stale}>
        <Finding>
          <strong>{blame.reason}.</strong>
        </Finding>
        {(size > MAX_OPEN_PROOF || blame.constraints.length < size) && <Members blame={blame} />}
        {size <= MAX_OPEN_PROOF ? (
          proof
        ) : (
          <More summary={`The proof, from ${count(size, 'row')}`}>{proof}</More>
        )}
        <Line>
          {blame.place > 0 && (
            <Button onClick={() => ask({ trust, place: blame.place - 1 })}>Previous conflict</Button>
          )}
          <Button disabled={!fresh || isLast} onClick={() => ask({ trust, place: blame.place + 1 })}>
            Find another
          </Button>
          {isLast && <Note>There is no other conflict.</Note>}
        </Line>
      </Section>
      <WorkStatus answer={answer} name="The search for a conflict" />
      <RepairSection trust={trust} />
      <More summary="Rows that you trust" topic="trust">
        <TrustForm {...{ blame, trust }} onChange={(trust) => ask({ trust, place: 0 })} />
      </More>
    </>
  );
}
