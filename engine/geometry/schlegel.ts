import { add, compare, fraction, integer, multiply, ZERO } from '../numbers/rational.ts';
import { dot, opposite, type IntegerVector } from '../numbers/vectors.ts';
import {
  cartesian,
  centroidOf,
  homogeneous,
  linearPart,
  orthogonalize,
  perpendicularPart,
  solutionChart,
  type Chart,
} from './chart.ts';
import { decade, powerOfTen, roundTo } from './decimals.ts';
import type { Sides } from './sides.ts';

/**
 * A point beyond the facet and beneath every other one. It lies over the facet's centroid: as far out as the
 * polytope is deep, or most of the way to the first other hyperplane if that is nearer.
 */
function eyeBeyond({ H, V }: Sides, facet: number): IntegerVector {
  const centre = centroidOf(
    H.incidence[facet].filter((row) => V.isEssential.has(row)).map((row) => V.rows[row]),
  );
  const across = orthogonalize(H.linear.map((row) => linearPart(H.rows[row])));
  const outward = opposite(perpendicularPart(linearPart(H.rows[facet]), across));
  const stepsTo = (row: IntegerVector, point: IntegerVector) =>
    fraction(dot(row, point), -dot(row, outward) * point[0]);

  const depths = V.essential.map((row) => stepsTo(H.rows[facet], V.rows[row]));
  const limits = H.essential
    .filter((row) => row !== facet && dot(H.rows[row], outward) < 0n)
    .map((row) => multiply(stepsTo(H.rows[row], centre), fraction(4n, 5n)));
  const deepest = depths.reduce((most, depth) => (compare(depth, most) > 0 ? depth : most), ZERO);
  const distance = limits.reduce((least, limit) => (compare(limit, least) < 0 ? limit : least), deepest);
  // Rounding to two digits moves it by a twentieth at most, which the fifth to spare allows.
  const steps = roundTo(distance, powerOfTen(decade(distance) - 1));
  return homogeneous(
    cartesian(centre).map((entry, j) => add(entry, multiply(steps, integer(outward[j + 1])))),
  );
}

/**
 * Central projection of a polytope from the eye e onto the hyperplane h of a facet: x goes to
 * `h(x) e - h(e) x`. The other facets then subdivide the chosen one.
 */
export function schlegelChart(sides: Sides, facet: number, dimension: number): Chart {
  const { rows, linear } = sides.H;
  const plane = rows[facet];
  const eye = eyeBeyond(sides, facet);
  const { forward } = solutionChart(
    [plane, ...linear.map((row) => rows[row])],
    plane.length - 1,
    dimension - 1,
  );
  const height = dot(plane, eye);
  return { forward: forward.map((row) => row.map((entry, j) => dot(row, eye) * plane[j] - height * entry)) };
}
