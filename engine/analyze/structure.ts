import { complement, toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { sift, type Sifted } from './clarkson.ts';
import type { AnalysisOptions, Cone, Constraints } from './cone.ts';
import { spanOf, type Span } from './support.ts';

/** The linearity of a nonempty polyhedron, and the facets, or vertices and rays, among its other rows. */
export type Structure = Span & Sifted;

export function structureOf(cone: Cone, { onProgress }: AnalysisOptions): Structure {
  const span = spanOf(cone, cone.constraints());
  const total = span.strict.length;
  const sifted = sift(cone.solver, {
    equations: span.basis,
    interior: span.interior,
    kept: cone.pool([]),
    candidates: span.strict,
    onProgress: onProgress && ((done) => onProgress({ task: 'Testing rows', done, total })),
  });
  return { ...span, ...sifted };
}

/**
 * A maximal set of rows that can go together. Implicit rows remain inequalities, so it takes more than a basis
 * of them to hold the set flat; and only linear rows can imply a linear row.
 */
export function removableRows(cone: Cone, { implicit, basis, needed }: Structure): RowSet {
  const { solver, polyhedron, count } = cone;
  const stated = new Set(polyhedron.linearity);
  let equations = basis.filter((row) => stated.has(row));
  const inequalities = solver.pool();
  const implied = (unit: number, constraints: Constraints) =>
    (stated.has(unit) ? ([-1, 1] as const) : ([-1] as const)).every(
      (side) => solver.solve({ unit, side, ...constraints }).status === 'infeasible',
    );

  for (const row of implicit) if (!implied(row, { equations, inequalities })) inequalities.add(row);
  for (const row of toRowSet(inequalities.rows).reverse()) {
    inequalities.delete(row);
    if (!implied(row, { equations, inequalities })) inequalities.add(row);
  }
  for (const row of inequalities.rows.length > 0 ? equations.toReversed() : []) {
    const others = equations.filter((other) => other !== row);
    if (implied(row, { equations: others, inequalities })) equations = others;
  }
  const kept = [...equations, ...inequalities.rows, ...needed];
  // Zero rays alone generate the origin, where no rows at all generate nothing.
  return complement(kept.length === 0 && polyhedron.kind === 'V' ? [0] : kept, count);
}
