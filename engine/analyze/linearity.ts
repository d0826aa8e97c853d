import type { Representation } from '../model/representation.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { toRowSet, type RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import { analysisOf, type Analysis } from './analysis.ts';
import { witnessOf, type AnalysisOptions, type Witness } from './cone.ts';
import type { Empty } from './infeasible-subset.ts';
import { findRestrictedFace } from './restricted-face.ts';

/** The answer of `checkLinearity`, with its proof. Multipliers are nonnegative except on stated linearity. */
export type RowLinearity =
  /** row + sum(y * row) = 0: terms that cannot be negative add up to zero, so each is zero. */
  (
    | { readonly linear: true; readonly proof: 'combination'; readonly multipliers: Vector }
    /** sum(y * row) = (-1, 0, .., 0): the set is empty, so anything holds on it. */
    | { readonly linear: true; readonly proof: 'contradiction'; readonly multipliers: Vector }
    /** The row is positive on the witness. */
    | ({ readonly linear: false } & Witness)
  ) & { readonly arithmetic: Arithmetic };

/** Whether an inequality is tight on the whole polyhedron, or a ray lies along a line of it. */
export function checkLinearity(
  polyhedron: Representation,
  row: number,
  options: AnalysisOptions = {},
): RowLinearity {
  const face = findRestrictedFace(polyhedron, { strict: [row] }, options);
  const { arithmetic } = face;
  if (!face.exists) {
    const proof = face.row === undefined ? 'contradiction' : 'combination';
    return { linear: true, proof, multipliers: face.multipliers, arithmetic };
  }
  return { linear: false, ...witnessOf(face), arithmetic };
}

/** The implicit equations (H) or lines (V) of a nonempty polyhedron, and what forces them. */
export interface Linearity {
  readonly empty: false;
  /** The rows that are linear without being stated so. */
  readonly implicit: RowSet;
  /** A basis of the stated and implicit rows. Its size is the codimension (H) or the number of lines (V). */
  readonly basis: RowSet;
  /**
   * What forces the implicit rows: a few small sets of multipliers, each with sum(y * row) = 0. With the stated
   * linearity, the rows that they use span all the others. There are none if the stated rows already do.
   */
  readonly dependencies: readonly Vector[];
  readonly arithmetic: Arithmetic;
}

/**
 * The inequalities that hold with equality on the whole polyhedron, or the rays that lie along its lines, without
 * converting.
 */
export function findLinearity(polyhedron: Representation, options: AnalysisOptions = {}): Linearity | Empty {
  const analysis = analysisOf(polyhedron, options);
  return analysis.emptiness() ?? linearityOf(analysis);
}

export function linearityOf(analysis: Analysis): Linearity {
  const { implicit, basis } = analysis.linearRows();
  const { arithmetic } = analysis;
  return {
    empty: false,
    implicit,
    basis: toRowSet(basis),
    dependencies: analysis.dependencies(),
    arithmetic,
  };
}
