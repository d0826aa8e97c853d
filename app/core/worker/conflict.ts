import type { Conflict } from '../../../engine/analyze/infeasible-subset.ts';
import { listRows } from '../../../engine/formats/names.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Session } from './session.ts';

/** A headline has room for this many. */
const MAX_NAMED = 4;

/** The one conflict that every part of the page shows, if the set is empty. */
export function conflictOf(session: Session): Conflict | undefined {
  return session.conflict;
}

/** `budget and demand contradict each other`. It may begin with a name. */
export function conflictText({ document }: Session, rows: RowSet): string {
  if (rows.length === 0) return 'there is no point among the generators';
  // "And 1 more" would be no shorter than the name.
  const names = listRows(document, rows, rows.length > MAX_NAMED ? MAX_NAMED - 1 : MAX_NAMED);
  return `${names} ${rows.length === 1 ? 'can never hold' : 'contradict each other'}`;
}
