import { HUES } from '../../../engine/drawing/drawing.ts';
import type { ConstraintLine } from '../../../engine/drawing/overlays/constraints.ts';
import type { Session } from './session.ts';

/** With more lines than this, they would hide the region, and each colour would stand for too many. */
const MAX_LINES = 14;

/**
 * The lines of the graphical method, for a linear program in two variables; none for any other text. The editor and
 * the picture both take their colours from here. Rows that share their text share a colour, and the axes have none.
 */
export function constraintLines({ input, document }: Session): ConstraintLine[] {
  const { kind, ambientDimension, objective, rows } = input;
  if (kind !== 'H' || ambientDimension !== 2 || !objective || rows.length > MAX_LINES) return [];
  const starts: number[] = [];
  return rows.flatMap(([constant, ...normal], row): ConstraintLine[] => {
    const terms = normal.filter(({ num }) => num !== 0n).length;
    const isStrict = document.typedRows.at(row)?.strict ?? false;
    if (terms === 0) return [];
    if (terms === 1 && constant.num === 0n) return [{ row, hue: 0, isStrict }];
    const { start } = document.rowSpans[row];
    if (!starts.includes(start)) starts.push(start);
    return [{ row, hue: HUES[1 + (starts.indexOf(start) % (HUES.length - 1))], isStrict }];
  });
}
