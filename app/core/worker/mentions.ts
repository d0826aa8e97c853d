import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Side, Target } from '../target.ts';
import type { Session } from './session.ts';
import { inputRowText, outputRowText } from './writing.ts';

/** The first few of some rows, each with what selects it. */
export interface Mentions {
  readonly total: number;
  readonly shown: readonly { readonly target: Target; readonly text: string }[];
}

export const MAX_MENTIONS = 8;
/** Generators with longer coordinates go by their numbers. */
const MAX_LENGTH = 28;

export function rowText(session: Session, side: Side, row: number): string {
  return (side === 'input' ? inputRowText : outputRowText)(session, row);
}

export function mention(session: Session, side: Side, rows: RowSet): Mentions {
  const first = rows.slice(0, MAX_MENTIONS);
  const texts = first.map((row) => rowText(session, side, row).replace(/^point /, ''));
  const tooLong = texts.some(({ length }) => length > MAX_LENGTH);
  const shown = first.map((row, place) => ({
    target: { kind: side, row },
    text: tooLong ? `${/^(?:ray|line)/.exec(texts[place])?.[0] ?? 'point'} ${row + 1}` : texts[place],
  }));
  return { total: rows.length, shown };
}
