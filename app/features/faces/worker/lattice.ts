import {
  countFaces,
  faceLattice,
  type Face,
  type FaceLattice,
} from '../../../../engine/analyze/faces/faces.ts';
import { incidenceOf } from '../../../../engine/convert/incidence.ts';
import { faceLink } from '../../../../engine/drawing/face-link.ts';
import { FacetryError } from '../../../../engine/errors.ts';
import { writeDot } from '../../../../engine/formats/write/dot.ts';
import { layOutHasse, type Levels, type Ranked } from '../../../../engine/drawing/layout/hasse.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import { targetOf } from '../../../scene/links.ts';
import type { Side, Target } from '../../../core/target.ts';
import type { Session } from '../../../core/worker/session.ts';
import { count } from '../../../../engine/formats/words.ts';
import { nameOfRow } from '../../../parts/worker/row-labels.ts';
import { knownFVector, type FVector } from '../face-words.ts';
import { sideOf, type Refusal } from './graph.ts';

const MAX_DRAWN = 800;
const MAX_WRITTEN = 20_000;
export const MAX_COUNTED = 200_000;

export interface DrawnFace extends Ranked {
  readonly bounded: boolean;
  /** Every row of the generators that lies in it. */
  readonly generators: RowSet;
  /** The name of a facet's row, or else the names or numbers of its vertices and extreme rays. */
  readonly label: string;
  /** The empty face has none. */
  readonly target: Target | null;
}

export interface LatticeDrawing {
  /** Where the generators are listed. */
  readonly side: Side;
  readonly faces: readonly DrawnFace[];
  readonly levels: Levels;
  readonly hasNamedFacets: boolean;
}

/** Undefined if the search passes a limit. */
export function unlessLimited<T>(search: () => T): T | undefined {
  try {
    return search();
  } catch (error) {
    if (error instanceof FacetryError && error.code === 'limit') return undefined;
    throw error;
  }
}

/** Undefined if there are more than `most` faces. With k dimensions beside the lines there are at least 2^k. */
function within<T>(
  session: Session,
  most: number,
  find: (...given: Parameters<typeof countFaces>) => T,
): T | undefined {
  const { conversion, options } = session;
  const { points, facets, dimension, lines } = conversion.shape;
  if (Math.max(points, facets, 2 ** (dimension - lines)) > most) return undefined;
  return unlessLimited(() => find(conversion, { ...options, limits: { rays: most } }));
}

/** What selects a nonempty face, given all that is tight on it. A vertex or a facet goes by its row. */
export function targetOfFace(
  { conversion, input }: Session,
  dimension: number,
  inequalities: RowSet,
): Target {
  const link = faceLink(incidenceOf(conversion), 'H', inequalities);
  const facet = dimension === conversion.shape.dimension - 1 ? link.facet : undefined;
  return targetOf(
    { kind: 'face', ...link, facet, vertex: dimension === 0 ? link.vertex : undefined },
    input.kind,
  );
}

function drawFace(
  session: Session,
  { dimension, bounded, below, above, inputRows, outputRows }: Face,
): DrawnFace {
  const { kind } = session.input;
  const [inequalities, generators] = kind === 'H' ? [inputRows, outputRows] : [outputRows, inputRows];
  const ranked = { dimension, bounded, below, above, generators };
  if (dimension < 0) return { ...ranked, label: '∅', target: null };
  const target = targetOfFace(session, dimension, inequalities);
  const name = target.kind === 'input' ? nameOfRow(session, 'input', target.row) : undefined;
  const labels = generators
    .filter(incidenceOf(session.conversion).V.isEssential)
    .map((row) => nameOfRow(session, sideOf(session, 'V'), row) ?? row + 1);
  return { ...ranked, label: above.length === 0 ? 'P' : (name ?? (labels.join(',') || 'o')), target };
}

const drawFaces = (session: Session, { faces }: FaceLattice) => faces.map((face) => drawFace(session, face));

export function latticeDiagram(session: Session): LatticeDrawing | Refusal {
  const lattice = within(session, MAX_DRAWN, faceLattice);
  if (!lattice) return { refusal: `This lattice has more than ${MAX_DRAWN} faces, too many to read.` };
  const isNamed = (row: number) => nameOfRow(session, sideOf(session, 'H'), row) !== undefined;
  return {
    side: sideOf(session, 'V'),
    faces: drawFaces(session, lattice),
    levels: layOutHasse(lattice.faces),
    hasNamedFacets: incidenceOf(session.conversion).H.essential.some(isNamed),
  };
}

/** For a polytope of dimension d, f0 - f1 + f2 - .. = 1 - (-1)^d, which gives any one count from the others. */
export function completeByEuler(counts: FVector): FVector {
  if (counts.filter((faces) => faces === null).length !== 1) return counts;
  const sum = counts.reduce<number>((total, faces, k) => total + (-1) ** k * (faces ?? 0), 0);
  return counts.map((faces, k) => faces ?? (-1) ** k * (1 - (-1) ** counts.length - sum));
}

const countedFaces = (session: Session) => within(session, MAX_COUNTED, countFaces)?.fVector;

/** Null where there are too many faces to count. */
export function fVector(session: Session): FVector {
  const { shape, arithmetic } = session.conversion;
  // In floating point only the count shows whether the incidences are those of a polytope.
  const obeysEuler = shape.bounded && arithmetic.kind === 'exact';
  const known = obeysEuler ? completeByEuler(knownFVector(shape)) : knownFVector(shape);
  return known.includes(null) ? (session.solved(countedFaces) ?? known) : known;
}

export function latticeDot(session: Session): string {
  const lattice = within(session, MAX_WRITTEN, faceLattice);
  if (!lattice)
    throw new FacetryError('limit', `A lattice of more than ${count(MAX_WRITTEN)} faces is not written.`);
  const faces = drawFaces(session, lattice);
  return writeDot(
    { universe: faces.length, sets: faces.map(({ above }) => above) },
    { labels: faces.map(({ label }) => label) },
  );
}
