import { Main } from '../../parts/cells.tsx';
import styles from './diagnose.module.css';

/** A row of a list, with its name if it has one. */
export function NamedRow({ name, text }: { readonly name?: string; readonly text: string }) {
  return (
    <Main>
      {name !== undefined && <span className={styles.name}>{name}: </span>}
      {text}
    </Main>
  );
}
