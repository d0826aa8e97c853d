import { bitLength } from '../numbers/integers.ts';
import { echelon, orthogonalComplement } from '../numbers/linear-algebra.ts';
import { divide, fraction, integer, ONE, ZERO, type Rational } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import {
  clearDenominators,
  combine,
  compareLexicographically,
  dot,
  isZero,
  primitive,
  scaleVector,
  toRationals,
  unitVector,
  type IntegerVector,
  type Vector,
} from '../numbers/vectors.ts';

/**
 * How R^d is shown in 1, 2 or 3 dimensions, as linear maps of homogeneous coordinates.
 *
 * With `backward` the picture is a section: it shows what lies in an affine subspace, and inequalities pull
 * back to it. Without, it is a shadow: it shows the image of everything, and generators push forward.
 */
export interface Chart {
  /** One row for each homogeneous coordinate of the picture. */
  readonly forward: readonly IntegerVector[];
  /** Where the picture's origin and unit directions lie in R^d. */
  readonly backward?: readonly IntegerVector[];
  /** The coordinate of R^d along each axis of the picture, where the axes are coordinates. */
  readonly coordinates?: readonly number[];
}

export function chartDimension(chart: Chart): number {
  return chart.forward.length - 1;
}

export function applyMatrix(matrix: readonly IntegerVector[], vector: IntegerVector): IntegerVector {
  return primitive(matrix.map((row) => dot(row, vector)));
}

/** The combination of `vectors` with the given weights. */
export function weightedSum(vectors: readonly IntegerVector[], weights: IntegerVector): bigint[] {
  return vectors[0].map((_, j) => vectors.reduce((sum, vector, i) => sum + weights[i] * vector[j], 0n));
}

export function homogeneous(point: Vector): IntegerVector {
  return clearDenominators([ONE, ...point]);
}

export function cartesian(point: IntegerVector): Vector {
  return toRationals(point.slice(1), point[0]);
}

export function linearPart(row: IntegerVector): IntegerVector {
  return row.with(0, 0n);
}

/** Undefined for a point that the picture does not show: off the section, or behind the eye. */
export function showPoint({ forward, backward }: Chart, point: IntegerVector): IntegerVector | undefined {
  const image = applyMatrix(forward, point);
  if (image[0] <= 0n) return undefined;
  if (!backward) return image;
  const again = primitive(weightedSum(backward, image));
  return compareLexicographically(again, primitive(point)) === 0 ? image : undefined;
}

/** Undefined for a hyperplane whose shadow fills the picture. */
export function showRow(
  { forward, backward, coordinates }: Chart,
  row: IntegerVector,
): IntegerVector | undefined {
  if (backward) return applyMatrix(backward, row);
  const visible = row.every((entry, j) => j === 0 || entry === 0n || coordinates?.includes(j - 1));
  return coordinates && visible ? applyMatrix(forward, row) : undefined;
}

export function projectionChart(ambientDimension: number, keep: readonly number[]): Chart {
  const forward = [-1, ...keep].map((j) => unitVector(ambientDimension + 1, j + 1));
  return { forward, coordinates: keep };
}

/** The coordinates outside `keep` are fixed at their values in `at`. */
export function sliceChart(keep: readonly number[], at: Vector): Chart {
  const chart = projectionChart(at.length, keep);
  const origin = homogeneous(at.map((value, j) => (keep.includes(j) ? ZERO : value)));
  const directions = chart.forward.slice(1).map((axis) => axis.map((entry) => entry * origin[0]));
  return { ...chart, backward: [origin, ...directions] };
}

/** Gram-Schmidt without division. Dependent vectors drop out. */
export function orthogonalize(vectors: readonly IntegerVector[]): IntegerVector[] {
  const basis: IntegerVector[] = [];
  for (const vector of vectors) {
    const rest = perpendicularPart(vector, basis);
    if (!isZero(rest)) basis.push(rest);
  }
  return basis;
}

/** A positive multiple of the part of `vector` perpendicular to an orthogonal basis. */
function perpendicularPart(vector: IntegerVector, basis: readonly IntegerVector[]): IntegerVector {
  return basis.reduce((rest, axis) => combine(dot(axis, axis), rest, -dot(rest, axis), axis), vector);
}

/** The Euclidean length to about four digits. It sets proportions only, never incidence. */
export function roughLength(vector: IntegerVector): Rational {
  const square = dot(vector, vector);
  const dropped = BigInt(Math.max(0, (bitLength(square) >> 1) - 16));
  return fraction(BigInt(Math.round(4096 * Math.sqrt(Number(square >> (2n * dropped))))) << dropped, 4096n);
}

function integerMatrix(rows: readonly Vector[]): IntegerVector[] {
  const width = rows[0].length;
  const entries = clearDenominators(rows.flat());
  return rows.map((_, i) => entries.slice(i * width, (i + 1) * width));
}

/** The affine subspace through a homogeneous point along directions, with true angles and lengths. */
export function subspaceChart(point: IntegerVector, directions: readonly IntegerVector[]): Chart {
  const basis = orthogonalize(directions);
  const origin = toRationals(point, point[0]);
  const units = basis.map((axis) => axis.map((entry) => divide(integer(entry), roughLength(axis))));
  const measures = basis.map((axis) => {
    const scale = divide(roughLength(axis), integer(dot(axis, axis)));
    const row = [fraction(-dot(axis, point), point[0]), ...toRationals(axis.slice(1))];
    return scaleVector(row, scale);
  });
  return {
    forward: integerMatrix([toRationals(unitVector(point.length, 0)), ...measures]),
    backward: integerMatrix([origin, ...units]),
  };
}

/** The solutions of consistent equations, which have the given dimension. A single point is shown on a line through it. */
export function solutionChart(
  equations: readonly IntegerVector[],
  ambientDimension: number,
  dimension: number,
): Chart {
  const columns = ambientDimension + 1;
  const [point, ...directions] = orthogonalComplement(
    echelon(equations, ambientDimension - dimension),
    columns,
  );
  return subspaceChart(point, directions.length > 0 ? directions : [unitVector(columns, 1)]);
}

/** R^d itself; R^0 is one point on a line. */
export function directChart(ambientDimension: number): Chart {
  if (ambientDimension === 0) return { forward: [[1n], [0n]] };
  const coordinates = range(ambientDimension);
  return sliceChart(
    coordinates,
    coordinates.map(() => ZERO),
  );
}
