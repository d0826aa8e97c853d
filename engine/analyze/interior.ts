import { FacetryError } from '../errors.ts';
import { checkRepresentation, type HRepresentation, type Representation } from '../formats/representation.ts';
import { isPoint, plainGenerators } from '../lp/generators.ts';
import { readDirection, readPoint } from '../lp/readout.ts';
import { solveLp } from '../lp/solve.ts';
import { inconsistency } from '../lp/solver.ts';
import type { ArithmeticOptions } from '../numbers/arithmetic.ts';
import { abs, lcm } from '../numbers/integers.ts';
import { echelon, orthogonalComplement } from '../numbers/linear-algebra.ts';
import {
  add,
  magnitude,
  negate,
  ONE,
  rational,
  ZERO,
  type Rational,
  type RationalLike,
} from '../numbers/rational.ts';
import { complement, range, toRowSet } from '../numbers/row-sets.ts';
import { toPrimitive, toRationals, unitVector, type IntegerVector, type Vector } from '../numbers/vectors.ts';
import { Cone, requireInequalities } from './cone.ts';
import { emptinessOf, type Empty } from './infeasible-subset.ts';
import { linearityOf, type Linearity } from './linearity.ts';
import { spanOf } from './support.ts';

export type RelativeInterior =
  | (Empty & { readonly dimension: -1 })
  | (Linearity & {
      readonly dimension: number;
      readonly point: Vector;
      /** Independent rows `(b, a)` whose equations `b + a.x = 0` define the affine hull. */
      readonly equations: readonly Vector[];
    });

/**
 * A point of the relative interior, with the dimension and the affine hull.
 *
 * H: a centre of the largest cube that the rows which are not linear allow. V: the mean point, plus each ray.
 */
export function findRelativeInterior(
  polyhedron: Representation,
  options: ArithmeticOptions = {},
): RelativeInterior {
  const cone = new Cone(polyhedron, { arithmetic: options.arithmetic });
  const empty = emptinessOf(cone);
  if (empty) return { ...empty, dimension: -1 };
  const linearity = linearityOf(cone, spanOf(cone, cone.constraints()));
  const { kind, rows, ambientDimension } = polyhedron;
  const equations = kind === 'H' ? linearity.basis.map((row) => rows[row]) : hullEquations(cone);
  const point = kind === 'H' ? deepPoint(cone, linearity) : readPoint(meanPoint(polyhedron), cone.arithmetic);
  return { ...linearity, dimension: ambientDimension - equations.length, point, equations };
}

/**
 * The program whose optimum is positive exactly when the inequalities can all be strict at once:
 *
 *   maximize z   subject to   b + a.x - z >= 0,   z <= bound,   and the equations as they are
 *
 * The rows keep their numbers; the bound is a new last row, and z a new last variable.
 */
export function interiorLp(system: Representation, bound: RationalLike = 1): HRepresentation {
  requireInequalities(checkRepresentation(system), 'The interior-finding program');
  const most = rational(bound);
  if (most.num <= 0n) throw new FacetryError('argument', 'The bound on the slack must be positive.');
  return slackProgram(system, () => ONE, most);
}

function slackProgram(
  system: Representation,
  weight: (row: Vector) => Rational,
  bound?: Rational,
): HRepresentation {
  const ambientDimension = system.ambientDimension + 1;
  const linear = new Set(system.linearity);
  const slack = toRationals(unitVector(ambientDimension + 1, ambientDimension));
  const rows = system.rows.map((row, index) => [...row, linear.has(index) ? ZERO : negate(weight(row))]);
  if (bound) rows.push(slack.map(negate).with(0, bound));
  const objective = { sense: 'maximize', coefficients: slack } as const;
  return { kind: 'H', ambientDimension, rows, linearity: system.linearity, objective };
}

/** A row has slack z |a|_1 at x exactly when it holds on the cube of radius z about x. */
function deepPoint({ polyhedron, arithmetic }: Cone, { implicit }: Linearity): Vector {
  const flat = { ...polyhedron, linearity: toRowSet([...polyhedron.linearity, ...implicit]) };
  const norm = (row: Vector) => row.slice(1).map(magnitude).reduce(add, ZERO);
  let solution = solveLp(slackProgram(flat, norm), { arithmetic });
  if (solution.status === 'unbounded') solution = solveLp(slackProgram(flat, norm, ONE), { arithmetic });
  if (solution.status !== 'optimal' || solution.value.num <= 0n) {
    throw inconsistency(arithmetic, 'rows that can each be strict cannot be so together');
  }
  return solution.point.slice(0, -1);
}

function hullEquations(cone: Cone): Vector[] {
  const { matrix } = cone.solver;
  const spanning = cone.independent([...cone.understood, ...range(cone.count)]);
  const normals = orthogonalComplement(
    echelon(spanning.map((row) => matrix.integerRow(row))),
    matrix.columns,
  );
  return normals.map((normal) => readDirection(normal, cone.arithmetic));
}

/** Any positive weights will do. They are equal unless the denominators would make the mean very long. */
function meanPoint(generators: Representation): IntegerVector {
  const { rows, linearity, ambientDimension } = plainGenerators(generators);
  const ordinary = complement(linearity, rows.length).map((row) => rows[row]);
  const points = ordinary.filter(isPoint).map(toPrimitive);
  const cap = points.reduce((most, [lead]) => (lead > most ? lead : most), 1n) << 64n;
  const common = points.reduce((multiple, [lead]) => (multiple > cap ? multiple : lcm(multiple, lead)), 1n);
  const sum = new Array<bigint>(ambientDimension + 1).fill(0n);
  const include = (vector: IntegerVector, weight: bigint) =>
    vector.forEach((entry, j) => (sum[j] += weight * entry));
  for (const point of points) include(point, common / point[0]);
  for (const ray of ordinary.filter((row) => !isPoint(row)).map(toPrimitive)) {
    const size = ray.reduce((most, entry) => (abs(entry) > most ? abs(entry) : most), 1n);
    include(ray, (sum[0] + size - 1n) / size);
  }
  return sum;
}
