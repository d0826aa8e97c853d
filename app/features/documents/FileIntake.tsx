import { FileUp } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { attempt } from '../../core/storage/attempt.ts';
import { saveAndSay } from '../../core/storage/autosave.ts';
import styles from './documents.module.css';
import { pickFiles } from './pick-files.ts';

const carriesFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') === true;

/** Opens files that are dropped anywhere on the page, and answers to Ctrl+O and Ctrl+S. */
export function FileIntake({ onFiles }: { readonly onFiles: () => void }) {
  const [over, setOver] = useState(false);
  const take = useEffectEvent((files: File[]) => {
    onFiles();
    attempt(import('./files.ts').then(({ openFiles }) => openFiles(files)));
  });
  useEffect(() => {
    const listening = new AbortController();
    // Captured, so that the editor does not take the file as text to insert.
    const options = { capture: true, signal: listening.signal };
    let depth = 0;
    const onDrag = (event: DragEvent) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') {
        depth = 0;
        take(Array.from(event.dataTransfer?.files ?? []));
      }
      setOver(depth > 0);
    };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, options);
    }
    const onKey = (event: KeyboardEvent) => {
      const plain = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
      if (!plain || (event.key !== 'o' && event.key !== 's')) return;
      event.preventDefault();
      if (event.key === 'o') pickFiles((files) => take(files));
      else saveAndSay();
    };
    addEventListener('keydown', onKey, options);
    return () => listening.abort();
  }, []);
  if (!over) return null;
  return (
    <div className={styles.drop}>
      <p>
        <FileUp aria-hidden />
        Drop to open as a new document
      </p>
    </div>
  );
}
