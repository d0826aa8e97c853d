import { fieldsOf, readContents, readName, writeSetup, type Contents, type Setup } from './contents.ts';

export const RECORD_VERSION = 1;
const PREVIEW_LENGTH = 120;

/** All of a stored document but its text, which lies apart so that listing and turning the view stay cheap. */
export interface DocumentRecord extends Setup {
  readonly version: typeof RECORD_VERSION;
  readonly id: string;
  readonly name: string;
  /** When the text last changed, in milliseconds since 1970. */
  readonly modified: number;
  /** New with every text written: a tab may replace only the text whose stamp it has seen. */
  readonly stamp: string;
  readonly preview: string;
}

/** A line of the list. */
export interface ListedDocument {
  readonly id: string;
  readonly name: string;
  readonly modified: number;
  readonly preview: string;
  /** `unsaved` is held by this tab alone, and `unknown` was written by a version that this one cannot read. */
  readonly state: 'saved' | 'unsaved' | 'unknown';
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join('');
}

export function previewOf(text: string): string {
  const lines = text.slice(0, 10_000).split('\n');
  const tidy = lines.map((line) => line.trim().replace(/\s+/g, ' '));
  const rows = tidy.filter((line) => !/^(?:[#*%]|\/\/|begin$|end$|$)/.test(line));
  return rows.join(';  ').slice(0, PREVIEW_LENGTH);
}

export function writeRecord(id: string, stamp: string, contents: Contents, modified: number): DocumentRecord {
  const { name, text } = contents;
  const preview = previewOf(text);
  return { version: RECORD_VERSION, id, name, modified, stamp, preview, ...writeSetup(contents) };
}

export const isKnown = (record: unknown) => fieldsOf(record).version === RECORD_VERSION;

export function stampOf(record: unknown): string {
  const { stamp } = fieldsOf(record);
  return typeof stamp === 'string' ? stamp : '';
}

export function listRecord(record: unknown): ListedDocument {
  const { id, name, modified, preview } = fieldsOf(record);
  return {
    id: String(id),
    name: readName(name),
    modified: typeof modified === 'number' && Math.abs(modified) < 8e15 ? modified : 0,
    preview: typeof preview === 'string' ? preview.slice(0, PREVIEW_LENGTH) : '',
    state: isKnown(record) ? 'saved' : 'unknown',
  };
}

export function readRecord(record: unknown, text: unknown): Contents {
  const { name } = listRecord(record);
  if (!isKnown(record)) {
    throw new Error(`“${name}” was saved by a newer version of Facetry. Update the page to open it.`);
  }
  const contents = readContents({ ...fieldsOf(record), text });
  if (!contents) throw new Error(`The browser has lost the text of “${name}”.`);
  return contents;
}
