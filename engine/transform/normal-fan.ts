import { faceLattice, type FaceLattice } from '../analyze/faces/faces.ts';
import {
  conversionOf,
  equationsOf,
  facetIncidenceOf,
  type Polyhedron,
} from '../analyze/faces/facet-incidence.ts';
import type { ConvertOptions } from '../convert/conversion.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import { opposite, primitive, toRationals, type Vector } from '../numbers/vectors.ts';

/** The objectives that are greatest on the whole of one face: `cone(its rays) + span(the fan's lines)`. */
export interface NormalCone {
  /** The position of that face in the fan's lattice. */
  readonly face: number;
  readonly dimension: number;
  readonly rays: RowSet;
}

/**
 * The normal cones of all the faces of a polyhedron. Rays and lines are directions with d entries. The cones cover
 * the objectives that have a maximum.
 */
export interface NormalFan {
  readonly arithmetic: Arithmetic;
  /** The outer normal of each facet. */
  readonly rays: readonly Vector[];
  /** A basis of the objectives that are constant on the polyhedron. */
  readonly lines: readonly Vector[];
  /** One for each nonempty face. */
  readonly cones: readonly NormalCone[];
  readonly lattice: FaceLattice;
}

/** For each nonempty face of a representation or a conversion, the cone of the objectives that are greatest on it. */
export function normalFan(polyhedron: Polyhedron, options: ConvertOptions = {}): NormalFan {
  const conversion = conversionOf(polyhedron, options);
  const { arithmetic, input, shape } = conversion;
  const lattice = faceLattice(conversion, options);
  if (shape.dimension < 0) return { arithmetic, rays: [], lines: [], cones: [], lattice };

  const { facets, facetRows } = facetIncidenceOf(conversion);
  const places = new Map(facetRows.map((row, place) => [row, place]));
  const cones = lattice.faces.slice(1).map((face, i) => ({
    face: i + 1,
    dimension: shape.ambientDimension - face.dimension,
    rays: (input.kind === 'H' ? face.inputRows : face.outputRows).flatMap((row) => places.get(row) ?? []),
  }));
  return {
    arithmetic,
    rays: facets.map((facet) => toRationals(primitive(opposite(facet.slice(1))))),
    lines: equationsOf(conversion).map((equation) => toRationals(primitive(equation.slice(1)))),
    cones,
    lattice,
  };
}
