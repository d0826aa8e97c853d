import { ArrowLeftToLine, FilePlus2 } from 'lucide-react';
import type { Kind } from '../../../engine/model/representation.ts';
import { Button } from '../../ui/Button.tsx';
import { moveIntoEditor } from '../../core/edit-text.ts';
import { openDerived } from '../../core/open-derived.ts';
import { useStore } from '../../core/store.ts';
import { request } from '../../core/transport/client.ts';
import { TextActions } from '../../parts/TextActions.tsx';
import styles from './build.module.css';
import { choose } from './choices.ts';
import type { Task } from './worker/task.ts';

async function openResult(task: Task, title: string): Promise<void> {
  const text = await request('build.text', { task, form: 'readable' });
  if (text === undefined) return;
  openDerived(title, text);
  choose({ tool: null });
}

/** The construction closes, or it would start again on its own result. */
async function moveResult(task: Task): Promise<void> {
  const { text, preferences } = useStore.getState();
  await moveIntoEditor('build.text', { task, form: preferences.resultAs });
  if (useStore.getState().text !== text) choose({ tool: null });
}

interface ResultActionsProps {
  readonly task: Task;
  readonly title: string;
  readonly kind: Kind;
  readonly disabled: boolean;
}

export function ResultActions({ task, title, kind, disabled }: ResultActionsProps) {
  const form = useStore((state) => state.preferences.resultAs);
  return (
    <div className={styles.actions}>
      <Button
        variant="primary"
        icon={FilePlus2}
        disabled={disabled}
        onClick={() => void openResult(task, title)}
      >
        Open as a new document
      </Button>
      <span>
        <Button
          icon={ArrowLeftToLine}
          label="Move into the editor"
          disabled={disabled}
          onClick={() => void moveResult(task)}
        />
        <TextActions
          extension={kind === 'H' ? 'ine' : 'ext'}
          disabled={disabled}
          fetchText={(use) => request('build.text', { task, form: use === 'copy' ? form : 'polyhedra' })}
        />
      </span>
    </div>
  );
}
