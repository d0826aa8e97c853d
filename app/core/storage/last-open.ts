import { currentDraft } from './autosave.ts';
import { fieldsOf, readContents, writeContents, type Contents } from './contents.ts';
import { listStored, mayHaveStored } from './database.ts';
import { MAX_NOTE_LENGTH } from './draft.ts';
import { browserNotes, tabNotes } from './notes.ts';
import { isKnown, RECORD_VERSION } from './record.ts';

/*
 * Which document is open is noted in Web Storage, which a browser writes to disk late. A document goes to IndexedDB,
 * which it writes at once. So a browser that is killed may keep a document and lose the note of it. Hence a note has
 * its time, `at`, and gives way to a document saved after that. A note with no time stands.
 */
const OPEN = 'open';

/** A tab that is left, and so may be closed or discarded, comes back to its own document whatever others save. */
export function noteOpenDocument(isLeft = document.hidden): void {
  const { id, kept, contents } = currentDraft();
  const at = isLeft ? undefined : Date.now();
  if (kept) {
    tabNotes.write(OPEN, { id, at });
    browserNotes.write(OPEN, { id, at: Date.now() });
    return;
  }
  const fits = contents.text.length < MAX_NOTE_LENGTH;
  if (fits && tabNotes.write(OPEN, { version: RECORD_VERSION, at, ...writeContents(contents) })) return;
  tabNotes.remove(OPEN);
}

async function savedLastAfter(time: number): Promise<string | undefined> {
  try {
    const documents = (await mayHaveStored()) ? await listStored() : [];
    const later = documents.filter(({ state, modified }) => state === 'saved' && modified > time);
    return later.sort((a, b) => b.modified - a.modified).at(0)?.id;
  } catch {
    // The note stands, and opening its document will say what is wrong.
    return undefined;
  }
}

/**
 * What this tab had before a reload, or else the document that was last worked on in any tab: the id of a stored
 * document, or the contents of one that was only looked at.
 */
export async function lastOpen(): Promise<string | Contents | undefined> {
  const note = tabNotes.read(OPEN) ?? browserNotes.read(OPEN) ?? { at: 0 };
  const { id, at } = fieldsOf(note);
  const later = typeof at === 'number' ? await savedLastAfter(at) : undefined;
  return later ?? (isKnown(note) ? readContents(note) : typeof id === 'string' ? id : undefined);
}
