import { clearAddress, hasExample, hasLink, hasServedFile } from './share/address.ts';
import { announce } from '../../ui/messages.ts';
import { currentDraft, openDraft, startAutosave, useKeeping } from '../../core/storage/autosave.ts';
import { fieldsOf, readContents, writeContents } from '../../core/storage/contents.ts';
import { Draft, MAX_NOTE_LENGTH } from '../../core/storage/draft.ts';
import { watchForHangs } from '../../core/storage/hold.ts';
import { fetchDraft } from '../../core/storage/library.ts';
import { browserNotes, tabNotes } from '../../core/storage/notes.ts';
import { keepPreferences } from '../../core/storage/preferences.ts';
import { isKnown, RECORD_VERSION } from '../../core/storage/record.ts';

/** After this the page shows its example, and the stored document follows unless something was typed. */
const WAIT_FOR_STORAGE_MS = 1500;
const OPEN = 'open';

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

/** What this tab had before a reload, or else the document that was last worked on in any tab. */
async function restore(): Promise<void> {
  const own = tabNotes.read(OPEN);
  const untouched = isKnown(own) && readContents(own);
  if (untouched) return openDraft(new Draft(untouched));
  const { id } = fieldsOf(own ?? browserNotes.read(OPEN));
  if (typeof id !== 'string') return;
  const first = currentDraft();
  try {
    const draft = await fetchDraft(id);
    if (draft && currentDraft() === first && !first.kept) openDraft(draft);
    else if (draft?.isSaved) draft.release();
  } catch (error) {
    announce(`Your last document could not be opened. ${(error as Error).message}`, 'danger');
  }
}

function noteOpenDocument(): void {
  const { id, kept, contents } = currentDraft();
  if (kept) {
    tabNotes.write(OPEN, { id });
    browserNotes.write(OPEN, { id });
    return;
  }
  const fits = contents.text.length < MAX_NOTE_LENGTH;
  if (fits && tabNotes.write(OPEN, { version: RECORD_VERSION, ...writeContents(contents) })) return;
  tabNotes.remove(OPEN);
}

function followOpenDocument(): void {
  noteOpenDocument();
  useKeeping.subscribe(({ id, status }, before) => {
    if (id === before.id && (status === 'untouched') === (before.status === 'untouched')) return;
    // The address names a link or the served file only for as long as that is open and unchanged.
    if (!opensAddress) clearAddress();
    noteOpenDocument();
  });
  addEventListener('pagehide', noteOpenDocument);
}

/** Resolves when the page may be shown: with the right document, or after a short wait for it. */
export async function startDocuments(): Promise<void> {
  keepPreferences();
  watchForHangs();
  startAutosave();
  addEventListener('hashchange', () => hasLink() && void openAddress());
  const opening = (await openAddress()) || hasExample() ? Promise.resolve() : restore();
  void opening.then(followOpenDocument);
  await Promise.race([opening, new Promise((resolve) => setTimeout(resolve, WAIT_FOR_STORAGE_MS))]);
}
