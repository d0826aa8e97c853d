import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const FENCED_BLOCK = /^( *)```(\w*)\n([^]*?)^\1```$/gm;

/** The text of each page of the manual, by its path from the root. */
export function readPages() {
  const files = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((file) => join('docs', file));
  const paths = ['README.md', ...files.filter((file) => file.endsWith('.md'))];
  return new Map(paths.map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]));
}
