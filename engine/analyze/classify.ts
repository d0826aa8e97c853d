import type { Representation } from '../model/representation.ts';
import { sparseRows } from '../model/sparse-rows.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { complement, range, type RowSet } from '../numbers/row-sets.ts';
import { opposite, toPrimitive, type IntegerVector } from '../numbers/vectors.ts';
import { analysisOf } from './analysis.ts';
import type { AnalysisOptions } from './cone.ts';
import type { Empty } from './infeasible-subset.ts';

/** What one row contributes to its polyhedron. */
export type RowRole =
  /** The first row for a facet, or for a vertex or extreme ray. */
  | { readonly role: 'needed' }
  /** Stated as linearity, and not implied by the rows that stay. */
  | { readonly role: 'linearity' }
  /** Linear without being stated so. It may be removable as well. */
  | { readonly role: 'implicit-linearity' }
  /** Implied by the rows that stay, but on the boundary. */
  | { readonly role: 'redundant' }
  /** Implied with room to spare. */
  | { readonly role: 'strongly-redundant' }
  /** A positive multiple of another row, or the same facet, vertex or ray once the linearity is allowed for. */
  | { readonly role: 'duplicate'; readonly of: number };

/** The role of each row and the rows that can go, or else the conflict that makes the set empty. */
export type Classification =
  | Empty
  | {
      readonly empty: false;
      /** One for each row. */
      readonly roles: readonly RowRole[];
      /** A maximal set of rows that can be removed together without changing the polyhedron. */
      readonly removable: RowSet;
      readonly arithmetic: Arithmetic;
    };

/** The role of every row, without converting. `explainRow` gives the evidence for one. */
export function classifyRows(polyhedron: Representation, options: AnalysisOptions = {}): Classification {
  const analysis = analysisOf(polyhedron, options);
  const empty = analysis.emptiness();
  if (empty) return empty;
  const { arithmetic } = analysis;
  const count = polyhedron.rows.length;
  const removable = analysis.removableRows();
  const [stated, implicit, gone] = [polyhedron.linearity, analysis.linearRows().implicit, removable].map(
    (rows) => new Set(rows),
  );
  const originals = findOriginals(polyhedron, analysis.facets().repeats, gone);
  const isZero = (row: number) => sparseRows(polyhedron)[row].columns.length === 0;

  const roleOf = (row: number): RowRole => {
    if (!gone.has(row))
      return { role: stated.has(row) ? 'linearity' : implicit.has(row) ? 'implicit-linearity' : 'needed' };
    const original = originals.get(row);
    if (original !== undefined) return { role: 'duplicate', of: original };
    if (stated.has(row) || isZero(row)) return { role: 'redundant' };
    if (implicit.has(row)) return { role: 'implicit-linearity' };
    options.onProgress?.({ task: 'Measuring redundant rows', done: row, total: count });
    return { role: analysis.hasRoomToSpare(row) ? 'strongly-redundant' : 'redundant' };
  };
  return { empty: false, roles: range(count).map(roleOf), removable, arithmetic };
}

/** For each removable row that repeats another, the one that stays, or else the first. */
function findOriginals(
  polyhedron: Representation,
  repeats: ReadonlyMap<number, number>,
  removable: ReadonlySet<number>,
): Map<number, number> {
  const rows = sparseRows(polyhedron);
  const stated = new Set(polyhedron.linearity);
  const originals = new Map([...repeats].filter(([, original]) => original < rows.length));
  const firsts = new Map<string, number>();
  for (const row of [...complement([...removable], rows.length), ...removable]) {
    const { columns, values } = rows[row];
    if (columns.length === 0 || originals.has(row)) continue;
    const vector = toPrimitive(values);
    const keyOf = (entries: IntegerVector) => `${columns.join()}:${entries.join()}`;
    const keys = stated.has(row) ? [`=${keyOf(vector)}`, `=${keyOf(opposite(vector))}`] : [keyOf(vector)];
    const first = firsts.get(keys[0]);
    if (first === undefined) for (const key of keys) firsts.set(key, row);
    else if (removable.has(row)) originals.set(row, first);
  }
  return originals;
}
