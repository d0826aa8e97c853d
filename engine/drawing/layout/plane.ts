import type { RowSet } from '../../numbers/row-sets.ts';
import type { Pair } from '../skeleton.ts';

/** A place in a diagram. Diagrams show only what is adjacent to what, so floats are all they need. */
export type Point2D = readonly [x: number, y: number];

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

/** How far along the segment, from 0 to 1, its point nearest to `position` lies. */
export function nearestShare(position: Point2D, from: Point2D, to: Point2D): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const share = ((position[0] - from[0]) * dx + (position[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return Math.min(1, Math.max(0, share));
}

/** The least distance from a node to an edge that does not end at it. */
export function clearanceOf(positions: readonly Point2D[], edges: readonly Pair[]): number {
  let least = Infinity;
  for (const [a, b] of edges) {
    const [[ax, ay], [bx, by]] = [positions[a], positions[b]];
    positions.forEach((position, node) => {
      if (node === a || node === b) return;
      const share = nearestShare(position, positions[a], positions[b]);
      least = Math.min(
        least,
        norm(position[0] - ax - share * (bx - ax), position[1] - ay - share * (by - ay)),
      );
    });
  }
  return least;
}

export function countCrossings(positions: readonly Point2D[], edges: readonly Pair[]): number {
  const side = (a: Point2D, b: Point2D, c: Point2D) =>
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const parts = (line: Pair, ends: Pair) =>
    side(positions[line[0]], positions[line[1]], positions[ends[0]]) *
      side(positions[line[0]], positions[line[1]], positions[ends[1]]) <
    0;
  let crossings = 0;
  edges.forEach((edge, place) => {
    for (let other = 0; other < place; other++)
      if (parts(edge, edges[other]) && parts(edges[other], edge)) crossings++;
  });
  return crossings;
}

/** The least distance between two nodes. */
export function spacingOf(positions: readonly Point2D[]): number {
  let least = Infinity;
  positions.forEach(([x, y], node) => {
    for (let other = 0; other < node; other++)
      least = Math.min(least, norm(x - positions[other][0], y - positions[other][1]));
  });
  return least;
}

/** Moves and scales the positions, by one factor for both axes, to fill the square from -1 to 1. */
export function fitToSquare(positions: readonly Point2D[]): Point2D[] {
  const [across, down] = [0, 1].map((axis) => {
    const values = positions.map((position) => position[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, half: (high - low) / 2 };
  });
  const half = Math.max(across.half, down.half) || 1;
  return positions.map(([x, y]) => [(x - across.middle) / half, (y - down.middle) / half]);
}
