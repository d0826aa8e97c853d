import type { RowSet } from '../../numbers/row-sets.ts';
import { distancesFrom } from './distances.ts';
import { clearanceOf, countCrossings, pairsOf, type Neighbours, type Point2D } from './plane.ts';

/** The nodes in the order of the cycle that they induce; undefined if they induce anything else. */
export function cycleThrough(neighbours: Neighbours, nodes: RowSet): number[] | undefined {
  const members = new Set(nodes);
  const within = (node: number) => neighbours[node].filter((other) => members.has(other));
  if (nodes.length < 3 || nodes.some((node) => within(node).length !== 2)) return undefined;
  const cycle = [nodes[0]];
  for (let next = within(nodes[0])[0]; next !== nodes[0];) {
    const [last] = cycle.slice(-1);
    cycle.push(next);
    [next] = within(next).filter((other) => other !== last);
  }
  return cycle.length === nodes.length ? cycle : undefined;
}

const MAX_SWEEPS = 3000;
const SETTLED = 1e-13;

/**
 * Pins `outer` to a regular polygon, and puts every other node at a weighted mean of its neighbours. An edge
 * weighs `pull` times as much as one that lies a step further from the polygon; a pull of 1 is Tutte's own drawing.
 */
export function barycentricLayout(neighbours: Neighbours, outer: readonly number[], pull: number): Point2D[] {
  const depths = distancesFrom(neighbours, outer);
  const positions = neighbours.map((): [number, number] => [0, 0]);
  outer.forEach((node, place) => {
    const angle = ((2 * place + 1) * Math.PI) / outer.length;
    positions[node] = [Math.sin(angle), Math.cos(angle)];
  });
  const weights = neighbours.map((set, node) =>
    set.map((other) => pull ** ((depths[node] - depths[other]) / 2)),
  );
  for (let sweep = 0, moved = 1; sweep < MAX_SWEEPS && moved > SETTLED; sweep++) {
    moved = 0;
    for (let node = 0; node < positions.length; node++) {
      if (depths[node] <= 0) continue;
      let [x, y, total] = [0, 0, 0];
      neighbours[node].forEach((other, k) => {
        x += weights[node][k] * positions[other][0];
        y += weights[node][k] * positions[other][1];
        total += weights[node][k];
      });
      moved = Math.max(
        moved,
        Math.abs(x / total - positions[node][0]) + Math.abs(y / total - positions[node][1]),
      );
      positions[node] = [x / total, y / total];
    }
  }
  return positions;
}

const PULLS = [1, 1.5, 2.5, 4, 8];
const COLLAPSED = 1e-7;

/**
 * By Tutte's theorem, a barycentric layout of a 3-connected planar graph inside one of its faces has no
 * crossings, for any positive weights. Equal weights shrink each ring of nodes by a constant factor, so this
 * takes the roomiest of several. Undefined if even that has collapsed, or the graph is not of that kind.
 */
export function tutteLayout(neighbours: Neighbours, outer: readonly number[]): Point2D[] | undefined {
  const edges = pairsOf(neighbours);
  const { positions, clearance } = PULLS.map((pull) => barycentricLayout(neighbours, outer, pull))
    .map((positions) => ({ positions, clearance: clearanceOf(positions, edges) }))
    .reduce((best, next) => (next.clearance > best.clearance ? next : best));
  return clearance > COLLAPSED && countCrossings(positions, edges) === 0 ? positions : undefined;
}
