import { useState } from 'react';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Line, Note, Section } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import styles from './diagnose.module.css';
import { NamedRow } from './NamedRow.tsx';
import { Verdict } from './Verdict.tsx';

const DEMANDS = ['tight', 'strict'] as const;
type Demand = (typeof DEMANDS)[number];

export function RestrictedFace({ outline }: { readonly outline: Outline }) {
  const [demands, setDemands] = useState<ReadonlyMap<number, Demand>>(new Map());
  const rowsThatAre = (demand: Demand) =>
    [...demands.keys()].filter((row) => demands.get(row) === demand).sort((a, b) => a - b);
  const tight = rowsThatAre('tight');
  const verdict = useAnswer(
    'interior.restrict',
    demands.size > 0 ? { tight, strict: rowsThatAre('strict') } : null,
  );
  const paging = usePaging(outline.rows);
  const page = useAnswer('text.rows', paging.window);
  function toggle(row: number, demand: Demand) {
    const next = new Map(demands);
    if (demands.get(row) === demand) next.delete(row);
    else next.set(row, demand);
    setDemands(next);
  }
  return (
    <>
      <Note>
        {outline.kind === 'H'
          ? 'Mark rows to ask: is there a point where the tight ones hold with equality and the strict ones do not?'
          : 'Mark rows to ask: does a valid inequality pass through the tight ones and miss the strict ones?'}
      </Note>
      <RowList label="Rows to mark" side="input" controls paging={paging} page={page}>
        {(text, row) => (
          <>
            <NamedRow name={outline.rowNames[row]} text={text} />
            <span className={styles.demands}>
              {DEMANDS.map((demand) => (
                <button
                  key={demand}
                  type="button"
                  aria-label={`${outline.rowNames[row] ?? `Row ${row + 1}`} ${demand}`}
                  aria-pressed={demands.get(row) === demand}
                  onClick={() => toggle(row, demand)}
                >
                  {demand}
                </button>
              ))}
            </span>
          </>
        )}
      </RowList>
      <WorkStatus answer={verdict} name="The query" />
      {verdict.value && (
        <Section stale={verdict.stale}>
          <Verdict verdict={verdict.value} tight={tight} />
        </Section>
      )}
      {demands.size > 0 && (
        <Line>
          <Button onClick={() => setDemands(new Map())}>Clear</Button>
        </Line>
      )}
    </>
  );
}
