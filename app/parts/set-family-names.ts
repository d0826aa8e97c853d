import type { Kind } from '../../engine/model/representation.ts';
import type { Side } from '../core/target.ts';
import type { SetFamilyName } from './worker/set-families.ts';

interface Family {
  /** Whose rows have a set each. */
  readonly side: Side;
  /** Whose rows are in the sets. */
  readonly members: Side;
  /** What the sets are, by the kind of the input. */
  readonly label: Record<Kind, string>;
  readonly meaning: Record<Kind, string>;
}

const RIDGE = 'Two facets are adjacent if they share a ridge, a face of one dimension less.';
const EDGE = 'Two vertices are adjacent if an edge joins them.';
const BY_LP = 'Linear programs decide it, so it needs no conversion.';

export const SET_FAMILIES: Record<SetFamilyName, Family> = {
  inputIncidence: {
    side: 'input',
    members: 'output',
    label: { H: 'Vertices on each row', V: 'Facets through each point' },
    meaning: {
      H: 'The incidence of the input: the vertices and rays at which a row is tight.',
      V: 'The incidence of the input: the facets on which a point or ray lies.',
    },
  },
  outputIncidence: {
    side: 'output',
    members: 'input',
    label: { H: 'Rows tight at each vertex', V: 'Points on each facet' },
    meaning: {
      H: 'The incidence of the result: the rows that hold with equality at a vertex or along a ray.',
      V: 'The incidence of the result: the points and rays that lie on a facet.',
    },
  },
  inputAdjacency: {
    side: 'input',
    members: 'input',
    label: { H: 'Neighbours of each row', V: 'Neighbours of each point' },
    meaning: { H: RIDGE, V: EDGE },
  },
  outputAdjacency: {
    side: 'output',
    members: 'output',
    label: { H: 'Neighbours of each vertex', V: 'Neighbours of each facet' },
    meaning: { H: EDGE, V: RIDGE },
  },
  lpAdjacency: {
    side: 'input',
    members: 'input',
    label: { H: 'Neighbours, without converting', V: 'Neighbours, without converting' },
    meaning: { H: `${RIDGE} ${BY_LP}`, V: `${EDGE} ${BY_LP}` },
  },
  weakAdjacency: {
    side: 'input',
    members: 'input',
    label: { H: 'Weak adjacency', V: 'Weak adjacency' },
    meaning: {
      H: 'Two rows are weakly adjacent if they share a point.',
      V: 'Two points are weakly adjacent if they share a facet.',
    },
  },
};

export const SET_FAMILY_NAMES = Object.keys(SET_FAMILIES) as SetFamilyName[];

/** As cddlib names them: i for inequalities or e for generators, then incidence or adjacency. */
export function extensionOf(name: SetFamilyName, inputKind: Kind = 'H'): string {
  const ofInequalities = (SET_FAMILIES[name].side === 'input') === (inputKind === 'H');
  return `${ofInequalities ? 'i' : 'e'}${name.endsWith('Incidence') ? 'cd' : 'ad'}`;
}
