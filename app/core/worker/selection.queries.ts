import { incidenceOf } from '../../../engine/convert/incidence.ts';
import type { Highlight, Target } from '../target.ts';
import { bySide, faceOf, generatorSideOf, namedRows } from './faces.ts';
import type { Session } from './session.ts';

export function highlight(session: Session, target: Target): Highlight {
  const named = namedRows(session, target);
  if (!named) return { target, inputRows: [], outputRows: [] };
  const face = session.cached(faceOf, target);
  const lit =
    target.kind === 'face'
      ? (face ?? named)
      : target.kind === generatorSideOf(session)
        ? { ...named, inequalities: incidenceOf(session.conversion).V.tightWith[target.row] }
        : { ...named, generators: face?.generators ?? [] };
  return { target, ...bySide(session, lit), dimension: face?.dimension };
}
