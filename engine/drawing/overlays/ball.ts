import { echelon, orthogonalComplement } from '../../numbers/linear-algebra.ts';
import { divide, fraction, integer, ONE, type Rational } from '../../numbers/rational.ts';
import { squareRootAbove } from '../../numbers/roots.ts';
import { range } from '../../numbers/row-sets.ts';
import {
  addScaledVector,
  combine,
  dot,
  scaleVector,
  toPrimitive,
  toRationals,
  type IntegerVector,
  type Vector,
} from '../../numbers/vectors.ts';
import type { Mark } from '../marks.ts';

/** The sides of a great circle, and the meridians of a ball in space, which has half as many parallels. */
const [SIDES, MERIDIANS] = [72, 24];
const GRID = 2 ** 20;

/** Orthogonal radii that span the directions of the affine hull. They lie in it exactly, and are never too long. */
function radiiWithin(equations: readonly Vector[], ambientDimension: number, radius: Rational): Vector[] {
  const normals = echelon(equations.map((row) => toPrimitive(row.slice(1))));
  const basis: IntegerVector[] = [];
  for (const direction of orthogonalComplement(normals, ambientDimension))
    basis.push(
      basis.reduce((rest, other) => combine(dot(other, other), rest, -dot(rest, other), other), direction),
    );
  return basis.map((axis) =>
    scaleVector(toRationals(axis), divide(radius, squareRootAbove(integer(dot(axis, axis))))),
  );
}

/**
 * A ball of dimension at most 3, as a polytope inscribed in it, with its great circles.
 *
 * @param equations of the affine hull in which it lies
 */
export function ballMarks(centre: Vector, radius: Rational, equations: readonly Vector[]): Mark[] {
  const radii = radius.num > 0n ? radiiWithin(equations, centre.length, radius) : [];
  const at = (unit: readonly number[]) =>
    radii.reduce(
      (point, axis, k) =>
        addScaledVector(point, axis, fraction(BigInt(Math.trunc(unit[k] * GRID)), BigInt(GRID))),
      centre,
    );
  const around = (steps: number) =>
    range(steps).map((step) => [Math.cos, Math.sin].map((part) => part((2 * Math.PI * step) / steps)));
  const rim = (points: readonly Vector[]): Mark[] =>
    points.map((from, k) => ({
      kind: 'segment',
      role: 'great-circle',
      from,
      to: points[(k + 1) % points.length],
    }));
  const body = (points: readonly Vector[]): Mark => ({
    kind: 'polyhedron',
    role: 'ball',
    set: {
      kind: 'V',
      ambientDimension: centre.length,
      rows: points.map((point) => [ONE, ...point]),
      linearity: [],
    },
  });

  if (radii.length < 2) return radii.length === 0 ? [] : rim([at([1]), at([-1])]).slice(1);
  const circle = around(SIDES);
  if (radii.length === 2) return [body(circle.map(at)), ...rim(circle.map(at))];
  const parallels = around(MERIDIANS).slice(0, MERIDIANS / 2 + 1);
  const sphere = parallels.flatMap(([z, across]) =>
    around(MERIDIANS).map(([x, y]) => at([across * x, across * y, z])),
  );
  return [
    body(sphere),
    ...range(3).flatMap((axis) => rim(circle.map((unit) => at(unit.toSpliced(axis, 0, 0))))),
  ];
}
