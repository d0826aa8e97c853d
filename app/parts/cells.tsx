import styles from './list.module.css';

/** The part of a row that takes the room left over. */
export function Main({ children }: { readonly children: string }) {
  return (
    <span className={styles.main} title={children.length > 24 ? children : undefined}>
      {children}
    </span>
  );
}

export function Cell({ children }: { readonly children: string }) {
  return (
    <span className={styles.cell} title={children}>
      {children}
    </span>
  );
}
