import type { RowSet } from '../../numbers/row-sets.ts';
import type { Pair } from '../skeleton.ts';

/** A place in a diagram. Diagrams show only what is adjacent to what, so floats are all they need. */
export type Spot = readonly [x: number, y: number];

/** For each node, its neighbours. */
export type Neighbours = readonly RowSet[];

export function pairsOf(neighbours: Neighbours): Pair[] {
  return neighbours.flatMap((set, node) =>
    set.filter((other) => other > node).map((other) => [node, other] as const),
  );
}

export function neighboursOf(nodes: number, pairs: readonly Pair[]): number[][] {
  const neighbours = Array.from({ length: nodes }, (): number[] => []);
  for (const [a, b] of pairs) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return neighbours;
}

export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** How far along the segment, from 0 to 1, its point nearest to `spot` lies. */
export function nearestShare(spot: Spot, from: Spot, to: Spot): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const share = ((spot[0] - from[0]) * dx + (spot[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return Math.min(1, Math.max(0, share));
}

/** The least distance from a node to an edge that does not end at it. */
export function clearanceOf(spots: readonly Spot[], edges: readonly Pair[]): number {
  let least = Infinity;
  for (const [a, b] of edges) {
    const [[ax, ay], [bx, by]] = [spots[a], spots[b]];
    spots.forEach((spot, node) => {
      if (node === a || node === b) return;
      const share = nearestShare(spot, spots[a], spots[b]);
      least = Math.min(least, norm(spot[0] - ax - share * (bx - ax), spot[1] - ay - share * (by - ay)));
    });
  }
  return least;
}

export function countCrossings(spots: readonly Spot[], edges: readonly Pair[]): number {
  const side = (a: Spot, b: Spot, c: Spot) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const parts = (line: Pair, ends: Pair) =>
    side(spots[line[0]], spots[line[1]], spots[ends[0]]) *
      side(spots[line[0]], spots[line[1]], spots[ends[1]]) <
    0;
  let crossings = 0;
  edges.forEach((edge, place) => {
    for (let other = 0; other < place; other++)
      if (parts(edge, edges[other]) && parts(edges[other], edge)) crossings++;
  });
  return crossings;
}

/** The least distance between two nodes. */
export function spacingOf(spots: readonly Spot[]): number {
  let least = Infinity;
  spots.forEach(([x, y], node) => {
    for (let other = 0; other < node; other++)
      least = Math.min(least, norm(x - spots[other][0], y - spots[other][1]));
  });
  return least;
}

/** Moves and scales the spots, by one factor for both axes, to fill the square from -1 to 1. */
export function fitToSquare(spots: readonly Spot[]): Spot[] {
  const [across, down] = [0, 1].map((axis) => {
    const values = spots.map((spot) => spot[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, half: (high - low) / 2 };
  });
  const half = Math.max(across.half, down.half) || 1;
  return spots.map(([x, y]) => [(x - across.middle) / half, (y - down.middle) / half]);
}
