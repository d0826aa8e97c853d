import { rowLabel, rowName } from '../../../engine/formats/names.ts';
import { count } from '../../../engine/formats/words.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Side } from '../../core/target.ts';
import type { Session } from '../../core/worker/session.ts';
import { inputRowText, writeOutputRow, type Written } from '../../core/worker/writing.ts';

const MAX_BRIEF_LENGTH = 40;

/** Only typed rows have names. */
export function nameOfRow({ document }: Session, side: Side, row: number): string | undefined {
  return side === 'input' ? rowName(document, row) : undefined;
}

const statementOf = (session: Session, side: Side, row: number): Written =>
  side === 'input' ? { exact: inputRowText(session, row) } : writeOutputRow(session, row);

/** Exact and whole, for a file: `budget: x + y <= 4`. */
export function namedRowText(session: Session, side: Side, row: number): string {
  const name = nameOfRow(session, side, row);
  return (name === undefined ? '' : `${name}: `) + statementOf(session, side, row).exact;
}

/** Its name, or else what it says. Undefined if that is long, and it must go by its number. */
export function briefRow(session: Session, side: Side, row: number): Written | undefined {
  const name = nameOfRow(session, side, row);
  if (name !== undefined) return { exact: name };
  const statement = statementOf(session, side, row);
  return (statement.rounded ?? statement.exact).length > MAX_BRIEF_LENGTH ? undefined : statement;
}

/** What to put before the number of a row that is no point and no inequality. A typed row needs no conversion. */
function prefixOf(session: Session, side: Side, row: number): string {
  const { kind, rows, linearity } = session.input;
  if (side === 'input') {
    if (kind === 'H' || rows[row][0].num !== 0n) return '';
    return linearity.includes(row) ? 'line ' : 'ray ';
  }
  const { lines, points, equations } = session.conversion.shape;
  if (kind === 'V') return row < equations ? 'equation ' : '';
  return row < lines ? 'line ' : row < lines + points ? '' : 'ray ';
}

/** `energy, protein, 4`, or `1, 2, ray 5`. Past `limit` rows: `and 12 more`. */
export function listLabels(session: Session, side: Side, rows: RowSet, limit: number): string {
  const labels = rows
    .slice(0, limit)
    .map((row) =>
      nameOfRow(session, side, row) === undefined
        ? `${prefixOf(session, side, row)}${row + 1}`
        : rowLabel(session.document, row),
    );
  return (
    (labels.join(', ') || 'none') + (rows.length > limit ? ` and ${count(rows.length - limit)} more` : '')
  );
}
