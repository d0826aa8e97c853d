// The marks that are read off the conversion. They come with the first picture, and so must need no solver.
import { constraintMarks } from '../../../engine/drawing/overlays/constraints.ts';
import { spareInequalityMarks, spareRows, type SpareRow } from '../../../engine/drawing/overlays/rows.ts';
import { rowName } from '../../../engine/formats/names.ts';
import { count } from '../../../engine/formats/words.ts';
import type { ViewSettings } from '../../core/view.ts';
import { constraintLines } from '../../core/worker/constraint-lines.ts';
import type { Session } from '../../core/worker/session.ts';
import { inputRowNames, inputRowText } from '../../core/worker/writing.ts';
import { overlay, type Asked, type Overlay } from './scene-overlay.ts';

/** More of them would hide the shape. */
const MAX_SPARE_ROWS = 24;

function spareWords(session: Session, { row, role, repeats = row }: SpareRow): string {
  const words = {
    redundant: 'redundant',
    'strongly-redundant': 'never tight',
    duplicate: `same as ${rowName(session.document, repeats) ?? repeats + 1}`,
    implicit: 'always tight',
  };
  return words[role];
}

function spareLabel(session: Session, alike: readonly SpareRow[]): string {
  return `${inputRowNames(
    session,
    alike.map((spare) => spare.row),
  )}: ${spareWords(session, alike[0])}`;
}

export function redundancy(session: Session, { outlook }: Asked): Overlay {
  return overlay(session, outlook, ({ space }) => {
    if (session.input.kind === 'V' || !space.chart.backward) return [];
    const spare = spareRows(session.conversion);
    return spare.length > MAX_SPARE_ROWS
      ? {
          omitted: `${count(spare.length)} redundant rows are too many to draw at once. Select one to see it.`,
        }
      : spareInequalityMarks(session.conversion, spare, (alike) => spareLabel(session, alike));
  });
}

/** In characters. A longer row goes by its number. */
const MAX_LINE_LABEL = 24;

/** Each constraint's whole line. Its label takes over what `redundancy` would say of it. */
export function constraints(session: Session, asked: Asked<Pick<ViewSettings, 'redundancy'>>): Overlay {
  return overlay(session, asked.outlook, () => {
    const spare = asked.redundancy ? spareRows(session.conversion) : [];
    return constraintMarks(session.input, session.cached(constraintLines), ({ row, hue }) => {
      if (hue === 0) return undefined;
      const text = inputRowText(session, row);
      const name = rowName(session.document, row) ?? (text.length > MAX_LINE_LABEL ? `row ${row + 1}` : text);
      const found = spare.find((other) => other.row === row);
      return found ? `${name}: ${spareWords(session, found)}` : name;
    });
  });
}
