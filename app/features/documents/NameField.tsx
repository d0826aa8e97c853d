import { useRef } from 'react';
import controls from '../../ui/controls.module.css';
import { MAX_NAME_LENGTH } from '../../core/storage/contents.ts';
import styles from './documents.module.css';

interface NameFieldProps {
  readonly name: string;
  /** With the new name, or without if there is none. `byKey` asks for the focus to be put back. */
  readonly onDone: (name: string | undefined, byKey: boolean) => void;
}

/** Enter or leaving the field takes the name, and Escape keeps the old one. */
export function NameField({ name, onDone }: NameFieldProps) {
  const done = useRef(false);
  const finish = (typed: string, byKey: boolean) => {
    if (done.current) return;
    done.current = true;
    onDone(typed.trim() === '' || typed === name ? undefined : typed, byKey);
  };
  return (
    <input
      className={`${controls.field} ${styles.nameField}`}
      aria-label="Name of the document"
      defaultValue={name}
      maxLength={MAX_NAME_LENGTH}
      autoFocus
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value, false)}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        event.preventDefault();
        event.stopPropagation();
        finish(event.key === 'Enter' ? event.currentTarget.value : name, true);
      }}
    />
  );
}
