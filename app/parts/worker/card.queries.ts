import { pointInFace, type FaceRows } from '../../../engine/analyze/faces/closure.ts';
import { inputAdjacency, outputAdjacency } from '../../../engine/convert/adjacency.ts';
import { incidenceOf } from '../../../engine/convert/incidence.ts';
import { generatorOf } from '../../../engine/formats/describe-row.ts';
import { rowName } from '../../../engine/formats/names.ts';
import { add, ZERO } from '../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import { rationalDot } from '../../../engine/numbers/vectors.ts';
import type { Side, Target } from '../../core/target.ts';
import { faceOf, generatorSideOf, namedRows } from '../../core/worker/faces.ts';
import { mention, writeRowOn, type Mentions } from '../../core/worker/mentions.ts';
import type { Session } from '../../core/worker/session.ts';
import { writeDirection, writeNumber, writePoint, type Written } from '../../core/worker/writing.ts';

export interface Card {
  readonly title: string;
  /** Where it is listed: `row 3`. If the title is the user's name for it, also what it is: `facet, row 3`. */
  readonly place?: string;
  /** Its inequality, or its coordinates. */
  readonly statement?: Written;
  readonly dimension?: number;
  /** The objective's value at a point, or its slope along a direction. */
  readonly objective?: { readonly name: string; readonly value: Written };
  readonly tight?: { readonly side: Side; readonly rows: RowSet };
  readonly generators?: Mentions;
  readonly interior?: Written;
}

const otherSide = (side: Side): Side => (side === 'input' ? 'output' : 'input');

function heading(
  { document }: Session,
  kind: string,
  side: Side,
  row: number,
): Pick<Card, 'title' | 'place'> {
  const place = `${side === 'input' ? 'row' : 'result row'} ${row + 1}`;
  const name = side === 'input' ? rowName(document, row) : undefined;
  return name === undefined
    ? { title: kind, place }
    : { title: name, place: `${kind.toLowerCase()}, ${place}` };
}

function faceName({ conversion: { shape } }: Session, dimension: number): string {
  if (dimension === shape.dimension && dimension > 0) return 'The whole polyhedron';
  if (dimension === 0) return 'Vertex';
  if (dimension === shape.dimension - 1) return 'Facet';
  return dimension === 1 ? 'Edge' : `${dimension}-dimensional face`;
}

function generatorCard(session: Session, row: number, face?: FaceRows): Card {
  const { conversion, input } = session;
  const { V } = incidenceOf(conversion);
  const generatorSide = generatorSideOf(session);
  const { type, coordinates } = generatorOf(V.row(row), V.linearity.includes(row));
  const titles = {
    ray: 'Ray',
    line: 'Line',
    'free point': 'Free point',
    point: face?.dimension === 0 ? 'Vertex' : 'Point',
  };
  const costs = input.objective?.coefficients;
  const isDirection = type === 'ray' || type === 'line';
  return {
    ...heading(session, titles[type], generatorSide, row),
    statement: (isDirection ? writeDirection : writePoint)(session, coordinates),
    objective: costs && {
      name: `${session.document.objectiveName ?? 'Objective'}${isDirection ? ' per step' : ''}`,
      value: writeNumber(session, add(face ? costs[0] : ZERO, rationalDot(costs.slice(1), coordinates))),
    },
    tight: { side: otherSide(generatorSide), rows: V.tightWith[row] },
  };
}

function faceFacts(session: Session, face: FaceRows): Partial<Card> {
  const { generators, dimension } = face;
  if (dimension < 0) return {};
  return {
    dimension,
    generators: generators.length > 0 ? mention(session, generatorSideOf(session), generators) : undefined,
    interior: dimension > 0 ? writePoint(session, pointInFace(session.conversion, face)) : undefined,
  };
}

function inequalityTitle(session: Session, { dimension }: FaceRows): string {
  const whole = session.conversion.shape.dimension;
  if (dimension < 0) return 'Constraint';
  return dimension === whole ? 'Equation' : dimension === whole - 1 ? 'Facet' : 'Supporting inequality';
}

/** The one row that a vertex or a facet is known by, which has the card and the neighbours. */
function rowOf(session: Session, target: Target): Exclude<Target, { kind: 'face' }> | undefined {
  if (target.kind !== 'face') return target;
  const face = session.cached(faceOf, target);
  if (!face || face.dimension < 0) return undefined;
  const { H, isPoint } = incidenceOf(session.conversion);
  const generatorSide = generatorSideOf(session);
  if (face.dimension === 0) {
    const row = face.generators.find(isPoint);
    return row === undefined ? undefined : { kind: generatorSide, row };
  }
  if (face.dimension !== session.conversion.shape.dimension - 1) return undefined;
  const row = face.inequalities.find(
    (inequality) => H.tightWith[inequality].length === face.generators.length,
  );
  return row === undefined ? undefined : { kind: otherSide(generatorSide), row };
}

export function describe(session: Session, target: Target): Card | undefined {
  if (!namedRows(session, target)) return undefined;
  const face = session.cached(faceOf, target);
  const generatorSide = generatorSideOf(session);
  const named = rowOf(session, target);
  if (named?.kind === generatorSide) return generatorCard(session, named.row, face);
  if (!face) return undefined;
  if (named) {
    return {
      ...heading(session, inequalityTitle(session, face), named.kind, named.row),
      statement: writeRowOn(session, named.kind, named.row),
      ...faceFacts(session, face),
    };
  }
  if (face.dimension < 0) return { title: 'The empty face' };
  return {
    title: faceName(session, face.dimension),
    statement: face.dimension === 0 ? writePoint(session, pointInFace(session.conversion, face)) : undefined,
    tight: { side: otherSide(generatorSide), rows: face.inequalities },
    ...faceFacts(session, face),
  };
}

const adjacencyOf = ({ conversion }: Session, side: Side) =>
  (side === 'input' ? inputAdjacency : outputAdjacency)(conversion).sets;

/** Generators are written out, and inequalities go by their names or numbers. */
export type Neighbours = Mentions | NonNullable<Card['tight']>;

/** Apart from the card, because it takes the whole graph. */
export function neighbours(session: Session, target: Target): Neighbours | undefined {
  const named = namedRows(session, target) && rowOf(session, target);
  if (!named) return undefined;
  const side = named.kind;
  const rows = session.solved(adjacencyOf, side)[named.row];
  if (rows.length === 0) return undefined;
  return side === generatorSideOf(session) ? mention(session, side, rows) : { side, rows };
}
