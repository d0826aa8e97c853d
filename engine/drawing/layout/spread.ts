import type { RowSet } from '../../numbers/row-sets.ts';
import type { Pair } from '../skeleton.ts';
import { nearestShare, norm, type Point2D } from './plane.ts';

const ROUNDS = 200;
const MAX_STEPS = 12_000_000;
const SPRING = 0.12;

/**
 * Gives crowded nodes room: edges pull, and nodes push away the nodes and edges near them. In a round, a node
 * and the ends of an edge each move less than a third of the gap between the two, so no node passes through an
 * edge and the crossings stay as they are.
 *
 * @param outer nodes that stay where they are, on a regular polygon in the unit circle
 */
export function spread(start: readonly Point2D[], edges: readonly Pair[], outer: RowSet): Point2D[] {
  const count = start.length;
  const area = (outer.length / 2) * Math.sin((2 * Math.PI) / outer.length);
  const room = 1.05 * Math.sqrt(area / count);
  const rounds = Math.min(ROUNDS, Math.ceil(MAX_STEPS / (count * edges.length + 1)));
  let positions = [...start];
  for (let round = 0; round < rounds; round++) {
    const [fx, fy] = [new Float64Array(count), new Float64Array(count)];
    const reach = new Float64Array(count).fill(0.15 * room * (1 - round / rounds));
    const push = (node: number, x: number, y: number, factor: number) => {
      fx[node] += factor * x;
      fy[node] += factor * y;
    };
    const repulsion = (gap: number, range: number) => (gap < range ? (range / gap - 1) ** 2 : 0);

    for (const [a, b] of edges) {
      const [dx, dy] = [positions[b][0] - positions[a][0], positions[b][1] - positions[a][1]];
      push(a, dx, dy, SPRING);
      push(b, dx, dy, -SPRING);
      for (let node = 0; node < count; node++) {
        if (node === a || node === b) continue;
        const share = nearestShare(positions[node], positions[a], positions[b]);
        const x = positions[node][0] - positions[a][0] - share * dx;
        const y = positions[node][1] - positions[a][1] - share * dy;
        const gap = norm(x, y);
        if (gap > room) continue;
        for (const end of [node, a, b]) reach[end] = Math.min(reach[end], gap / 3);
        const force = 1.5 * repulsion(gap, 0.65 * room);
        push(node, x, y, force);
        push(a, x, y, -force * (1 - share));
        push(b, x, y, -force * share);
      }
    }
    positions.forEach(([x, y], node) => {
      for (let other = 0; other < node; other++) {
        const dx = x - positions[other][0];
        const dy = y - positions[other][1];
        const force = repulsion(norm(dx, dy), 1.3 * room);
        push(node, dx, dy, force);
        push(other, dx, dy, -force);
      }
    });

    for (const node of outer) reach[node] = 0;
    positions = positions.map(([x, y], node) => {
      const step = Math.min(0.06, reach[node] / (norm(fx[node], fy[node]) || 1));
      return [x + step * fx[node], y + step * fy[node]];
    });
  }
  return positions;
}
