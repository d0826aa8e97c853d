import { useRef, useState } from 'react';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { useKeeping } from '../../../core/storage/autosave.ts';
import { usePaused } from '../../../core/storage/pause.ts';
import styles from './export.module.css';
import { FamilyExports, GraphExports } from './FamilyExports.tsx';
import { PictureExports } from './PictureExports.tsx';
import { InputExports, ResultExports } from './RowExports.tsx';

const SUBJECTS = [
  { value: 'result', label: 'Result' },
  { value: 'input', label: 'Input' },
  { value: 'families', label: 'Incidence' },
  { value: 'graphs', label: 'Graphs' },
  { value: 'picture', label: 'Picture' },
] as const;

type Subject = (typeof SUBJECTS)[number]['value'];

/** Whoever cannot save or cannot run has come for the text. */
const firstSubject = (): Subject =>
  useKeeping.getState().problem || usePaused.getState() ? 'input' : 'result';

export default function ExportDialog({ onClose }: { readonly onClose: () => void }) {
  const [subject, setSubject] = useState(firstSubject);
  const body = useRef<HTMLDivElement>(null);
  return (
    <Dialog title="Export" className={styles.dialog} onClose={onClose}>
      <Segmented label="What to export" value={subject} options={SUBJECTS} onChange={setSubject} />
      <div ref={body} className={styles.body}>
        {subject === 'result' && <ResultExports />}
        {subject === 'input' && <InputExports />}
        {subject === 'families' && <FamilyExports />}
        {subject === 'graphs' && <GraphExports />}
        {subject === 'picture' && <PictureExports onSaved={() => body.current?.closest('dialog')?.close()} />}
      </div>
    </Dialog>
  );
}
