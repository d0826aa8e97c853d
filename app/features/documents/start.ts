import { clearAddress, hasExample, hasLink, hasServedFile } from './share/address.ts';
import { announce } from '../../ui/messages.ts';
import { currentDraft, openDraft, startAutosave, useKeeping } from '../../core/storage/autosave.ts';
import { Draft } from '../../core/storage/draft.ts';
import { lastOpen, noteOpenDocument } from '../../core/storage/last-open.ts';
import { askToPersist } from '../../core/storage/persistence.ts';
import { watchForHangs } from '../../core/storage/pause.ts';
import { fetchDraft } from '../../core/storage/library.ts';
import { keepPreferences } from '../../core/storage/preferences.ts';

/** After this the page shows its example, and the stored document follows unless something was typed. */
const WAIT_FOR_STORAGE_MS = 1500;

let opensAddress = false;

/** Returns whether the address named a document that could be opened. */
async function openAddress(): Promise<boolean> {
  if (!hasLink() && !hasServedFile()) return false;
  const fragment = location.hash;
  opensAddress = true;
  try {
    if (hasLink()) {
      const { openLink } = await import('./share/open-link.ts');
      clearAddress({ keepLink: true });
      openLink(fragment);
    } else await (await import('./files.ts')).openServedFile();
    return true;
  } catch (error) {
    // The address stays until something else is opened or typed: a reload may be all that it needs.
    announce((error as Error).message, 'danger');
    return false;
  } finally {
    opensAddress = false;
  }
}

async function restore(): Promise<void> {
  const first = currentDraft();
  try {
    const last = await lastOpen();
    const draft = typeof last === 'string' ? await fetchDraft(last) : last && new Draft(last);
    if (draft && currentDraft() === first && !first.kept) openDraft(draft);
    else if (draft?.isSaved) draft.release();
  } catch (error) {
    announce(`Your last document could not be opened. ${(error as Error).message}`, 'danger');
  }
}

function followOpenDocument(): void {
  noteOpenDocument();
  useKeeping.subscribe(({ id, status }, before) => {
    if (id === before.id && (status === 'untouched') === (before.status === 'untouched')) return;
    // The address names a link or the served file only for as long as that is open and unchanged.
    if (!opensAddress) clearAddress();
    noteOpenDocument();
  });
  document.addEventListener('visibilitychange', () => noteOpenDocument());
  addEventListener('pagehide', () => noteOpenDocument(true));
}

/** Resolves when the page may be shown: with the right document, or after a short wait for it. */
export async function startDocuments(): Promise<void> {
  keepPreferences();
  watchForHangs();
  startAutosave();
  useKeeping.subscribe(
    ({ status }, before) => status === 'saved' && before.status === 'saving' && askToPersist(),
  );
  addEventListener('hashchange', () => hasLink() && void openAddress());
  const opening = (await openAddress()) || hasExample() ? Promise.resolve() : restore();
  void opening.then(followOpenDocument);
  await Promise.race([opening, new Promise((resolve) => setTimeout(resolve, WAIT_FOR_STORAGE_MS))]);
}
