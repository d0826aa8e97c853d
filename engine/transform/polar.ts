import type { FaceLattice } from '../analyze/faces/faces.ts';
import { findRelativeInterior } from '../analyze/interior.ts';
import { toRow } from '../convert/canonical.ts';
import { FacetryError } from '../errors.ts';
import { checkRepresentation, type HRepresentation, type Representation } from '../model/representation.ts';
import { signOfProduct } from '../lp/generators.ts';
import { bitLength } from '../numbers/integers.ts';
import { add, negate, ONE, ZERO } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { toPrimitive, toRationals, unitVector, type Vector } from '../numbers/vectors.ts';
import {
  assemble,
  finish,
  generatorsOf,
  inKind,
  isKind,
  splitRows,
  type Construction,
  type ConstructionOptions,
} from './construction.ts';
import { feasiblePoint, minimize } from './feasibility.ts';

/**
 * The polar of a polyhedron, and where the origin lay. Where the origin lies decides what the polar is worth. From
 * the relative interior, polarity reverses the face lattice. From the boundary the polar is unbounded, but its own
 * polar is still the original. From outside it is the polar of the hull of the polyhedron and the origin.
 */
export type Polar = Construction &
  (
    | { readonly origin: 'interior' }
    /** Moving the polyhedron by `translation` puts the origin in its relative interior. */
    | { readonly origin: 'boundary' | 'outside'; readonly translation: Vector }
    /** The polar of the empty set is the whole space. */
    | { readonly origin: 'empty' }
  );

/** `b + a.x >= 0` says `(-a/b).x <= 1`, and the other way round. */
const mirrored = (row: Vector): Vector => row.map((entry, j) => (j === 0 ? entry : negate(entry)));

/**
 * Whether the rows, without their constants, hold only with equality: then a positive combination of the
 * inequalities has a maximum. Each is scaled to size 1, so that in floating point none hides another.
 */
function isSubspace(system: HRepresentation, options: ConstructionOptions): boolean {
  const cone = { ...system, rows: system.rows.map((row) => row.with(0, ZERO)) };
  const [, inequalities] = splitRows(cone);
  const scaled = inequalities.map(toPrimitive).map((row) => {
    const bits = row.reduce((most, entry) => Math.max(most, bitLength(entry)), 0);
    return toRationals(row, 1n << BigInt(bits));
  });
  const sum = range(cone.ambientDimension + 1).map((j) =>
    scaled.reduce((total, row) => add(total, row[j]), ZERO),
  );
  return minimize(cone, sum.map(negate), options).status === 'optimal';
}

interface Placed {
  readonly origin: Polar['origin'];
  readonly raw: Representation;
}

function polarOfGenerators(source: Representation, options: ConstructionOptions): Placed {
  const { points, rays, lines } = generatorsOf(source, options);
  const raw = assemble('H', source.ambientDimension, lines.map(mirrored), [...points, ...rays].map(mirrored));
  if (points.length === 0) return { origin: 'empty', raw };
  if (isSubspace(raw, options)) return { origin: 'interior', raw };
  // The origin is outside when some y has y.p <= -1 on the points and y.r <= 0 on the rays.
  const separators = { ...raw, rows: raw.rows.map((row) => row.with(0, negate(row[0]))) };
  return { origin: feasiblePoint(separators, options) ? 'outside' : 'boundary', raw };
}

function polarOfInequalities(system: HRepresentation, options: ConstructionOptions): Placed {
  const { ambientDimension } = system;
  const [equations, inequalities] = splitRows(system);
  if (equations.some(([b]) => b.num !== 0n) || inequalities.some(([b]) => b.num < 0n)) {
    const { origin, raw } = polarOfGenerators(system, options);
    return { origin, raw: inKind('V', raw, options) };
  }
  const generators = inequalities.map((row) => toRow('V', toPrimitive(mirrored(row))));
  const zero = toRationals(unitVector(ambientDimension + 1, 0));
  const tight = assemble(
    'H',
    ambientDimension,
    equations,
    inequalities.filter(([b]) => b.num === 0n),
  );
  return {
    origin: isSubspace(tight, options) ? 'interior' : 'boundary',
    raw: assemble('V', ambientDimension, equations.map(mirrored), [...generators, zero]),
  };
}

/** The polar `{ y : x.y <= 1 for every x in the polyhedron }`, in the other kind of representation. */
export function polar(source: Representation, options: ConstructionOptions = {}): Polar {
  checkRepresentation(source);
  const { origin, raw } = isKind(source, 'H')
    ? polarOfInequalities(source, options)
    : polarOfGenerators(source, options);
  const construction = finish(raw, options);
  if (origin === 'interior' || origin === 'empty') return { ...construction, origin };
  const inside = findRelativeInterior(source, options);
  if (inside.empty) return { ...construction, origin: 'empty' };
  return { ...construction, origin, translation: inside.point.map(negate) };
}

/**
 * For each face F of a polyhedron that holds the origin, the position in its polar's lattice of the face
 * `{ y : x.y = 1 for every x in F }`. The empty face answers to the whole polar, and any face through the origin
 * to the empty face. Swap the arguments for the way back.
 */
export function polarFaces(lattice: FaceLattice, polarLattice: FaceLattice): number[] {
  const { arithmetic, faces } = polarLattice;
  const [first, second] = [lattice, polarLattice].map((one) => one.faces.at(-1)?.point);
  if (first && second && first.length !== second.length) {
    throw new FacetryError(
      'dimension',
      `A set in R^${first.length} cannot have its polar in R^${second.length}.`,
    );
  }
  return lattice.faces.map(({ point }) => {
    if (!point) return faces.length - 1;
    // A face lies in the hyperplane of `point` if a point of its relative interior does. Climb while one does.
    const hyperplane = mirrored([ONE, ...point]);
    const isTight = (face: number) =>
      signOfProduct(hyperplane, [ONE, ...(faces[face].point ?? [])], arithmetic) === 0;
    let partner = 0;
    for (;;) {
      const larger = faces[partner].above.find(isTight);
      if (larger === undefined) return partner;
      partner = larger;
    }
  });
}
