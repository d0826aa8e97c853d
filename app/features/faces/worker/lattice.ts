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
import { sideOf, type Refusal } from './graph.ts';

const MAX_DRAWN = 800;
const MAX_WRITTEN = 20_000;
const MAX_COUNTED = 200_000;

export interface DrawnFace extends Ranked {
  readonly bounded: boolean;
  /** Every row of the generators that lies in it. */
  readonly generators: RowSet;
  /** The numbers of its vertices and extreme rays. */
  readonly label: string;
  /** The empty face has none. */
  readonly target: Target | null;
}

export interface FaceNumbers {
  readonly dimension: number;
  readonly bounded: boolean;
  /** Null where there are too many faces to count. */
  readonly fVector: readonly (number | null)[];
}

export interface LatticeDrawing {
  /** Where the generators are listed. */
  readonly side: Side;
  readonly faces: readonly DrawnFace[];
  readonly levels: Levels;
  readonly facts: FaceNumbers;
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
  try {
    return find(conversion, { ...options, limits: { rays: most } });
  } catch (error) {
    if (error instanceof FacetryError && error.code === 'limit') return undefined;
    throw error;
  }
}

function drawFace(
  session: Session,
  { dimension, bounded, below, above, inputRows, outputRows }: Face,
): DrawnFace {
  const { kind } = session.input;
  const [inequalities, generators] = kind === 'H' ? [inputRows, outputRows] : [outputRows, inputRows];
  const ranked = { dimension, bounded, below, above, generators };
  if (dimension < 0) return { ...ranked, label: '∅', target: null };
  const incidence = incidenceOf(session.conversion);
  const link = faceLink(incidence, 'H', inequalities);
  const facet = dimension === session.conversion.shape.dimension - 1 ? link.facet : undefined;
  const numbers = generators.filter((row) => incidence.V.isEssential(row)).map((row) => row + 1);
  return {
    ...ranked,
    label: above.length === 0 ? 'P' : numbers.join(',') || 'o',
    target: targetOf(
      { kind: 'face', ...link, facet, vertex: dimension === 0 ? link.vertex : undefined },
      kind,
    ),
  };
}

const drawFaces = (session: Session, { faces }: FaceLattice) => faces.map((face) => drawFace(session, face));

export function latticeDiagram(session: Session): LatticeDrawing | Refusal {
  const lattice = within(session, MAX_DRAWN, faceLattice);
  if (!lattice) return { refusal: `This lattice has more than ${MAX_DRAWN} faces, too many to read.` };
  const { dimension, fVector } = lattice;
  return {
    side: sideOf(session, 'V'),
    faces: drawFaces(session, lattice),
    levels: layOutHasse(lattice.faces),
    facts: { dimension, fVector, bounded: session.conversion.shape.bounded },
  };
}

export function fVector(session: Session): FaceNumbers {
  const { dimension, bounded, lines, points, facets } = session.conversion.shape;
  const known = (k: number) => (k < lines ? 0 : k === lines ? points : k === dimension - 1 ? facets : null);
  const counted = within(session, MAX_COUNTED, countFaces)?.fVector;
  return { dimension, bounded, fVector: counted ?? Array.from({ length: dimension }, (_, k) => known(k)) };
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
