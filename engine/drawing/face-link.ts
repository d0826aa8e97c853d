import { tightWithAll, type Incidence, type IncidentRows } from '../convert/incidence.ts';
import type { Kind } from '../model/representation.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import type { FaceLink } from './drawing.ts';

function soleEssential({ isEssential }: IncidentRows, rows: RowSet): number | undefined {
  const found = rows.filter(isEssential);
  return found.length === 1 ? found[0] : undefined;
}

/** To the face on which the given inequalities are tight (H), or the least face that holds the generators (V). */
export function faceLink(incidence: Incidence, kind: Kind, rows: RowSet): FaceLink {
  const { H, V, isPoint } = incidence;
  const inequalities = kind === 'H' ? rows : tightWithAll(incidence, 'V', rows);
  const generators = tightWithAll(incidence, 'H', inequalities);
  const vertex = V.linear.length === 0 ? soleEssential(V, generators) : undefined;
  return {
    inequalities,
    generators,
    facet: soleEssential(H, inequalities),
    vertex: vertex !== undefined && isPoint(vertex) ? vertex : undefined,
  };
}
