import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { BLANK } from '../../../../engine/drawing/drawing.ts';
import { latticeMarks } from '../../../../engine/drawing/overlays/lattice.ts';
import { mixedStrictRows, roundRows } from '../../../../engine/lp/integer/whole-rows.ts';
import { strictRows } from '../../../../engine/model/strict-rows.ts';
import type { Session } from '../../../core/worker/session.ts';
import { inputRowNames } from '../../../core/worker/writing.ts';
import { chartFor, inputLandmarks, spaceFor } from './canvas.ts';
import type { Key, Telling } from './step.ts';

/** The rows as typed, except that a strict one in integer variables is closed at the next whole value. */
export function closedSystem({ input, document }: Session) {
  const strict = strictRows(document);
  return strict.length > 0 ? roundRows(input, document.integers, strict, strict) : input;
}

/** What a walk does about strict rows, in sentences. */
export function strictNotes(session: Session): string[] {
  const { input, document } = session;
  const strict = strictRows(document);
  const mixed = mixedStrictRows(input, document.integers, strict);
  const closed = strict.filter((row) => !mixed.includes(row));
  return [
    closed.length > 0 &&
      `Strictness in ${inputRowNames(session, closed)} is met by moving in to the next integer points.`,
    mixed.length > 0 &&
      `Strictness in ${inputRowNames(session, mixed)} is ignored, so this is about the closure.`,
  ].filter((note) => note !== false);
}

/** The optimum of a walk that ignores a strict row need not be attained. */
export function optimalCallout({ input, document }: Session): Telling['callout'] {
  return mixedStrictRows(input, document.integers, strictRows(document)).length > 0
    ? { tone: 'warning', text: 'Optimal in the closure' }
    : { tone: 'success', text: 'Optimal' };
}

/** What every picture of an integer program shares. Its pieces are drawn only where no shadow would merge them. */
export function integerCanvas(session: Session) {
  const { input, document } = session;
  const space = spaceFor(chartFor(input), session.solved(inputLandmarks));
  const isDirect = input.ambientDimension <= 3;
  const marks = isDirect ? latticeMarks(session.solved(closedSystem), document.integers, space) : [];
  return {
    space,
    isDirect,
    lattice: marks ? drawMarks(marks, space) : BLANK,
    note: !marks && 'The integer points are too many to draw.',
  };
}

export const LATTICE_KEYS: readonly Key[] = [
  { role: 'lattice', shape: 'dot', text: 'integer point' },
  { role: 'integer-slice', shape: 'line', text: 'feasible points' },
];
