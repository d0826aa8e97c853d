import { checkRepresentation, type Representation } from '../model/representation.ts';
import type { Problem } from '../lp/problem.ts';
import { inconsistency } from '../lp/solver.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { complement, range, toRowSet, type SetFamily } from '../numbers/row-sets.ts';
import { centreOf } from './centre.ts';
import { sift } from './clarkson.ts';
import { Cone, type AnalysisOptions } from './cone.ts';
import { structureOf, type Structure } from './structure.ts';
import { Support } from './support.ts';
import { emptinessOf } from './dense-conflict.ts';

/** The neighbours of each row. Redundant and linear rows have none; of equal rows the first has them all. */
export interface RowGraph extends SetFamily {
  readonly arithmetic: Arithmetic;
}

/** Finds the neighbours of `needed[k]` that come after it. It may report other edges too. */
type Search = (cone: Cone, structure: Structure, k: number, neighbours: readonly Set<number>[]) => void;

/** H: the pairs of facets that share a ridge. V: the pairs of generators that span an edge. No conversion is made. */
export function findAdjacency(polyhedron: Representation, options: AnalysisOptions = {}): RowGraph {
  return graphOf(new Cone(polyhedron, { arithmetic: options.arithmetic }), options, ridgesOfFacet);
}

/**
 * H: the pairs of facets that share a point. V: the pairs of generators that share a facet, where the
 * rays together count as one at infinity.
 */
export function findWeakAdjacency(polyhedron: Representation, options: AnalysisOptions = {}): RowGraph {
  const { kind, rows, linearity, ambientDimension } = checkRepresentation(polyhedron);
  const ordinary = complement(linearity, rows.length).map((row) => rows[row]);
  const extra = kind === 'V' ? [centreOf(ordinary, ambientDimension + 1)] : [];
  return graphOf(new Cone(polyhedron, { arithmetic: options.arithmetic, extra }), options, contactsOfFacet);
}

function graphOf(cone: Cone, options: AnalysisOptions, search: Search): RowGraph {
  const neighbours = range(cone.count).map(() => new Set<number>());
  if (!emptinessOf(cone)) {
    const structure = structureOf(cone, options);
    const total = structure.needed.length;
    for (let done = 0; done < total - 1; done++) {
      options.onProgress?.({ task: 'Finding neighbours', done, total });
      search(cone, structure, done, neighbours);
    }
  }
  return { universe: cone.count, sets: neighbours.map(toRowSet), arithmetic: cone.arithmetic };
}

function join(neighbours: readonly Set<number>[], a: number, b: number): void {
  neighbours[a].add(b);
  neighbours[b].add(a);
}

/**
 * A ridge lies in just two facets, so the neighbours of a facet are the rows that stay needed once it is made an
 * equation. The horizon is always kept, so that facets which meet only at infinity are not neighbours.
 */
const ridgesOfFacet: Search = (cone, { basis, needed }, k, neighbours) => {
  const facet = needed[k];
  const equations = [...basis, facet];
  const known = [...neighbours[facet]];
  const candidates = needed.slice(k + 1);
  const inequalities = cone.pool([...known, ...candidates]);
  const support = new Support(cone.solver, inequalities);
  if (inequalities.rows.some((row) => support.raise(row, equations))) {
    throw inconsistency(cone.arithmetic, 'two different rows are tight on one facet');
  }
  const sieve = { equations, interior: support.point(), kept: cone.pool(known), candidates };
  for (const row of sift(cone.solver, sieve).needed) join(neighbours, facet, row);
};

/**
 * Makes two rows equations, and looks for a solution that is not trivial: a point, or an inequality that is
 * strict on the sum of the generators, which follows them in the matrix. All the rows that are tight at one are
 * neighbours of the facet, which saves most of the programs that would succeed.
 */
const contactsOfFacet: Search = (cone, { basis, needed }, k, neighbours) => {
  const { solver, polyhedron } = cone;
  const facet = needed[k];
  const inequalities = cone.pool(needed);
  const later = needed.slice(k + 1);
  for (const other of later) {
    if (neighbours[facet].has(other)) continue;
    const unit = polyhedron.kind === 'H' ? cone.horizon : cone.count;
    const problem: Problem = { unit, side: 1, equations: [...basis, facet, other], inequalities };
    if (solver.solve(problem).status !== 'optimal') continue;
    join(neighbours, facet, other);
    for (const row of later) if (solver.signAt(problem, row) === 0) join(neighbours, facet, row);
  }
};
