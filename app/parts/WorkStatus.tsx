import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { setSettings } from '../core/store.ts';
import type { Answer } from '../core/transport/use-answer.ts';
import { lacksConversion } from '../core/transport/protocol.ts';
import styles from './answers.module.css';
import { GoOnButton } from './Unconverted.tsx';
import { Unreadable } from './Unreadable.tsx';
import { useLasting } from '../ui/use-lasting.ts';
import { count } from '../../engine/formats/words.ts';

const NOTICEABLE_MS = 400;

interface WorkStatusProps {
  readonly answer: Answer<unknown>;
  /** Begins a sentence: "The conversion". */
  readonly name: string;
  /** What the progress counts, in the plural. */
  readonly unit?: string;
}

/** Progress with Cancel, or why there is no answer. Nothing while the answer is there or about to be. */
export function WorkStatus({ answer, name, unit }: WorkStatusProps) {
  const { status, progress, error, cancel, retry } = answer;
  const slow = useLasting(status === 'working', NOTICEABLE_MS);
  const again = <Button onClick={retry}>Run again</Button>;
  if (status === 'cancelled') return <Notice actions={again}>{name} was cancelled.</Notice>;
  if (status === 'unreadable' && answer.value === undefined)
    return (
      <Notice>
        <Unreadable />
      </Notice>
    );
  if (error && lacksConversion(error))
    return (
      <Notice>
        {error.message} {error.code === 'hopeless' && <GoOnButton />}
      </Notice>
    );
  if (error) {
    const exact = (
      <Button onClick={() => setSettings({ arithmetic: { kind: 'exact' } })}>Use exact arithmetic</Button>
    );
    const remedy = error.code === 'numerical' ? exact : error.code === 'crash' && again;
    return (
      <Notice
        tone={error.code === 'crash' || error.code === 'internal' ? 'danger' : 'warning'}
        actions={remedy}
      >
        {name} stopped. {error.message}
      </Notice>
    );
  }
  if (!slow) return null;
  return (
    <div className={styles.work}>
      <span>
        {progress ? progress.task : 'Working…'}
        {progress && progress.total > 0 && `: ${count(progress.done)} of ${count(progress.total)}`}
        {progress && unit && ` ${unit}`}
        {progress?.rays !== undefined && `, ${count(progress.rays, 'ray')}`}
      </span>
      <progress aria-label={name} value={progress?.total ? progress.done : undefined} max={progress?.total} />
      <Button onClick={cancel}>Cancel</Button>
    </div>
  );
}
