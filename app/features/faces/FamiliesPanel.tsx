import { useState } from 'react';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Checkbox, Select } from '../../ui/fields.tsx';
import { Note, PanelFrame, Section } from '../../parts/parts.tsx';
import { TextActions } from '../../parts/TextActions.tsx';
import { TextLines } from '../../parts/TextLines.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { request } from '../../core/transport/client.ts';
import type { FamilyChoice } from './worker/families.queries.ts';
import type { SetFamilyName } from '../../parts/worker/set-families.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { extensionOf, SET_FAMILIES } from '../../parts/set-family-names.ts';

const OPTIONS = (Object.keys(SET_FAMILIES) as SetFamilyName[]).map((value) => ({
  value,
  label: SET_FAMILIES[value].label,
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
  const { label, side, meaning } = SET_FAMILIES[choice.name];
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
