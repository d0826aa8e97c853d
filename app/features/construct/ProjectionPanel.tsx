import { ArrowLeftToLine } from 'lucide-react';
import { useState } from 'react';
import type { ProjectionMethod } from '../../../engine/transform/projection/project.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Select } from '../../ui/fields.tsx';
import { moveIntoEditor } from '../../core/edit-text.ts';
import { Line, More, Note, PanelFrame, Section } from '../../parts/parts.tsx';
import { TextActions } from '../../parts/TextActions.tsx';
import { TextLines } from '../../parts/TextLines.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { useStore } from '../../core/store.ts';
import { request } from '../../core/transport/client.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { count, list } from '../../../engine/formats/words.ts';

const METHODS: readonly { value: ProjectionMethod; label: string }[] = [
  { value: 'auto', label: 'Automatic' },
  { value: 'fourier', label: 'Fourier–Motzkin' },
  { value: 'block', label: 'Block elimination' },
  { value: 'generators', label: 'Through the generators' },
  { value: 'lp', label: 'By linear programs' },
];

function Elimination({ outline: { variables, kind, kept } }: { readonly outline: Outline }) {
  const [keep, setKeep] = useState(kept ?? [...variables.keys()]);
  const [method, setMethod] = useState<ProjectionMethod>('auto');
  const [minimal, setMinimal] = useState(true);
  const form = useStore((state) => state.preferences.resultAs);
  const shadow = { keep, minimal, method: kind === 'H' ? method : 'auto' };
  const chosen = keep.length > 0 && (keep.length < variables.length || kept !== undefined);
  const size = useAnswer('projection.size', chosen ? shadow : null);
  const paging = usePaging(size.value ?? 0);
  const page = useAnswer('projection.rows', size.value === undefined ? null : { shadow, ...paging.window });
  const toggle = (j: number) =>
    setKeep(keep.includes(j) ? keep.filter((k) => k !== j) : [...keep, j].sort((a, b) => a - b));
  const disabled = size.fresh === undefined;
  const actions = (
    <>
      <Button
        icon={ArrowLeftToLine}
        label="Move into the editor"
        disabled={disabled}
        onClick={() => void moveIntoEditor('projection.text', { shadow, form })}
      />
      <TextActions
        extension={kind === 'H' ? 'ine' : 'ext'}
        disabled={disabled}
        fetchText={(use) => request('projection.text', { shadow, form: use === 'copy' ? form : 'polyhedra' })}
      />
    </>
  );
  return (
    <PanelFrame title="Eliminate variables" actions={actions}>
      <Section>
        <Note>Choose the variables to eliminate. What remains is the shadow on the others.</Note>
        <Line>
          {variables.map((name, j) => (
            <Button key={j} aria-pressed={!keep.includes(j)} onClick={() => toggle(j)}>
              <code>{keep.includes(j) ? name : <s>{name}</s>}</code>
            </Button>
          ))}
        </Line>
        {keep.length === 0 && <Note>Keep at least one variable.</Note>}
        <More summary="Method">
          {kind === 'H' && <Select label="Method" value={method} options={METHODS} onChange={setMethod} />}
          <Checkbox checked={minimal} onChange={setMinimal}>
            Remove redundant rows
          </Checkbox>
        </More>
      </Section>
      <WorkStatus answer={size} name="The elimination" />
      {size.value !== undefined && (
        <Section
          title={`${count(size.value, 'row')} in ${keep.length > 4 ? count(keep.length, 'variable') : list(keep.map((j) => variables[j]))}`}
          stale={size.stale}
        >
          {size.value === 0 && <Note>The shadow is {kind === 'H' ? 'the whole space' : 'empty'}.</Note>}
        </Section>
      )}
      <TextLines label="The shadow" paging={paging} page={page} />
    </PanelFrame>
  );
}

export default function ProjectionPanel() {
  const outline = useAnswer('text.outline', undefined).value;
  return outline ? (
    <Elimination key={JSON.stringify([outline.variables, outline.kept])} outline={outline} />
  ) : null;
}
