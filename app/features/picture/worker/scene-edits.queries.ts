import { isEditable, setObjective } from '../../../../engine/formats/edits/index.ts';
import type { TextEdit } from '../../../../engine/index.ts';
import type { Frame } from '../../../../engine/drawing/frame.ts';
import { objectiveAlong } from '../../../../engine/drawing/overlays/objective.ts';
import type { Position } from '../../../../engine/drawing/positions.ts';
import type { Session } from '../../../core/worker/session.ts';

/** The edits that make the objective's arrow point this way. */
export function aimObjective(
  session: Session,
  { frame, heading }: { frame: Frame; heading: Position },
): readonly TextEdit[] {
  const { objective, ambientDimension } = session.input;
  if (!objective || frame.axes.length !== ambientDimension || Math.hypot(...heading) === 0) return [];
  const { text, document } = session;
  return isEditable(document) ? setObjective(text, document, objectiveAlong(frame, heading, objective)) : [];
}
