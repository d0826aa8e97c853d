import { useId } from 'react';
import styles from './controls.module.css';

export interface ChoiceProps<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly { readonly value: T; readonly label: string; readonly short?: string }[];
  readonly onChange: (value: T) => void;
}

interface SegmentedProps<T extends string> extends ChoiceProps<T> {
  /** Shows each option's `short` form. Its label is still its name. */
  readonly compact?: boolean;
}

/** One of a few choices, all in view. */
export function Segmented<T extends string>({ label, value, options, compact, onChange }: SegmentedProps<T>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.segmented}>
      {options.map((option) => (
        <label key={option.value} title={compact ? option.label : undefined}>
          <input
            type="radio"
            name={name}
            aria-label={compact ? option.label : undefined}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {(compact && option.short) || option.label}
        </label>
      ))}
    </div>
  );
}
