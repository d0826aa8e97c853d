import { useAnswer } from '../../core/transport/use-answer.ts';
import { ValueTable } from '../../parts/ValueTable.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import styles from './optimize.module.css';

/** The whole optimal point. It is a dialog because an embedded page may have no panels. */
export default function AllValues({ onClose }: { readonly onClose: () => void }) {
  const { value, stale } = useAnswer('lp.answer', {});
  return (
    <Dialog title="The optimal point" className={styles.dialog} onClose={onClose}>
      <div className={styles.table} data-stale={stale}>
        {value?.values && <ValueTable label="Variables" values={value.values} />}
      </div>
    </Dialog>
  );
}
