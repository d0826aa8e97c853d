import { useState } from 'react';
import { WorkStatus } from '../answers/WorkStatus.tsx';
import { Checkbox, Select } from '../controls/fields.tsx';
import { Note, PanelFrame, Section } from '../panel/parts.tsx';
import { TextActions } from '../panel/TextActions.tsx';
import { TextLines } from '../panel/TextLines.tsx';
import { usePaging } from '../panel/use-paging.ts';
import { request } from '../worker/client.ts';
import type { FamilyChoice } from '../worker/queries/families.ts';
import type { FamilyName } from '../worker/set-families.ts';
import { useAnswer } from '../worker/use-answer.ts';
import { extensionOf, FAMILIES } from './names.ts';

const OPTIONS = (Object.keys(FAMILIES) as FamilyName[]).map((value) => ({
  value,
  label: FAMILIES[value].label,
}));

export default function FamiliesPanel() {
  const [choice, setChoice] = useState<FamilyChoice>({ name: 'inputIncidence', compressed: false });
  const kind = useAnswer('text.outline', undefined).value?.kind;
  // Incidence is read off the conversion at hand; a graph may take long, and would hold up the hover there.
  const lane = choice.name.endsWith('Incidence') ? 'conversion' : 'extra';
  const size = useAnswer('families.size', choice, lane);
  const paging = usePaging(size.value ?? 0);
  const page = useAnswer(
    'families.lines',
    size.value === undefined ? null : { choice, ...paging.window },
    lane,
  );
  const { label, side, meaning } = FAMILIES[choice.name];
  const actions = (
    <TextActions
      extension={extensionOf(choice.name, kind)}
      disabled={size.fresh === undefined}
      fetchText={() => request('families.text', choice, lane)}
    />
  );
  return (
    <PanelFrame title="Set families" actions={actions}>
      <Section>
        <Select
          label="Family"
          value={choice.name}
          options={OPTIONS}
          onChange={(name) => setChoice({ ...choice, name })}
        />
        <Note>
          For each {side === 'input' ? 'input' : 'result'} row: how many, then {meaning}.
          {choice.compressed && ' After a negative count come the rows that are not.'}
        </Note>
        <Checkbox checked={choice.compressed} onChange={(compressed) => setChoice({ ...choice, compressed })}>
          Compressed
        </Checkbox>
      </Section>
      <WorkStatus answer={size} name="The set family" />
      <TextLines label={label} side={side} paging={paging} page={page} />
    </PanelFrame>
  );
}
