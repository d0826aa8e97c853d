import { useState, type SubmitEvent } from 'react';
import { FAMILIES, type Family, type FamilyName } from '../../../../engine/transform/families/families.ts';
import { Button } from '../../../ui/Button.tsx';
import { TextField } from '../../../ui/fields.tsx';
import { openText } from '../../../core/text.ts';
import { askOrExplain } from '../../../core/transport/client.ts';
import { count } from '../../../../engine/formats/words.ts';
import styles from './gallery.module.css';

/** The browser checks each range; the engine checks how the values go together. */
export function FamilyForm({
  family,
  onOpened,
}: {
  readonly family: FamilyName;
  readonly onOpened: () => void;
}) {
  const { title, description, parameters }: Family = FAMILIES[family];
  const [typed, setTyped] = useState(parameters.map((parameter) => String(parameter.default)));
  const [error, setError] = useState<string>();
  const [working, setWorking] = useState(false);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const values = Object.fromEntries(parameters.map(({ name }, place) => [name, Number(typed[place])]));
    const name = `${title}, ${Object.entries(values)
      .map((entry) => entry.join(' '))
      .join(', ')}`;
    setWorking(true);
    const open = (text: string) => {
      openText(text, name);
      onOpened();
    };
    setError(await askOrExplain('gallery.familyText', { family, values }, open));
    setWorking(false);
  }

  return (
    <li className={styles.family}>
      <h4>{title}</h4>
      <p>{description}</p>
      <form aria-label={title} onSubmit={(event) => void submit(event)}>
        {parameters.map(({ name, description, min, max }, place) => (
          <label key={name} title={`${description}, from ${min} to ${count(max)}`}>
            {name}
            <TextField
              label={name}
              type="number"
              required
              {...{ min, max }}
              value={typed[place]}
              onChange={(text) => setTyped(typed.with(place, text))}
            />
          </label>
        ))}
        <Button type="submit" aria-busy={working}>
          {working ? 'Building…' : 'Open'}
        </Button>
      </form>
      {error && <p role="alert">{error}</p>}
    </li>
  );
}
