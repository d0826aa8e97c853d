import { CopyPlus, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { deleteDocument, duplicateDocument, renameDocument } from '../../core/storage/library.ts';
import styles from './list.module.css';
import { NameField } from './NameField.tsx';
import type { ListedDocument } from '../../core/storage/record.ts';

interface DocumentRowProps {
  readonly document: ListedDocument;
  readonly isOpen: boolean;
  /** Shows the failure of an action. */
  readonly run: (action: Promise<unknown>) => void;
  readonly onOpen: () => void;
  readonly onGone: () => void;
}

function describeState({ state, modified }: ListedDocument): string {
  if (state !== 'saved') return state === 'unsaved' ? 'Not saved' : 'From a newer version';
  const date = new Date(modified);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, today ? { timeStyle: 'short' } : { dateStyle: 'medium' });
}

export function DocumentRow({ document, isOpen, run, onOpen, onGone }: DocumentRowProps) {
  const { id, name, preview, state } = document;
  const [mode, setMode] = useState<'shown' | 'renaming' | 'deleting'>('shown');
  const [focused, setFocused] = useState<'rename' | 'delete'>();
  const back = (focus?: typeof focused) => {
    setMode('shown');
    setFocused(focus);
  };
  const finishRenaming = (typed: string | undefined, byKey: boolean) => {
    back(byKey ? 'rename' : undefined);
    if (typed !== undefined) run(renameDocument(id, typed));
  };
  if (mode === 'renaming') {
    return (
      <li key={mode} className={styles.asking}>
        <NameField name={name} onDone={finishRenaming} />
      </li>
    );
  }
  if (mode === 'deleting') {
    return (
      <li key={mode} className={styles.asking} data-tone="danger">
        <p role="alert">Delete “{name}” for good?</p>
        <Button className={styles.delete} onClick={() => run(deleteDocument(id).then(onGone))}>
          Delete
        </Button>
        <Button autoFocus onClick={() => back('delete')}>
          Keep
        </Button>
      </li>
    );
  }
  const unknown = state === 'unknown';
  return (
    <li className={styles.row}>
      <button type="button" className={styles.open} aria-current={isOpen} onClick={onOpen}>
        <strong>{name}</strong>
        <span data-state={state}>{describeState(document)}</span>
        <code>{preview}</code>
      </button>
      <Button
        icon={Pencil}
        label={`Rename ${name}`}
        disabled={unknown}
        autoFocus={focused === 'rename'}
        onClick={() => setMode('renaming')}
      />
      <Button
        icon={CopyPlus}
        label={`Duplicate ${name}`}
        disabled={unknown}
        onClick={() => run(duplicateDocument(id))}
      />
      <Button
        icon={Trash2}
        label={`Delete ${name}`}
        autoFocus={focused === 'delete'}
        onClick={() => setMode('deleting')}
      />
    </li>
  );
}
