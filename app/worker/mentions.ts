import type { RowSet } from '../../engine/numbers/row-sets.ts';
import type { Side, Target } from '../state/target.ts';
import type { Session } from './session.ts';
import { inputRowText, outputRowText } from './writing.ts';

/** The first few of some rows, each with what selects it. */
export interface Mentions {
  readonly total: number;
  readonly shown: readonly { readonly target: Target; readonly text: string }[];
}

export const MAX_MENTIONS = 8;

export function rowText(session: Session, side: Side, row: number): string {
  return (side === 'input' ? inputRowText : outputRowText)(session, row);
}

export function mention(session: Session, side: Side, rows: RowSet): Mentions {
  const shown = rows.slice(0, MAX_MENTIONS).map((row) => ({
    target: { kind: side, row },
    text: rowText(session, side, row).replace(/^point /, ''),
  }));
  return { total: rows.length, shown };
}
