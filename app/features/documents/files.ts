import { decode } from '../../../engine/formats/decode.ts';
import { INPUT_LIMITS } from '../../../engine/formats/limits.ts';
import { announce } from '../../ui/messages.ts';
import { useStore } from '../../core/store.ts';
import { openText } from '../../core/text.ts';
import { keepOpenDocument } from '../../core/storage/autosave.ts';
import { readName } from '../../core/storage/contents.ts';
import { listDocuments, openDocument, readDocument } from '../../core/storage/library.ts';

/** Lines end as they do in the editor. Throws with a message for the user. */
async function readFile(file: File): Promise<{ text: string; note?: string }> {
  if (file.size > INPUT_LIMITS.size) {
    throw new Error(`It is larger than the size limit of ${INPUT_LIMITS.size / 1e6} MB.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error('It cannot be read, or is a folder.');
  });
  const { text, note } = decode(new Uint8Array(bytes));
  if (text.slice(0, 4096).includes('\0')) {
    throw new Error('It is not a text file. Save a spreadsheet as CSV, and unpack an archive first.');
  }
  return { text: text.replace(/\r\n?/g, '\n'), note };
}

/** The document that an earlier opening of the same file made, if it has not been changed since. */
async function findSame(name: string, text: string): Promise<string | undefined> {
  const { documents } = await listDocuments();
  for (const { id } of documents.filter((document) => document.name === name)) {
    if ((await readDocument(id).catch(() => undefined))?.text === text) return id;
  }
  return undefined;
}

function openAsNew(text: string, fileName: string): void {
  openText(text, readName(fileName), { settings: { parseOptions: { fileName } } });
}

/** Each file becomes a document of the list, and the last one stays open. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const [failures, notes]: string[][] = [[], []];
  for (const file of files) {
    const name = readName(file.name);
    try {
      const { text, note } = await readFile(file);
      const same = await findSame(name, text);
      if (same === undefined) {
        openAsNew(text, file.name);
        keepOpenDocument();
      } else await openDocument(same);
      if (note) notes.push(files.length > 1 ? `“${name}”: ${note}` : note);
    } catch (error) {
      failures.push(`“${name}” was not opened. ${(error as Error).message}`);
    }
  }
  if (failures.length > 0) announce([...failures, ...notes].join(' '), 'danger');
  else if (notes.length > 0) announce(notes.join(' '), 'warning');
  else if (files.length > 1) {
    announce(`This is “${useStore.getState().name}”. All ${files.length} files are under Documents.`);
  }
}

/** Opens the file of `facetry serve FILE`. Throws with a message for the user. */
export async function openServedFile(): Promise<void> {
  try {
    const response = await fetch('./served-file', { cache: 'no-store' }).catch(() => {
      throw new Error('The server does not answer. Is “facetry serve” still running?');
    });
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    const fileName = decodeURIComponent(response.headers.get('X-Facetry-Name') ?? '');
    const { text, note } = await readFile(new File([await response.blob()], fileName));
    openAsNew(text, fileName);
    if (note) announce(note, 'warning');
  } catch (error) {
    throw new Error(`The file could not be opened. ${(error as Error).message}`, { cause: error });
  }
}
