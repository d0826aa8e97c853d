import { useState } from 'react';
import { INSERTION_ORDERS, type InsertionOrder } from '../../engine/convert/conversion.ts';
import { formatTolerance } from '../core/words.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/fields.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { CommitField } from '../parts/CommitField.tsx';
import { Note, Section } from '../parts/parts.tsx';
import { setSettings, useStore } from '../core/store.ts';
import { rationalize } from '../features/diagnose/rationalize.ts';

const KINDS = [
  { value: 'exact', label: 'Exact' },
  { value: 'float', label: 'Floating point' },
] as const;

const ORDER_NAMES: Record<InsertionOrder, string> = {
  auto: 'Automatic',
  'min-index': 'As typed (min-index)',
  'max-index': 'Last row first (max-index)',
  'min-cutoff': 'Fewest rays cut off (min-cutoff)',
  'max-cutoff': 'Most rays cut off (max-cutoff)',
  'mix-cutoff': 'Most uneven cut (mix-cutoff)',
  'lex-min': 'Lexicographically least (lex-min)',
  'lex-max': 'Lexicographically greatest (lex-max)',
  random: 'Random',
};
const ORDERS = INSERTION_ORDERS.map((value) => ({ value, label: ORDER_NAMES[value] }));

const DEFAULT_TOLERANCE = 1e-7;
const DEFAULT_DISTANCE = 1e-6;

function onTolerance(take: (tolerance: number) => void) {
  return (text: string) => {
    const tolerance = Number(text);
    if (!(tolerance > 0 && tolerance < 1)) return 'Type a number between 0 and 1, such as 1e-7.';
    take(tolerance);
    return undefined;
  };
}

const floatWithin = (tolerance: number) => setSettings({ arithmetic: { kind: 'float', tolerance } });

export default function SettingsForm() {
  const { arithmetic, order } = useStore((state) => state.settings);
  const [distance, setDistance] = useState(DEFAULT_DISTANCE);
  return (
    <>
      <Section title="Arithmetic">
        <Segmented
          label="Arithmetic"
          value={arithmetic.kind}
          options={KINDS}
          onChange={(kind) =>
            kind === 'exact' ? setSettings({ arithmetic: { kind } }) : floatWithin(DEFAULT_TOLERANCE)
          }
        />
        {arithmetic.kind === 'exact' ? (
          <Note>Every number is exact: 0.1 is 1/10. No answer rests on a tolerance.</Note>
        ) : (
          <>
            <CommitField
              label="Tolerance"
              before="Tolerance"
              value={formatTolerance(arithmetic.tolerance)}
              onCommit={onTolerance(floatWithin)}
            />
            <Note>
              Anything this small counts as zero. That forgives rounded input, and can also be wrong.
            </Note>
          </>
        )}
      </Section>
      <Section title="Rationalize">
        <Note>Replaces each number in the text by a simple fraction near it: 0.3333333 becomes 1/3.</Note>
        <CommitField
          label="Rationalize within"
          before="Within"
          value={formatTolerance(distance)}
          onCommit={onTolerance(setDistance)}
          after={<Button onClick={() => void rationalize(distance)}>Rationalize</Button>}
        />
      </Section>
      <Section title="Insertion order">
        <Select
          label="Insertion order"
          value={order}
          options={ORDERS}
          onChange={(order) => setSettings({ order })}
        />
        <Note>
          The order in which the conversion takes the rows changes its time, and never an exact result.
        </Note>
      </Section>
    </>
  );
}
