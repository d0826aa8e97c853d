import { Check, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { useStore } from '../../core/store.ts';
import { attempt } from '../../core/storage/attempt.ts';
import { saveAndSay, useKeeping } from '../../core/storage/autosave.ts';
import styles from './documents.module.css';
import { renameDocument } from '../../core/storage/library.ts';
import { NameField } from './NameField.tsx';

function SaveStatus() {
  const status = useKeeping((keeping) => keeping.status);
  const problem = useKeeping((keeping) => keeping.problem);
  return (
    <span className={styles.status} data-testid="save-status" data-status={status}>
      {problem ? (
        <Button icon={TriangleAlert} title={`${problem} Click to try again.`} onClick={saveAndSay}>
          Not saved
        </Button>
      ) : (
        status !== 'untouched' && (
          <span title="Every change is saved in this browser">
            <Check aria-hidden />
            <span>Saved</span>
          </span>
        )
      )}
    </span>
  );
}

export function DocumentName() {
  const name = useStore((state) => state.name);
  const id = useKeeping((keeping) => keeping.id);
  const [mode, setMode] = useState<'shown' | 'renaming' | 'focused'>('shown');
  const finish = (typed: string | undefined, byKey: boolean) => {
    setMode(byKey ? 'focused' : 'shown');
    if (typed !== undefined) attempt(renameDocument(id, typed));
  };
  return (
    <div className={styles.title}>
      {mode === 'renaming' ? (
        <NameField key={id} name={name} onDone={finish} />
      ) : (
        <button
          type="button"
          className={styles.name}
          title="Rename"
          data-testid="document-name"
          autoFocus={mode === 'focused'}
          onClick={() => setMode('renaming')}
        >
          {name}
        </button>
      )}
      <SaveStatus />
    </div>
  );
}
