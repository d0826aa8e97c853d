import styles from '../layout/layout.module.css';
import { useStore } from '../state/store.ts';

export function DocumentName() {
  return <span className={styles.documentName}>{useStore((state) => state.name)}</span>;
}

export function DocumentActions() {
  return null;
}
