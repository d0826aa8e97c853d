import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import { seededRandom } from '../../numbers/random.ts';
import { range } from '../../numbers/row-sets.ts';
import { clearanceOf, countCrossings, fitToSquare, pairsOf, type Neighbours, type Point2D } from './plane.ts';

const TICKS = 200;
const EDGE_LENGTH = 30;

function simulate(neighbours: Neighbours, seed: number): Point2D[] {
  const random = seededRandom(seed);
  const side = EDGE_LENGTH * Math.sqrt(neighbours.length);
  const nodes = neighbours.map((): SimulationNodeDatum => ({
    x: side * (random() - 0.5),
    y: side * (random() - 0.5),
  }));
  const links = pairsOf(neighbours).map(([source, target]) => ({ source, target }));
  forceSimulation(nodes)
    .stop()
    .randomSource(random)
    .alphaDecay(1 - 0.002 ** (1 / TICKS))
    .force('link', forceLink(links).distance(EDGE_LENGTH))
    .force('charge', forceManyBody().strength(-260))
    .force('collide', forceCollide(0.7 * EDGE_LENGTH))
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.03))
    .tick(TICKS);
  return fitToSquare(nodes.map(({ x = 0, y = 0 }) => [x, y]));
}

/**
 * A spring layout from fixed seeds, so the same graph always looks the same. A small graph gets several tries,
 * and keeps the one with the fewest crossings, and then the most room.
 */
export function forceLayout(neighbours: Neighbours): Point2D[] {
  const edges = pairsOf(neighbours);
  const tries = Math.min(6, Math.floor(600 / (neighbours.length + edges.length)));
  if (tries < 2) return simulate(neighbours, 0);
  return range(tries)
    .map((seed) => simulate(neighbours, seed))
    .map((positions) => ({
      positions,
      cost: countCrossings(positions, edges) - Math.min(0.5, clearanceOf(positions, edges)),
    }))
    .reduce((best, next) => (next.cost < best.cost ? next : best)).positions;
}
