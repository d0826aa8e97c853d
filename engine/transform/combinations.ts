import { concatenate, type Kind, type Representation } from '../model/representation.ts';
import { add, ONE } from '../numbers/rational.ts';
import type { Vector } from '../numbers/vectors.ts';
import {
  checkEntries,
  checkSameSpace,
  finish,
  fromGenerators,
  generatorsOf,
  inKind,
  minimalForm,
  padded,
  type Construction,
  type ConstructionOptions,
  type Generators,
} from './construction.ts';

/** The points that lie in both, as inequalities. An operand given by generators is converted first. */
export function intersection(
  first: Representation,
  second: Representation,
  options: ConstructionOptions = {},
): Construction<'H'> {
  checkSameSpace(first, second);
  return finish(concatenate(inKind('H', first, options), inKind('H', second, options)), options);
}

function withDirectionsOf(a: Generators, b: Generators, points: readonly Vector[]): Generators {
  return { points, rays: [...a.rays, ...b.rays], lines: [...a.lines, ...b.lines] };
}

/** The smallest polyhedron that holds both: the closure of the convex hull of their union. */
export function hullOfUnion(
  first: Representation,
  second: Representation,
  options: ConstructionOptions = {},
): Construction<'V'> {
  checkSameSpace(first, second);
  const [a, b] = [generatorsOf(first, options), generatorsOf(second, options)];
  const union = withDirectionsOf(a, b, [...a.points, ...b.points]);
  return finish(fromGenerators(first.ambientDimension, union), options);
}

/** Points are paired below, so a redundant one would cost a whole row of pairs. */
function generatorsToPair(source: Representation, options: ConstructionOptions): Generators {
  const prune = source.kind === 'V' && options.minimal !== false;
  return generatorsOf(prune ? minimalForm(source, options) : source, options);
}

function pairSums(ambientDimension: number, a: Generators, b: Generators, options: ConstructionOptions) {
  checkEntries(a.points.length * b.points.length, ambientDimension, options);
  const sums = a.points.flatMap((p) =>
    b.points.map((q) => p.map((entry, j) => (j === 0 ? ONE : add(entry, q[j])))),
  );
  return fromGenerators(ambientDimension, withDirectionsOf(a, b, sums));
}

/** All sums of a point of the first and a point of the second. */
export function minkowskiSum(
  first: Representation,
  second: Representation,
  options: ConstructionOptions = {},
): Construction<'V'> {
  checkSameSpace(first, second);
  const [a, b] = [generatorsToPair(first, options), generatorsToPair(second, options)];
  return finish(pairSums(first.ambientDimension, a, b, options), options);
}

/** The Cartesian product, in the first's kind of representation and with its coordinates first. */
export function cartesianProduct<K extends Kind>(
  first: Representation<K>,
  second: Representation,
  options: ConstructionOptions = {},
): Construction<K> {
  const a = padded(inKind(first.kind, first, options), 0, second.ambientDimension);
  const b = padded(inKind(first.kind, second, options), first.ambientDimension, 0);
  const result = first.kind === 'H' ? finish(concatenate(a, b), options) : minkowskiSum(a, b, options);
  return result as Construction<K>;
}
