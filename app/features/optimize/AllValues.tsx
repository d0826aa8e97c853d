import { useAnswer } from '../../core/transport/use-answer.ts';
import { ValueTable } from '../../parts/ValueTable.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import styles from './optimize.module.css';
import { useIntegerAnswer } from './use-integer-answer.ts';

interface AllValuesProps {
  readonly isInteger: boolean;
  readonly onClose: () => void;
}

/** The whole point of the headline. It is a dialog because an embedded page may have no panels. */
export default function AllValues({ isInteger, onClose }: AllValuesProps) {
  const linear = useAnswer('lp.answer', isInteger ? null : {});
  const integer = useIntegerAnswer(isInteger);
  const { value, stale } = isInteger ? integer : linear;
  const title = integer.value?.stopped ? 'The best point so far' : 'The optimal point';
  return (
    <Dialog title={title} className={styles.dialog} onClose={onClose}>
      <div className={styles.table} data-stale={stale}>
        {value?.values && <ValueTable label="Variables" values={value.values} />}
      </div>
    </Dialog>
  );
}
