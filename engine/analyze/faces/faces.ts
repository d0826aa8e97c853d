import type { Conversion, ConvertOptions } from '../../convert/conversion.ts';
import { outputIncidence } from '../../convert/incidence.ts';
import { numericalError, type Arithmetic } from '../../numbers/arithmetic.ts';
import { intersectRows, range, type RowSet } from '../../numbers/row-sets.ts';
import { isZero, type Vector } from '../../numbers/vectors.ts';
import { innerPoint } from './inner-point.ts';
import { conversionOf, facetIncidenceOf, type Polyhedron, type FacetIncidence } from './facet-incidence.ts';
import { checkFaces, walkFaces, type WalkedFace } from './walk.ts';

/** The dimension of a polyhedron and its f-vector. */
export interface FaceCounts {
  readonly arithmetic: Arithmetic;
  /** Of the polyhedron; -1 if it is empty. */
  readonly dimension: number;
  /** The numbers of faces of dimension 0 .. dimension - 1, unbounded ones included. */
  readonly fVector: readonly number[];
}

/** One face of a `FaceLattice`: its rows, a point inside it, and its neighbours in the order by inclusion. */
export interface Face {
  readonly dimension: number;
  readonly bounded: boolean;
  /** In the relative interior. Null for the empty face. */
  readonly point: Vector | null;
  /** The H rows that are tight on the whole face, or the V rows that lie in it, redundant ones included. */
  readonly inputRows: RowSet;
  /** The same for the rows of the conversion's output. */
  readonly outputRows: RowSet;
  /** The cover relations, as positions in the lattice: the facets of this face, and the faces it is a facet of. */
  readonly below: readonly number[];
  readonly above: readonly number[];
}

/** All the faces of a polyhedron, the empty one and the whole included, with their counts. */
export interface FaceLattice extends FaceCounts {
  /** By dimension, from the empty face to the polyhedron itself. */
  readonly faces: readonly Face[];
}

/** @param sizes the number of faces in each level of the walk */
function countsOf({ arithmetic, shape }: Conversion, sizes: readonly number[]): FaceCounts {
  const { dimension, lines } = shape;
  const fVector = range(Math.max(dimension, 0)).map((k) => sizes[dimension - k] ?? 0);
  if (arithmetic.kind === 'float' && dimension >= 0) {
    const alternatingSum = sizes.reduce((sum, size) => size - sum, 0);
    const obeysEuler = alternatingSum === 1 || !shape.bounded;
    if (sizes.length !== dimension - lines + 1 || !obeysEuler) {
      throw numericalError('the incidences are not those of a polyhedron', arithmetic.tolerance);
    }
  }
  return { arithmetic, dimension, fVector };
}

/**
 * The f-vector of a representation or a conversion. Unlike `faceLattice`, it holds only two dimensions of faces in
 * memory at a time.
 */
export function countFaces(polyhedron: Polyhedron, options: ConvertOptions = {}): FaceCounts {
  const conversion = conversionOf(polyhedron, options);
  const { dimension } = conversion.shape;
  const levels = dimension < 0 ? [] : walkFaces(facetIncidenceOf(conversion), dimension, options);
  return countsOf(
    conversion,
    Array.from(levels, (level) => level.length),
  );
}

function intersectAll(sets: readonly RowSet[], whole: RowSet): RowSet {
  return sets.length === 0 ? whole : sets.reduce(intersectRows);
}

/** What a nonempty face is, apart from its place in the lattice. */
function faceReader(conversion: Conversion, incidence: FacetIncidence) {
  const { input, output, shape } = conversion;
  const { sets } = outputIncidence(conversion);
  const everyRow = range(input.rows.length);
  return ({ generators }: WalkedFace) => {
    const vectors = generators.map((generator) => incidence.generators[generator]);
    const proper =
      input.kind === 'H'
        ? generators.map((generator) => incidence.generatorRows[generator])
        : intersectAll(
            generators.map((generator) => incidence.facetsAt[generator]),
            [],
          ).map((facet) => incidence.facetRows[facet]);
    return {
      bounded:
        shape.bounded || (shape.lines === 0 && vectors.every((vector) => vector[0] > 0n || isZero(vector))),
      point: innerPoint(vectors),
      inputRows: intersectAll(
        proper.map((row) => sets[row]),
        everyRow,
      ),
      outputRows: [...output.linearity, ...proper],
    };
  };
}

const BYTES_PER_FACE = 1000;
const BYTES_PER_COORDINATE = 100;
const BYTES_PER_ROW = 16;

/** Every face, with a point inside it and the faces next to it in the order by inclusion. */
export function faceLattice(polyhedron: Polyhedron, options: ConvertOptions = {}): FaceLattice {
  const conversion = conversionOf(polyhedron, options);
  const { input, outputSize, shape } = conversion;
  const empty = {
    dimension: -1,
    bounded: true,
    point: null,
    inputRows: input.kind === 'H' ? range(input.rows.length) : [],
    outputRows: input.kind === 'V' ? range(outputSize.rows) : [],
  };
  if (shape.dimension < 0)
    return { ...countsOf(conversion, []), faces: [{ ...empty, below: [], above: [] }] };

  const incidence = facetIncidenceOf(conversion);
  const levels: (readonly WalkedFace[])[] = [];
  let [count, bytes] = [0, 0];
  for (const level of walkFaces(incidence, shape.dimension, options)) {
    levels.push(level);
    count += level.length;
    bytes += level.length * (BYTES_PER_FACE + BYTES_PER_COORDINATE * shape.ambientDimension);
    for (const face of level) bytes += face.generators.length * BYTES_PER_ROW;
    checkFaces(count, bytes, options);
  }
  const counts = countsOf(
    conversion,
    levels.map((level) => level.length),
  );

  const read = faceReader(conversion, incidence);
  levels.reverse();
  const faces: (Face & { below: number[] })[] = [
    { ...empty, below: [], above: levels[0].map((_, position) => position + 1) },
  ];
  levels.forEach((level, height) => {
    const nextLevel = faces.length + level.length;
    for (const face of level) {
      const above = face.parents.map((parent) => nextLevel + parent);
      faces.push({ dimension: shape.lines + height, ...read(face), below: [], above });
    }
  });
  faces.forEach(({ above }, position) => above.forEach((parent) => faces[parent].below.push(position)));
  return { ...counts, faces };
}
