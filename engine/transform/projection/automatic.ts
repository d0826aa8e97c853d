import { FacetryError } from '../../errors.ts';
import type { HRepresentation } from '../../model/representation.ts';
import { suitsSparseSolver } from '../../lp/sparse/choice.ts';
import { complement, range } from '../../numbers/row-sets.ts';
import { limitsOf } from '../../work.ts';
import { keepColumns, minimalForm, type ConstructionOptions } from '../construction.ts';
import { cheapestSplit, combinePairs, eliminateByPairs, rowsAfter } from './fourier.ts';
import { projectByGenerators } from './generators.ts';
import { projectByLp } from './lp-hull.ts';

function projectByPairs(system: HRepresentation, keep: readonly number[], options: ConstructionOptions) {
  const variables = complement(keep, system.ambientDimension);
  return minimalForm(keepColumns(eliminateByPairs(system, variables, cheapestSplit, options), keep), options);
}

/**
 * Each is fast where the others are hopeless: few vertices, a simple shadow, few variables to remove.
 * `share` is how many of its rows cost about as much as one linear program.
 */
const CONTESTANTS = [
  { run: projectByGenerators, share: 32 },
  { run: projectByLp, share: 1 },
  { run: projectByPairs, share: 1 },
];

const FIRST_BUDGET = 128;
const BUDGET_GROWTH = 4;

/**
 * The last variable costs one linear program for each pair, which is known beforehand. Up to this many, that is
 * safer than a race, where a hull can stay within its budget of rows and still take minutes over long numbers.
 */
const PAIRS_WITHOUT_RACE = 2048;

/** Of a large sparse model, a shadow on so few variables is left to linear programs, which need no dense rows. */
const MAX_SHADOW_VARIABLES = 4;

/** Runs the methods in turn under a growing limit, so that the cost is a small multiple of the best one's. */
function race(system: HRepresentation, keep: readonly number[], options: ConstructionOptions) {
  const limits = limitsOf(options);
  let contestants = CONTESTANTS;
  for (let budget = FIRST_BUDGET; ; budget *= BUDGET_GROWTH) {
    for (const contestant of contestants) {
      const rays = Math.min(limits.rays, budget * contestant.share);
      try {
        return contestant.run(system, keep, { ...options, limits: { ...limits, rays } });
      } catch (error) {
        if (!(error instanceof FacetryError && error.code === 'limit')) throw error;
        if (rays === limits.rays) contestants = contestants.filter((other) => other !== contestant);
        if (contestants.length === 0) throw error;
      }
    }
  }
}

/** The canonical projection. Variables that can go cheaply go first; a race removes the rest. */
export function projectAutomatically(
  source: HRepresentation,
  keep: readonly number[],
  options: ConstructionOptions,
): HRepresentation {
  if (keep.length <= MAX_SHADOW_VARIABLES && suitsSparseSolver(source, options))
    return projectByLp(source, keep, options);
  const affordable = Math.min(PAIRS_WITHOUT_RACE, limitsOf(options).rays);
  let system = source;
  let remaining = complement(keep, source.ambientDimension);
  while (remaining.length > 0) {
    const split = cheapestSplit(system, remaining);
    if (rowsAfter(split) > Math.max(system.rows.length, remaining.length === 1 ? affordable : 0)) {
      return race(keepColumns(system, [...keep, ...remaining]), range(keep.length), options);
    }
    system = combinePairs(split, options);
    remaining = remaining.filter((variable) => variable !== split.variable);
  }
  return minimalForm(keepColumns(system, keep), options);
}
