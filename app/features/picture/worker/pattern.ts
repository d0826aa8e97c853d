import { rowName } from '../../../../engine/formats/names.ts';
import { countVariables, sparseRows } from '../../../../engine/model/sparse-rows.ts';
import type { Session } from '../../../core/worker/session.ts';
import { shownOrder } from '../../../core/worker/writing.ts';
import { senseOf } from '../../../core/worker/sums.ts';

/** Where the matrix has its nonzeros. A line is a constraint; a column is a variable, in the order shown. */
export interface Pattern {
  /** The input row on each line. */
  readonly rows: Int32Array;
  /** The entries of line i are those from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  /** 1 for an entry that is negative as the row was typed. */
  readonly negative: Uint8Array;
  /** By column: the row that is its bound, or -1. A second bound on the same side has a line of its own. */
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  /** By column. */
  readonly variables: readonly number[];
}

/** A row on one variable is a bound if its format says so, or if it has no name of its own. */
export function isBound({ document, input }: Session, row: number): boolean {
  const isSingle = countVariables(sparseRows(input)[row]) === 1;
  return isSingle && (document.typedRows.at(row)?.bound === true || rowName(document, row) === undefined);
}

export function patternOf(session: Session): Pattern {
  const { input } = session;
  const variables = session.cached(shownOrder);
  const columnOf = new Int32Array(variables.length);
  variables.forEach((variable, column) => (columnOf[variable] = column));
  const [lower, upper] = [0, 1].map(() => new Int32Array(variables.length).fill(-1));
  const linear = new Set(input.linearity);
  const [rows, starts, columns, negative]: number[][] = [[], [0], [], []];
  sparseRows(input).forEach((entries, row) => {
    const terms = entries.columns.flatMap((column, k) =>
      column > 0 ? { column: columnOf[column - 1], rises: entries.values[k].num > 0n } : [],
    );
    if (isBound(session, row)) {
      const [{ column, rises }] = terms;
      const sides = linear.has(row) ? [lower, upper] : [rises ? lower : upper];
      if (sides.every((side) => side[column] < 0)) return sides.forEach((side) => (side[column] = row));
    }
    const isUpper = senseOf(session, row) === '<=';
    for (const { column, rises } of terms.sort((a, b) => a.column - b.column)) {
      columns.push(column);
      negative.push(Number(rises === isUpper));
    }
    rows.push(row);
    starts.push(columns.length);
  });
  return {
    rows: Int32Array.from(rows),
    starts: Int32Array.from(starts),
    columns: Int32Array.from(columns),
    negative: Uint8Array.from(negative),
    ...{ lower, upper, variables },
  };
}
