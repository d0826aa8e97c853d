import { numericalError } from '../../numbers/arithmetic.ts';
import { abs, ratioToNumber } from '../../numbers/integers.ts';
import { determinant, echelon, reduceModulo, type Echelon } from '../../numbers/linear-algebra.ts';
import { fraction, multiply, ONE, rational, type Rational } from '../../numbers/rational.ts';
import { dot, toScaledDoubles, type IntegerVector } from '../../numbers/vectors.ts';

/**
 * A unit of volume in the affine hull of one face. The size of a k-dimensional set is k! times its volume, so
 * that a pyramid's size is its height times the size of its base.
 */
export interface Gauge {
  height(apex: IntegerVector, facet: IntegerVector): Rational;
  /** The gauge of the part of the face on which `facet` is tight. */
  restrict(facet: IntegerVector): Gauge;
  simplexSize(vertices: readonly IntegerVector[]): Rational;
}

/**
 * Measures a face by its shadow on the coordinates that its equations leave free, which needs no square root.
 * The echelon form depends on the face alone, so every way down to a face arrives at the same unit.
 */
export function exactGauge(equations: Echelon): Gauge {
  return {
    height(apex, facet) {
      const reduced = reduceModulo(facet, equations);
      const pivot = reduced.findLastIndex((entry) => entry !== 0n);
      return fraction(dot(reduced, apex), abs(reduced[pivot]) * apex[0]);
    },
    restrict: (facet) => exactGauge(echelon([...equations.rows, facet])),
    simplexSize(vertices) {
      const shadow = vertices.map((vertex) => vertex.filter((_, j) => !equations.pivots.includes(j)));
      return fraction(
        abs(determinant(shadow)),
        vertices.reduce((product, [lead]) => product * lead, 1n),
      );
    },
  };
}

type Doubles = readonly number[];

const inner = (a: Doubles, b: Doubles) => a.reduce((sum, entry, j) => sum + entry * b[j], 0);
const coordinates = ([lead, ...rest]: IntegerVector) => rest.map((entry) => ratioToNumber(entry, lead));

/** One step of Gram-Schmidt: the part of `vector` orthogonal to an orthonormal basis. */
function orthogonalPart(vector: Doubles, basis: readonly Doubles[]) {
  const rest = basis.reduce((left, unit) => {
    const along = inner(left, unit);
    return left.map((entry, j) => entry - along * unit[j]);
  }, vector);
  const length = Math.hypot(...rest);
  return { length, unit: rest.map((entry) => entry / length) };
}

/** Measures by Euclidean distance. Rounded rows have no meaningful echelon form, but they have lengths. */
export function floatGauge(tolerance: number, normals: readonly Doubles[] = []): Gauge {
  const checked = (length: number) => {
    if (!Number.isFinite(length)) throw numericalError('a face has no finite height', tolerance);
    return rational(length);
  };
  return {
    height(apex, facet) {
      const [offset, ...normal] = toScaledDoubles(facet);
      return checked(
        Math.abs(offset + inner(normal, coordinates(apex))) / orthogonalPart(normal, normals).length,
      );
    },
    restrict: (facet) =>
      floatGauge(tolerance, [...normals, orthogonalPart(toScaledDoubles(facet.slice(1)), normals).unit]),
    simplexSize(vertices) {
      const [corner, ...others] = vertices.map(coordinates);
      const basis: Doubles[] = [];
      return others.reduce((size, vertex) => {
        const { length, unit } = orthogonalPart(
          vertex.map((entry, j) => entry - corner[j]),
          basis,
        );
        basis.push(unit);
        return multiply(size, checked(length));
      }, ONE);
    },
  };
}
