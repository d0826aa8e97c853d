import { count } from '../../../engine/formats/words.ts';
import { openPanel } from '../../core/panels.ts';
import { Exact, Fact, Facts, Finding, Note, Section, TextButton } from '../../parts/parts.tsx';
import { ValueTable } from '../../parts/ValueTable.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import styles from './optimize.module.css';
import { useIntegerAnswer } from './use-integer-answer.ts';
import type { IntegerAnswer } from './worker/integer.queries.ts';

/** A longer table scrolls within itself. */
const MAX_WHOLE_TABLE = 12;

function Result({ verdict, value, values, nodes, stopped }: IntegerAnswer) {
  return (
    <>
      {verdict.status === 'optimal' ? (
        <Facts>
          <Fact
            name={
              verdict.name === undefined ? verdict.title.replace(':', '') : `${verdict.title} ${verdict.name}`
            }
          >
            <Exact large value={value ?? verdict.value} />
          </Fact>
          {stopped?.bound && (
            <Fact name={`Nothing ${stopped.side}`}>
              <Exact value={stopped.bound} />
            </Fact>
          )}
        </Facts>
      ) : (
        <Finding>
          <strong>{verdict.title}:</strong> {verdict.reason}.
        </Finding>
      )}
      {values && (
        <div className={styles.table} data-whole={values.length <= MAX_WHOLE_TABLE}>
          <ValueTable label="Integer solution" values={values} heading={value ? 'Value' : 'Start'} />
        </div>
      )}
      {!stopped && (
        <Note>
          The solver, which first tightens the rows, proved it in {count(nodes, 'node')}. Work it out as a
          textbook does, by{' '}
          <TextButton onClick={() => openPanel('steps', 'branch-and-bound')}>branch and bound</TextButton> or
          by <TextButton onClick={() => openPanel('steps', 'gomory')}>Gomory cuts</TextButton>.
        </Note>
      )}
    </>
  );
}

/** The answer over the integer points, and the heading of all that follows it. */
export function IntegerOutcome() {
  const answer = useIntegerAnswer();
  return (
    <>
      <WorkStatus answer={answer} name="Branch and bound" unit="nodes" />
      {answer.value && (
        <Section stale={answer.stale}>
          <Result {...answer.value} />
        </Section>
      )}
      <Section title="The linear relaxation">
        <Note>From here on, the integer variables may take any value.</Note>
      </Section>
    </>
  );
}
