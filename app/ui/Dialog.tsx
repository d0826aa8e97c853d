import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './controls.module.css';

interface DialogProps {
  readonly title: string;
  /** May set `--dialog-width`. */
  readonly className?: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Modal for as long as it is mounted. */
export function Dialog({ title, className = '', onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const close = () => dialog.current?.close();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={`${styles.dialog} ${className}`}
      aria-labelledby={titleId}
      onClose={onClose}
      onPointerDown={(event) => event.target === event.currentTarget && close()}
    >
      <div className={styles.dialogHeading}>
        <h2 id={titleId}>{title}</h2>
        <Button icon={X} label="Close" onClick={close} />
      </div>
      <div className={styles.dialogBody}>{children}</div>
    </dialog>
  );
}
