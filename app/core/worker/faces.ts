import { inputIncidence, outputIncidence } from '../../../engine/convert/incidence.ts';
import { intersectRows, range, type RowSet } from '../../../engine/numbers/row-sets.ts';
import { unitVector, toRationals, type Vector } from '../../../engine/numbers/vectors.ts';
import type { Side, Target } from '../target.ts';
import type { Session } from './session.ts';

/** The conversion's incidence by the kind of row, whichever kind was typed. */
export interface Incidence {
  readonly generatorSide: Side;
  /** For each generator, the inequalities tight on it. The apex of a cone typed without one comes last. */
  readonly tightOn: readonly RowSet[];
  /** For each inequality, the generators on it. */
  readonly lyingOn: readonly RowSet[];
  /** Not counting such an apex. */
  readonly generatorRows: number;
  readonly generator: (row: number) => Vector;
}

export function incidenceOf({ conversion, input }: Session): Incidence {
  const byInput = inputIncidence(conversion).sets;
  const byOutput = outputIncidence(conversion).sets;
  if (input.kind === 'H') {
    const generator = (row: number) => conversion.outputRow(row);
    return {
      generatorSide: 'output',
      tightOn: byOutput,
      lyingOn: byInput,
      generatorRows: byOutput.length,
      generator,
    };
  }
  const { rows, ambientDimension } = input;
  const hasApex = rows.length > 0 && rows.every(([lead]) => lead.num === 0n);
  return {
    generatorSide: 'input',
    tightOn: hasApex ? [...byInput, range(byOutput.length)] : byInput,
    lyingOn: hasApex ? byOutput.map((set) => [...set, rows.length]) : byOutput,
    generatorRows: rows.length,
    generator: (row) => rows[row] ?? toRationals(unitVector(ambientDimension + 1, 0)),
  };
}

/** A face by everything on it and everything tight on it. The empty face has no generators. */
export interface FaceRows {
  readonly generators: RowSet;
  readonly inequalities: RowSet;
  readonly dimension: number;
}

const EMPTY_FACE: FaceRows = { generators: [], inequalities: [], dimension: -1 };

function common(sets: readonly RowSet[], members: RowSet, universe: number): RowSet {
  return members.length === 0 ? range(universe) : members.map((member) => sets[member]).reduce(intersectRows);
}

function largest(sets: readonly RowSet[]): RowSet {
  return sets.reduce((best, set) => (set.length > best.length ? set : best));
}

/**
 * The length of a maximal chain of faces from a minimal face upwards. A point with the most tight rows lies
 * on a minimal face, and the generator that keeps the most of them tight leads to a face one dimension up.
 * It needs no rank, so it holds in floating point too.
 */
function chainLength(points: readonly RowSet[], generators: readonly RowSet[]): number {
  let tight = largest(points);
  for (let length = 0; ; length++) {
    const before = tight;
    generators = generators
      .map((set) => intersectRows(set, before))
      .filter((set) => set.length < before.length);
    if (generators.length === 0) return length;
    tight = largest(generators);
  }
}

export function isPointRow({ generator }: Incidence, row: number): boolean {
  return generator(row)[0].num > 0n;
}

/** The face on which these inequalities are tight. */
export function faceWhereTight(session: Session, tight: RowSet): FaceRows {
  const incidence = session.cached(incidenceOf);
  const { tightOn, lyingOn } = incidence;
  const generators = common(lyingOn, tight, tightOn.length);
  const points = generators.filter((row) => isPointRow(incidence, row));
  if (points.length === 0) return EMPTY_FACE;
  const tightSets = (rows: RowSet) => rows.map((row) => tightOn[row]);
  return {
    generators,
    inequalities: common(tightOn, generators, lyingOn.length),
    dimension: session.conversion.shape.lines + chainLength(tightSets(points), tightSets(generators)),
  };
}

/** Undefined if the target names a row that is not there, as it may just after an edit. */
export function namedRows(session: Session, target: Target): Omit<FaceRows, 'dimension'> | undefined {
  const { generatorSide, generatorRows, lyingOn } = session.cached(incidenceOf);
  const on = (side: Side): RowSet => {
    if (target.kind === 'face') return side === 'input' ? target.inputRows : target.outputRows;
    return target.kind === side ? [target.row] : [];
  };
  const generators = on(generatorSide);
  const inequalities = on(generatorSide === 'input' ? 'output' : 'input');
  const exist =
    generators.every((row) => row < generatorRows) && inequalities.every((row) => row < lyingOn.length);
  return exist ? { generators, inequalities } : undefined;
}

/** The face that a target stands for; undefined for a ray, a line, or a row that is not there. */
export function faceOf(session: Session, target: Target): FaceRows | undefined {
  const named = namedRows(session, target);
  if (!named) return undefined;
  const { generators, inequalities } = named;
  if (generators.length === 0) return faceWhereTight(session, inequalities);
  const incidence = session.cached(incidenceOf);
  if (target.kind !== 'face' && !isPointRow(incidence, target.row)) return undefined;
  return faceWhereTight(session, common(incidence.tightOn, generators, incidence.lyingOn.length));
}

/** The same rows by where they are listed. */
export function bySide(session: Session, { generators, inequalities }: Omit<FaceRows, 'dimension'>) {
  const { generatorSide, generatorRows } = session.cached(incidenceOf);
  const listed = generators.filter((row) => row < generatorRows);
  return generatorSide === 'input'
    ? { inputRows: listed, outputRows: inequalities }
    : { inputRows: inequalities, outputRows: listed };
}
