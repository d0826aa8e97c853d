import { openDB, type IDBPDatabase, type IDBPObjectStore } from 'idb';
import { fieldsOf, type Contents } from './contents.ts';
import { isKnown, listRecord, readRecord, stampOf, writeRecord, type ListedDocument } from './record.ts';

const NAME = 'facetry';
const SCHEMA_VERSION = 1;
const OPEN_WITHIN_MS = 10_000;

type Store<Name extends string> = IDBPObjectStore<unknown, string[], Name, 'readwrite'>;

let connection: Promise<IDBPDatabase> | undefined;

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => undefined);
  connection = undefined;
}

function connect(): Promise<IDBPDatabase> {
  return new Promise((resolve, reject) => {
    setTimeout(
      () => reject(new DOMException('The storage does not answer.', 'TimeoutError')),
      OPEN_WITHIN_MS,
    );
    openDB(NAME, SCHEMA_VERSION, {
      upgrade(database) {
        database.createObjectStore('documents', { keyPath: 'id' });
        database.createObjectStore('texts');
      },
      // A newer version in another tab is waiting to change the schema.
      blocking: disconnect,
      terminated: disconnect,
    }).then(resolve, reject);
  });
}

/** A failure of the browser's storage, in words for the user. */
export class StorageError extends Error {
  constructor(cause: unknown) {
    const messages: Partial<Record<string, string>> = {
      QuotaExceededError: 'The browser’s storage is full.',
      VersionError: 'The stored documents belong to a newer version of Facetry.',
      TimeoutError: 'The browser’s storage does not answer.',
    };
    super(messages[String(fieldsOf(cause).name)] ?? 'The browser’s storage is blocked.', { cause });
  }
}

/** One transaction: tabs take turns, and a record never parts from its text. */
async function transact<T>(
  work: (documents: Store<'documents'>, texts: Store<'texts'>) => Promise<T>,
): Promise<T> {
  try {
    const database = await (connection ??= connect());
    const transaction = database.transaction(['documents', 'texts'], 'readwrite');
    const working = work(transaction.objectStore('documents'), transaction.objectStore('texts'));
    working.catch(() => transaction.abort()).catch(() => undefined);
    return (await Promise.all([working, transaction.done]))[0];
  } catch (error) {
    disconnect();
    throw new StorageError(error);
  }
}

/** Without creating the database, which would slow a first visit. True where the browser does not say. */
export async function mayHaveStored(): Promise<boolean> {
  return (
    !('databases' in IDBFactory.prototype) || (await indexedDB.databases()).some(({ name }) => name === NAME)
  );
}

export async function listStored(): Promise<ListedDocument[]> {
  return (await transact<unknown[]>((documents) => documents.getAll())).map(listRecord);
}

export async function readStored(id: string): Promise<{ contents: Contents; stamp: string } | undefined> {
  const [record, text] = await transact<unknown[]>((documents, texts) =>
    Promise.all([documents.get(id), texts.get(id)]),
  );
  return record === undefined ? undefined : { contents: readRecord(record, text), stamp: stampOf(record) };
}

export interface Write {
  readonly id: string;
  readonly contents: Contents;
  readonly stamp: string;
  /** The stamps of the texts that this one may replace. */
  readonly replaces: readonly string[];
}

/** Returns the stamp under which the text now lies, or undefined if another text is in the way. */
export function writeStored({ id, contents, stamp, replaces }: Write): Promise<string | undefined> {
  return transact(async (documents, texts) => {
    const found: unknown = await documents.get(id);
    if (found !== undefined && !isKnown(found)) return undefined;
    if (found !== undefined && !replaces.includes(stampOf(found))) {
      return (await texts.get(id)) === contents.text ? stampOf(found) : undefined;
    }
    await texts.put(contents.text, id);
    await documents.put(writeRecord(id, stamp, contents, Date.now()));
    return stamp;
  });
}

/** Stores the settings and the view, if the stored text is still the one that they go with. */
export function writeStoredSetup(id: string, contents: Contents, stamps: readonly string[]): Promise<void> {
  return transact(async (documents) => {
    const found: unknown = await documents.get(id);
    if (!isKnown(found) || !stamps.includes(stampOf(found))) return;
    const { name, modified } = listRecord(found);
    await documents.put(writeRecord(id, stampOf(found), { ...contents, name }, modified));
  });
}

export function renameStored(id: string, name: string): Promise<void> {
  return transact(async (documents) => {
    const found: unknown = await documents.get(id);
    if (isKnown(found)) await documents.put({ ...fieldsOf(found), name });
  });
}

export async function deleteStored(id: string): Promise<void> {
  await transact((documents, texts) => Promise.all([documents.delete(id), texts.delete(id)]));
}
