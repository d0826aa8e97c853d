import { negate, type Rational } from '../../../../engine/numbers/rational.ts';
import { linearCombination, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { shownOrder } from '../../../core/worker/writing.ts';
import type { ColumnSum } from './step.ts';
import { numberText, termOf } from './wording.ts';

export interface Summand {
  readonly name: string;
  readonly factor: Rational;
  readonly row: Vector;
  readonly linear: boolean;
}

/** Every row is written as `a.x ≥ −b`. The total is worked out from the lines, so the table can be checked by hand. */
export function columnSum(session: Session, summands: readonly Summand[], cancelled?: number): ColumnSum {
  const { variables } = session.document;
  const used = session.cached(shownOrder).filter((j) => summands.some(({ row }) => row[j + 1].num !== 0n));
  const line = (name: string, row: Vector, linear: boolean) => {
    const terms = used.map((j) => termOf(session, row[j + 1], variables[j]));
    const first = terms.findIndex(({ sign }) => sign !== '');
    if (first < 0) terms[Math.max(0, terms.length - 1)] = { sign: '', size: '0', name: '' };
    else if (terms[first].sign === '+') terms[first] = { ...terms[first], sign: '' };
    return { name, terms, relation: linear ? '=' : '≥', right: numberText(session, negate(row[0])) };
  };
  const total = linearCombination(
    summands.map(({ row }) => row),
    summands.map(({ factor }) => factor),
    variables.length + 1,
  );
  return {
    lines: summands.map(({ name, factor, row, linear }) => ({
      ...line(name, row, linear),
      factor: numberText(session, factor),
    })),
    total: line(
      'Sum',
      total,
      summands.every(({ linear }) => linear),
    ),
    cancelled: cancelled === undefined ? undefined : used.indexOf(cancelled),
  };
}
