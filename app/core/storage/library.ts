import { useEffect, useState } from 'react';
import { useStore } from '../store.ts';
import { openText } from '../text.ts';
import {
  addDraft,
  currentDraft,
  keptDrafts,
  inTurn,
  keepOpenDocument,
  openDraft,
  report,
  saveNow,
  useKeeping,
} from './autosave.ts';
import { copyName, readName, UNTITLED, type Contents } from './contents.ts';
import { deleteStored, listStored, readStored, renameStored } from './database.ts';
import { Draft } from './draft.ts';
import { previewOf, type ListedDocument } from './record.ts';

export interface Listing {
  /** The latest change first. */
  readonly documents: readonly ListedDocument[];
  /** Why the stored ones are missing. */
  readonly problem?: string;
}

const GONE = 'That document has been deleted.';

const keptDraft = (id: string) => keptDrafts().find((draft) => draft.id === id);

export async function listDocuments(): Promise<Listing> {
  let [stored, problem]: [ListedDocument[], string?] = [[]];
  await saveNow();
  try {
    stored = await listStored();
  } catch (error) {
    problem = (error as Error).message;
  }
  const unsaved = keptDrafts()
    .filter(({ hasUnsavedText }) => hasUnsavedText)
    .map(({ id, contents: { name, text } }): ListedDocument => {
      return { id, name, modified: Date.now(), preview: previewOf(text), state: 'unsaved' };
    });
  const others = stored.filter(({ id }) => !unsaved.some((document) => document.id === id));
  return { documents: [...unsaved, ...others.sort((a, b) => b.modified - a.modified)], problem };
}

/** The list, kept up to date with this tab and the others. Undefined until it has been read. */
export function useDocuments(): Listing | undefined {
  const changes = useKeeping((keeping) => keeping.changes);
  const [listing, setListing] = useState<Listing>();
  useEffect(() => {
    let wanted = true;
    void listDocuments().then((read) => wanted && setListing(read));
    return () => void (wanted = false);
  }, [changes]);
  return listing;
}

/** Rejects with a message for the user, as do the functions below. */
export async function readDocument(id: string): Promise<Contents> {
  const contents = keptDraft(id)?.contents ?? (await readStored(id))?.contents;
  if (!contents) throw new Error(GONE);
  return contents;
}

/** Undefined if there is no such document. */
export async function fetchDraft(id: string): Promise<Draft | undefined> {
  const kept = keptDraft(id);
  if (kept?.hasUnsavedText) return kept;
  const stored = await readStored(id);
  if (kept && kept.contents.text === stored?.contents.text) return kept;
  kept?.release();
  return stored && new Draft(stored.contents, { id, stamps: [stored.stamp] });
}

export async function openDocument(id: string): Promise<void> {
  const draft = await fetchDraft(id);
  if (!draft) throw new Error(GONE);
  if (draft !== currentDraft()) openDraft(draft);
}

export function newDocument(): void {
  openText('', UNTITLED);
}

export async function renameDocument(id: string, typed: string): Promise<void> {
  const name = readName(typed);
  if (id === currentDraft().id) {
    useStore.setState({ name });
    keepOpenDocument();
  }
  await inTurn(async () => {
    // An unsaved draft takes its name along when it is saved.
    await renameStored(id, name).catch((error: unknown) => {
      if (!keptDraft(id)?.hasUnsavedText) throw error;
    });
    report({ kind: 'renamed', id, name });
  });
}

export async function duplicateDocument(id: string): Promise<void> {
  const contents = await readDocument(id);
  const taken = new Set((await listDocuments()).documents.map(({ name }) => name));
  let name = copyName(contents.name);
  while (taken.has(name)) name = copyName(name);
  const copy = new Draft({ ...contents, name });
  copy.changeText();
  addDraft(copy);
  report({ kind: 'saved', id: copy.id });
}

export async function deleteDocument(id: string): Promise<void> {
  await inTurn(async () => {
    const kept = keptDraft(id);
    await deleteStored(id).catch((error: unknown) => {
      if (!kept?.hasUnsavedText) throw error;
    });
    kept?.forget();
    if (id === currentDraft().id) newDocument();
    report({ kind: 'deleted', id });
  });
  // There may be room now.
  await saveNow();
}
