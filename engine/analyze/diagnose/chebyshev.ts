import { checkRepresentation, type Representation } from '../../model/representation.ts';
import { sparseRows, toDenseRow, type SparseRow } from '../../model/sparse-rows.ts';
import { optimalFace } from '../../lp/optimal-face.ts';
import type { LpSolution } from '../../lp/solution.ts';
import { solveLp } from '../../lp/solve.ts';
import {
  add,
  divide,
  fraction,
  multiply,
  negate,
  ONE,
  subtract,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import { exactRoot, squareRootAbove } from '../../numbers/roots.ts';
import { range, toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import {
  addVectors,
  combine,
  dot,
  equalVectors,
  isZero,
  scaleVector,
  supportOf,
  toPrimitive,
  type IntegerVector,
  type Vector,
} from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import { requireInequalities } from '../cone.ts';
import type { Empty } from '../infeasible-subset.ts';
import { findLinearity } from '../linearity.ts';
import { formOf, systemOf, termsOf } from './systems.ts';

/** A largest ball in a set. Whatever its `accuracy`, this very ball lies in the set, exactly. */
export interface Ball {
  readonly empty: false;
  readonly centre: Vector;
  /** `null` if balls of any size fit. A set that is one point has 0. */
  readonly radius: Rational | null;
  /** Of the set, and so of the ball: in a flat set it is a ball within the affine hull. */
  readonly dimension: number;
  /**
   * - `exact`: no larger ball fits.
   * - `approximate`: the distance to a row that limits it is irrational. The largest radius is within a factor of 1 + 1e-11.
   * - `lower-bound`: the set is flat and has many variables, so distances were measured in the whole space, where they are
   *   shorter than within the affine hull. A much larger ball may fit.
   */
  readonly accuracy: 'exact' | 'approximate' | 'lower-bound';
  /** The inequalities that together keep it from growing. */
  readonly limiting: RowSet;
  /** With no largest ball: the one of radius t about `centre + t * direction` fits, for every t >= 0. */
  readonly direction?: Vector;
}

/** Projecting a normal on the affine hull is dense, and its numbers grow with the number of equations. */
const MAX_PROJECTED_VARIABLES = 100;
/** Up to here a ball is drawn, and one that could slide should not sit in a corner. */
const MAX_CENTRED_VARIABLES = 3;

/**
 * The Chebyshev centre and radius. A ball within the affine hull satisfies a row when its centre has that much to spare:
 *
 *   max  r   subject to   b + a.x >= r |Pa|,   where P projects on the directions of the affine hull
 *
 * An irrational norm is rounded up, which only asks for more room.
 */
export function findChebyshevBall(
  system: Representation,
  { limits, onProgress }: WorkOptions = {},
): Ball | Empty {
  requireInequalities(checkRepresentation(system), 'The Chebyshev centre');
  const options = { limits, onProgress };
  const linear = findLinearity(system, options);
  if (linear.empty) return linear;
  const d = system.ambientDimension;
  const dimension = d - linear.basis.length;
  const equations = toRowSet([...system.linearity, ...linear.implicit]);
  const rows = sparseRows(system);
  const { squaredNorm, isProjected } = metricWithin(
    equations.map((row) => rows[row]),
    d,
  );
  const isEquation = new Set(equations);
  const rounded = new Set<number>();
  const withRoom = rows.map((entries, row): SparseRow => {
    const square = isEquation.has(row) || dimension === 0 ? ZERO : squaredNorm(entries);
    if (square.num === 0n) return entries;
    const norm = exactRoot(square, 2n);
    if (!norm) rounded.add(row);
    return {
      columns: [...entries.columns, d + 1],
      values: [...entries.values, negate(norm ?? squareRootAbove(square))],
    };
  });
  const program = systemOf([...withRoom, formOf([[d, ONE]])], d + 1, equations);
  const solution = extreme(program, d, dimension === 0 ? 'minimize' : 'maximize', options);
  if (solution.status === 'infeasible') throw new Error('Internal error: the set is both empty and not.');
  if (solution.status === 'unbounded') {
    const direction = scaleVector(solution.direction.slice(0, d), divide(ONE, solution.direction[d]));
    const centre = solution.point.slice(0, d);
    return { empty: false, centre, radius: null, dimension, accuracy: 'exact', limiting: [], direction };
  }
  // Multipliers that use only exact norms bound the true program too.
  const limiting = supportOf(solution.multipliers).filter((row) => row < rows.length && !isEquation.has(row));
  const isRounded = limiting.some((row) => rounded.has(row));
  const accuracy = !isProjected && dimension > 0 ? 'lower-bound' : isRounded ? 'approximate' : 'exact';
  const middle = d <= MAX_CENTRED_VARIABLES ? middleOf(optimalFace(program, solution), options) : undefined;
  const centre = (middle ?? solution.point).slice(0, d);
  return { empty: false, centre, radius: solution.value, dimension, accuracy, limiting };
}

function extreme(
  system: Representation,
  variable: number,
  sense: 'maximize' | 'minimize',
  options: WorkOptions,
): LpSolution {
  const coefficients = toDenseRow(formOf([[variable, ONE]]), system.ambientDimension + 1);
  return solveLp(system, { ...options, objective: { sense, coefficients } });
}

/** The mean of the extreme points in each coordinate that has two. Of a segment, that is its midpoint. */
function middleOf(face: Representation, options: WorkOptions): Vector | undefined {
  const points = range(face.ambientDimension).flatMap((j) => {
    const [low, high] = (['minimize', 'maximize'] as const).map((sense) => extreme(face, j, sense, options));
    const differ =
      low.status === 'optimal' && high.status === 'optimal' && !equalVectors([low.value], [high.value]);
    return differ ? [low.point, high.point] : [];
  });
  return points.length > 0
    ? scaleVector(points.reduce(addVectors), fraction(1n, BigInt(points.length)))
    : undefined;
}

/**
 * |Pa|^2, as |a|^2 less its squares along an orthogonal basis of the equations' normals. The variables that an equation
 * fixes alone are simply left out. If too many remain, so is the basis, and the result is an upper bound.
 */
function metricWithin(equations: readonly SparseRow[], ambientDimension: number) {
  const fixed = new Set(equations.map(termsOf).flatMap((terms) => (terms.length === 1 ? [terms[0][0]] : [])));
  const freeTerms = (row: SparseRow) => termsOf(row).filter(([variable]) => !fixed.has(variable));
  const normals = equations.map(freeTerms).filter(({ length }) => length > 0);
  const isProjected = normals.length === 0 || ambientDimension - fixed.size <= MAX_PROJECTED_VARIABLES;
  const basis: { vector: IntegerVector; square: bigint }[] = [];
  for (const terms of isProjected ? normals : []) {
    const vector = basis.reduce(
      (rest, other) => combine(other.square, rest, -dot(rest, other.vector), other.vector),
      toPrimitive(toDenseRow(formOf(terms), ambientDimension + 1).slice(1)),
    );
    if (!isZero(vector)) basis.push({ vector, square: dot(vector, vector) });
  }
  const squaredNorm = (row: SparseRow): Rational => {
    const terms = freeTerms(row);
    let sum = terms.reduce((total, [, value]) => add(total, multiply(value, value)), ZERO);
    for (const { vector, square } of basis) {
      const along = terms.reduce(
        (total, [j, value]) => add(total, multiply(value, fraction(vector[j], 1n))),
        ZERO,
      );
      if (along.num !== 0n) sum = subtract(sum, fraction(along.num ** 2n, along.den ** 2n * square));
    }
    return sum;
  };
  return { squaredNorm, isProjected };
}
