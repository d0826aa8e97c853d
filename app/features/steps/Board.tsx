import { Lightbulb } from 'lucide-react';
import { useState } from 'react';
import { capitalize } from '../../../engine/formats/words.ts';
import type { Choice } from '../../../engine/lp/walk/choices.ts';
import { Line, More, Note } from '../../parts/parts.tsx';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import type { Step, TableauEntry, TableauView } from './worker/step.ts';
import { OptionButtons } from './IntegerControls.tsx';
import { focusPlayer } from './keys.ts';
import { askForHint, choose, restart } from './state.ts';
import styles from './tables.module.css';
import { TableauTable } from './TableauTable.tsx';

interface BoardProps {
  readonly step: Step;
  readonly tableau: TableauView;
  readonly stale: boolean;
}

interface Refusal {
  readonly of: Step;
  readonly reason: string;
  readonly entry?: TableauEntry;
}

/** A tableau, with all that a student can do at it. It stands in the panel or on the stage. */
export function Board({ step, tableau, stale }: BoardProps) {
  const { index, quiz, praise, remedies = [] } = step;
  const [latest, setRefusal] = useState<Refusal>();
  const refusal = latest?.of === step ? latest : undefined;
  const take = (choice: Choice) => {
    if (stale || !quiz) return;
    choose(index, quiz.turn, choice);
    focusPlayer();
  };
  const onPress = (entry: TableauEntry) => {
    if (typeof entry.choice === 'string') setRefusal({ of: step, reason: entry.choice, entry });
    else if (entry.choice) take(entry.choice);
  };
  const feedback = refusal?.reason ?? quiz?.hint ?? praise;
  return (
    <div className={styles.board} data-stale={stale}>
      <TableauTable {...{ tableau, onPress }} refused={refusal?.entry} />
      {tableau.notes.length > 0 && <Note>{tableau.notes.join(' ')}</Note>}
      <OptionButtons {...{ step, stale }} />
      {quiz && (
        <Line>
          {quiz.claims.map(({ claim, objection }) => (
            <Button
              key={claim}
              onClick={() => (objection ? setRefusal({ of: step, reason: objection }) : take(claim))}
            >
              {capitalize(claim)}
            </Button>
          ))}
          <Button variant="quiet" icon={Lightbulb} disabled={!quiz.hasHint} onClick={askForHint}>
            Hint
          </Button>
        </Line>
      )}
      {feedback && <Notice tone={refusal ? 'warning' : quiz?.hint ? 'info' : 'success'}>{feedback}</Notice>}
      {remedies.length > 0 && (
        <Line>
          {remedies.map(({ label, change }) => (
            <Button key={label} onClick={() => restart(change)}>
              {label}
            </Button>
          ))}
        </Line>
      )}
    </div>
  );
}

export function Reading({ tableau: { reading, operations } }: { readonly tableau: TableauView }) {
  return (
    <More summary="How to read it">
      <Note>
        {reading ?? 'Each row is now an equation. A row that only gives a variable its sign needs none.'}
      </Note>
      {operations && (
        <ul aria-label="Row operations" className={styles.operations}>
          {operations.map((operation) => (
            <li key={operation}>{operation}</li>
          ))}
        </ul>
      )}
    </More>
  );
}
