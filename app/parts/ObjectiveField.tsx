import { useState } from 'react';
import type { Objective } from '../../engine/model/representation.ts';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { CommitField } from './CommitField.tsx';
import { Line, Section } from './parts.tsx';
import { applyEdits } from '../core/text.ts';
import { askOrExplain } from '../core/transport/client.ts';
import type { Outline } from '../core/worker/text.queries.ts';

const SENSES = [
  { value: 'maximize', label: 'Maximize' },
  { value: 'minimize', label: 'Minimize' },
] as const;

function write(sense: Objective['sense'], form: string) {
  return askOrExplain('edits.objective', { sense, form }, applyEdits);
}

/** The objective lives in the text; this is another way to type it there. */
export function ObjectiveField({ outline: { objective, variables } }: { readonly outline: Outline }) {
  const [chosen, setChosen] = useState<Objective['sense']>('maximize');
  const sense = objective?.sense ?? chosen;
  function changeSense(next: Objective['sense']) {
    setChosen(next);
    if (objective) void write(next, objective.form);
  }
  const [first, second] = variables;
  return (
    <Section>
      <Line>
        <Segmented label="Sense" value={sense} options={SENSES} onChange={changeSense} />
        {objective && (
          <Button variant="quiet" label="Remove the objective" onClick={() => void write(sense, '')}>
            Remove
          </Button>
        )}
      </Line>
      <CommitField
        label="Objective"
        value={objective?.form ?? ''}
        placeholder={second ? `${first} + 2 ${second}` : first}
        onCommit={(form) => write(sense, form)}
      />
    </Section>
  );
}
