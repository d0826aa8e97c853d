import { range, type RowSet } from '../../numbers/row-sets.ts';
import { unitVector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import type { FacetIncidence } from '../faces/facet-incidence.ts';
import { FaceLevel, subfacesOf, type Subface } from '../faces/subfaces.ts';
import { checkFaces } from '../faces/walk.ts';
import type { Gauge } from './gauges.ts';
import { addMasses, reduceMass, scaleMass, withVertex, type Mass } from './mass.ts';

/** A face still to be measured, with the chains of apexes that lead down to it, weighted by their heights. */
interface Base {
  readonly generators: RowSet;
  readonly gauge: Gauge;
  mass: Mass;
}

/** The vertex on the most facets leaves the fewest pyramids. */
function bestApex(vertices: RowSet, subfaces: readonly Subface[]): number {
  const counts = new Map<number, number>();
  for (const { generators } of subfaces) {
    for (const vertex of generators) counts.set(vertex, (counts.get(vertex) ?? 0) + 1);
  }
  return vertices.reduce((a, b) => ((counts.get(b) ?? 0) > (counts.get(a) ?? 0) ? b : a));
}

const BYTES_PER_ENTRY = 40;

/**
 * The simplices of a pulling triangulation of a polytope, weighted by size, without listing them.
 *
 * A face is the union of the pyramids from one of its vertices over the facets that miss that vertex. Chains
 * of pyramids that reach the same face are merged, and a face that is a simplex ends its chains. The d-cube
 * visits fewer than 2^d faces, where its triangulation has d! simplices.
 */
export function descend(
  incidence: FacetIncidence,
  dimension: number,
  gauge: Gauge,
  options: WorkOptions,
): Mass {
  const { generators: vertices, facets } = incidence;
  const columns = vertices[0].length;
  const nothing: Mass = { sums: vertices[0].map(() => 0n), denominator: 1n };
  let total = nothing;
  let bases: Base[] = [
    { generators: range(vertices.length), gauge, mass: { sums: unitVector(columns, 0), denominator: 1n } },
  ];
  for (let done = 0; bases.length > 0; done++) {
    const below = new FaceLevel<Base>();
    for (const base of bases) {
      if (base.generators.length === dimension - done + 1) {
        const corners = base.generators.map((vertex) => vertices[vertex]);
        const simplices = scaleMass(corners.reduce(withVertex, base.mass), base.gauge.simplexSize(corners));
        total = addMasses(total, simplices);
        continue;
      }
      const subfaces = subfacesOf(base.generators, incidence);
      const apex = bestApex(base.generators, subfaces);
      const chains = reduceMass(withVertex(base.mass, vertices[apex]));
      for (const { generators, facet } of subfaces) {
        if (generators.includes(apex)) continue;
        const next = below.findOrAdd(generators, () => ({
          generators,
          gauge: base.gauge.restrict(facets[facet]),
          mass: nothing,
        }));
        next.mass = addMasses(next.mass, scaleMass(chains, base.gauge.height(vertices[apex], facets[facet])));
      }
      const held = bases.length + below.entries.length;
      checkFaces(held, (held * columns * (done + 4) + below.incidences) * BYTES_PER_ENTRY, options);
      options.onProgress?.({ task: 'Measuring faces', done, total: dimension, rays: held });
    }
    bases = below.entries;
  }
  return total;
}
