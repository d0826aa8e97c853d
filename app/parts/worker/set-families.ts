import { findAdjacency, findWeakAdjacency } from '../../../engine/analyze/graph.ts';
import { inputAdjacency, outputAdjacency } from '../../../engine/convert/adjacency.ts';
import { inputIncidence, outputIncidence } from '../../../engine/convert/incidence.ts';
import type { SetFamily } from '../../../engine/numbers/row-sets.ts';
import type { Session } from '../../core/worker/session.ts';

const COMPUTE = {
  inputIncidence: ({ conversion }) => inputIncidence(conversion),
  outputIncidence: ({ conversion }) => outputIncidence(conversion),
  inputAdjacency: ({ conversion }) => inputAdjacency(conversion),
  outputAdjacency: ({ conversion }) => outputAdjacency(conversion),
  lpAdjacency: ({ input, options }) => findAdjacency(input, options),
  weakAdjacency: ({ input, options }) => findWeakAdjacency(input, options),
} satisfies Record<string, (session: Session) => SetFamily>;

export type SetFamilyName = keyof typeof COMPUTE;

export function familyOf(session: Session, name: SetFamilyName): SetFamily {
  return session.solved(COMPUTE[name]);
}
