import { incidenceOf, inputRoles } from '../../../../engine/convert/incidence.ts';
import { faceLink } from '../../../../engine/drawing/face-link.ts';
import type { Kind } from '../../../../engine/model/representation.ts';
import { writeDot } from '../../../../engine/formats/write/dot.ts';
import { diameterOf, type Diameter } from '../../../../engine/drawing/layout/distances.ts';
import {
  countNodes,
  layOutGraph,
  polyhedronGraph,
  weakEdges,
  type GraphLayout,
  type GraphNode,
} from '../../../../engine/drawing/layout/graph.ts';
import { neighboursOf, spacingOf, type Point2D } from '../../../../engine/drawing/layout/plane.ts';
import type { Pair } from '../../../../engine/drawing/skeleton.ts';
import { FacetryError } from '../../../../engine/errors.ts';
import { toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import { targetOf } from '../../../scene/links.ts';
import type { Side, Target } from '../../../core/target.ts';
import type { Session } from '../../../core/worker/session.ts';
import { count } from '../../../../engine/formats/words.ts';
import { nameOfRow, namedRowText } from '../../../parts/worker/row-labels.ts';

export interface GraphChoice {
  readonly kind: Kind;
  readonly weak: boolean;
}

const MAX_DRAWN = { nodes: 400, edges: 2500 };
export const MAX_GRAPH_NODES = 20_000;
const MAX_COUNTED = { nodes: MAX_GRAPH_NODES, weakEdges: 200_000 };

export interface NodeName {
  /** The number of its row. */
  readonly label: string;
  /** The user's name for that row. */
  readonly name?: string;
  readonly target: Target;
}

export interface GraphFacts {
  /** Points or facets. */
  readonly nodes: number;
  readonly rays: number;
  readonly lines: number;
  /** Absent if there are too many nodes. */
  readonly edges?: { readonly bounded: number; readonly unbounded: number };
  /** The further pairs, if weak adjacency was asked for; null if they are too many. */
  readonly weakEdges?: number | null;
  /** How many nodes have each degree. An unbounded edge counts, a ray has no degree. */
  readonly degrees?: readonly (readonly [degree: number, nodes: number])[];
  /** Along bounded edges. */
  readonly diameter?: Diameter;
  readonly path?: readonly NodeName[];
}

export interface DrawnNode extends GraphNode, NodeName {
  readonly at: Point2D;
  readonly text: string;
  /** Its own row, and those that repeat it. */
  readonly rows: RowSet;
}

export interface DrawnEdge {
  readonly ends: Pair;
  readonly type: 'edge' | 'unbounded' | 'infinite' | 'weak';
  /** An edge at infinity is no face. */
  readonly target: Target | null;
}

export interface GraphDrawing {
  readonly side: Side;
  readonly method: GraphLayout['method'];
  /** The least distance between two nodes. */
  readonly spacing: number;
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly DrawnEdge[];
  readonly facts: GraphFacts;
}

/** Why a diagram is not drawn. */
export interface Refusal {
  readonly refusal: string;
}

export const sideOf = ({ input }: Session, kind: Kind): Side => (input.kind === kind ? 'input' : 'output');
export const graphOf = ({ conversion }: Session, kind: Kind) => polyhedronGraph(conversion, kind);
const layoutOf = (session: Session, kind: Kind) =>
  layOutGraph(session.conversion, session.solved(graphOf, kind));
const weakOf = (session: Session, { kind, weak }: GraphChoice) =>
  weak ? weakEdges(session.conversion, session.solved(graphOf, kind), MAX_COUNTED.weakEdges) : [];

/** The smallest face that holds these points and rays, or the one that these facets share. */
function faceOfNodes({ conversion, input }: Session, kind: Kind, nodes: readonly GraphNode[]): Target {
  const rows = toRowSet(nodes.flatMap(({ row }) => row ?? []));
  const { inequalities, generators } = faceLink(incidenceOf(conversion), kind, rows);
  return targetOf({ kind: 'face', inequalities, generators }, input.kind);
}

function nameOf(session: Session, kind: Kind, node: GraphNode): NodeName {
  const { row } = node;
  const side = sideOf(session, kind);
  return row === undefined
    ? { label: 'o', target: faceOfNodes(session, kind, [node]) }
    : { label: String(row + 1), name: nameOfRow(session, side, row), target: { kind: side, row } };
}

function textOf(session: Session, kind: Kind, { row }: GraphNode): string {
  return row === undefined ? 'apex' : namedRowText(session, sideOf(session, kind), row);
}

function typeOf(nodes: readonly GraphNode[], ends: Pair): DrawnEdge['type'] {
  return (['edge', 'unbounded', 'infinite'] as const)[ends.filter((end) => nodes[end].type === 'ray').length];
}

export function graphFacts(session: Session, choice: GraphChoice): GraphFacts {
  const { kind } = choice;
  const { shape } = session.conversion;
  const rays = kind === 'V' ? shape.rays : 0;
  const sizes = { nodes: countNodes(shape, kind) - rays, rays, lines: shape.lines };
  if (sizes.nodes === 0 || sizes.nodes + rays > MAX_COUNTED.nodes) return sizes;

  const { nodes, edges } = session.solved(graphOf, kind);
  const weak = session.solved(weakOf, choice);
  const ofType = (type: DrawnEdge['type']) => edges.filter((ends) => typeOf(nodes, ends) === type).length;
  const counts = { ...sizes, edges: { bounded: ofType('edge'), unbounded: ofType('unbounded') } };
  if (!weak) return { ...counts, weakEdges: null };

  const neighbours = neighboursOf(nodes.length, [...edges, ...weak]);
  const finite = [...nodes.keys()].filter((node) => nodes[node].type !== 'ray');
  const places = new Map(finite.map((node, place) => [node, place]));
  const diameter = diameterOf(
    finite.map((node) => neighbours[node].flatMap((other) => places.get(other) ?? [])),
  );
  const degrees = new Map<number, number>();
  for (const { length } of finite.map((node) => neighbours[node]))
    degrees.set(length, (degrees.get(length) ?? 0) + 1);
  return {
    ...counts,
    weakEdges: choice.weak ? weak.length : undefined,
    degrees: [...degrees].sort(([a], [b]) => a - b),
    diameter,
    path: diameter.connected
      ? diameter.path.map((place) => nameOf(session, kind, nodes[finite[place]]))
      : undefined,
  };
}

const tooLarge = (amount: string, limit: number): Refusal => ({
  refusal: `This graph has ${amount}, too many to read. Graphs of up to ${count(limit)} are drawn.`,
});

export function graphDiagram(session: Session, choice: GraphChoice): GraphDrawing | Refusal {
  const { conversion } = session;
  const { kind } = choice;
  const size = countNodes(conversion.shape, kind);
  if (conversion.shape.dimension < 0) return { refusal: 'The empty set has no vertices and no facets.' };
  if (size === 0) return { refusal: 'An affine subspace has no facets.' };
  if (size > MAX_DRAWN.nodes) return tooLarge(count(size, 'node'), MAX_DRAWN.nodes);
  const { nodes, edges } = session.solved(graphOf, kind);
  const weak = session.solved(weakOf, choice) ?? [];
  if (edges.length + weak.length > MAX_DRAWN.edges)
    return tooLarge(count(edges.length + weak.length, 'edge'), MAX_DRAWN.edges);

  const side = sideOf(session, kind);
  const repeats = side === 'input' ? [...inputRoles(conversion).repeats] : [];
  const { method, positions } = session.solved(layoutOf, kind);
  const edge = (ends: Pair, type: DrawnEdge['type']): DrawnEdge => ({
    ends,
    type,
    target: type === 'infinite' ? null : faceOfNodes(session, kind, [nodes[ends[0]], nodes[ends[1]]]),
  });
  return {
    side,
    method,
    spacing: spacingOf(positions),
    nodes: nodes.map((node, place) => ({
      ...node,
      ...nameOf(session, kind, node),
      at: positions[place],
      text: textOf(session, kind, node),
      rows:
        node.row === undefined
          ? []
          : [node.row, ...repeats.filter(([, first]) => first === node.row).map(([row]) => row)],
    })),
    edges: [
      ...weak.map((ends) => edge(ends, 'weak')),
      ...edges.map((ends) => edge(ends, typeOf(nodes, ends))),
    ],
    facts: graphFacts(session, choice),
  };
}

/** For Graphviz, each node labelled with its row. Edges at infinity are left out. */
export function dot(session: Session, choice: GraphChoice): string {
  const { kind } = choice;
  const { nodes, edges } = session.solved(graphOf, kind);
  const weak = session.solved(weakOf, choice);
  if (!weak)
    throw new FacetryError('limit', `More than ${count(MAX_COUNTED.weakEdges)} pairs are weakly adjacent.`);
  const finite = [...edges, ...weak].filter((ends) => typeOf(nodes, ends) !== 'infinite');
  return writeDot(
    { universe: nodes.length, sets: neighboursOf(nodes.length, finite).map(toRowSet) },
    { labels: nodes.map((node) => `${nameOf(session, kind, node).label}: ${textOf(session, kind, node)}`) },
  );
}
