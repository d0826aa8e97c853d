import { innerPoint } from '../analyze/faces/inner-point.ts';
import type { Incidence } from '../convert/incidence.ts';
import { add, fraction, ONE } from '../numbers/rational.ts';
import { addScaledVector, dot, subtractVectors, type IntegerVector } from '../numbers/vectors.ts';
import { homogeneous, solutionChart, type Chart } from './chart.ts';
import { decade, powerOfTen, roundTo } from '../numbers/decimals.ts';
import { evenedOut } from './even-out.ts';
import { smallerOf } from './frame.ts';

/**
 * A point beyond the facet and beneath every other one. It lies on the line from the middle m of the polytope
 * through the middle c of the facet, at `c + t (c - m)`: with t = 2, or most of the way to the first other
 * hyperplane if that is nearer.
 */
function eyeBeyond({ H, V }: Incidence, facet: number, corners: readonly IntegerVector[]): IntegerVector {
  const [middle, centre] = [V.essential.map((row) => V.rows[row]), corners].map(innerPoint);
  const [m, c] = [middle, centre].map(homogeneous);
  const limits = H.essential.flatMap((row) => {
    const [atMiddle, atCentre] = [dot(H.rows[row], m) * c[0], dot(H.rows[row], c) * m[0]];
    return row !== facet && atCentre < atMiddle ? [fraction(4n * atCentre, 5n * (atMiddle - atCentre))] : [];
  });
  const limit = limits.reduce(smallerOf, add(ONE, ONE));
  // Rounding to two digits moves it by a twentieth at most, which the fifth to spare allows.
  const t = roundTo(limit, powerOfTen(decade(limit) - 1));
  return homogeneous(addScaledVector(centre, subtractVectors(centre, middle), t));
}

/**
 * Central projection of a polytope from the eye e onto the hyperplane h of a facet: x goes to
 * `h(x) e - h(e) x`. The other facets then subdivide the chosen one.
 */
export function schlegelChart(incidence: Incidence, facet: number, dimension: number): Chart {
  const { H, V } = incidence;
  const plane = H.rows[facet];
  const corners = H.tightWith[facet].filter(V.isEssential).map((row) => V.rows[row]);
  const eye = eyeBeyond(incidence, facet, corners);
  const equations = [plane, ...H.linear.map((row) => H.rows[row])];
  const { forward } = evenedOut(solutionChart(equations, plane.length - 1, dimension - 1), corners);
  const height = dot(plane, eye);
  return { forward: forward.map((row) => row.map((entry, j) => dot(row, eye) * plane[j] - height * entry)) };
}
