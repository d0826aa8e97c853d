import { range, type RowSet } from '../../numbers/row-sets.ts';
import type { Neighbours } from './plane.ts';

/** For each node, the fewest edges on a path from any of `sources`; -1 if there is no path. */
export function distancesFrom(neighbours: Neighbours, sources: RowSet): Int32Array {
  const distances = new Int32Array(neighbours.length).fill(-1);
  const queue = [...sources];
  for (const source of sources) distances[source] = 0;
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (distances[next] >= 0) continue;
      distances[next] = distances[node] + 1;
      queue.push(next);
    }
  }
  return distances;
}

export type Diameter =
  | { readonly connected: false }
  | {
      readonly connected: true;
      /** Equal, unless the graph is too large to search from every node. */
      readonly atLeast: number;
      readonly atMost: number;
      /** A shortest path of `atLeast` edges. */
      readonly path: readonly number[];
    };

const MAX_STEPS = 250_000_000;

/**
 * The greatest distance between two nodes of a graph that has some. A node's greatest distance e shows that
 * e <= diameter <= 2e, which is all that is known if the searches would take more than `steps`.
 */
export function diameterOf(neighbours: Neighbours, steps = MAX_STEPS): Diameter {
  const stepsEach = neighbours.reduce((sum, set) => sum + set.length + 1, 0);
  const exhaustive = stepsEach * neighbours.length <= steps;
  let best = { distances: distancesFrom(neighbours, [0]), end: 0 };
  if (best.distances.includes(-1)) return { connected: false };

  let [atMost, end] = [Infinity, 0];
  for (const search of range(exhaustive ? neighbours.length : 8)) {
    const distances = distancesFrom(neighbours, [exhaustive ? search : end]);
    end = distances.reduce((far, distance, node) => (distance > distances[far] ? node : far), 0);
    atMost = Math.min(atMost, 2 * distances[end]);
    if (distances[end] > best.distances[best.end]) best = { distances, end };
  }

  const { distances } = best;
  const path = [best.end];
  while (distances[path[0]] > 0) {
    const [node] = path;
    path.unshift(neighbours[node].filter((other) => distances[other] < distances[node])[0]);
  }
  const atLeast = path.length - 1;
  return { connected: true, atLeast, atMost: exhaustive ? atLeast : atMost, path };
}
