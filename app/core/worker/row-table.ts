import { rowLabel } from '../../../engine/formats/names.ts';
import type { Table } from '../arrangement.ts';
import type { Session } from './session.ts';
import { inputRowText } from './writing.ts';

/** The input rows, to be searched by name and by their terms. Each is written out once. */
export function rowTable(session: Session): Table {
  const texts: string[] = [];
  return {
    size: session.input.rows.length,
    nameOf: (row) => rowLabel(session.document, row),
    textOf: (row) => (texts[row] ??= inputRowText(session, row)),
  };
}
