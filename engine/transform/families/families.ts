import { FacetryError } from '../../errors.ts';
import type { Representation } from '../../model/representation.ts';
import * as build from './builders.ts';

/** A whole number from `min` to `max`. The ranges keep every family under a few million entries. */
export interface FamilyParameter<Name extends string = string> {
  readonly name: Name;
  readonly description: string;
  readonly min: number;
  readonly max: number;
  readonly default: number;
  /** Another parameter of the family, which this one must be less than. */
  readonly below?: string;
}

/** One entry of `FAMILIES`. */
export interface Family {
  readonly title: string;
  readonly description: string;
  readonly parameters: readonly FamilyParameter[];
}

const dimension = (max: number) =>
  ({ name: 'dimension', description: 'the dimension', min: 1, max, default: 3 }) as const;

/** The families that `generate` builds, by name, each with its title, description and parameters. */
export const FAMILIES = {
  simplex: {
    title: 'Simplex',
    description: 'The convex hull of the origin and the unit vectors.',
    parameters: [dimension(500)],
  },
  cube: {
    title: 'Cube',
    description: 'Every coordinate lies between -1 and 1.',
    parameters: [dimension(500)],
  },
  'cross-polytope': {
    title: 'Cross-polytope',
    description: 'The convex hull of the unit vectors and their opposites.',
    parameters: [dimension(500)],
  },
  cyclic: {
    title: 'Cyclic polytope',
    description: 'Points on the curve (t, t^2, .., t^d). No polytope with as many vertices has more facets.',
    parameters: [
      { ...dimension(50), below: 'points' },
      { name: 'points', description: 'the number of vertices', min: 2, max: 5000, default: 7 },
    ],
  },
  permutahedron: {
    title: 'Permutahedron',
    description: 'The convex hull of the permutations of (1, .., n), in a hyperplane of R^n.',
    parameters: [{ name: 'order', description: 'n, the number of coordinates', min: 2, max: 16, default: 4 }],
  },
  associahedron: {
    title: 'Associahedron',
    description: 'One vertex for each triangulation of a (d + 3)-gon, in a hyperplane of R^(d + 1).',
    parameters: [dimension(100)],
  },
  hypersimplex: {
    title: 'Hypersimplex',
    description: 'The convex hull of the 0/1 vectors of length n with exactly k ones.',
    parameters: [
      { name: 'length', description: 'n, the number of coordinates', min: 2, max: 500, default: 4 },
      { name: 'ones', description: 'k, the number of ones', min: 1, max: 499, default: 2, below: 'length' },
    ],
  },
  birkhoff: {
    title: 'Birkhoff polytope',
    description: 'The n x n matrices with no negative entry whose rows and columns all sum to 1.',
    parameters: [{ name: 'order', description: 'n, the size of the matrix', min: 2, max: 22, default: 3 }],
  },
  cut: {
    title: 'Cut polytope',
    description: 'The convex hull of the cuts of the complete graph, as 0/1 vectors over its edges.',
    parameters: [{ name: 'nodes', description: 'the number of nodes', min: 2, max: 15, default: 4 }],
  },
  random: {
    title: 'Random polytope',
    description: 'Random points on a sphere, rounded to whole numbers. The same seed gives the same points.',
    parameters: [
      dimension(20),
      { name: 'points', description: 'the number of points', min: 1, max: 100_000, default: 20 },
      { name: 'radius', description: 'the radius of the sphere', min: 1, max: 1_000_000_000, default: 100 },
      { name: 'seed', description: 'the seed', min: 0, max: 2 ** 31 - 1, default: 1 },
    ],
  },
  'klee-minty': {
    title: 'Klee-Minty cube',
    description: "A squashed cube, with an objective for which Dantzig's rule visits every vertex.",
    parameters: [dimension(200)],
  },
} as const satisfies Record<string, Family>;

/** A key of `FAMILIES`. */
export type FamilyName = keyof typeof FAMILIES;

/** Values for the parameters of one family, by name. */
export type FamilyValues<Name extends FamilyName> = {
  readonly [Parameter in (typeof FAMILIES)[Name]['parameters'][number]['name']]?: number;
};

/** Each takes its values in the order of the table. */
const BUILDERS: Record<FamilyName, (...values: number[]) => Representation> = {
  simplex: build.simplex,
  cube: build.cube,
  'cross-polytope': build.crossPolytope,
  cyclic: build.cyclic,
  permutahedron: build.permutahedron,
  associahedron: build.associahedron,
  hypersimplex: build.hypersimplex,
  birkhoff: build.birkhoff,
  cut: build.cutPolytope,
  random: build.randomPolytope,
  'klee-minty': build.kleeMinty,
};

function refuse(message: string): never {
  throw new FacetryError('argument', message);
}

function checkedValues({ parameters }: Family, given: Readonly<Record<string, number | undefined>>) {
  const names = parameters.map(({ name }) => name);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) refuse(`There is no parameter "${unknown}" here, only ${names.join(', ')}.`);
  const values = parameters.map((parameter) => given[parameter.name] ?? parameter.default);
  parameters.forEach(({ name, min, max, below }, i) => {
    const value = values[i];
    if (!Number.isInteger(value) || value < min) {
      refuse(`"${name}" must be a whole number from ${min} to ${max}, not ${value}.`);
    }
    if (value > max) throw new FacetryError('limit', `"${name}" is ${value}, over the limit of ${max}.`);
    const bound = below === undefined ? Infinity : values[names.indexOf(below)];
    if (value >= bound) refuse(`"${name}" (${value}) must be less than "${below}" (${bound}).`);
  });
  return values;
}

/** A member of a family, in whichever representation is shorter. Missing values take their defaults. */
export function generate<Name extends FamilyName>(
  name: Name,
  values: FamilyValues<Name> = {},
): Representation {
  if (!Object.hasOwn(FAMILIES, name)) {
    refuse(`There is no family "${name}". Choose from ${Object.keys(FAMILIES).join(', ')}.`);
  }
  return BUILDERS[name](...checkedValues(FAMILIES[name], values));
}
