import { describeCombination } from '../../../../engine/analyze/explain.ts';
import { findRelativeInterior, interiorLp } from '../../../../engine/analyze/interior.ts';
import { locatePoint } from '../../../../engine/analyze/locate.ts';
import { shootRay } from '../../../../engine/analyze/ray-shooting.ts';
import { findRestrictedFace, type Restriction } from '../../../../engine/analyze/restricted-face.ts';
import { add, negate, ONE } from '../../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import { rationalDot, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Side } from '../../../core/target.ts';
import { writeDocument } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import { sumOf, type Sum } from '../../../core/worker/sums.ts';
import {
  constraintText,
  inputRowText,
  numberText,
  writeNumber,
  writePoint,
  type Written,
} from '../../../core/worker/writing.ts';

/** Where a probe may start; undefined if the set is empty. */
export function point({ input, options }: Session): Vector | undefined {
  const interior = findRelativeInterior(input, options);
  return interior.empty ? undefined : interior.point;
}

/** The interior-finding program, as a text in the form of the present one. */
export function program(session: Session): string {
  const { variables, format } = session.document;
  let slack = 'slack';
  while (variables.includes(slack)) slack += '_';
  const form = format === 'polyhedra' ? 'polyhedra' : 'readable';
  return writeDocument(session, interiorLp(session.input), form, [...variables, slack]);
}

export type Placement =
  | {
      readonly place: 'interior' | 'boundary';
      readonly rows: RowSet;
      readonly dimension: number;
      readonly combination?: string;
    }
  | {
      readonly place: 'outside';
      readonly violated: RowSet;
      /** For the first few of them. */
      readonly excesses: readonly { readonly row: number; readonly text: string; readonly by: string }[];
      readonly separator: string;
    };

const MAX_EXCESSES = 6;

export function locate(session: Session, probe: Vector): Placement {
  const { input, options } = session;
  const location = locatePoint(input, probe, options);
  if (location.place !== 'outside') {
    const { place, face, multipliers, arithmetic } = location;
    return { place, ...face, combination: multipliers && describeCombination(multipliers, arithmetic) };
  }
  const excesses = location.violated.slice(0, MAX_EXCESSES).map((row) => {
    const slack = rationalDot(input.rows[row], [ONE, ...probe]);
    return {
      row,
      text: inputRowText(session, row),
      by: numberText(session, slack.num < 0n ? negate(slack) : slack),
    };
  });
  return {
    place: 'outside',
    violated: location.violated,
    excesses,
    separator: constraintText(session, location.inequality),
  };
}

export interface Shot {
  /** Generators have no rows to hit, so the ray meets the facets of the result. */
  readonly side: Side;
  readonly ignored: RowSet;
  readonly hit?: {
    readonly row: number;
    readonly ties: RowSet;
    readonly step: Written;
    readonly point: Written;
  };
}

export function shoot(session: Session, { point, direction }: { point: Vector; direction: Vector }): Shot {
  const side = session.input.kind === 'H' ? 'input' : 'output';
  const shot = shootRay(
    side === 'input' ? session.input : session.conversion.output,
    point,
    direction,
    session.options,
  );
  if (!shot.hit) return { side, ignored: shot.ignored };
  const hit = {
    row: shot.row,
    ties: shot.ties,
    step: writeNumber(session, shot.step),
    point: writePoint(session, shot.point),
  };
  return { side, ignored: shot.ignored, hit };
}

export type FaceVerdict =
  | { readonly exists: true; readonly point?: Vector; readonly witness: Written }
  /** `row` is the strict row that cannot be; without it, the tight rows cannot all be tight. */
  | { readonly exists: false; readonly row?: number; readonly sum?: Sum; readonly combination: string };

export function restrict(session: Session, restriction: Restriction): FaceVerdict {
  const { input, options } = session;
  const face = findRestrictedFace(input, restriction, options);
  if (face.exists) {
    return face.proof === 'point'
      ? { exists: true, point: face.point, witness: writePoint(session, face.point) }
      : { exists: true, witness: { exact: constraintText(session, face.inequality) } };
  }
  const { row, arithmetic } = face;
  const multipliers =
    row === undefined ? face.multipliers : face.multipliers.with(row, add(face.multipliers[row], ONE));
  const combination = describeCombination(multipliers, arithmetic);
  if (input.kind === 'V') return { exists: false, row, combination };
  const sum = sumOf(session, multipliers);
  const relationOf = (term: Sum['terms'][number]) =>
    restriction.tight?.includes(term.row)
      ? '='
      : term.row === row && term.relation !== '='
        ? '<'
        : term.relation;
  const terms = sum.terms.map((term) => ({ ...term, relation: relationOf(term) }));
  const total = { ...sum.total, relation: row === undefined ? '<=' : '<' };
  return { exists: false, row, combination, sum: terms.length > 0 ? { terms, total } : undefined };
}
