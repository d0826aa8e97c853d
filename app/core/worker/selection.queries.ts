import type { Highlight, Target } from '../target.ts';
import { bySide, faceOf, incidenceOf, namedRows } from './faces.ts';
import type { Session } from './session.ts';

export function highlight(session: Session, target: Target): Highlight {
  const named = namedRows(session, target);
  if (!named) return { target, inputRows: [], outputRows: [] };
  const face = session.cached(faceOf, target);
  const { generatorSide, tightOn } = session.cached(incidenceOf);
  const lit =
    target.kind === 'face'
      ? (face ?? named)
      : target.kind === generatorSide
        ? { ...named, inequalities: tightOn[target.row] }
        : { ...named, generators: face?.generators ?? [] };
  return { target, ...bySide(session, lit), dimension: face?.dimension };
}
