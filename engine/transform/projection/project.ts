import { FacetryError } from '../../errors.ts';
import {
  checkRepresentation,
  type HRepresentation,
  type Kind,
  type Representation,
} from '../../model/representation.ts';
import { complement } from '../../numbers/row-sets.ts';
import { checkVariables, finish, isKind, keepColumns, type Construction } from '../construction.ts';
import { projectAutomatically } from './automatic.ts';
import { projectByBlock } from './block.ts';
import { eliminateByPairs, splitOn, type FourierOptions } from './fourier.ts';
import { projectByGenerators } from './generators.ts';
import { projectByLp } from './lp-hull.ts';

/**
 * The ways to project inequalities: Fourier-Motzkin elimination, block elimination, through the generators, or by
 * linear programs. `auto`, the default, chooses.
 */
export const PROJECTION_METHODS = ['auto', 'fourier', 'block', 'generators', 'lp'] as const;

/**
 * One of `PROJECTION_METHODS`. The method changes the time a projection takes and its raw rows, never its exact
 * minimal result.
 */
export type ProjectionMethod = (typeof PROJECTION_METHODS)[number];

/** The options of `project` and `eliminate`. */
export interface ProjectionOptions extends FourierOptions {
  readonly method?: ProjectionMethod;
}

function methodFor({ kind }: Representation, options: ProjectionOptions): ProjectionMethod {
  const { method = 'auto', observer, minimal } = options;
  if (!PROJECTION_METHODS.includes(method)) {
    throw new FacetryError('argument', `The method must be one of ${PROJECTION_METHODS.join(', ')}.`);
  }
  const chosen = method === 'auto' && (observer || (minimal === false && kind === 'H')) ? 'fourier' : method;
  if (observer && chosen !== 'fourier') {
    throw new FacetryError('argument', 'Only the method "fourier" reports to an observer.');
  }
  if (kind === 'V' && chosen !== 'auto' && chosen !== 'generators') {
    throw new FacetryError(
      'kind',
      `The method "${chosen}" needs inequalities, and this is a V-representation.`,
    );
  }
  return chosen;
}

function projection(
  source: Representation,
  keep: readonly number[],
  order: readonly number[],
  options: ProjectionOptions,
): Construction {
  const method = methodFor(source, options);
  if (!isKind(source, 'H')) return finish(keepColumns(source, keep), options);
  const asItIs = (system: HRepresentation) => finish(system, { ...options, minimal: false });
  switch (method) {
    case 'fourier': {
      const system = eliminateByPairs(source, order, (rest, [next]) => splitOn(rest, next), options);
      return finish(keepColumns(system, keep), options);
    }
    case 'block':
      return finish(projectByBlock(source, keep, options), options);
    case 'generators':
      return asItIs(projectByGenerators(source, keep, options));
    case 'lp':
      return asItIs(projectByLp(source, keep, options));
    case 'auto':
      return asItIs(projectAutomatically(source, keep, options));
  }
}

/**
 * The projection of a polyhedron onto the variables in `keep`, in the same kind of representation. They are numbered
 * from 0 and come out in the order given. Fourier-Motzkin elimination takes the others from last to first.
 */
export function project<K extends Kind>(
  source: Representation<K>,
  keep: readonly number[],
  options: ProjectionOptions = {},
): Construction<K> {
  checkVariables(checkRepresentation(source), keep);
  return projection(
    source,
    keep,
    complement(keep, source.ambientDimension).reverse(),
    options,
  ) as Construction<K>;
}

/**
 * The projection onto all the variables but these, which are numbered from 0. Fourier-Motzkin elimination takes them
 * in the order given.
 */
export function eliminate<K extends Kind>(
  source: Representation<K>,
  variables: readonly number[],
  options: ProjectionOptions = {},
): Construction<K> {
  checkVariables(checkRepresentation(source), variables);
  return projection(
    source,
    complement(variables, source.ambientDimension),
    variables,
    options,
  ) as Construction<K>;
}
