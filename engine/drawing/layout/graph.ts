import { inputAdjacency, outputAdjacency } from '../../convert/adjacency.ts';
import type { Conversion, Shape } from '../../convert/conversion.ts';
import { incidenceOf } from '../../convert/incidence.ts';
import type { Kind } from '../../model/representation.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import { weakPairs } from '../overlays/graph.ts';
import type { Pair } from '../skeleton.ts';
import { forceLayout } from './force.ts';
import { fitToSquare, neighboursOf, pairsOf, type Point2D } from './plane.ts';
import { spread } from './spread.ts';
import { cycleThrough, tutteLayout } from './tutte.ts';

export interface GraphNode {
  /** A point stands for a vertex, or for a minimal face if there are lines. */
  readonly type: 'point' | 'ray' | 'facet';
  /** Absent for the apex of a cone whose generators leave it implicit. */
  readonly row?: number;
}

/**
 * The vertex graph (V) or the facet graph (H), with one node however often a row is repeated. An unbounded edge
 * joins a point to a ray. Two rays are joined at infinity, if they span a face of the recession cone.
 */
export interface PolyhedronGraph {
  readonly kind: Kind;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly Pair[];
}

export function countNodes({ points, rays, facets }: Shape, kind: Kind): number {
  return kind === 'H' ? facets : points + rays;
}

function nodesOf(conversion: Conversion, kind: Kind): GraphNode[] {
  if (conversion.shape.dimension < 0) return [];
  const { rows, essential, linear } = incidenceOf(conversion)[kind];
  if (kind === 'H') return essential.map((row) => ({ type: 'facet', row }));
  // A point with a free coefficient is an apex, and every other generator a direction from it.
  const isPoint = (row: number) => rows[row][0] > 0n;
  return linear.some(isPoint) || !essential.some(isPoint)
    ? [{ type: 'point' }, ...essential.map((row) => ({ type: 'ray', row }) as const)]
    : essential.map((row) => ({ type: isPoint(row) ? 'point' : 'ray', row }));
}

/** Turns rows into the places of their nodes, leaving out those that have none. */
function placer(nodes: readonly GraphNode[]): (rows: readonly number[]) => number[] {
  const places = new Map(nodes.map(({ row }, place) => [row, place]));
  return (rows) => rows.flatMap((row) => places.get(row) ?? []);
}

export function polyhedronGraph(conversion: Conversion, kind: Kind): PolyhedronGraph {
  const nodes = nodesOf(conversion, kind);
  if (nodes.length === 0) return { kind, nodes, edges: [] };
  const { sets } = conversion.input.kind === kind ? inputAdjacency(conversion) : outputAdjacency(conversion);
  const place = placer(nodes);
  const neighbours = nodes.map(({ row }) => (row === undefined ? range(nodes.length) : place(sets[row])));
  return { kind, nodes, edges: pairsOf(neighbours) };
}

/** The pairs that are weakly adjacent but not adjacent, other than two rays. Undefined if more than `most`. */
export function weakEdges(
  conversion: Conversion,
  { kind, nodes, edges }: PolyhedronGraph,
  most: number,
): Pair[] | undefined {
  if (nodes.length === 0) return [];
  const adjacent = edges.map(([a, b]) => [nodes[a].row ?? -1, nodes[b].row ?? -1] as const);
  const place = placer(nodes);
  return weakPairs(conversion, kind, adjacent, most)
    ?.map(place)
    .filter((ends) => ends.some((end) => nodes[end].type !== 'ray'))
    .map(([a, b]) => [a, b]);
}

/** The sets of nodes that may bound a region of a plane drawing: the one at infinity, then the largest first. */
function regionsOf(conversion: Conversion, { kind, nodes }: PolyhedronGraph): RowSet[] {
  const { H, V } = incidenceOf(conversion);
  const place = placer(nodes);
  const isRay = (row: number) => V.isEssential(row) && V.rows[row][0] === 0n;
  const unbounded = range(nodes.length).filter((node) => {
    const { type, row } = nodes[node];
    return type === 'ray' || (type === 'facet' && row !== undefined && H.tightWith[row].some(isRay));
  });
  const other = kind === 'V' ? H : V;
  const apex = nodes[0].row === undefined ? [0] : [];
  const finite = other.essential.map((row) => [...apex, ...place(other.tightWith[row])]);
  return [unbounded, ...finite.sort((a, b) => b.length - a.length)];
}

export interface GraphLayout {
  /** `tutte` has no crossings. */
  readonly method: 'tutte' | 'force';
  /** In the square from -1 to 1, with y downwards. */
  readonly positions: readonly Point2D[];
}

/** The same polyhedron always gets the same layout. */
export function layOutGraph(conversion: Conversion, graph: PolyhedronGraph): GraphLayout {
  const { nodes, edges } = graph;
  if (nodes.length < 3) return { method: 'tutte', positions: fitToSquare(nodes.map((_, node) => [node, 0])) };
  const neighbours = neighboursOf(nodes.length, edges);
  const { dimension, lines } = conversion.shape;
  const regions = [range(nodes.length), ...(dimension - lines === 3 ? regionsOf(conversion, graph) : [])];
  const outer = regions.map((region) => cycleThrough(neighbours, region)).find((cycle) => cycle);
  const plane = outer && tutteLayout(neighbours, outer);
  return plane
    ? { method: 'tutte', positions: fitToSquare(spread(plane, edges, outer)) }
    : { method: 'force', positions: forceLayout(neighbours) };
}
