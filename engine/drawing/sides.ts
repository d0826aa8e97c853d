import type { Conversion } from '../convert/conversion.ts';
import { convert } from '../convert/convert.ts';
import { inputIncidence, outputIncidence } from '../convert/incidence.ts';
import { inputRoles } from '../convert/roles.ts';
import type { Kind, Representation } from '../model/representation.ts';
import { complement, intersectRows, range, type RowSet } from '../numbers/row-sets.ts';
import { opposite, toPrimitive, toRationals, unitVector, type IntegerVector } from '../numbers/vectors.ts';
import type { FaceLink } from './drawing.ts';
import type { Landmarks } from './frame.ts';

/** One representation of a converted polyhedron, whether it was the input or the output. */
export interface Side {
  readonly rows: readonly IntegerVector[];
  /** As stated. */
  readonly linearity: RowSet;
  /** Stated and implicit. */
  readonly linear: RowSet;
  /** One row for each facet, or for each vertex and extreme ray. */
  readonly essential: RowSet;
  readonly isEssential: ReadonlySet<number>;
  /** For each row, the rows of the other side that are tight with it. */
  readonly incidence: readonly RowSet[];
}

export type Sides = Readonly<Record<Kind, Side>>;

const known = new WeakMap<Conversion, Sides>();

export function sidesOf(conversion: Conversion): Sides {
  const found = known.get(conversion);
  if (found) return found;
  const { input, output } = conversion;
  const { linear, essential } = inputRoles(conversion);
  const given: Side = {
    rows: input.rows.map(toPrimitive),
    linearity: input.linearity,
    linear,
    essential,
    isEssential: new Set(essential),
    incidence: inputIncidence(conversion).sets,
  };
  const listed = complement(output.linearity, output.rows.length);
  const derived: Side = {
    rows: output.rows.map(toPrimitive),
    linearity: output.linearity,
    linear: output.linearity,
    essential: listed,
    isEssential: new Set(listed),
    incidence: outputIncidence(conversion).sets,
  };
  const sides = input.kind === 'H' ? { H: given, V: derived } : { H: derived, V: given };
  known.set(conversion, sides);
  return sides;
}

/** The rows of the other side that are tight with all of `rows`. */
export function tightWithAll(sides: Sides, kind: Kind, rows: RowSet): RowSet {
  if (rows.length === 0) return range(sides[kind === 'H' ? 'V' : 'H'].rows.length);
  return rows.map((row) => sides[kind].incidence[row]).reduce(intersectRows);
}

function soleEssential({ isEssential }: Side, rows: RowSet): number | undefined {
  const found = rows.filter((row) => isEssential.has(row));
  return found.length === 1 ? found[0] : undefined;
}

/** The face on which the given inequalities are tight (H), or the least face that holds the generators (V). */
export function faceFrom(sides: Sides, kind: Kind, rows: RowSet): FaceLink {
  const inequalities = kind === 'H' ? rows : tightWithAll(sides, 'V', rows);
  const generators = tightWithAll(sides, 'H', inequalities);
  const vertex = sides.V.linear.length === 0 ? soleEssential(sides.V, generators) : undefined;
  return {
    inequalities,
    generators,
    facet: soleEssential(sides.H, inequalities),
    vertex: vertex !== undefined && sides.V.rows[vertex][0] > 0n ? vertex : undefined,
  };
}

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
  const { rows, essential, linearity } = sidesOf(explicit ? conversion : convert(conversion.output)).V;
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
  const { rows, essential } = sidesOf(conversion).V;
  const points = [...essential.map((row) => rows[row]), ...rows].filter((row) => row[0] > 0n);
  return points[0] ?? unitVector(conversion.input.ambientDimension + 1, 0);
}
