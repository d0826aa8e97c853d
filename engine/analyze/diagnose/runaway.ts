import {
  checkRepresentation,
  toObjective,
  type ObjectiveLike,
  type Representation,
} from '../../model/representation.ts';
import type { VariableBound } from '../../model/model.ts';
import { constantTerm, sparseRows, toSparseRow } from '../../model/sparse-rows.ts';
import { costsOf } from '../../lp/generators.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { decade, powerOfTen } from '../../numbers/decimals.ts';
import { negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { toPrimitive, toRationals, type Vector } from '../../numbers/vectors.ts';
import type { WorkOptions } from '../../work.ts';
import { requireInequalities } from '../cone.ts';
import { inwardSum, RaySearch, variableOnLine, type Ray } from './recession.ts';
import { formOf } from './systems.ts';

/** The options of `findRunaway`. */
export interface RunawayOptions extends WorkOptions {
  /** The representation's own objective unless given. */
  readonly objective?: ObjectiveLike;
}

/**
 * A bound that stops a runaway. Any value would. This one is a power of ten beyond every right side and beyond the
 * runaway's point, so the set keeps that point; it stands in for the value that only the modeller knows.
 */
export interface Stop extends VariableBound {
  /**
   * Whether this bound alone gives the program an optimum or, if the runaway is not `improving`, makes the set
   * bounded. If no stop is enough, then no single bound on any variable is.
   */
  readonly enough: boolean;
}

/** A few variables that can move together without end. */
export interface Runaway {
  /** Whether the objective improves along the way. If not, the objective is bounded, or there is none. */
  readonly improving: boolean;
  /** `point + t * direction` is in the set for every t >= 0. The direction is in coprime integers. */
  readonly point: Vector;
  readonly direction: Vector;
  /** Those that move, from 0. */
  readonly variables: RowSet;
  /** One for each of them. */
  readonly stops: readonly Stop[];
}

/**
 * Why a set or its objective is unbounded: a direction in which few variables move, and the bounds that would stop it.
 * It improves the objective if any direction does, and then none of its variables can be left out. Nothing if the set
 * is bounded or empty.
 */
export function findRunaway(system: Representation, options: RunawayOptions = {}): Runaway | undefined {
  const { limits, onProgress } = options;
  const work = { limits, onProgress };
  const objective = options.objective ? toObjective(options.objective) : system.objective;
  requireInequalities(checkRepresentation({ ...system, objective }), 'Finding the variables that run away');
  const solver = new SparseSolver(system, work);
  if (solver.refute()) return undefined;
  const point = solver.point();
  const found =
    (objective && improvingRay(system, costsOf(objective).map(negate), work)) ?? anyRay(system, work);
  if (!found) return undefined;

  const { search, ray, improving, hasLine } = found;
  const enough = hasLine ? new Set<number>() : unavoidable(search, ray, work);
  const direction = new Array<Rational>(system.ambientDimension).fill(ZERO);
  const constants = sparseRows(system).reduce((most, row) => Math.max(most, digits(constantTerm(row))), 0);
  const stops = [...ray].map(([k, speed]): Stop => {
    const { variable, sign } = search.motions[k];
    const size = powerOfTen(Math.max(constants, digits(point[variable]), 1));
    direction[variable] = sign > 0 ? speed : negate(speed);
    const bound =
      sign > 0
        ? ({ side: 'upper', value: size } as const)
        : ({ side: 'lower', value: negate(size) } as const);
    return { variable, ...bound, enough: enough.has(k) };
  });
  const variables = stops.map(({ variable }) => variable);
  return { improving, point, direction: toRationals(toPrimitive(direction)), variables, stops };
}

function digits(value: Rational): number {
  return value.num === 0n ? 0 : decade(value) + 1;
}

function improvingRay(system: Representation, gain: Vector, options: WorkOptions) {
  const search = new RaySearch(system, toSparseRow(gain), options);
  const ray = search.small();
  return ray && { search, ray, improving: true, hasLine: false };
}

/** One bound leaves at least half of any line. */
function anyRay(system: Representation, options: WorkOptions) {
  const onLine = variableOnLine(system, options);
  const goal = onLine === undefined ? inwardSum(system) : formOf([[onLine, ONE]]);
  const search = new RaySearch(system, goal, options);
  const ray = search.small();
  return ray && { search, ray, improving: false, hasLine: onLine !== undefined };
}

/** The motions of one ray that every ray makes. Each other ray that is found clears all that it does without. */
function unavoidable(search: RaySearch, ray: Ray, { onProgress }: WorkOptions): Set<number> {
  const motions = new Set(ray.keys());
  [...ray.keys()].forEach((motion, done) => {
    onProgress?.({ task: 'Testing bounds', done, total: ray.size });
    const other = motions.has(motion) && search.without([motion]);
    if (other) for (const k of motions) if (!other.has(k)) motions.delete(k);
  });
  return motions;
}
