import { copyName, fieldsOf, readContents, writeContents, type Contents } from './contents.ts';
import { writeStored, writeStoredSetup } from './database.ts';
import { browserNotes } from './notes.ts';
import { isKnown, newId, RECORD_VERSION } from './record.ts';
import { claim, type Release } from './tabs.ts';

const RESCUED = 'unsaved.';
/** Web Storage takes about this many characters, and is not asked for more. */
export const MAX_NOTE_LENGTH = 5_000_000;

/** A document as this tab has it, and how far the stored one lags behind. */
export class Draft {
  id: string;
  contents: Contents;
  /** Whether it belongs in the list. What was only opened and looked at does not. */
  kept: boolean;
  /** The stamps that the stored text has if this tab was the last to read or write it. */
  #stamps: string[];
  #textChanges = 0;
  #savedChanges = 0;
  #setupChanged = false;
  #claim?: Promise<Release | undefined>;
  #noteKey = RESCUED + newId();

  constructor(contents: Contents, stored?: { id: string; stamps: string[] }) {
    this.contents = contents;
    this.id = stored?.id ?? newId();
    this.kept = stored !== undefined;
    this.#stamps = stored?.stamps ?? [];
    if (stored) this.#claim = claim(this.id);
  }

  /** The drafts of tabs that closed before they could save. */
  static rescued(): Draft[] {
    return browserNotes.keys(RESCUED).flatMap((key) => {
      const note = browserNotes.read(key);
      const { id, stamps } = fieldsOf(note);
      const contents = isKnown(note) && readContents(note);
      if (!contents) return [];
      const draft = new Draft(contents, {
        id: typeof id === 'string' ? id : newId(),
        stamps: Array.isArray(stamps) ? stamps.map(String) : [],
      });
      draft.#noteKey = key;
      draft.changeText();
      return [draft];
    });
  }

  get hasUnsavedText(): boolean {
    return this.#savedChanges < this.#textChanges;
  }

  get isSaved(): boolean {
    return !this.hasUnsavedText && !this.#setupChanged;
  }

  changeText(): void {
    this.kept = true;
    this.#textChanges++;
  }

  changeSetup(): void {
    this.#setupChanged = this.kept;
  }

  /** Where another tab has the document, the text goes to a copy. Throws a `StorageError`. */
  async save(): Promise<'saved' | 'copied'> {
    this.#setupChanged = false;
    if (!this.hasUnsavedText) {
      await writeStoredSetup(this.id, this.contents, this.#stamps);
      return 'saved';
    }
    if (await this.#writeText()) return 'saved';
    this.release();
    this.id = newId();
    this.contents = { ...this.contents, name: copyName(this.contents.name) };
    await this.#writeText();
    return 'copied';
  }

  async #writeText(): Promise<boolean> {
    const owned = (await this.#claim) ?? (await (this.#claim = claim(this.id)));
    const { id, contents } = this;
    const [changes, stamp, before] = [this.#textChanges, newId(), this.#stamps];
    // If the tab closes now, whoever rescues the draft may find either text.
    this.#stamps = [...before, stamp];
    let written: string | undefined;
    try {
      written = await writeStored({ id, contents, stamp, replaces: owned ? before : [] });
    } finally {
      this.#stamps = written === undefined ? before : [written];
    }
    if (written === undefined) return false;
    this.#savedChanges = changes;
    if (!this.hasUnsavedText) browserNotes.remove(this.#noteKey);
    return true;
  }

  /** For a tab that may be closing: leaves the text for the next visit. Returns whether it is safe. */
  leaveForRescue(): boolean {
    if (!this.hasUnsavedText) return true;
    const note = {
      version: RECORD_VERSION,
      id: this.id,
      stamps: this.#stamps,
      ...writeContents(this.contents),
    };
    return note.text.length < MAX_NOTE_LENGTH && browserNotes.write(this.#noteKey, note);
  }

  /** After its document was deleted. */
  forget(): void {
    this.kept = this.#setupChanged = false;
    this.#savedChanges = this.#textChanges;
    browserNotes.remove(this.#noteKey);
  }

  release(): void {
    void this.#claim?.then((release) => release?.());
    this.#claim = undefined;
  }
}
