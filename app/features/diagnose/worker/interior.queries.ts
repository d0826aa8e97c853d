import { findRelativeInterior, interiorLp } from '../../../../engine/analyze/interior.ts';
import { locatePoint } from '../../../../engine/analyze/locate.ts';
import { shootRay } from '../../../../engine/analyze/ray-shooting.ts';
import { findRestrictedFace, type Restriction } from '../../../../engine/analyze/restricted-face.ts';
import { rowName } from '../../../../engine/formats/names.ts';
import { add, negate, ONE } from '../../../../engine/numbers/rational.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
import { rationalDot, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Side } from '../../../core/target.ts';
import { writeDocument } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import { senseOf, wholeSumOf, writeCombination, type Sum, type SumTerm } from '../../../core/worker/sums.ts';
import {
  inputRowText,
  writeNumber,
  writePoint,
  writeRow,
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
      readonly combination?: Written;
    }
  | {
      readonly place: 'outside';
      readonly violated: RowSet;
      /** For the first few of them. */
      readonly excesses: readonly { readonly row: number; readonly text: string; readonly by: Written }[];
      readonly separator: Written;
    };

const MAX_EXCESSES = 6;

export function locate(session: Session, probe: Vector): Placement {
  const { input, options } = session;
  const location = locatePoint(input, probe, options);
  if (location.place !== 'outside') {
    const { place, face, multipliers } = location;
    return { place, ...face, combination: multipliers && writeCombination(session, multipliers) };
  }
  const excesses = location.violated.slice(0, MAX_EXCESSES).map((row) => {
    const slack = rationalDot(input.rows[row], [ONE, ...probe]);
    return {
      row,
      text: rowName(session.document, row) ?? inputRowText(session, row),
      by: writeNumber(session, slack.num < 0n ? negate(slack) : slack),
    };
  });
  return {
    place: 'outside',
    violated: location.violated,
    excesses,
    separator: writeRow(session, 'H', location.inequality),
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
  | { readonly exists: false; readonly row?: number; readonly sum?: Sum; readonly combination: Written };

const STRICT = { '<=': '<', '>=': '>' } as const;

export function restrict(session: Session, restriction: Restriction): FaceVerdict {
  const { input, options } = session;
  const face = findRestrictedFace(input, restriction, options);
  if (face.exists) {
    return face.proof === 'point'
      ? { exists: true, point: face.point, witness: writePoint(session, face.point) }
      : { exists: true, witness: writeRow(session, 'H', face.inequality) };
  }
  const { row } = face;
  const multipliers =
    row === undefined ? face.multipliers : face.multipliers.with(row, add(face.multipliers[row], ONE));
  const combination = writeCombination(session, multipliers);
  if (input.kind === 'V') return { exists: false, row, combination };
  const sum = wholeSumOf(session, multipliers);
  const relationOf = (term: SumTerm) => {
    if (restriction.tight?.includes(term.row)) return '=';
    return term.row === row && term.relation !== '=' ? STRICT[senseOf(session, term.row)] : term.relation;
  };
  const terms = sum.terms.map((term): SumTerm => ({ ...term, relation: relationOf(term) }));
  const sense = sum.total.relation === '>=' ? '>=' : '<=';
  const total = { ...sum.total, relation: row === undefined ? sense : STRICT[sense] } as const;
  return { exists: false, row, combination, sum: terms.length > 0 ? { terms, total } : undefined };
}
