import { canonicalRows, emptySet } from '../convert/canonical.ts';
import {
  represented,
  selectRows,
  type Kind,
  type Representation,
  type Represented,
} from '../model/representation.ts';
import { plainGenerators } from '../lp/generators.ts';
import { checkDenseMemory } from '../lp/matrix.ts';
import { readDirection, readVector } from '../lp/readout.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { echelon, reduceModulo } from '../numbers/linear-algebra.ts';
import { complement, range, type RowSet } from '../numbers/row-sets.ts';
import { isZero, primitive, toPrimitive, type Vector } from '../numbers/vectors.ts';
import { analysisOf } from './analysis.ts';
import type { AnalysisOptions } from './cone.ts';
import type { Conflict, Empty } from './infeasible-subset.ts';

/**
 * The same polyhedron in fewer rows, which can be passed on as a representation. The row numbers in `implicit` and
 * `redundant` are those of the input.
 */
export type Reduction<K extends Kind = Kind> = Represented<K> & {
  /** The rows that are linear without being stated so; none for an empty set. */
  readonly implicit: RowSet;
  /** The rows that were dropped. */
  readonly redundant: RowSet;
  /** For each input row, its number in `representation`, or null if it was dropped. */
  readonly positions: readonly (number | null)[];
  readonly arithmetic: Arithmetic;
} & ({ readonly empty: false } | { readonly empty: true; readonly conflict: Conflict });

/**
 * The one minimal form of the polyhedron: any two descriptions of the same kind give the same rows, and so does
 * `convert` from the other kind. Rows are rescaled, reduced by the linearity and sorted; the linearity basis is
 * recombined, and its rows share the first positions. An empty set is `-1 >= 0`, or no generators.
 */
export function canonicalize<K extends Kind>(
  polyhedron: Representation<K>,
  options: AnalysisOptions = {},
): Reduction<K> {
  const analysis = analysisOf(polyhedron, options);
  const { arithmetic } = analysis;
  const count = polyhedron.rows.length;
  const { kind, ambientDimension, objective } = polyhedron;
  const empty = analysis.emptiness();
  if (empty) {
    const representation = { ...emptySet(kind, ambientDimension), ...(objective && { objective }) };
    return {
      ...empty,
      ...represented(representation),
      implicit: [],
      redundant: range(count),
      positions: placesOf([], count),
    };
  }
  // The normal form is dense, whatever the rows.
  checkDenseMemory(polyhedron, options);
  const { implicit, basis } = analysis.linearRows();
  const { needed } = analysis.facets();
  const kept = [...basis, ...needed];
  const minimal = linearityFirst(polyhedron, basis, needed);
  const { rows, linearity } = kind === 'V' ? plainGenerators(minimal) : minimal;
  const vectors = rows.map(toPrimitive);
  const linear = linearity.map((row) => vectors[row]);
  const ordinary = complement(linearity, rows.length).map((row) => vectors[row]);
  const normal = canonicalRows(
    kind,
    ambientDimension,
    linear,
    ordinary.filter((vector) => !isZero(vector)),
  );

  const subspace = echelon(linear);
  const places = new Map(normal.rows.map((row, place) => [toPrimitive(row).join(), place]));
  const positions = placesOf([], count);
  kept.forEach((row, k) => {
    const key = primitive(reduceModulo(vectors[k], subspace)).join();
    positions[row] = linearity.includes(k) ? linearity.indexOf(k) : (places.get(key) ?? null);
  });
  const rounded = (row: Vector) =>
    kind === 'V' && row[0].num > 0n
      ? readVector(row, arithmetic)
      : readDirection(toPrimitive(row), arithmetic);
  const representation = {
    ...normal,
    ...(arithmetic.kind === 'float' && { rows: normal.rows.map(rounded) }),
    ...(objective && { objective }),
  };
  return {
    empty: false,
    ...represented(representation),
    implicit,
    redundant: complement(kept, count),
    positions,
    arithmetic,
  };
}

/**
 * Makes implicit equations, or lines, explicit, keeping the input's own rows: a basis of the stated and implicit
 * linearity comes first, the other linear rows go, and the rest stay. Of an empty set, only the conflict stays.
 */
export function canonicalizeLinearity<K extends Kind>(
  polyhedron: Representation<K>,
  options: AnalysisOptions = {},
): Reduction<K> {
  const analysis = analysisOf(polyhedron, options);
  const empty = analysis.emptiness();
  if (empty) return conflictAlone(polyhedron, empty);
  const { implicit, basis, strict } = analysis.linearRows();
  const representation = linearityFirst(polyhedron, basis, strict);
  const kept = basis.length + strict.length < representation.rows.length ? [0] : [...basis, ...strict];
  return {
    empty: false,
    ...represented(representation),
    implicit,
    ...bookkeeping(kept, polyhedron.rows.length),
    arithmetic: analysis.arithmetic,
  };
}

/**
 * Drops a maximal set of redundant rows, and leaves the others as they are and in their order. Of equal rows the
 * first stays. Of an empty set, only the conflict stays.
 */
export function removeRedundancy<K extends Kind>(
  polyhedron: Representation<K>,
  options: AnalysisOptions = {},
): Reduction<K> {
  const analysis = analysisOf(polyhedron, options);
  const empty = analysis.emptiness();
  if (empty) return conflictAlone(polyhedron, empty);
  const kept = complement(analysis.removableRows(), polyhedron.rows.length);
  return {
    empty: false,
    ...represented(selectRows(polyhedron, kept)),
    implicit: analysis.linearRows().implicit,
    ...bookkeeping(kept, polyhedron.rows.length),
    arithmetic: analysis.arithmetic,
  };
}

function linearityFirst<K extends Kind>(
  source: Representation<K>,
  linear: RowSet,
  others: RowSet,
): Representation<K> {
  // Zero rays alone generate the origin, where no rows at all generate nothing.
  const rows = source.kind === 'V' && linear.length + others.length === 0 ? [0] : [...linear, ...others];
  return { ...selectRows(source, rows), linearity: range(linear.length) };
}

function conflictAlone<K extends Kind>(source: Representation<K>, empty: Empty): Reduction<K> {
  const { rows } = empty.conflict;
  return {
    ...empty,
    ...represented(selectRows(source, rows)),
    implicit: [],
    ...bookkeeping(rows, source.rows.length),
  };
}

function bookkeeping(kept: readonly number[], count: number) {
  return { redundant: complement(kept, count), positions: placesOf(kept, count) };
}

function placesOf(kept: readonly number[], count: number): (number | null)[] {
  const positions = new Array<number | null>(count).fill(null);
  kept.forEach((row, place) => (positions[row] = place));
  return positions;
}
