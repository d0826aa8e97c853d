import { checkLength, checkRepresentation, type Representation } from '../model/representation.ts';
import { signOfProduct } from '../lp/generators.ts';
import type { Matrix } from '../lp/matrix.ts';
import { readNumber, readVector } from '../lp/readout.ts';
import { EXACT, type Arithmetic, type ArithmeticOptions } from '../numbers/arithmetic.ts';
import { sign } from '../numbers/integers.ts';
import { echelon, reduceModulo, type Echelon } from '../numbers/linear-algebra.ts';
import {
  divide,
  negate,
  ONE,
  rational,
  ZERO,
  type Rational,
  type RationalLike,
} from '../numbers/rational.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import {
  addScaledVector,
  dot,
  opposite,
  rationalDot,
  toPrimitive,
  type IntegerVector,
  type Vector,
} from '../numbers/vectors.ts';
import { requireInequalities } from './cone.ts';

/** A row that falls along a ray. */
interface Target {
  readonly row: number;
  readonly vector: IntegerVector;
}

/**
 * Of rows that fall along `direction`, the first to reach zero from `origin`. Ties are settled as if the origin
 * had moved by (e, e^2, ..) for a tiny e, without leaving the subspace on which `equations` vanish. That ray
 * meets no ridge, so from an interior origin the winner is a facet. Of equal rows the least number wins.
 */
function firstHit(
  targets: readonly Target[],
  origin: IntegerVector,
  direction: IntegerVector,
  equations: Echelon,
) {
  let ties: Target[] = [];
  let [height, speed] = [0n, 0n];
  for (const target of targets) {
    const [ownHeight, ownSpeed] = [dot(target.vector, origin), -dot(target.vector, direction)];
    const order = ties.length === 0 ? -1 : sign(ownHeight * speed - height * ownSpeed);
    if (order < 0) [ties, height, speed] = [[target], ownHeight, ownSpeed];
    else if (order === 0) ties.push(target);
  }
  const perturbed = ties.map(({ row, vector }) => {
    const [constant, ...normal] = reduceModulo(vector, equations);
    return { row, terms: [...normal, constant], speed: -dot([constant, ...normal], direction) };
  });
  const first = perturbed.reduce((best, next) => {
    const orders = next.terms.map((term, j) => sign(term * best.speed - best.terms[j] * next.speed));
    return (orders.find((order) => order !== 0) ?? next.row - best.row) < 0 ? next : best;
  });
  return first.row;
}

/** Many shots from one interior origin. Doubles with error bounds rule out all rows but the nearest. */
export class Shooter {
  private readonly matrix: Matrix;
  private readonly origin: IntegerVector;
  private readonly approximation: Float64Array;
  private readonly equations: Echelon;

  constructor(matrix: Matrix, origin: IntegerVector, equations: readonly number[]) {
    this.matrix = matrix;
    this.origin = origin;
    this.approximation = matrix.approximationOf(origin);
    this.equations = echelon(equations.map((row) => matrix.integerRow(row)));
  }

  /** The first of `rows` that is violated on the way from the origin to z; none if z satisfies them all. */
  towards(z: IntegerVector, rows: readonly number[]): number | undefined {
    const { matrix } = this;
    const error = matrix.errorBound;
    const approximation = matrix.approximationOf(z);
    // The first row to be hit has the greatest rate: its depth at z over its height at the origin.
    const contenders: { row: number; most: number }[] = [];
    let assured = 0;
    for (let k = 0; k < rows.length; k++) {
      const depth = -matrix.estimate(rows[k], approximation);
      if (depth < -error) continue;
      const height = matrix.estimate(rows[k], this.approximation);
      const most = height > error ? (depth + error) / (height - error) : Infinity;
      if (most < assured) continue;
      contenders.push({ row: rows[k], most });
      if (depth > error && height > -error) assured = Math.max(assured, (depth - error) / (height + error));
    }
    const nearest = contenders.filter(({ most }) => most >= assured);
    if (nearest.length === 1 && assured > 0) return nearest[0].row;
    const targets = nearest
      .map(({ row }) => ({ row, vector: matrix.integerRow(row) }))
      .filter(({ vector }) => dot(vector, z) < 0n);
    return targets.length > 0 ? firstHit(targets, this.origin, z, this.equations) : undefined;
  }
}

/** The answer of `shootRay`: the row at which the ray leaves the polyhedron and where, or that it never does. */
export type RayShot = (
  | {
      readonly hit: true;
      readonly row: number;
      /** Every row that is left at the same place, `row` among them. */
      readonly ties: RowSet;
      /** `point = origin + step * direction`. */
      readonly step: Rational;
      readonly point: Vector;
    }
  | { readonly hit: false }
) & {
  /** The rows that the origin violates, which take no part. */
  readonly ignored: RowSet;
  readonly arithmetic: Arithmetic;
};

/** The first row that a ray leaves, with lexicographic tie-breaking. An equation is left in either direction. */
export function shootRay(
  system: Representation,
  origin: readonly RationalLike[],
  direction: readonly RationalLike[],
  { arithmetic = EXACT }: ArithmeticOptions = {},
): RayShot {
  requireInequalities(checkRepresentation(system), 'Ray shooting');
  checkLength(origin, system.ambientDimension, 'The origin');
  checkLength(direction, system.ambientDimension, 'The direction');
  const [from, along] = [
    [ONE, ...origin.map(rational)],
    [ZERO, ...direction.map(rational)],
  ];
  const linear = new Set(system.linearity);
  const ignored: number[] = [];
  const targets: Target[] = [];
  const kept: IntegerVector[] = [];
  system.rows.forEach((entries, row) => {
    const [height, slope] = [from, along].map((vector) => signOfProduct(entries, vector, arithmetic));
    if (linear.has(row) ? height !== 0 : height < 0) ignored.push(row);
    else if (slope < 0) targets.push({ row, vector: toPrimitive(entries) });
    else if (linear.has(row) && slope > 0) targets.push({ row, vector: opposite(toPrimitive(entries)) });
    else if (linear.has(row) && arithmetic.kind === 'exact') kept.push(toPrimitive(entries));
  });
  if (targets.length === 0) return { hit: false, ignored, arithmetic };
  const row = firstHit(targets, toPrimitive(from), toPrimitive(along), echelon(kept));
  const hit = system.rows[row];
  const onIt = signOfProduct(hit, from, arithmetic) === 0;
  const step = onIt ? ZERO : negate(divide(rationalDot(hit, from), rationalDot(hit, along)));
  const end = addScaledVector(from, along, step);
  const ties = targets
    .map((target) => target.row)
    .filter((other) => other === row || signOfProduct(system.rows[other], end, arithmetic) === 0);
  const place = { step: readNumber(step, arithmetic), point: readVector(end.slice(1), arithmetic) };
  return { hit: true, row, ties, ...place, ignored, arithmetic };
}
