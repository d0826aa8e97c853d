import { ArrowLeftToLine, FilePlus2 } from 'lucide-react';
import type { Kind } from '../../../engine/model/representation.ts';
import { Button } from '../../ui/Button.tsx';
import { announce } from '../../ui/messages.ts';
import { moveIntoEditor } from '../../core/edit-text.ts';
import { keepOpenDocument } from '../../core/storage/autosave.ts';
import { readName } from '../../core/storage/contents.ts';
import { useStore } from '../../core/store.ts';
import { openText } from '../../core/text.ts';
import { request } from '../../core/transport/client.ts';
import { TextActions } from '../../parts/TextActions.tsx';
import styles from './build.module.css';
import { choose } from './choices.ts';
import type { Task } from './worker/task.ts';

async function openResult(task: Task, title: string): Promise<void> {
  const text = await request('build.text', { task, form: 'readable' });
  if (text === undefined) return;
  const { arithmetic, numbers } = useStore.getState().settings;
  // The operand stays within reach, even if it is an example that nobody has edited.
  keepOpenDocument();
  openText(`# ${title.replace(/\s+/g, ' ')}\n\n${text}`, readName(title), {
    settings: { arithmetic, numbers },
  });
  keepOpenDocument();
  choose({ tool: null });
  announce(`Opened “${title}” as a new document.`, 'success');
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
