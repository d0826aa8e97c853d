import type { Conversion } from '../convert/conversion.ts';
import { incidenceOf } from '../convert/incidence.ts';
import type { Objective } from '../model/representation.ts';
import { compare, ONE, subtract, multiply, ZERO, type Rational } from '../numbers/rational.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import { rationalDot, subtractVectors, toRationals, type Vector } from '../numbers/vectors.ts';

export interface Corner {
  /** Its row among the generators. */
  readonly row: number;
  readonly point: Vector;
  readonly value: Rational;
  /** The inequalities that meet there. */
  readonly tight: RowSet;
}

/** The vertices of a polygon anticlockwise, from the lowest of the leftmost. */
function aroundPolygon(corners: readonly Corner[]): Corner[] {
  const [first, ...others] = corners.toSorted(
    ({ point: a }, { point: b }) => compare(a[0], b[0]) || compare(a[1], b[1]),
  );
  const turn = (a: Corner, b: Corner) => {
    const [u, v] = [a, b].map(({ point }) => subtractVectors(point, first.point));
    return compare(subtract(multiply(u[1], v[0]), multiply(u[0], v[1])), ZERO);
  };
  return [first, ...others.sort(turn)];
}

/**
 * The objective at each vertex: round a polygon, and otherwise from the best down. A set that holds a line has none.
 * A cone that was given by its rays alone has no row for its apex, and so lists none either.
 */
export function cornersOf(conversion: Conversion, { sense, coefficients }: Objective): Corner[] {
  const { dimension, lines, ambientDimension } = conversion.shape;
  if (dimension < 0 || lines > 0) return [];
  const { rows, essential, tightWith } = incidenceOf(conversion).V;
  const corners = essential.flatMap((row): Corner[] => {
    const [lead, ...rest] = rows[row];
    if (lead === 0n) return [];
    const point = toRationals(rest, lead);
    return [{ row, point, value: rationalDot(coefficients, [ONE, ...point]), tight: tightWith[row] }];
  });
  if (ambientDimension === 2 && corners.length > 0) return aroundPolygon(corners);
  return corners.sort((a, b) => (sense === 'maximize' ? -1 : 1) * compare(a.value, b.value));
}
