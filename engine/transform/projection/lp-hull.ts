import { convert } from '../../convert/convert.ts';
import type { HRepresentation } from '../../model/representation.ts';
import { toSparseRow } from '../../model/sparse-rows.ts';
import { inconsistency } from '../../lp/solver.ts';
import { suitsSparseSolver } from '../../lp/sparse/choice.ts';
import { SparseSolver } from '../../lp/sparse/sparse-solver.ts';
import { EXACT, type ArithmeticOptions } from '../../numbers/arithmetic.ts';
import { negate, ONE, ZERO } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { dot, toPrimitive, toScaledDoubles, type IntegerVector, type Vector } from '../../numbers/vectors.ts';
import { checkCount } from '../../work.ts';
import { assemble, keepEntries, splitRows, type ConstructionOptions } from '../construction.ts';
import { minimize } from '../feasibility.ts';

function violates(generator: IntegerVector, row: IntegerVector, { arithmetic }: ArithmeticOptions): boolean {
  if (arithmetic?.kind !== 'float') return dot(row, generator) < 0n;
  const [a, b] = [toScaledDoubles(row), toScaledDoubles(generator)];
  return a.reduce((sum, entry, j) => sum + entry * b[j], 0) < -arithmetic.tolerance;
}

/** The shadow of a point or ray of the system on which a row over the kept variables is least. Nothing if it is empty. */
type Oracle = (row: Vector) => Vector | undefined;

function oracleFor(system: HRepresentation, keep: readonly number[], options: ConstructionOptions): Oracle {
  const lift = (row: Vector) => [
    row[0],
    ...range(system.ambientDimension).map((j) => (keep.includes(j) ? row[keep.indexOf(j) + 1] : ZERO)),
  ];
  if (!suitsSparseSolver(system, options)) {
    return (row) => {
      const solution = minimize(system, lift(row), options);
      if (solution.status === 'infeasible') return undefined;
      return keepEntries(
        solution.status === 'optimal' ? [ONE, ...solution.point] : [ZERO, ...solution.direction],
        keep,
      );
    };
  }
  // Only the first solve starts cold, and is long enough for its pivots to be worth reporting.
  let report = options.onProgress;
  const solver = new SparseSolver(system, {
    limits: options.limits,
    onProgress: (progress) => report?.(progress),
  });
  return (row) => {
    const outcome = solver.minimize(toSparseRow(lift(row)));
    report = undefined;
    if (outcome.status === 'infeasible') return undefined;
    return outcome.status === 'optimal'
      ? [ONE, ...keep.map((variable) => solver.coordinate(variable))]
      : keepEntries([ZERO, ...outcome.direction], keep);
  };
}

/** The points and rays of a shadow that are known so far, and how to find their hull. */
interface InnerHull {
  readonly generators: Vector[];
  readonly hull: () => HRepresentation;
}

/**
 * The convex hull method of Lassez and Lassez grows the shadow from inside. A linear program for each facet of
 * the hull so far either proves it valid or finds a point or ray beyond it. So the work follows the size of
 * the shadow, however many vertices the polyhedron has. The result is canonical.
 */
export function growHull(
  system: HRepresentation,
  keep: readonly number[],
  inner: InnerHull,
  options: ConstructionOptions,
): HRepresentation {
  const { generators } = inner;
  const furthestBeyond = oracleFor(system, keep, options);
  const start = furthestBeyond([ZERO, ...keep.map(() => ZERO)]);
  if (!start) return inner.hull();
  generators.push(start);
  const tried = new Set<string>();
  for (;;) {
    const hull = inner.hull();
    const [equations, inequalities] = splitRows(hull);
    const candidates = [...equations.flatMap((row) => [row, row.map(negate)]), ...inequalities];
    const found: IntegerVector[] = [];
    candidates.forEach((candidate, done) => {
      const row = toPrimitive(candidate);
      if (tried.has(row.join()) || found.some((generator) => violates(generator, row, options))) return;
      checkCount(tried.add(row.join()).size, 'linear programs', options);
      options.onProgress?.({ task: 'Projecting', done, total: candidates.length, rays: generators.length });
      const furthest = furthestBeyond(candidate);
      if (!furthest) throw inconsistency(options.arithmetic ?? EXACT, 'the system is both feasible and not');
      const generator = toPrimitive(furthest);
      if (!violates(generator, row, options)) return;
      found.push(generator);
      generators.push(furthest);
    });
    if (found.length === 0) return hull;
  }
}

export function projectByLp(
  system: HRepresentation,
  keep: readonly number[],
  options: ConstructionOptions,
): HRepresentation {
  const generators: Vector[] = [];
  const hull = () => convert(assemble('V', keep.length, [], generators), options).output;
  return growHull(system, keep, { generators, hull }, options);
}
