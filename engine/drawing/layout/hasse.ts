import { seededRandom, shuffled } from '../../numbers/random.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';

/** An element of a graded order, with the places of those it covers and of those that cover it. */
export interface Ranked {
  readonly dimension: number;
  readonly below: RowSet;
  readonly above: RowSet;
}

/** The elements of each rank, from the lowest rank up and from left to right. */
export type Levels = readonly (readonly number[])[];

function positionsIn(levels: Levels): number[] {
  const positions: number[] = [];
  for (const level of levels) level.forEach((element, position) => (positions[element] = position));
  return positions;
}

/** Two covers cross when their lower ends and their upper ends come in opposite orders. */
export function crossingsOf(order: readonly Ranked[], levels: Levels): number {
  const positions = positionsIn(levels);
  let crossings = 0;
  for (let rank = 1; rank < levels.length; rank++) {
    const endingAt = new Int32Array(levels[rank].length);
    for (const element of levels[rank - 1]) {
      const ends = order[element].above.map((upper) => positions[upper]);
      for (const end of ends)
        for (let right = end + 1; right < endingAt.length; right++) crossings += endingAt[right];
      for (const end of ends) endingAt[end]++;
    }
  }
  return crossings;
}

/** Sorts each level in turn by the mean position of its neighbours in the level before. */
function sweep(order: readonly Ranked[], levels: number[][], from: 'below' | 'above'): void {
  const positions = positionsIn(levels);
  for (const level of from === 'below' ? levels : levels.toReversed()) {
    const mean = (set: RowSet) => set.reduce((sum, other) => sum + positions[other], 0) / (set.length || 1);
    const centres = new Map(level.map((element) => [element, mean(order[element][from])]));
    level.sort((a, b) => (centres.get(a) ?? 0) - (centres.get(b) ?? 0));
    level.forEach((element, position) => (positions[element] = position));
  }
}

/** Exchanges elements that stand side by side for as long as that saves crossings. */
function exchange(order: readonly Ranked[], levels: number[][]): void {
  const positions = positionsIn(levels);
  const saving = (left: RowSet, right: RowSet) =>
    left.reduce((sum, a) => right.reduce((sum, b) => sum + Math.sign(positions[a] - positions[b]), sum), 0);
  for (let improved = true; improved;) {
    improved = false;
    for (const level of levels) {
      for (let position = 1; position < level.length; position++) {
        const [a, b] = [level[position - 1], level[position]];
        if (saving(order[a].below, order[b].below) + saving(order[a].above, order[b].above) <= 0) continue;
        [level[position - 1], level[position]] = [b, a];
        [positions[a], positions[b]] = [position, position - 1];
        improved = true;
      }
    }
  }
}

export function levelsOf(order: readonly Ranked[]): number[][] {
  const dimensions = [...new Set(order.map(({ dimension }) => dimension))].sort((a, b) => a - b);
  return dimensions.map((dimension) =>
    range(order.length).filter((element) => order[element].dimension === dimension),
  );
}

const SWEEPS = 6;

/** Orders the levels of a Hasse diagram for few crossings: the barycentre heuristic, from several seeded starts. */
export function layOutHasse(order: readonly Ranked[]): Levels {
  const random = seededRandom(1);
  const given = levelsOf(order);
  return range(Math.min(12, Math.ceil(1500 / order.length)))
    .map((start) => {
      const levels = given.map((level) => (start === 0 ? [...level] : shuffled(level, random)));
      for (let round = 0; round < 2 * SWEEPS; round++) sweep(order, levels, round % 2 ? 'above' : 'below');
      exchange(order, levels);
      return { levels, crossings: crossingsOf(order, levels) };
    })
    .reduce((best, next) => (next.crossings < best.crossings ? next : best)).levels;
}
