import type { Side } from '../core/target.ts';
import type { SetFamilyName } from './worker/set-families.ts';

interface Family {
  readonly label: string;
  readonly side: Side;
  readonly meaning: string;
}

export const SET_FAMILIES: Record<SetFamilyName, Family> = {
  inputIncidence: {
    label: 'Incidence of the input',
    side: 'input',
    meaning: 'the result rows incident with it',
  },
  outputIncidence: {
    label: 'Incidence of the result',
    side: 'output',
    meaning: 'the input rows incident with it',
  },
  inputAdjacency: { label: 'Adjacency of the input', side: 'input', meaning: 'its neighbours' },
  outputAdjacency: { label: 'Adjacency of the result', side: 'output', meaning: 'its neighbours' },
  lpAdjacency: {
    label: 'Adjacency, without converting',
    side: 'input',
    meaning: 'its neighbours, found by linear programs',
  },
  weakAdjacency: {
    label: 'Weak adjacency',
    side: 'input',
    meaning: 'the rows that share a point or a facet with it',
  },
};

/** As cddlib names them: i for inequalities or e for generators, then incidence or adjacency. */
export function extensionOf(name: SetFamilyName, inputKind: 'H' | 'V' = 'H'): string {
  const ofInequalities = (SET_FAMILIES[name].side === 'input') === (inputKind === 'H');
  return `${ofInequalities ? 'i' : 'e'}${name.endsWith('Incidence') ? 'cd' : 'ad'}`;
}
