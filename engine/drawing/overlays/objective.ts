import type { Conversion } from '../../convert/conversion.ts';
import { incidenceOf } from '../../convert/incidence.ts';
import { concatenate, type Objective } from '../../model/representation.ts';
import * as vec from '../../numbers/float-vectors.ts';
import { sign } from '../../numbers/integers.ts';
import {
  add,
  compare,
  divide,
  fraction,
  magnitude,
  multiply,
  negate,
  ONE,
  rational,
  subtract,
  toNumber,
  ZERO,
  type Rational,
} from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import {
  clearDenominators,
  commonDenominator,
  dot,
  isZero,
  opposite,
  toPrimitive,
  toRationals,
  type IntegerVector,
  type Vector,
} from '../../numbers/vectors.ts';
import { cartesian, linearPart } from '../chart.ts';
import { decade, powerOfTen } from '../../numbers/decimals.ts';
import type { Frame } from '../frame.ts';
import { IN_FRACTIONS, type Labeller } from '../labels.ts';
import type { Mark } from '../marks.ts';
import { toPosition, type Position } from '../positions.ts';
import { basePoint, integerRepresentation, landmarksOf, representationOf } from '../representations.ts';
import { adjacentPairs } from '../skeleton.ts';

/** The values of an objective over a nonempty polyhedron. */
export interface Levels {
  /** Over the vertices, and as far again on a side where the objective is unbounded. */
  readonly low: Rational;
  readonly high: Rational;
  /** Absent if the objective is unbounded. */
  readonly optimum?: Rational;
}

export interface ObjectiveStyle {
  /** Of the arrow. */
  readonly label: string;
  readonly handle?: string;
  readonly labeller?: Labeller;
  /** The label of a sole optimum says where it is. */
  readonly namesOptimum?: boolean;
  /** The polyhedron is the relaxation of an integer program. */
  readonly isRelaxation?: boolean;
}

const MAX_SHADED = 250;

const ascentOf = ({ sense, coefficients }: Objective) =>
  linearPart(sense === 'maximize' ? toPrimitive(coefficients) : opposite(toPrimitive(coefficients)));

function valueOf({ coefficients }: Objective): (point: IntegerVector) => Rational {
  const [row, scale] = [clearDenominators(coefficients), commonDenominator(coefficients)];
  return (point) => fraction(dot(row, point), scale * point[0]);
}

/** @param unit a length that is plain to see, for an objective that is the same on all vertices */
export function levelsOf(conversion: Conversion, objective: Objective, unit: Rational): Levels {
  const { points, directions } = landmarksOf(conversion);
  const values = points.map(valueOf(objective)).sort(compare);
  const [least, most] = [values[0], values[values.length - 1]];
  const steepness = objective.coefficients.slice(1).map(magnitude).reduce(add, ZERO);
  const span = compare(least, most) < 0 ? subtract(most, least) : multiply(steepness, add(unit, unit));
  const slope = toPrimitive(objective.coefficients);
  const endless = (way: number) => directions.some((direction) => sign(dot(slope, direction)) === way);
  const [way, best] = objective.sense === 'maximize' ? [1, most] : [-1, least];
  return {
    low: endless(-1) ? subtract(least, span) : least,
    high: endless(1) ? add(most, span) : most,
    optimum: endless(way) ? undefined : best,
  };
}

/** The whole optimal face, or a ray along which the objective improves for ever. */
function outcomeMarks(
  conversion: Conversion,
  objective: Objective,
  { optimum }: Levels,
  { labeller = IN_FRACTIONS, namesOptimum, isRelaxation }: ObjectiveStyle,
): Mark[] {
  const { points, directions } = landmarksOf(conversion);
  const [ascent, value] = [ascentOf(objective), valueOf(objective)];
  if (!optimum) {
    const improving = directions.find((direction) => dot(ascent, direction) > 0n) ?? ascent;
    const [from, direction] = [startOf(conversion, improving), toRationals(improving.slice(1))];
    return [{ kind: 'arrow', role: 'optimal', from, direction, length: 1.1, label: 'improves for ever' }];
  }
  const best = points.filter((point) => compare(value(point), optimum) === 0);
  const level = directions.filter((direction) => dot(ascent, direction) === 0n);
  const at = best.length + level.length === 1 ? cartesian(best[0]) : undefined;
  const label = labeller(
    ({ number, point }) =>
      `${isRelaxation ? 'relaxed ' : ''}${objective.sense.slice(0, 3)} ${number(optimum)}${at && namesOptimum ? ` at ${point(at)}` : ''}`,
  );
  if (at) return [{ kind: 'point', role: 'optimum', at, label }];
  const set = integerRepresentation('V', ascent.length - 1, [...best, ...level]);
  return [{ kind: 'polyhedron', role: 'optimal', set, label }];
}

/** The vertex that lies on the most facets along the ray, so that the arrow follows an edge if one is there. */
function startOf(conversion: Conversion, ray: IntegerVector): Vector {
  const { H, V } = incidenceOf(conversion);
  const parallel = (row: number) => V.tightWith[row].filter((facet) => dot(H.rows[facet], ray) === 0n).length;
  const vertices = V.essential.filter((row) => V.rows[row][0] > 0n);
  if (vertices.length === 0) return cartesian(basePoint(conversion));
  return cartesian(V.rows[vertices.reduce((best, row) => (parallel(row) > parallel(best) ? row : best))]);
}

/** Vertices shaded from worst to best, and an arrowhead on each edge that is not level. */
function slopeMarks(conversion: Conversion, objective: Objective): Mark[] {
  const { rows, essential } = incidenceOf(conversion).V;
  const vertices = essential.filter((row) => rows[row][0] > 0n);
  if (conversion.shape.lines > 0 || vertices.length === 0 || vertices.length > MAX_SHADED) return [];
  const ascent = ascentOf(objective);
  const height = (row: number) => fraction(dot(ascent, rows[row]), rows[row][0]);
  const heights = vertices.map(height).sort(compare);
  const span = subtract(heights[heights.length - 1], heights[0]);
  const shaded = vertices.map((row): Mark => {
    const value = span.num === 0n ? 1 : toNumber(divide(subtract(height(row), heights[0]), span));
    return { kind: 'point', role: 'value', at: cartesian(rows[row]), value };
  });
  const uphill = (adjacentPairs(conversion, 'V') ?? []).flatMap((pair): Mark[] => {
    if (pair.some((row) => rows[row][0] === 0n)) return [];
    const order = compare(height(pair[0]), height(pair[1]));
    const [from, to] = (order < 0 ? pair : pair.toReversed()).map((row) => cartesian(rows[row]));
    return order === 0 ? [] : [{ kind: 'segment', role: 'uphill', from, to, arrow: 'middle' }];
  });
  return [...shaded, ...uphill];
}

/** The arrow points the way of improvement, and with a `handle` it can be dragged. */
export function objectiveMarks(
  conversion: Conversion,
  objective: Objective,
  levels: Levels,
  style: ObjectiveStyle,
): Mark[] {
  const ascent = ascentOf(objective);
  const outcome = outcomeMarks(conversion, objective, levels, style);
  if (isZero(ascent)) return outcome;
  const { label, handle } = style;
  const gradient: Mark = { kind: 'gradient', role: 'objective', row: toRationals(ascent), label, handle };
  return [...slopeMarks(conversion, objective), ...outcome, gradient];
}

/** The level set, and unless `withSection` is false the part of the polyhedron on it. */
export function levelMarks(
  conversion: Conversion,
  { coefficients }: Objective,
  level: Rational,
  withSection: boolean,
  label = IN_FRACTIONS,
): Mark[] {
  const row = coefficients.with(0, subtract(coefficients[0], level));
  if (row.slice(1).every(({ num }) => num === 0n)) return [];
  const plane: Mark = {
    kind: 'hyperplane',
    role: 'level',
    row,
    label: withSection ? label(({ number }) => `level ${number(level)}`) : undefined,
  };
  if (!withSection) return [plane];
  const system = representationOf(conversion, 'H');
  const set = concatenate(system, { ...system, rows: [row], linearity: [0] });
  return [plane, { kind: 'polyhedron', role: 'section', set }];
}

const MAX_COEFFICIENT = 10;
/** The cosine of two and a half degrees. */
const NEAR_ENOUGH = 0.99905;

/**
 * The objective whose arrow has this heading in the frame, with the smallest integers that come close. They are
 * scaled by a power of ten on an axis with a scale of its own.
 */
export function objectiveAlong(
  { axes }: Frame,
  heading: Position,
  { sense, coefficients }: Objective,
): Objective {
  const top = Math.max(...axes.map(({ unit }) => decade(unit)));
  const weights = axes.map(({ unit }) => powerOfTen(top - decade(unit)));
  const stretch = axes.map(({ unit }) => toNumber(divide(unit, powerOfTen(decade(unit)))));
  const wanted = stretch.map((factor, j) => heading[j] / factor);
  const longest = Math.max(...wanted.map(Math.abs)) || 1;
  const candidates = range(MAX_COEFFICIENT).map((size) =>
    wanted.map((entry) => Math.round(((size + 1) * entry) / longest)),
  );
  const cosine = (candidate: number[]) =>
    vec.dot(
      vec.normalize(toPosition(candidate.map((entry, j) => entry * stretch[j]))),
      vec.normalize(heading),
    );
  const chosen =
    candidates.find((candidate) => cosine(candidate) > NEAR_ENOUGH) ??
    candidates.reduce((best, candidate) => (cosine(candidate) > cosine(best) ? candidate : best));
  const way = sense === 'maximize' ? ONE : negate(ONE);
  return {
    sense,
    coefficients: [
      coefficients[0],
      ...chosen.map((entry, j) => multiply(way, multiply(rational(entry), weights[j]))),
    ],
  };
}
