import { inputAdjacency, outputAdjacency } from '../convert/adjacency.ts';
import type { Conversion } from '../convert/conversion.ts';
import { incidenceOf } from '../convert/incidence.ts';
import type { Kind } from '../model/representation.ts';
import { toRationals } from '../numbers/vectors.ts';
import { cartesian } from './chart.ts';
import type { Link, Role } from './drawing.ts';
import { faceLink } from './face-link.ts';
import type { Labeller } from './labels.ts';
import type { Mark } from './marks.ts';

export type Pair = readonly [number, number];

const MAX_NODES = 1200;
const MAX_EDGES = 4000;

/** Each adjacent pair of generators (V) or of facets (H) once. Undefined if they are too many to read. */
export function adjacentPairs(conversion: Conversion, kind: Kind): Pair[] | undefined {
  const { points, rays, facets } = conversion.shape;
  if ((kind === 'V' ? points + rays : facets) > MAX_NODES) return undefined;
  const { sets } = conversion.input.kind === kind ? inputAdjacency(conversion) : outputAdjacency(conversion);
  const pairs = sets.flatMap((set, row) =>
    set.filter((other) => other > row).map((other) => [row, other] as const),
  );
  return pairs.length > MAX_EDGES ? undefined : pairs;
}

/** Every vertex and edge, each linked to its face. An unbounded edge is an arrow. */
export function skeletonMarks(conversion: Conversion, role: Role, label: Labeller): Mark[] | undefined {
  const pairs = adjacentPairs(conversion, 'V');
  if (!pairs) return undefined;
  const incidence = incidenceOf(conversion);
  const { rows, essential } = incidence.V;
  const linkTo = (generators: readonly number[]): Link => ({
    kind: 'face',
    ...faceLink(incidence, 'V', generators),
  });
  const edges = pairs.flatMap((pair): Mark[] => {
    const [start, end] = (rows[pair[0]][0] > 0n ? pair : pair.toReversed()).map((row) => rows[row]);
    if (start[0] === 0n) return [];
    const edge = { role, link: linkTo(pair), from: cartesian(start) };
    return end[0] > 0n
      ? [{ kind: 'segment', ...edge, to: cartesian(end) }]
      : [{ kind: 'arrow', ...edge, direction: toRationals(end.slice(1)) }];
  });
  const vertices = essential
    .filter((row) => rows[row][0] > 0n)
    .map((row): Mark => {
      const at = cartesian(rows[row]);
      return {
        kind: 'point',
        role,
        link: linkTo([row]),
        at,
        label: role === 'wire' ? label((write) => write.point(at)) : undefined,
      };
    });
  return conversion.shape.lines > 0 ? [] : [...edges, ...vertices];
}
