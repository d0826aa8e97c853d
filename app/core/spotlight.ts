import { create } from 'zustand';
import type { RowSet } from '../../engine/numbers/row-sets.ts';

/** Input rows that the editor lights up without selecting them: `rows` strongly, `others` faintly. */
export interface Spotlight {
  readonly rows: RowSet;
  readonly others: RowSet;
}

const DARK: Spotlight = { rows: [], others: [] };

export const useSpotlight = create<Spotlight>(() => DARK);

export function setSpotlight({ rows, others }: Spotlight = DARK): void {
  useSpotlight.setState({ rows, others });
}
