import { convert } from '../convert/convert.ts';
import { FacetryError } from '../errors.ts';
import { checkRepresentation, type Representation } from '../model/representation.ts';
import { isPoint, plainGenerators } from '../lp/generators.ts';
import type { Problem } from '../lp/problem.ts';
import { readDirection, readPoint } from '../lp/readout.ts';
import { EXACT, type Arithmetic, type ArithmeticOptions } from '../numbers/arithmetic.ts';
import { range } from '../numbers/row-sets.ts';
import { opposite, toPrimitive, type IntegerVector, type Vector } from '../numbers/vectors.ts';
import type { WorkOptions } from '../work.ts';
import { Cone } from './cone.ts';
import { stepPast } from './redundancy.ts';

/** A point of one polyhedron, and an inequality `(b, a)` that holds on the other and fails at the point. */
export interface Separation {
  readonly point: Vector;
  readonly inequality: Vector;
}

/**
 * The answer of `contains`. A no comes with a point of the inner polyhedron and an inequality that cuts it off from
 * the outer.
 */
export type Containment = ({ readonly contains: true } | ({ readonly contains: false } & Separation)) & {
  readonly arithmetic: Arithmetic;
};

/**
 * The answer of `equals`. A no comes with a point that only one of the two holds, and an inequality that cuts it off
 * from the other.
 */
export type Equality = (
  { readonly equal: true } | ({ readonly equal: false; readonly onlyIn: 'first' | 'second' } & Separation)
) & { readonly arithmetic: Arithmetic };

/** The options of `contains` and `equals`. The limits apply where they have to convert. */
export type ComparisonOptions = ArithmeticOptions & WorkOptions;

/** z is a homogeneous point or a ray of the inner polyhedron, on which the inequality is negative. */
interface Escape {
  readonly inequality: IntegerVector;
  readonly z: IntegerVector;
  /** Any point of the inner polyhedron, from which to follow a ray. */
  readonly base: IntegerVector;
}

/**
 * Whether every point of `inner` lies in `outer`. Either may be of either kind. Only inequalities inside
 * generators need a conversion, since that question is coNP-complete (Freund and Orlin).
 */
export function contains(
  outer: Representation,
  inner: Representation,
  options: ComparisonOptions = {},
): Containment {
  const { arithmetic = EXACT } = options;
  const [wide, narrow] = [outer, inner].map((polyhedron) => checkRepresentation(polyhedron).ambientDimension);
  if (wide !== narrow)
    throw new FacetryError('dimension', `Cannot compare a set in R^${wide} with one in R^${narrow}.`);
  const escape =
    inner.kind === 'H' && outer.kind === 'H'
      ? escapeOfInequalities(outer, inner, arithmetic)
      : escapeOfGenerators(outer, inner.kind === 'V' ? inner : convert(inner, options).output, arithmetic);
  if (!escape) return { contains: true, arithmetic };
  const { inequality, z, base } = escape;
  const point = readPoint(z[0] > 0n ? z : stepPast(inequality, base, z.with(0, 0n)), arithmetic);
  return { contains: false, point, inequality: readDirection(inequality, arithmetic), arithmetic };
}

/** Whether two representations, of either kind, describe the same set. */
export function equals(
  first: Representation,
  second: Representation,
  options: ComparisonOptions = {},
): Equality {
  const tests = [
    { onlyIn: 'first', outer: second, inner: first },
    { onlyIn: 'second', outer: first, inner: second },
  ] as const;
  // The test that needs no conversion goes first.
  for (const { onlyIn, outer, inner } of first.kind === 'H' && second.kind === 'V'
    ? tests.toReversed()
    : tests) {
    const result = contains(outer, inner, options);
    if (result.contains) continue;
    return {
      equal: false,
      onlyIn,
      point: result.point,
      inequality: result.inequality,
      arithmetic: result.arithmetic,
    };
  }
  return { equal: true, arithmetic: options.arithmetic ?? EXACT };
}

/** Each row, and the negative of each linearity row. */
function signedRows({ rows, linearity }: Representation): (readonly [row: number, side: 1 | -1])[] {
  return [
    ...range(rows.length).map((row) => [row, 1] as const),
    ...linearity.map((row) => [row, -1] as const),
  ];
}

function signed(vector: Vector, side: number): IntegerVector {
  return side > 0 ? toPrimitive(vector) : opposite(toPrimitive(vector));
}

/** Looks for a row of `probes` that can be negative on the cone, to whose matrix they were added. */
function firstNotImplied(
  cone: Cone,
  probes: Representation,
): { probe: IntegerVector; z: IntegerVector } | undefined {
  const constraints = cone.constraints();
  for (const [row, side] of signedRows(probes)) {
    const problem: Problem = { unit: cone.count + row, side: side > 0 ? -1 : 1, ...constraints };
    if (cone.solver.solve(problem).status === 'optimal') {
      return { probe: signed(probes.rows[row], side), z: cone.solver.solution(problem) };
    }
  }
  return undefined;
}

function escapeOfInequalities(
  outer: Representation,
  inner: Representation,
  arithmetic: Arithmetic,
): Escape | undefined {
  const cone = new Cone(inner, { arithmetic, extra: outer.rows, vertex: true });
  const feasibility = cone.feasibility(cone.constraints());
  if (cone.solver.solve(feasibility).status === 'infeasible') return undefined;
  const base = cone.solver.solution(feasibility);
  const found = firstNotImplied(cone, outer);
  return found && { inequality: found.probe, z: found.z, base };
}

function escapeOfGenerators(
  outer: Representation,
  inner: Representation,
  arithmetic: Arithmetic,
): Escape | undefined {
  const generators = plainGenerators(inner);
  const point = generators.rows.find(isPoint);
  if (!point) return undefined;
  const base = toPrimitive(point);
  const cone = new Cone(outer, { arithmetic, extra: generators.rows, vertex: true });
  if (outer.kind === 'V') {
    const found = firstNotImplied(cone, generators);
    return found && { inequality: found.z, z: found.probe, base };
  }
  const inequalities = signedRows(outer);
  for (const [generator, direction] of signedRows(generators)) {
    const z = signed(generators.rows[generator], direction);
    const signAt = cone.signsAt(z);
    const broken = inequalities.find(([row, side]) => side * signAt(row) < 0);
    if (broken) return { inequality: signed(outer.rows[broken[0]], broken[1]), z, base };
  }
  return undefined;
}
