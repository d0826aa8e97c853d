import type { Conflict } from '../../../engine/analyze/infeasible-subset.ts';
import { listRows, rowLabel, rowName } from '../../../engine/formats/names.ts';
import { count, list } from '../../../engine/formats/words.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Session } from './session.ts';
import { inputRowText } from './writing.ts';

/** A headline has room for this many. */
const MAX_NAMED = 4;

/** The one conflict that every part of the page shows, if the set is empty. */
export function conflictOf(session: Session): Conflict | undefined {
  return session.conflict;
}

/** A solver file's bound has no name, and a number that its author never sees, so it is written out. */
function listWithBounds(session: Session, rows: RowSet, limit: number): string {
  const { document } = session;
  const isBound = (row: number) => document.typedRows.at(row)?.bound && rowName(document, row) === undefined;
  const first = [...rows.filter((row) => !isBound(row)), ...rows.filter(isBound)].slice(0, limit);
  if (!first.some(isBound)) return listRows(document, rows, limit);
  const labels = first.map((row) =>
    isBound(row) ? `the bound ${inputRowText(session, row)}` : rowLabel(document, row),
  );
  return list(rows.length > limit ? [...labels, `${count(rows.length - limit)} more`] : labels);
}

/** `budget and demand contradict each other`. It may begin with a name. */
export function conflictText(session: Session, rows: RowSet): string {
  if (rows.length === 0) return 'there is no point among the generators';
  // "And 1 more" would be no shorter than the name.
  const names = listWithBounds(session, rows, rows.length > MAX_NAMED ? MAX_NAMED - 1 : MAX_NAMED);
  return `${names} ${rows.length === 1 ? 'can never hold' : 'contradict each other'}`;
}
