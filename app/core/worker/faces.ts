import { faceSpannedBy, faceWhereTight, type FaceRows } from '../../../engine/analyze/faces/closure.ts';
import { incidenceOf } from '../../../engine/convert/incidence.ts';
import type { RowSet } from '../../../engine/numbers/row-sets.ts';
import type { Side, Target } from '../target.ts';
import type { Session } from './session.ts';

type Rows = Omit<FaceRows, 'dimension'>;

/** Where the generators are listed. */
export function generatorSideOf({ input }: Session): Side {
  return input.kind === 'V' ? 'input' : 'output';
}

/** Undefined if the target names a row that is not there, as it may just after an edit. */
export function namedRows(session: Session, target: Target): Rows | undefined {
  const { H, V } = incidenceOf(session.conversion);
  const on = (side: Side): RowSet => {
    if (target.kind === 'face') return side === 'input' ? target.inputRows : target.outputRows;
    return target.kind === side ? [target.row] : [];
  };
  const generatorSide = generatorSideOf(session);
  const generators = on(generatorSide);
  const inequalities = on(generatorSide === 'input' ? 'output' : 'input');
  const exist = generators.every((row) => row < V.count) && inequalities.every((row) => row < H.count);
  return exist ? { generators, inequalities } : undefined;
}

/** The face that a target stands for; undefined for a ray, a line, or a row that is not there. */
export function faceOf(session: Session, target: Target): FaceRows | undefined {
  const { conversion } = session;
  const named = namedRows(session, target);
  if (!named) return undefined;
  if (named.generators.length === 0) return faceWhereTight(conversion, named.inequalities);
  if (target.kind !== 'face' && !incidenceOf(conversion).isPoint(target.row)) return undefined;
  return faceSpannedBy(conversion, named.generators);
}

/** The same rows by where they are listed. */
export function bySide({ input }: Session, { generators, inequalities }: Rows) {
  return input.kind === 'V'
    ? { inputRows: generators, outputRows: inequalities }
    : { inputRows: inequalities, outputRows: generators };
}
