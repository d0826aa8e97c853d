import styles from './build.module.css';

interface RowsProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly onFocus?: () => void;
}

const MAX_LINES = 8;

/** A few lines of mathematics. */
export function Rows({ label, value, onChange, onFocus }: RowsProps) {
  return (
    <textarea
      className={styles.rows}
      aria-label={label}
      value={value}
      rows={Math.min(MAX_LINES, Math.max(2, value.split('\n').length))}
      onFocus={onFocus}
      wrap="off"
      autoCapitalize="off"
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
