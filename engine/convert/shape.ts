import { range, type SetFamily } from '../numbers/row-sets.ts';
import type { Conversion, Shape } from './conversion.ts';
import { hasFreePoint } from './homogenize.ts';
import { cutLine } from './kernel/lineality.ts';
import { createStore } from './kernel/stores.ts';
import { facesOfRows } from './maximal-rows.ts';
import type { Solution } from './solution.ts';

/** For each ray of `allSlots`, its zero set. */
export function zeroSetsOf({ run, allSlots }: Solution): SetFamily {
  return {
    universe: run.stamped.length,
    sets: Array.from(allSlots, (slot) => Array.from(run.zeroSet(slot))),
  };
}

/** The rows that cut something describe the same cone as all the rows, so the counts need only them. */
export function shapeOf(solution: Solution): Shape {
  const { input, run, problem, slots } = solution;
  const { ambientDimension } = input;
  if (solution.isEmpty) {
    return {
      ambientDimension,
      dimension: -1,
      bounded: true,
      points: 0,
      rays: 0,
      lines: 0,
      facets: 0,
      equations: 0,
    };
  }
  const { everywhere, facets, raysOn } = facesOfRows(zeroSetsOf(solution));
  const linear = new Set(input.linearity);
  const stated = range(problem.sources.length).filter((row) => linear.has(problem.sources[row]));
  const linearRank = rankOf(solution, [...stated, ...everywhere.map((stamp) => run.stamped[stamp])]);
  const counts = (points: number, rays: number, lines: number, facets: number, equations: number): Shape => ({
    ambientDimension,
    dimension: ambientDimension - equations,
    bounded: rays + lines === 0,
    ...{ points, rays, lines, facets, equations },
  });

  if (input.kind === 'H') {
    const points = slots.filter((slot) => run.rays.isPoint(slot)).length;
    // Points come first, and a facet without one lies at infinity.
    const finite = facets.filter((stamp) => raysOn[stamp][0] < points).length;
    return counts(points, slots.length - points, run.lines.count, finite, linearRank);
  }
  if (hasFreePoint(input)) return counts(1, facets.length, linearRank - 1, slots.length, run.lines.count);
  const points = facets.filter((stamp) => problem.table.isPoint(run.stamped[stamp])).length;
  return counts(points, facets.length - points, linearRank, slots.length, run.lines.count);
}

/** The dimension, modulo its lines, of the homogenised cone and so of its polar. */
export function pointedDimension({ shape, input }: Conversion): number {
  return shape.dimension - shape.lines + (hasFreePoint(input) ? 0 : 1);
}

/** In the arithmetic of the run: each independent row costs the whole space one line. */
function rankOf({ problem }: Solution, rows: readonly number[]): number {
  const store = createStore(problem.table, problem.arithmetic);
  const space = { lines: range(store.columns).map((axis) => store.addUnit(axis)), rays: [] };
  return rows.filter((row) => cutLine(store, space, row)).length;
}
