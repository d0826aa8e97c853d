import { checkLength, checkRepresentation, type Representation } from '../model/representation.ts';
import type { Problem } from '../lp/problem.ts';
import { readDirection } from '../lp/readout.ts';
import type { Arithmetic, ArithmeticOptions } from '../numbers/arithmetic.ts';
import { negate, ONE, rational, type RationalLike } from '../numbers/rational.ts';
import { range, toRowSet, type RowSet } from '../numbers/row-sets.ts';
import { rationalDot, toPrimitive, type Vector } from '../numbers/vectors.ts';
import { Cone, requireInequalities } from './cone.ts';
import { spanOf } from './support.ts';

/** The answer of `locatePoint`: the smallest face that holds the point, or an inequality that cuts it off. */
export type PointLocation = (
  | {
      /** `interior` is the relative interior. */
      readonly place: 'interior' | 'boundary';
      /** The smallest face that holds the point, by the inequalities tight on it or the generators in it. */
      readonly face: { readonly rows: RowSet; readonly dimension: number };
      /** For V rows: sum(y * row) = (1, point), less the apex if it is implicit. */
      readonly multipliers?: Vector;
    }
  | {
      readonly place: 'outside';
      /** The H rows that the point violates; none for V rows. */
      readonly violated: RowSet;
      /** `(b, a)` with b + a.x >= 0 on the polyhedron, and negative at the point. */
      readonly inequality: Vector;
    }
) & { readonly arithmetic: Arithmetic };

function homogeneous(polyhedron: Representation, point: readonly RationalLike[]): Vector {
  checkLength(point, checkRepresentation(polyhedron).ambientDimension, 'The point');
  return [ONE, ...point.map(rational)];
}

/** The value b + a.x of each H row at a point of d coordinates. It is negative where an inequality is violated. */
export function slacksAt(system: Representation, point: readonly RationalLike[]): Vector {
  requireInequalities(system, 'A slack');
  const probe = homogeneous(system, point);
  return system.rows.map((row) => rationalDot(row, probe));
}

/** Where a point lies: outside, and why; or on which face. */
export function locatePoint(
  polyhedron: Representation,
  point: readonly RationalLike[],
  { arithmetic }: ArithmeticOptions = {},
): PointLocation {
  const probe = homogeneous(polyhedron, point);
  return polyhedron.kind === 'H'
    ? amongInequalities(new Cone(polyhedron, { arithmetic }), probe)
    : amongGenerators(new Cone(polyhedron, { arithmetic, extra: [probe], vertex: true }));
}

function amongInequalities(cone: Cone, probe: Vector): PointLocation {
  const { polyhedron, arithmetic, solver } = cone;
  const signs = range(cone.count).map(cone.signsAt(toPrimitive(probe)));
  const linear = new Set(polyhedron.linearity);
  const violated = range(cone.count).filter((row) => (linear.has(row) ? signs[row] !== 0 : signs[row] < 0));
  if (violated.length > 0) {
    const row = polyhedron.rows[violated[0]];
    return {
      place: 'outside',
      violated,
      inequality: signs[violated[0]] < 0 ? row : row.map(negate),
      arithmetic,
    };
  }
  const rows = range(cone.count).filter((row) => signs[row] === 0);
  const dimension = polyhedron.ambientDimension - cone.independent(rows).length;
  // Near the point only the tight rows matter, and it is interior if none of them can be strict.
  const inequalities = solver.pool(rows.filter((row) => !linear.has(row)));
  const { strict } = spanOf(cone, { equations: polyhedron.linearity, inequalities });
  return { place: strict.length > 0 ? 'boundary' : 'interior', face: { rows, dimension }, arithmetic };
}

/** The generators of the smallest face are those on every valid inequality that passes through the point. */
function amongGenerators(cone: Cone): PointLocation {
  const { polyhedron, arithmetic, solver, count: probe } = cone;
  const { equations, inequalities } = cone.constraints();
  const problem: Problem = { unit: probe, side: -1, equations, inequalities };
  const verdict = solver.solve(problem);
  if (verdict.status !== 'infeasible') {
    const inequality = readDirection(solver.solution(problem), arithmetic);
    return { place: 'outside', violated: [], inequality, arithmetic };
  }
  const multipliers = cone.multipliers(solver.refutation(problem, verdict.row));
  const { implicit, strict, basis } = spanOf(cone, { equations: [...equations, probe], inequalities });
  const face = { rows: toRowSet([...polyhedron.linearity, ...implicit]), dimension: basis.length - 1 };
  return { place: strict.length > 0 ? 'boundary' : 'interior', face, multipliers, arithmetic };
}
