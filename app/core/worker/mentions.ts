import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Side, Target } from '../target.ts';
import { rowName } from '../../../engine/formats/names.ts';
import type { Session } from './session.ts';
import {
  hasPlainVariables,
  inputRowText,
  linearRows,
  outputRowText,
  writeOutputRow,
  writeRow,
  type Written,
} from './writing.ts';

/** The first few of some rows, each with what selects it. */
export interface Mentions {
  readonly total: number;
  readonly shown: readonly { readonly target: Target; readonly text: Written }[];
}

const MAX_MENTIONS = 8;
/** Generators with longer coordinates go by their numbers. */
const MAX_LENGTH = 44;

export function rowText(session: Session, side: Side, row: number): string {
  return (side === 'input' ? inputRowText : outputRowText)(session, row);
}

/** An input row is as it was typed, but a bare tuple gets the names of its variables. */
export function writeRowOn(session: Session, side: Side, row: number): Written {
  if (side === 'output') return writeOutputRow(session, row);
  const { kind, rows } = session.input;
  return kind === 'V' && !session.cached(hasPlainVariables)
    ? writeRow(session, kind, rows[row], session.cached(linearRows).has(row))
    : { exact: inputRowText(session, row) };
}

/** A row by its name if it has one, else written out if all of them are short, else by its number. */
export function mention(session: Session, side: Side, rows: RowSet): Mentions {
  const first = rows.slice(0, MAX_MENTIONS);
  const bare = (text: string) => text.replace(/^point /, '');
  const texts = first.map((row): Written => {
    const { exact, rounded } = writeRowOn(session, side, row);
    return { exact: bare(exact), rounded: rounded && bare(rounded) };
  });
  const tooLong = texts.some(({ exact, rounded = exact }) => rounded.length > MAX_LENGTH);
  const shown = first.map((row, place) => {
    const type = /^(?:ray|line)/.exec(texts[place].exact)?.[0] ?? 'point';
    const name = side === 'input' ? rowName(session.document, row) : undefined;
    const text = name !== undefined || tooLong ? { exact: name ?? `${type} ${row + 1}` } : texts[place];
    return { target: { kind: side, row }, text };
  });
  return { total: rows.length, shown };
}
