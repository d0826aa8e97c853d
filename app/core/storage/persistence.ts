import { browserNotes } from './notes.ts';

const ASKED = 'askedToPersist';

/** Asks the browser not to evict the documents when it runs short of room. Only once, since Firefox asks the user. */
export function askToPersist(): void {
  if (browserNotes.read(ASKED) || !browserNotes.write(ASKED, true)) return;
  // There is no storage manager over plain http.
  navigator.storage?.persist?.().catch(() => undefined);
}
