import { useId, useState, type ReactNode } from 'react';
import { TextField } from '../ui/fields.tsx';
import styles from './panel.module.css';
import { Line } from './parts.tsx';

interface CommitFieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  /** Takes what was typed, or returns what is wrong with it. */
  readonly onCommit: (text: string) => string | undefined | Promise<string | undefined>;
  readonly before?: ReactNode;
  readonly after?: ReactNode;
}

/** A field that acts on Enter or on leaving it, and keeps what was typed for as long as that is refused. */
export function CommitField({ label, value, placeholder, onCommit, before, after }: CommitFieldProps) {
  const [draft, setDraft] = useState<{ text: string; over: string; error?: string }>();
  const errorId = useId();
  const current = draft?.over === value ? draft : undefined;
  async function commit() {
    if (!current) return;
    const error = await onCommit(current.text);
    setDraft((now) => (now !== current ? now : error === undefined ? undefined : { ...current, error }));
  }
  return (
    <>
      <Line>
        {before}
        <TextField
          label={label}
          value={current?.text ?? value}
          placeholder={placeholder}
          enterKeyHint="done"
          aria-invalid={current?.error !== undefined}
          aria-describedby={current?.error && errorId}
          onChange={(text) => setDraft({ text, over: value })}
          onKeyDown={({ key }) => (key === 'Enter' ? void commit() : key === 'Escape' && setDraft(undefined))}
          onBlur={() => void commit()}
        />
        {after}
      </Line>
      {current?.error && (
        <p id={errorId} role="alert" className={styles.error}>
          {current.error}
        </p>
      )}
    </>
  );
}
