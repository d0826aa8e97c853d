import { useId } from 'react';
import styles from './export.module.css';

export interface Choice<T> {
  readonly value: T;
  readonly label: string;
  readonly use: string;
}

interface ChoicesProps<T> {
  readonly label: string;
  readonly value: T;
  readonly choices: readonly Choice<T>[];
  readonly onChange: (value: T) => void;
}

/** One of several, each with a word on what it is for. */
export function Choices<T extends string>({ label, value, choices, onChange }: ChoicesProps<T>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.choices}>
      {choices.map((choice) => (
        <label key={choice.value}>
          <input
            type="radio"
            name={name}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          <strong>{choice.label}</strong> <span>{choice.use}</span>
        </label>
      ))}
    </div>
  );
}
