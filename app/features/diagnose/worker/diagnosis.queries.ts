import { findRelativeInterior } from '../../../../engine/analyze/interior.ts';
import { findStrictConflict } from '../../../../engine/analyze/strictness.ts';
import { rowName } from '../../../../engine/formats/names.ts';
import { capitalize } from '../../../../engine/formats/words.ts';
import { toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import { supportOf } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { conflictText } from '../../../core/worker/conflict.ts';
import { wholeSumOf, type Sum } from '../../../core/worker/sums.ts';
import { constraintText, writePoint, type Written } from '../../../core/worker/writing.ts';

/** What linear programs tell of the polyhedron's extent, without converting. */
export type Extent = { readonly ambientDimension: number; readonly dimension: number } & (
  | { readonly empty: true; readonly reason: string; readonly sum?: Sum }
  | {
      readonly empty: false;
      readonly point: Written;
      /** Of the affine hull; the first few if there are many. */
      readonly equations: readonly string[];
      /** H rows that were typed as equations, and those that only turn out to be. */
      readonly stated: RowSet;
      readonly implicit: RowSet;
      readonly basis: RowSet;
      /** The rows that hold it flat without saying so, and the sums that show it. */
      readonly forcing: RowSet;
      readonly sums: readonly Sum[];
    }
);

const MAX_EQUATIONS = 20;
const MAX_SUMS = 4;

const interiorOf = ({ input, options }: Session) => findRelativeInterior(input, options);

export function extent(session: Session): Extent {
  const { kind, ambientDimension, linearity } = session.input;
  const { conflict } = session;
  const interior = conflict
    ? ({ empty: true, conflict, dimension: -1 } as const)
    : session.solved(interiorOf);
  const { dimension } = interior;
  if (interior.empty) {
    const { rows, multipliers } = interior.conflict;
    const sum = kind === 'H' ? wholeSumOf(session, multipliers) : undefined;
    const text = conflictText(session, rows);
    const isNamed = rows.some((row) => rowName(session.document, row) !== undefined);
    return { ambientDimension, dimension, empty: true, reason: isNamed ? text : capitalize(text), sum };
  }
  const dependencies = kind === 'H' ? interior.dependencies : [];
  return {
    ambientDimension,
    dimension,
    empty: false,
    point: writePoint(session, interior.point),
    equations: interior.equations.slice(0, MAX_EQUATIONS).map((row) => constraintText(session, row, true)),
    stated: kind === 'H' ? linearity : [],
    implicit: interior.implicit,
    basis: interior.basis,
    forcing: toRowSet(dependencies.flatMap(supportOf)),
    sums: dependencies.slice(0, MAX_SUMS).map((multipliers) => wholeSumOf(session, multipliers)),
  };
}

export function strictConflict({ document, options }: Session): RowSet {
  return findStrictConflict(document, options);
}
