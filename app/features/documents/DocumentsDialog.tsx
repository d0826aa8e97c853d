import { FilePlus, FileUp } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { attempt } from '../../core/storage/attempt.ts';
import { useKeeping } from '../../core/storage/autosave.ts';
import { DocumentRow } from './DocumentRow.tsx';
import { openFiles } from './files.ts';
import { newDocument, openDocument, useDocuments } from '../../core/storage/library.ts';
import styles from './list.module.css';
import { pickFiles } from './pick-files.ts';

const SEARCH_FROM = 8;

export default function DocumentsDialog({ onClose }: { readonly onClose: () => void }) {
  const listing = useDocuments();
  const { id: openId, problem: unsaved } = useKeeping();
  const [search, setSearch] = useState('');
  const [failure, setFailure] = useState<string>();
  const list = useRef<HTMLUListElement>(null);
  const all = listing?.documents ?? [];
  const wanted = search.trim().toLowerCase();
  const found = all.filter(({ name, preview }) => `${name} ${preview}`.toLowerCase().includes(wanted));
  const problem = failure ?? unsaved ?? listing?.problem;

  // Closed as the user would close it, the dialog gives the focus back.
  const close = () => list.current?.closest('dialog')?.close();
  const run = (action: Promise<unknown>) => {
    setFailure(undefined);
    action.catch((error: Error) => setFailure(error.message));
  };
  const startNew = () => {
    newDocument();
    close();
  };
  const takeFiles = (files: File[]) => {
    close();
    attempt(openFiles(files));
  };
  return (
    <Dialog title="Documents" className={styles.dialog} onClose={onClose}>
      <div className={styles.body}>
        <div className={styles.tools}>
          <Button icon={FilePlus} onClick={startNew}>
            New
          </Button>
          <Button icon={FileUp} onClick={() => pickFiles(takeFiles)}>
            Open a file…
          </Button>
          {(all.length >= SEARCH_FROM || search !== '') && (
            <TextField
              label="Search the documents"
              placeholder="Search"
              value={search}
              onChange={setSearch}
            />
          )}
        </div>
        {problem && <Notice tone="danger">{problem}</Notice>}
        <ul ref={list} className={styles.list} aria-label="Your documents" tabIndex={-1}>
          {found.map((document) => (
            <DocumentRow
              key={document.id}
              document={document}
              isOpen={document.id === openId}
              run={run}
              onOpen={() => run(openDocument(document.id).then(close))}
              onGone={() => list.current?.focus()}
            />
          ))}
        </ul>
        {listing && !listing.problem && found.length === 0 && (
          <p className={styles.empty}>
            {all.length > 0
              ? 'No document matches.'
              : 'Nothing yet. Whatever you type is saved here as you go.'}
          </p>
        )}
        <p className={styles.foot}>
          Documents stay in this browser, and go if you clear its data. Export what you cannot afford to lose.
        </p>
      </div>
    </Dialog>
  );
}
