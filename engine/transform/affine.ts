import {
  checkLength,
  checkRepresentation,
  concatenate,
  type Kind,
  type Representation,
} from '../model/representation.ts';
import { negate, ONE, rational, subtract, ZERO, type RationalLike } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { addScaledVector, rationalDot, type Vector } from '../numbers/vectors.ts';
import {
  assemble,
  finish,
  fromGenerators,
  generatorsOf,
  padded,
  type Construction,
  type ConstructionOptions,
} from './construction.ts';
import { project } from './projection/project.ts';

/** `x -> matrix x + offset`. The matrix has one row for each coordinate of the image. */
export interface AffineMap {
  readonly matrix: readonly (readonly RationalLike[])[];
  readonly offset?: readonly RationalLike[];
}

/** Row i is `(offset_i, matrix_i)`, so its product with a homogeneous generator is coordinate i of the image. */
function homogeneousRows({ matrix, offset }: AffineMap, ambientDimension: number): Vector[] {
  if (offset) checkLength(offset, matrix.length, 'The offset');
  return matrix.map((row, i) => {
    checkLength(row, ambientDimension, 'A row of the matrix');
    return [offset?.[i] ?? ZERO, ...row].map(rational);
  });
}

/**
 * The image under any affine map, in the same kind of representation. Generators are mapped one by one.
 * Inequalities are joined with the equations `y = matrix x + offset`, and x is eliminated.
 */
export function affineImage<K extends Kind>(
  source: Representation<K>,
  map: AffineMap,
  options: ConstructionOptions = {},
): Construction<K> {
  const { kind, ambientDimension } = checkRepresentation(source);
  const forms = homogeneousRows(map, ambientDimension);
  const size = forms.length;
  if (kind === 'V') {
    const image = (rows: readonly Vector[]) =>
      rows.map((row) => [row[0], ...forms.map((form) => rationalDot(form, row))]);
    const { points, rays, lines } = generatorsOf(source, options);
    const mapped = fromGenerators(size, { points: image(points), rays: image(rays), lines: image(lines) });
    return finish({ ...mapped, kind }, options);
  }
  const equations = forms.map((form, i) => [
    ...form,
    ...range(size).map((j) => (i === j ? negate(ONE) : ZERO)),
  ]);
  const graph = concatenate(padded(source, 0, size), assemble(kind, ambientDimension + size, equations, []));
  return project(
    graph,
    range(size).map((i) => ambientDimension + i),
    options,
  );
}

/** Moves a polyhedron by `offset`. With `minimal: false`, every row keeps its place. */
export function translate<K extends Kind>(
  source: Representation<K>,
  offset: readonly RationalLike[],
  options: ConstructionOptions = {},
): Construction<K> {
  const { kind, ambientDimension } = checkRepresentation(source);
  checkLength(offset, ambientDimension, 'The offset');
  const shift = [ZERO, ...offset.map(rational)];
  if (kind === 'H') {
    const rows = source.rows.map((row) => row.with(0, subtract(row[0], rationalDot(row, shift))));
    return finish({ ...source, rows }, options);
  }
  const rows = source.rows.map((row) => addScaledVector(row, shift, row[0]));
  const hasImpliedApex = rows.length > 0 && rows.every(([lead]) => lead.num === 0n);
  return finish({ ...source, rows: hasImpliedApex ? [...rows, shift.with(0, ONE)] : rows }, options);
}
