import { linearForm, type Notation } from '../../../engine/formats/describe-row.ts';
import { magnitude, negate, toNumber, ZERO, type Rational } from '../../../engine/numbers/rational.ts';
import { linearCombination, supportOf, type Vector } from '../../../engine/numbers/vectors.ts';
import { rowLabel } from '../../../engine/formats/names.ts';
import type { Session } from './session.ts';
import { inputNotation, linearRows, numberText, resultNotation } from './writing.ts';

export interface SumLine {
  readonly left: string;
  readonly relation: string;
  readonly right: string;
}

/** Multiples of input rows, and what they add up to. */
export interface Sum {
  readonly terms: readonly (SumLine & {
    readonly row: number;
    readonly name: string;
    readonly factor: string;
  })[];
  readonly total: SumLine;
}

/** In floating point, what the tolerance counts as zero is shown as zero. */
export function denoised({ settings: { arithmetic } }: Session, value: Rational): Rational {
  return arithmetic.kind === 'float' && Math.abs(toNumber(value)) <= arithmetic.tolerance ? ZERO : value;
}

function sides([constant, ...normal]: Vector, sense: '<=' | '>=', notation: Notation): SumLine {
  return {
    left: linearForm(sense === '<=' ? normal.map(negate) : normal, notation),
    relation: sense,
    right: notation.number(sense === '<=' ? constant : negate(constant)),
  };
}

/**
 * Multiples of H rows, all turned the same way so that they add up by columns. The total is the sum itself,
 * not what the certificate claims for it. An equation with a negative multiplier is shown with its sides negated.
 */
export function sumOf(session: Session, multipliers: Vector, sense: '<=' | '>=' = '<='): Sum {
  const { rows, ambientDimension } = session.input;
  const linear = session.cached(linearRows);
  const used = supportOf(multipliers);
  const total = linearCombination(rows, multipliers, ambientDimension + 1).map((entry) =>
    denoised(session, entry),
  );
  const terms = used.map((row) => ({
    row,
    name: rowLabel(session.document, row),
    factor: numberText(session, magnitude(multipliers[row])),
    ...sides(
      multipliers[row].num < 0n ? rows[row].map(negate) : rows[row],
      sense,
      session.cached(inputNotation),
    ),
    ...(linear.has(row) && { relation: '=' }),
  }));
  return { terms, total: sides(total, sense, session.cached(resultNotation)) };
}
