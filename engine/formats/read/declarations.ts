import { QUOTED_NAME, unquoteName } from '../variables.ts';
import type { Reader } from './reader.ts';
import { split, type Piece } from './source.ts';
import { quote } from './wording.ts';

const LISTED_NAME = new RegExp(String.raw`${QUOTED_NAME}|(?:\[[\w,]*\]|[^\s,;])+`, 'gu');

/** The names in `x, y "unit cost"`, as typed. */
export function listedNames(list: Piece): Piece[] {
  return split(list, LISTED_NAME);
}

const WHOLE_QUOTED_NAME = new RegExp(`^${QUOTED_NAME}$`, 'u');

export function nameOf(reader: Reader, { text, start, end }: Piece): string {
  // A dash or a wide space inside quotes is part of the name.
  const typed = reader.original.slice(start, end);
  return WHOLE_QUOTED_NAME.test(typed) ? unquoteName(typed) : text;
}

export function checkDistinct(reader: Reader, names: readonly Piece[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.text))
      reader.error('variables', name, `${quote(name.text)} names two variables. Rename one.`);
    seen.add(name.text);
  }
}
