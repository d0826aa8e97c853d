import type { ProjectionMethod } from '../../../engine/transform/projection/project.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Select } from '../../ui/fields.tsx';
import { More, Note, Section } from '../../parts/parts.tsx';
import styles from './build.module.css';
import { choose, chooseKept, useChoices, type Work } from './choices.ts';

const METHODS: readonly { value: ProjectionMethod; label: string }[] = [
  { value: 'auto', label: 'Automatic' },
  { value: 'fourier', label: 'Fourier–Motzkin' },
  { value: 'block', label: 'Block elimination' },
  { value: 'generators', label: 'Through the generators' },
  { value: 'lp', label: 'By linear programs' },
];

export function EliminationForm({ work: { outline, keep = [] } }: { readonly work: Work }) {
  const { method, minimal } = useChoices();
  if (!outline) return null;
  const names = outline.order.map((j) => outline.variables[j]);
  const toggle = (pressed: string) =>
    chooseKept(
      outline,
      names.filter((name) => keep.includes(name) !== (name === pressed)),
    );
  return (
    <Section>
      <div role="group" aria-label="Variables to eliminate" className={styles.variables}>
        {names.map((name) => (
          <Button key={name} aria-pressed={!keep.includes(name)} onClick={() => toggle(name)}>
            {keep.includes(name) ? name : <s>{name}</s>}
          </Button>
        ))}
      </div>
      {keep.length === names.length && <Note>No variable is eliminated.</Note>}
      <More summary="Method">
        {outline.kind === 'H' && (
          <Select label="Method" value={method} options={METHODS} onChange={(method) => choose({ method })} />
        )}
        <Checkbox checked={minimal} onChange={(minimal) => choose({ minimal })}>
          Remove redundant rows
        </Checkbox>
      </More>
    </Section>
  );
}
