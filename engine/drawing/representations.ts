import type { Conversion } from '../convert/conversion.ts';
import { convert } from '../convert/convert.ts';
import { incidenceOf } from '../convert/incidence.ts';
import type { Kind, Representation } from '../model/representation.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import { opposite, toRationals, unitVector, type IntegerVector } from '../numbers/vectors.ts';
import type { Landmarks } from './frame.ts';

export function integerRepresentation<K extends Kind>(
  kind: K,
  ambientDimension: number,
  rows: readonly IntegerVector[],
  linearity: RowSet = [],
): Representation<K> {
  return { kind, ambientDimension, rows: rows.map((row) => toRationals(row)), linearity };
}

export function representationOf(conversion: Conversion, kind: Kind): Representation {
  return conversion.input.kind === kind ? conversion.input : conversion.output;
}

/** One point of each minimal face, the extreme rays, and both ways along each line. */
export function landmarksOf(conversion: Conversion): Landmarks {
  const { shape, input } = conversion;
  if (shape.dimension < 0) return { points: [], directions: [] };
  // Input generators may leave an apex or a line implicit; output never does.
  const explicit = input.kind === 'H' || (shape.bounded && isPointList(input));
  const { rows, essential, linearity } = incidenceOf(explicit ? conversion : convert(conversion.output)).V;
  const extreme = essential.map((row) => rows[row]);
  return {
    points: extreme.filter((row) => row[0] > 0n),
    directions: [
      ...extreme.filter((row) => row[0] === 0n),
      ...linearity.flatMap((row) => [rows[row], opposite(rows[row])]),
    ],
  };
}

export function isPointList({ kind, rows, linearity }: Representation): boolean {
  return kind === 'V' && linearity.length === 0 && rows.some((row) => row[0].num > 0n);
}

/** A listed point, or the apex that a list of rays leaves implicit. */
export function basePoint(conversion: Conversion): IntegerVector {
  const { rows, essential } = incidenceOf(conversion).V;
  const points = [...essential.map((row) => rows[row]), ...rows].filter((row) => row[0] > 0n);
  return points[0] ?? unitVector(conversion.input.ambientDimension + 1, 0);
}
