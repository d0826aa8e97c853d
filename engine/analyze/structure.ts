import type { Problem } from '../lp/problem.ts';
import { readDirection } from '../lp/readout.ts';
import { inconsistency } from '../lp/solver.ts';
import { ONE } from '../numbers/rational.ts';
import { complement, toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { toPrimitive, type Vector } from '../numbers/vectors.ts';
import { sift, type Sifted } from './clarkson.ts';
import type { AnalysisOptions, Cone, Constraints } from './cone.ts';
import { spanOf, type Span } from './support.ts';

/** The linearity of a nonempty polyhedron, and the facets, or vertices and rays, among its other rows. */
export type Structure = Span & Sifted;

export function structureOf(cone: Cone, options: AnalysisOptions): Structure {
  const span = spanOf(cone, cone.constraints());
  return { ...span, ...facetsOf(cone, span, options) };
}

/** For the implicit rows of the basis, sums of rows that are zero and that use them. */
export function dependenciesOf(cone: Cone, { implicit, basis }: Span): Vector[] {
  const { solver, arithmetic } = cone;
  const equations = basis.filter((row) => cone.polyhedron.linearity.includes(row));
  const inequalities = solver.pool(implicit);
  const explained = new Set(equations);
  const dependencies: Vector[] = [];
  for (const unit of basis) {
    if (explained.has(unit)) continue;
    const problem: Problem = { unit, side: 1, equations, inequalities };
    const verdict = solver.solve(problem);
    if (verdict.status !== 'infeasible')
      throw inconsistency(arithmetic, 'a row is both always tight and not');
    const sum = solver.refutation(problem, verdict.row).set(unit, ONE);
    for (const row of sum.keys()) explained.add(row);
    dependencies.push(readDirection(toPrimitive(cone.multipliers(sum)), arithmetic));
  }
  return dependencies;
}

/** The facets of a nonempty polyhedron, or its vertices and rays, among the rows that are not linear. */
export function facetsOf(cone: Cone, span: Span, { onProgress }: AnalysisOptions): Sifted {
  const total = span.strict.length;
  return sift(cone.solver, {
    equations: span.basis,
    interior: span.interior,
    kept: cone.pool([]),
    candidates: span.strict,
    onProgress: onProgress && ((done) => onProgress({ task: 'Testing rows', done, total })),
  });
}

/**
 * A maximal set of rows that can go together. Implicit rows remain inequalities, so it takes more than a basis
 * of them to hold the set flat; and only linear rows can imply a linear row.
 */
export function removableRows(cone: Cone, { implicit, basis }: Span, { needed }: Sifted): RowSet {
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
