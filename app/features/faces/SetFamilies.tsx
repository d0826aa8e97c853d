import { useState } from 'react';
import type { Kind } from '../../../engine/model/representation.ts';
import { count } from '../../../engine/formats/words.ts';
import type { Side } from '../../core/target.ts';
import { request } from '../../core/transport/client.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Cell, Main } from '../../parts/cells.tsx';
import { Line, Note } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { extensionOf, SET_FAMILIES, SET_FAMILY_NAMES } from '../../parts/set-family-names.ts';
import { TextActions } from '../../parts/TextActions.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Checkbox, Select } from '../../ui/fields.tsx';
import type { FamilyChoice } from './worker/families.queries.ts';

/** What the rows on each side are, by the kind of the input: one, and several. */
const NOUNS: Record<Kind, Record<Side, readonly [string, string]>> = {
  H: { input: ['Row', 'Rows'], output: ['Vertex', 'Vertices'] },
  V: { input: ['Point', 'Points'], output: ['Facet', 'Facets'] },
};

export function SetFamilies() {
  const [choice, setChoice] = useState<FamilyChoice>({ name: 'inputIncidence', compressed: false });
  const kind = useAnswer('text.outline', undefined).value?.kind ?? 'H';
  // Incidence is read off the conversion at hand; a graph may take long, and would hold up the hover there.
  const lane = choice.name.endsWith('Incidence') ? 'conversion' : 'extra';
  const size = useAnswer('families.size', choice.name, lane);
  const paging = usePaging(size.value ?? 0);
  const page = useAnswer(
    'families.lines',
    size.value === undefined ? null : { choice, ...paging.window },
    lane,
  );
  const { label, side, members, meaning } = SET_FAMILIES[choice.name];
  const options = SET_FAMILY_NAMES.map((value) => ({ value, label: SET_FAMILIES[value].label[kind] }));
  const columns = (
    <>
      <Main>{NOUNS[kind][side][0]}</Main>
      <Cell>Count</Cell>
      <Main>{side === members ? 'Neighbours' : NOUNS[kind][members][1]}</Main>
    </>
  );
  return (
    <>
      <Select
        label="Family"
        value={choice.name}
        options={options}
        onChange={(name) => setChoice({ ...choice, name })}
      />
      <Note>{meaning[kind]}</Note>
      <WorkStatus answer={size} name="The set family" />
      <RowList label={label[kind]} {...{ side, paging, page, columns }}>
        {(set) => (
          <>
            <Main>{set.owner}</Main> <Cell>{count(set.size)}</Cell> <Main>{set.members}</Main>
          </>
        )}
      </RowList>
      <Line>
        <Checkbox checked={choice.compressed} onChange={(compressed) => setChoice({ ...choice, compressed })}>
          Compressed
        </Checkbox>
        <TextActions
          extension={extensionOf(choice.name, kind)}
          disabled={size.fresh === undefined}
          fetchText={() => request('families.text', choice, lane)}
        />
      </Line>
      <Note>Copy and Download give the whole file, in cddlib’s format.</Note>
    </>
  );
}
