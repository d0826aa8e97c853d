import { inputIncidence, inputRoles } from '../../../../engine/convert/incidence.ts';
import type { Session } from '../../../core/worker/session.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import type { Written } from '../../../core/worker/writing.ts';
import { briefRow } from '../../../parts/worker/row-labels.ts';
import { count } from '../../../../engine/formats/words.ts';
import type { Refusal } from './graph.ts';

/** Browsers cannot scroll much further. */
const MAX_LINES = 200_000;

/** A row for each row of the text, and a column for each row of the result. */
export interface MatrixSize {
  readonly rows: number;
  readonly columns: number;
  readonly tight: number;
}

export interface MatrixBlock {
  readonly rows: Page<{
    /** Its name, or what it says. Empty if that is long. */
    readonly text: string;
    readonly redundant: boolean;
    readonly tight: readonly number[];
  }>;
  readonly columns: Page<Written>;
}

const setsOf = ({ conversion }: Session) => inputIncidence(conversion).sets;
const redundantRows = ({ conversion }: Session) => new Set(inputRoles(conversion).redundant);

export function incidenceSize(session: Session): MatrixSize | Refusal {
  const [rows, columns] = [session.input.rows.length, session.conversion.outputSize.rows];
  if (rows === 0 || columns === 0)
    return { refusal: `The ${rows === 0 ? 'text' : 'result'} has no rows, so the matrix is empty.` };
  if (Math.max(rows, columns) > MAX_LINES) {
    return {
      refusal: `A matrix of ${count(rows)} by ${count(columns)} is too large to scroll through. “Incidence and adjacency lists” writes it to a file.`,
    };
  }
  return { rows, columns, tight: session.cached(setsOf).reduce((sum, set) => sum + set.length, 0) };
}

export function incidenceBlock(
  session: Session,
  { rows, columns }: Record<'rows' | 'columns', Window>,
): MatrixBlock {
  const sets = session.cached(setsOf);
  return {
    rows: pageOf(rows, sets.length, (row) => ({
      text: briefRow(session, 'input', row)?.exact ?? '',
      redundant: session.cached(redundantRows).has(row),
      tight: sets[row].filter((column) => column >= columns.start && column < columns.end),
    })),
    columns: pageOf(
      columns,
      session.conversion.outputSize.rows,
      (column) => briefRow(session, 'output', column) ?? { exact: `result row ${column + 1}` },
    ),
  };
}
