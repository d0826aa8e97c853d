import { useAnswer } from '../../core/transport/use-answer.ts';
import styles from '../../parts/answers.module.css';
import { ValueTable } from '../../parts/ValueTable.tsx';

/** The whole optimal point, under the headline: an embedded page may have no panels. */
export default function AllValues() {
  const { value, stale } = useAnswer('lp.answer', {});
  return (
    value?.values && (
      <div className={styles.values} data-stale={stale}>
        <ValueTable label="Every variable at the optimum" values={value.values} />
      </div>
    )
  );
}
