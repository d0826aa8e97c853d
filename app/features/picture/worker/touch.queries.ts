import { appendGenerator, changeRow, type EditedText } from '../../../../engine/formats/edits/actions.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { createSession } from '../../../core/worker/create-session.ts';

/** An input row, if it has a place in the picture: a point, or a constraint that mentions a variable. */
export function movable({ input }: Session, row: number): Vector | null {
  const vector = input.rows.at(row);
  const placing = input.kind === 'V' ? vector?.slice(0, 1) : vector?.slice(1);
  return vector && placing?.some(({ num }) => num !== 0n) ? vector : null;
}

/** Each step of a drag is a new revision, and all of them start from this one. */
let dragStart: Session | undefined;

/** @param from the text as it was when the drag began, so that a drag back to the start restores it */
export function move(
  session: Session,
  { from, row, vector }: { from: string; row: number; vector: Vector },
): EditedText {
  if (dragStart?.text !== from || JSON.stringify(dragStart.settings) !== JSON.stringify(session.settings))
    dragStart = createSession({ text: from, settings: session.settings });
  return changeRow(dragStart, row, vector);
}

/** A point that is listed already is not listed again. */
export function addPoint(session: Session, point: Vector): EditedText {
  return appendGenerator(session, point);
}
