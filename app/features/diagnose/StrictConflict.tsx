import { RowChips } from '../../parts/Chips.tsx';
import { useAnswer } from '../../core/transport/use-answer.ts';
import styles from '../../parts/answers.module.css';

/** Says so if the closure has points, but none of them satisfies the strict inequalities. */
export default function StrictConflict() {
  const { value: rows = [], stale } = useAnswer('diagnosis.strictConflict', undefined);
  if (rows.length === 0) return null;
  return (
    <div role="group" aria-label="Strict inequalities" className={styles.diagnosis} data-stale={stale}>
      <p>
        <strong>Empty as typed.</strong> Only the closure has a point: <RowChips noun="row" rows={rows} />{' '}
        cannot hold strictly.
      </p>
    </div>
  );
}
