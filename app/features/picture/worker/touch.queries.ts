import { applyEdits } from '../../../../engine/formats/diagnostics.ts';
import { appendRowsToText, replaceRow } from '../../../../engine/formats/edits/index.ts';
import { toPrimitive, type Vector } from '../../../../engine/numbers/vectors.ts';
import { makeEdit, withText, type Edit } from '../../../core/worker/editing.ts';
import type { Session } from '../../../core/worker/session.ts';
import { appendInPlace, changeInPlace } from '../../../core/worker/in-place.ts';

export interface Touched {
  readonly text: string;
  /** Its format had no way to say the change, so it has become algebra. */
  readonly rewritten: boolean;
}

/** An input row, if it has a place in the picture: a point, or a constraint that mentions a variable. */
export function movable({ input }: Session, row: number): Vector | null {
  const vector = input.rows.at(row);
  const placing = input.kind === 'V' ? vector?.slice(0, 1) : vector?.slice(1);
  return vector && placing?.some(({ num }) => num !== 0n) ? vector : null;
}

function touched(session: Session, inPlace: string | undefined, edit: Edit): Touched {
  if (inPlace !== undefined) return { text: inPlace, rewritten: false };
  const { edits, rewritten } = makeEdit(session, edit);
  return { text: applyEdits(session.text, edits), rewritten };
}

/** Each step of a drag is a new revision, and all of them start from this one. */
let dragStart: Session | undefined;

/** @param from the text as it was when the drag began, so that a drag back to the start restores it */
export function move(
  session: Session,
  { from, row, vector }: { from: string; row: number; vector: Vector },
): Touched {
  if (dragStart?.text !== from || JSON.stringify(dragStart.settings) !== JSON.stringify(session.settings))
    dragStart = withText(session, from);
  return touched(dragStart, changeInPlace(dragStart, new Map([[row, vector]])), (text, document) =>
    replaceRow(text, document, row, vector),
  );
}

/** A point that is listed already is not listed again. */
export function addPoint(session: Session, point: Vector): Touched {
  const { input } = session;
  const name = toPrimitive(point).join();
  if (input.rows.some((row) => toPrimitive(row).join() === name))
    return { text: session.text, rewritten: false };
  const more = { kind: 'V', ambientDimension: point.length - 1, rows: [point], linearity: [] } as const;
  return touched(session, appendInPlace(session, point), (text, document) =>
    appendRowsToText(text, document, more),
  );
}
