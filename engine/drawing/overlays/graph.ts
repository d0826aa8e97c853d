import { innerPoint } from '../../analyze/faces/inner-point.ts';
import type { Conversion } from '../../convert/conversion.ts';
import { incidenceOf } from '../../convert/incidence.ts';
import type { Kind } from '../../model/representation.ts';
import { abs } from '../../numbers/integers.ts';
import { divide, integer, multiply, type Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { addVectors, toRationals, type Vector } from '../../numbers/vectors.ts';
import { homogeneous } from '../chart.ts';
import { faceLink } from '../face-link.ts';
import type { Mark } from '../marks.ts';
import { basePoint } from '../representations.ts';
import type { Pair } from '../skeleton.ts';

/** Inside the face that the generators span: the mean of its vertices, moved along its rays by about `reach`. */
function middleOf(conversion: Conversion, generators: RowSet, reach: Rational): Vector {
  const { rows, isEssential } = incidenceOf(conversion).V;
  const extreme = generators.filter(isEssential).map((row) => rows[row]);
  const points = extreme.filter((row) => row[0] > 0n);
  const centre = innerPoint(points.length > 0 ? points : [basePoint(conversion)]);
  const steps = extreme
    .filter((row) => row[0] === 0n)
    .map((ray) => {
      const longest = ray.map(abs).reduce((a, b) => (a > b ? a : b));
      return homogeneous(
        ray.slice(1).map((entry) => multiply(reach, divide(integer(entry), integer(longest)))),
      );
    });
  return steps.length === 0 ? centre : addVectors(centre, innerPoint(steps));
}

const MAX_WEAK_PAIRS = 2000;

/** Facets that share a point, or generators that share a facet, without being adjacent. Undefined if too many. */
export function weakPairs(
  conversion: Conversion,
  kind: Kind,
  adjacent: readonly Pair[],
  most = MAX_WEAK_PAIRS,
): Pair[] | undefined {
  const { H, V } = incidenceOf(conversion);
  const [own, other] = kind === 'H' ? [H, V] : [V, H];
  const meeting = (row: number) => (kind === 'H' ? V.rows[row][0] > 0n : H.isEssential(row));
  const strong = new Set(adjacent.map(String));
  const pairs: Pair[] = [];
  for (const row of own.essential) {
    const near = new Set(own.tightWith[row].filter(meeting).flatMap((shared) => other.tightWith[shared]));
    // The apex of a cone typed without one is on every facet.
    const partners = kind === 'H' && !V.rows.some(([lead]) => lead > 0n) ? own.essential : near;
    for (const next of partners) {
      if (next > row && own.isEssential(next) && !strong.has(String([row, next]))) pairs.push([row, next]);
    }
    if (pairs.length > most) return undefined;
  }
  return pairs;
}

/**
 * The graph of the vertices (V) or of the facets (H), with nodes numbered as their rows. An edge of the facet
 * graph bends at the face that its two facets share, so that it stays on the surface.
 */
export function graphMarks(
  conversion: Conversion,
  kind: Kind,
  edges: { readonly adjacent: readonly Pair[]; readonly weak: readonly Pair[] },
  reach: Rational,
): Mark[] {
  const incidence = incidenceOf(conversion);
  const { rows, essential } = incidence[kind];
  const middle = (members: RowSet) =>
    middleOf(conversion, faceLink(incidence, kind, members).generators, reach);
  const nodes = new Map(
    essential.filter((row) => kind === 'H' || rows[row][0] > 0n).map((row) => [row, middle([row])]),
  );

  const join = (role: 'graph' | 'weak') => (pair: Pair) => {
    const [from, to] = pair.map((row) => nodes.get(row));
    if (!from || !to) {
      const [start, ray] = from ? [from, pair[1]] : [to, pair[0]];
      return start && kind === 'V'
        ? [{ kind: 'arrow', role, from: start, direction: toRationals(rows[ray].slice(1)) } as const]
        : [];
    }
    const stops = kind === 'H' && role === 'graph' ? [from, middle(pair), to] : [from, to];
    return stops.slice(1).map((stop, i): Mark => ({ kind: 'segment', role, from: stops[i], to: stop }));
  };
  return [
    ...edges.weak.flatMap<Mark>(join('weak')),
    ...edges.adjacent.flatMap<Mark>(join('graph')),
    ...[...nodes].map(([row, at]): Mark => {
      const link = { kind: 'face', ...faceLink(incidence, kind, [row]) } as const;
      return { kind: 'point', role: 'graph', link, at, label: String(row + 1) };
    }),
  ];
}
