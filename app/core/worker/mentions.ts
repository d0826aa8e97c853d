import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Side, Target } from '../target.ts';
import { rowName } from '../../../engine/formats/names.ts';
import type { Session } from './session.ts';
import { inputRowText, outputRowText, writeOutputRow, type Written } from './writing.ts';

/** The first few of some rows, each with what selects it. */
export interface Mentions {
  readonly total: number;
  readonly shown: readonly { readonly target: Target; readonly text: Written }[];
}

export const MAX_MENTIONS = 8;
/** Generators with longer coordinates go by their numbers. */
const MAX_LENGTH = 36;

export function rowText(session: Session, side: Side, row: number): string {
  return (side === 'input' ? inputRowText : outputRowText)(session, row);
}

/** A row by its name if it has one, else written out if all of them are short, else by its number. */
export function mention(session: Session, side: Side, rows: RowSet): Mentions {
  const first = rows.slice(0, MAX_MENTIONS);
  const bare = (text: string) => text.replace(/^point /, '');
  const texts = first.map((row): Written => {
    const { exact, rounded }: Written =
      side === 'input' ? { exact: inputRowText(session, row) } : writeOutputRow(session, row);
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
