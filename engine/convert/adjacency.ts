import { intersectRows, range, type SetFamily } from '../numbers/row-sets.ts';
import type { Conversion } from './conversion.ts';
import { hasFreePoint } from './homogenize.ts';
import { inputIncidence } from './incidence.ts';
import { graphOf } from './kernel/graph-of.ts';
import { facesOfRows } from './maximal-rows.ts';
import { coneIncidence } from './row-roles.ts';
import { pointedDimension, zeroSetsOf } from './shape.ts';
import { solutionOf } from './solution.ts';

/*
 * Two generators are adjacent when they span an edge of the homogenised cone: two points share an edge, a point
 * and a ray an unbounded edge, two rays a 2-face of the recession cone. Two facets are adjacent when they share
 * a ridge, which must hold a point: parallel facets are not. Linearity and redundant rows have no neighbours.
 */

/**
 * For each output row, its neighbours: generators that span an edge with it, or facets that share a ridge with it.
 * Linearity rows have none.
 */
export function outputAdjacency(conversion: Conversion): SetFamily {
  const solution = solutionOf(conversion);
  const { run, problem, slots, outputSize } = solution;
  const isCone = hasFreePoint(conversion.input);
  const zeroSets = zeroSetsOf(solution);
  const isPoint = run.stamped.map((row) => problem.table.isPoint(row));
  const isRidge = (a: number, b: number): boolean =>
    b < slots.length &&
    (isCone || intersectRows(zeroSets.sets[a], zeroSets.sets[b]).some((stamp) => isPoint[stamp]));

  const sets = range(outputSize.rows).map((): number[] => []);
  const graph = graphOf(zeroSets, run.dimension);
  for (let place = 0; place < slots.length; place++) {
    const others =
      solution.outputKind === 'V' ? graph[place] : graph[place].filter((other) => isRidge(place, other));
    sets[outputSize.linearity + place] = others.map((other) => outputSize.linearity + other);
  }
  return { universe: outputSize.rows, sets };
}

/** The same graph as `outputAdjacency` gives, for the input rows. Linear and redundant rows have no neighbours. */
export function inputAdjacency(conversion: Conversion): SetFamily {
  const { input, shape } = conversion;
  const sets = input.rows.map((): number[] => []);
  if (shape.dimension < 0) return { universe: sets.length, sets };

  const cone = coneIncidence(conversion, inputIncidence(conversion).sets);
  const { facets, raysOn } = facesOfRows(cone);
  const graph = graphOf(
    { universe: cone.sets.length, sets: facets.map((row) => raysOn[row]) },
    pointedDimension(conversion),
  );
  // Points come first among the rays.
  const meet = (a: number, b: number): boolean =>
    b < sets.length && (input.kind === 'V' || intersectRows(raysOn[a], raysOn[b])[0] < shape.points);
  facets.forEach((row, place) => {
    if (row < sets.length)
      sets[row] = graph[place].map((other) => facets[other]).filter((other) => meet(row, other));
  });
  return { universe: sets.length, sets };
}
