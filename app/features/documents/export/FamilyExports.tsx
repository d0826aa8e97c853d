import { useState } from 'react';
import { Checkbox } from '../../../ui/fields.tsx';
import { extensionOf, SET_FAMILIES, SET_FAMILY_NAMES } from '../../../parts/set-family-names.ts';
import type { SetFamilyName } from '../../../parts/worker/set-families.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import { Choices } from './Choices.tsx';
import { FileView } from './FileView.tsx';

export function FamilyExports() {
  const [name, setName] = useState<SetFamilyName>('outputIncidence');
  const [compressed, setCompressed] = useState(false);
  const answer = useAnswer('export.family', { name, compressed });
  const kind = useAnswer('text.outline', undefined).value?.kind ?? 'H';
  const choices = SET_FAMILY_NAMES.map((value) => ({
    value,
    label: SET_FAMILIES[value].label[kind],
    use: `as cddlib’s .${extensionOf(value, kind)} file`,
  }));
  return (
    <>
      <Choices label="Set family" value={name} choices={choices} onChange={setName} />
      <FileView file={answer.fresh} answer={answer}>
        <Checkbox checked={compressed} onChange={setCompressed}>
          Compressed
        </Checkbox>
      </FileView>
    </>
  );
}

export function GraphExports() {
  const [name, setName] = useState<SetFamilyName>('outputAdjacency');
  const answer = useAnswer('export.graph', name);
  const ofInequalities = useAnswer('text.outline', undefined).value?.kind !== 'V';
  const [typed, other] = ofInequalities ? ['Facet', 'Vertex'] : ['Vertex', 'Facet'];
  const choices = [
    { value: 'outputAdjacency', label: `${other} graph`, use: 'of the result, as DOT for Graphviz' },
    { value: 'inputAdjacency', label: `${typed} graph`, use: 'of the input' },
    { value: 'lpAdjacency', label: `${typed} graph, without converting`, use: 'found by linear programs' },
    { value: 'weakAdjacency', label: 'Weak adjacency', use: 'of the input' },
  ] as const;
  return (
    <>
      <Choices label="Graph" value={name} choices={choices} onChange={setName} />
      <FileView file={answer.fresh} answer={answer} />
    </>
  );
}
