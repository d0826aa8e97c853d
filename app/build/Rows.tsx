import styles from './build.module.css';

interface RowsProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

const MOST_LINES = 8;

/** A few lines of mathematics. */
export function Rows({ label, value, onChange }: RowsProps) {
  return (
    <textarea
      className={styles.rows}
      aria-label={label}
      value={value}
      rows={Math.min(MOST_LINES, Math.max(2, value.split('\n').length))}
      wrap="off"
      autoCapitalize="off"
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
