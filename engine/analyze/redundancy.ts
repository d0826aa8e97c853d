import { checkRepresentation, checkRowIndex, type Representation } from '../model/representation.ts';
import type { Problem } from '../lp/problem.ts';
import { readNumber } from '../lp/readout.ts';
import { suitsSparseSolver } from '../lp/sparse/choice.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { negate, ZERO, type Rational } from '../numbers/rational.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import { dot, isZero, primitive, type IntegerVector, type Vector } from '../numbers/vectors.ts';
import { Cone, type AnalysisOptions, type Witness } from './cone.ts';
import { implicationTest } from './sparse/single-rows.ts';

/**
 * The proof that the other rows imply a row. Multipliers are nonnegative except on linearity rows, and zero on the
 * row in question.
 */
export type Implication =
  | {
      /** row = sum(y * other row) + (spare, 0, .., 0). */
      readonly proof: 'combination';
      readonly multipliers: Vector;
      /** H: the least value of the row under the others. V: 0. */
      readonly spare: Rational;
      /** For a linearity row, the multipliers that give its negative as well. */
      readonly reverse?: Vector;
    }
  /** sum(y * other row) = (-1, 0, .., 0): the set is empty with or without the row. */
  | { readonly proof: 'contradiction'; readonly multipliers: Vector };

/**
 * The answer of `checkRedundancy`: how the other rows imply the row, or a witness that satisfies them and violates
 * it.
 */
export type Redundancy = (
  ({ readonly redundant: true } & Implication) | ({ readonly redundant: false } & Witness)
) & { readonly arithmetic: Arithmetic };

/** The options of `checkRedundancy` and `checkStrongRedundancy`. */
export interface RedundancyOptions extends AnalysisOptions {
  /** Rows to treat as already removed. Each of two equal rows is redundant until the other is gone. */
  readonly without?: RowSet;
}

/** Whether the polyhedron stays the same without one row. A linearity row must be implied in both directions. */
export function checkRedundancy(
  polyhedron: Representation,
  row: number,
  options: RedundancyOptions = {},
): Redundancy {
  const { without = [] } = options;
  checkRepresentation(polyhedron);
  for (const index of [row, ...without]) checkRowIndex(polyhedron, index);
  const test = (suitsSparseSolver(polyhedron, options) ? sparseTest : denseTest)(polyhedron, row, options);
  const forward = test(1);
  if (forward.proof !== 'combination' || !polyhedron.linearity.includes(row)) return forward;
  const backward = test(-1);
  return backward.proof === 'combination' ? { ...forward, reverse: backward.multipliers } : backward;
}

/** Whether the other rows imply that the row, times `side`, is nonnegative. */
type Test = (side: 1 | -1) => Redundancy;

function sparseTest(system: Representation, row: number, options: RedundancyOptions): Test {
  const test = implicationTest(system, [row, ...(options.without ?? [])], options);
  return (side) => test(side > 0 ? system.rows[row] : system.rows[row].map(negate));
}

function denseTest(
  polyhedron: Representation,
  row: number,
  { arithmetic, limits, without = [] }: RedundancyOptions,
): Test {
  const extra = [polyhedron.rows[row].map(negate)];
  const cone = new Cone(polyhedron, { arithmetic, limits, extra, vertex: true });
  const test = polyhedron.kind === 'H' ? minimise : separate;
  return (side) => test(cone, side > 0 ? row : cone.count, [row, ...without]);
}

/**
 *   min  b + a.x   subject to the other rows
 *
 * A minimum of at least 0 gives the multipliers; otherwise there is a point that only this row excludes.
 */
function minimise(cone: Cone, row: number, without: RowSet): Redundancy {
  const { solver, arithmetic, horizon } = cone;
  const problem = cone.feasibility(cone.constraints(without));
  let verdict = solver.solve({ ...problem, objective: row });
  const ray = verdict.status === 'ray' ? solver.direction(verdict) : undefined;
  if (ray) verdict = solver.solve(problem);
  if (verdict.status === 'infeasible') {
    const multipliers = cone.multipliers(solver.refutation(problem, verdict.row));
    return { redundant: true, proof: 'contradiction', multipliers, arithmetic };
  }
  if (ray || solver.signAt(problem, row) < 0) {
    const point = solver.solution(problem);
    const witness = cone.witness(ray ? stepPast(solver.matrix.integerRow(row), point, ray) : point);
    return { redundant: false, ...witness, arithmetic };
  }
  const dual = solver.expand(row);
  const spare = readNumber(dual.get(horizon) ?? ZERO, arithmetic);
  return { redundant: true, proof: 'combination', multipliers: cone.multipliers(dual), spare, arithmetic };
}

/** `point + k * ray`, homogeneous, for the least whole k >= 0 that makes the row negative. It falls along the ray. */
export function stepPast(row: IntegerVector, point: IntegerVector, ray: IntegerVector): IntegerVector {
  const step = primitive(ray).map((entry) => entry * point[0]);
  const [height, fall] = [dot(row, point), -dot(row, step)];
  const count = height < 0n || fall <= 0n ? 0n : height / fall + 1n;
  return point.map((entry, j) => entry + count * step[j]);
}

/** Farkas: a generator is a combination of the others, or an inequality separates it from them. */
function separate(cone: Cone, row: number, without: RowSet): Redundancy {
  const { solver, arithmetic } = cone;
  const problem: Problem = { unit: row, side: -1, ...cone.constraints(without) };
  if (problem.equations.length === 0 && problem.inequalities.rows.every((other) => other === cone.horizon)) {
    // With no generator left the set is empty, and satisfies -1 >= 0.
    const never = solver.matrix.integerRow(cone.horizon).map((entry) => -entry);
    if (isZero(solver.matrix.integerRow(row)))
      return { redundant: false, ...cone.witness(never), arithmetic };
  }
  const verdict = solver.solve(problem);
  if (verdict.status !== 'infeasible')
    return { redundant: false, ...cone.witness(solver.solution(problem)), arithmetic };
  const multipliers = cone.multipliers(solver.refutation(problem, verdict.row));
  return { redundant: true, proof: 'combination', multipliers, spare: ZERO, arithmetic };
}
