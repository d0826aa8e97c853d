import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { ObjectiveField } from '../../parts/ObjectiveField.tsx';
import { More, Note, PanelFrame } from '../../parts/parts.tsx';
import { ValueTable } from '../../parts/ValueTable.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { IntegerOutcome } from './IntegerOutcome.tsx';
import styles from './optimize.module.css';
import { Outcome } from './Outcome.tsx';
import { ProofSection } from './ProofSection.tsx';
import { RowTable } from './RowTable.tsx';
import { Solver } from './Solver.tsx';
import type { Route } from './worker/solution.ts';

/** A longer table scrolls within itself, and renders only the rows in view. */
const MAX_WHOLE_TABLE = 24;

export default function LpPanel() {
  const [route, setRoute] = useState<Route>({});
  // The answer leads, unless the objective is being typed here.
  const [editing, setEditing] = useState(false);
  const outline = useAnswer('text.outline', undefined).value;
  const answer = useAnswer('lp.answer', outline?.objective ? route : null);
  const { value, stale } = answer;
  const optimal = value?.verdict.status === 'optimal';
  const edit = outline?.objective && (
    <Button variant="quiet" icon={Pencil} aria-expanded={editing} onClick={() => setEditing(!editing)}>
      Objective
    </Button>
  );
  return (
    <PanelFrame title={outline?.isRelaxation ? 'Integer program' : 'Linear program'} actions={edit}>
      {outline && (editing || !outline.objective) && (
        <div onFocus={() => setEditing(true)}>
          <ObjectiveField outline={outline} />
        </div>
      )}
      {!outline?.objective && <Note>Type an objective and press Enter. It becomes a line of the text.</Note>}
      <WorkStatus answer={answer} name="The linear program" />
      {outline && value && (
        <>
          {outline.isRelaxation && value.values && <IntegerOutcome />}
          <Outcome answer={value} stale={stale} />
          {value.values ? (
            <>
              <div
                className={styles.table}
                data-whole={value.values.length <= MAX_WHOLE_TABLE}
                data-stale={stale}
              >
                <ValueTable label="Variables" values={value.values} heading={optimal ? 'Value' : 'Start'} />
              </div>
              <div className={styles.table} data-whole={outline.rows <= MAX_WHOLE_TABLE}>
                <RowTable outline={outline} route={route} optimal={optimal} />
              </div>
            </>
          ) : (
            <ProofSection route={route} optimal={false} />
          )}
          {optimal && (
            <More summary="Why nothing does better">
              <ProofSection route={route} optimal />
            </More>
          )}
          {outline.kind === 'H' && <Solver answer={value} route={route} onChange={setRoute} />}
        </>
      )}
    </PanelFrame>
  );
}
