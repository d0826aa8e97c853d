import { X } from 'lucide-react';
import { useEffect } from 'react';
import { setSpotlight } from '../../../core/spotlight.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import type { Outline } from '../../../core/worker/text.queries.ts';
import { RowChips } from '../../../parts/Chips.tsx';
import { Button } from '../../../ui/Button.tsx';
import { choose, useChoices } from './choices.ts';
import styles from './model.module.css';

const FIRST_ROWS = 6;

const clear = () => choose({ variable: null });

function clearOnEscape({ key }: KeyboardEvent): void {
  if (key === 'Escape' && !document.querySelector('dialog[open], :popover-open')) clear();
}

/** The selected variable and its rows, which the editor lights up. */
export function VariableNote({ outline }: { readonly outline: Outline }) {
  const name = useChoices(({ variable }) => variable);
  const variable = name === null ? -1 : outline.variables.indexOf(name);
  const rows = useAnswer('model.rowsWith', variable < 0 ? null : variable).value;
  useEffect(() => {
    if (!rows) return undefined;
    setSpotlight({ rows, others: [] });
    addEventListener('keydown', clearOnEscape);
    return () => {
      setSpotlight();
      removeEventListener('keydown', clearOnEscape);
    };
  }, [rows]);
  if (!rows) return null;
  return (
    <section aria-label="Selected variable" className={styles.variableNote}>
      <p aria-live="polite">
        <strong>{name}</strong> is in{' '}
        {rows.length === 0 ? 'no row' : <RowChips key={name} noun="row" rows={rows} limit={FIRST_ROWS} />}
      </p>
      <Button icon={X} label="Clear the selection" onClick={clear} />
    </section>
  );
}
