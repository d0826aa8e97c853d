import { EXAMPLES } from '../../../examples/catalog.ts';
import { Select } from '../../ui/fields.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useDocuments, readDocument } from '../../core/storage/library.ts';
import { Line, Note, Section } from '../../parts/parts.tsx';
import { announce } from '../../ui/messages.ts';
import { choose, useChoices, type Chosen, type Source, type Work } from './choices.ts';
import { Rows } from './Rows.tsx';

const SOURCES: readonly { value: Source; label: string }[] = [
  { value: 'typed', label: 'Typed' },
  { value: 'example', label: 'Example' },
  { value: 'saved', label: 'Document' },
];

interface PickerProps {
  readonly source: 'example' | 'saved';
  readonly label: string;
  readonly entries: readonly Pick<Chosen, 'id' | 'name'>[];
  readonly read: (id: string) => Promise<Omit<Chosen, 'id' | 'name'>>;
}

function Picker({ source, label, entries, read }: PickerProps) {
  const chosen = useChoices((choices) => choices[source]);
  const listed = !chosen || entries.some(({ id }) => id === chosen.id) ? entries : [chosen, ...entries];
  const options = [{ id: '', name: 'Choose…' }, ...listed].map(({ id, name }) => ({
    value: id,
    label: name,
  }));
  const take = (id: string) => {
    const entry = entries.find((other) => other.id === id);
    if (!entry) return choose({ [source]: null });
    read(id).then(
      (operand) => choose({ [source]: { id, name: entry.name, ...operand } }),
      (error: Error) => announce(error.message, 'danger'),
    );
  };
  return <Select label={label} value={chosen?.id ?? ''} options={options} onChange={take} />;
}

const EXAMPLE_ENTRIES = EXAMPLES.map(({ file, title }) => ({ id: file, name: title }));

async function readExample(file: string) {
  const { textOf } = await import('../../core/example-texts.ts');
  return { text: textOf(EXAMPLES[EXAMPLE_ENTRIES.findIndex(({ id }) => id === file)]) };
}

async function readSaved(id: string) {
  const { text, settings } = await readDocument(id);
  return { text, parseOptions: settings.parseOptions };
}

function SavedPicker() {
  const listing = useDocuments();
  if (!listing) return null;
  const entries = listing.documents.filter(({ state }) => state !== 'unknown');
  if (entries.length === 0)
    return (
      <Note>{listing.problem ?? 'There are no saved documents yet. A text is saved once you edit it.'}</Note>
    );
  return <Picker source="saved" label="Saved document" entries={entries} read={readSaved} />;
}

/** Where B comes from. */
export function OperandForm({ work }: { readonly work: Work }) {
  const source = useChoices((choices) => choices.source);
  return (
    <Section>
      <Line>
        <strong>B</strong>
        <Segmented
          label="Where B comes from"
          value={source}
          options={SOURCES}
          onChange={(next) => choose({ source: next })}
        />
      </Line>
      {source === 'typed' && (
        <Rows
          label="The rows of B"
          value={work.typed}
          onChange={(typed) => choose({ typed })}
          // A suggestion that is still on its way must not arrive under the caret.
          onFocus={() => work.suggesting && choose({ typed: work.typed })}
        />
      )}
      {source === 'typed' && work.typed.trim() === '' && <Note>Type B as inequalities or as points.</Note>}
      {source === 'example' && (
        <Picker source="example" label="Example" entries={EXAMPLE_ENTRIES} read={readExample} />
      )}
      {source === 'saved' && <SavedPicker />}
    </Section>
  );
}
