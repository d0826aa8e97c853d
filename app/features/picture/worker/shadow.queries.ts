import { convert } from '../../../../engine/convert/convert.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { BLANK, type Drawing } from '../../../../engine/drawing/drawing.ts';
import { labeller } from '../../../../engine/drawing/labels.ts';
import { relinked } from '../../../../engine/drawing/overlays/dual.ts';
import { drawPicture, type Picture } from '../../../../engine/drawing/picture.ts';
import { landmarksOf } from '../../../../engine/drawing/representations.ts';
import { ONE } from '../../../../engine/numbers/rational.ts';
import { toPrimitive, type Vector } from '../../../../engine/numbers/vectors.ts';
import { findShadow } from '../../../../engine/transform/projection/shadow.ts';
import type { Session } from '../../../core/worker/session.ts';
import { showsDecimals } from '../../../core/worker/writing.ts';

export interface ShadowRequest {
  /** Two or three, from 0. */
  readonly variables: readonly number[];
  /** The most linear programs to solve. */
  readonly programs: number;
  /** A point to mark, in those variables. */
  readonly optimum?: Vector;
}

export interface ShownShadow {
  /** Its faces are not the polyhedron's, so they link to nothing. */
  readonly picture: Picture;
  readonly overlay: Drawing;
  readonly axisNames: readonly string[];
  /** If not, the true shadow may be larger. */
  readonly complete: boolean;
}

function shadowOf(
  { input, options: { onProgress } }: Session,
  variables: readonly number[],
  programs: number,
) {
  return findShadow(input, variables, { onProgress, limits: { rays: programs } });
}

/** Null if the set is empty. */
export function picture(
  session: Session,
  { variables, programs, optimum }: ShadowRequest,
): ShownShadow | null {
  if (variables.some((variable) => variable >= session.input.ambientDimension)) return null;
  const { inequalities, generators, complete } = session.solved(shadowOf, variables, programs);
  if (generators.rows.length === 0) return null;
  const label = labeller({ decimals: showsDecimals(session) });
  const conversion = convert(inequalities);
  // An unbounded shadow would otherwise be framed by its vertices, perhaps far from the optimum.
  const { points, directions } = landmarksOf(conversion);
  const room = optimum && { points: [...points, toPrimitive([ONE, ...optimum])], directions };
  const drawn = drawPicture(conversion, { label, room });
  const overlay = optimum
    ? drawMarks([{ kind: 'point', role: 'optimum', at: optimum, label: 'optimum' }], drawn.space)
    : BLANK;
  return {
    picture: { ...drawn, drawing: relinked(drawn.drawing, () => undefined) },
    overlay,
    axisNames: variables.map((variable) => session.document.variables[variable]),
    complete,
  };
}
