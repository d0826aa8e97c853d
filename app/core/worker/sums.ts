import { wholeMultipliers } from '../../../engine/analyze/whole-multipliers.ts';
import { constraintAsTyped, isTypedAsUpper, type TypedConstraint } from '../../../engine/formats/as-typed.ts';
import { linearForm, type Notation } from '../../../engine/formats/describe-row.ts';
import { rowLabel } from '../../../engine/formats/names.ts';
import { leadingCoefficient } from '../../../engine/formats/readable-row.ts';
import { negate, toNumber, ZERO, type Rational } from '../../../engine/numbers/rational.ts';
import { linearCombination, supportOf, type Vector } from '../../../engine/numbers/vectors.ts';
import type { Session } from './session.ts';
import { inputNotation, resultNotation, shownOrder, write, type Written } from './writing.ts';

export type Sense = '<=' | '>=';

export interface SumLine {
  readonly left: string;
  readonly relation: TypedConstraint['relation'];
  readonly right: Written;
}

export interface SumTerm extends SumLine {
  readonly row: number;
  readonly name: string;
  readonly factor: Written;
}

/** Multiples of input rows as they were typed, and what they add up to. */
export interface Sum {
  readonly terms: readonly SumTerm[];
  readonly total: SumLine;
}

/** In floating point, what the tolerance counts as zero is shown as zero. */
export function denoised({ settings: { arithmetic } }: Session, value: Rational): Rational {
  return arithmetic.kind === 'float' && Math.abs(toNumber(value)) <= arithmetic.tolerance ? ZERO : value;
}

/** Whether the row `b + a.x >= 0` is shown with the sides of `-a.x <= b`, or with those of `a.x >= -b`. */
export function senseOf(session: Session, row: number): Sense {
  const typed = session.document.typedRows.at(row);
  const isUpper = typed?.relation
    ? isTypedAsUpper(typed)
    : (leadingCoefficient(session.input.rows[row], session.cached(shownOrder))?.num ?? -1n) < 0n;
  return isUpper ? '<=' : '>=';
}

/**
 * What the sides of a row, as shown, are multiplied by in a sum of the given sense. In the proof of an optimum the
 * right sides add up to the optimum, so this is the row's shadow price per unit of its right side as typed.
 */
export function factorOf(session: Session, row: number, multiplier: Rational, sense: Sense): Rational {
  return senseOf(session, row) === sense ? multiplier : negate(multiplier);
}

/** The sense that turns the fewest rows round. */
function prevailingSense(session: Session, multipliers: Vector): Sense {
  const used = supportOf(multipliers);
  const turned = used.filter((row) => factorOf(session, row, multipliers[row], '<=').num < 0n);
  return 2 * turned.length > used.length ? '>=' : '<=';
}

/**
 * Multiples of H rows that add up by columns. Each row stays as it was typed, so one that faces the other way has a
 * negative factor. The total is the sum itself, not what the certificate claims for it.
 */
export function sumOf(
  session: Session,
  multipliers: Vector,
  sense = prevailingSense(session, multipliers),
): Sum {
  const { document, input } = session;
  const written = (value: Rational) => write(session, ({ number }) => number(value));
  const terms = supportOf(multipliers).map((row): SumTerm => {
    const { left, relation, right } = constraintAsTyped(document, row, session.cached(inputNotation));
    const factor = written(factorOf(session, row, multipliers[row], sense));
    return { row, name: rowLabel(document, row), factor, left, relation, right: { exact: right } };
  });
  const [constant, ...normal] = linearCombination(input.rows, multipliers, input.ambientDimension + 1).map(
    (entry) => denoised(session, entry),
  );
  const order = [...new Set([...(document.objectiveOrder ?? []), ...session.cached(shownOrder)])];
  const left = linearForm(sense === '<=' ? normal.map(negate) : normal, {
    ...session.cached(resultNotation),
    order,
  });
  return {
    terms,
    total: { left, relation: sense, right: written(sense === '<=' ? constant : negate(constant)) },
  };
}

/** For a proof whose scale is free: small whole multipliers, where there are such. */
export function wholeSumOf(session: Session, multipliers: Vector): Sum {
  return sumOf(session, wholeMultipliers(multipliers).multipliers);
}

/** `2 × budget + 1/2 row 4`. */
export function combinationText({ document }: Session, multipliers: Vector, { number }: Notation): string {
  const names = multipliers.map(({ num }, row) => (num === 0n ? '' : rowLabel(document, row)));
  // A name may begin with a digit, or be a phrase.
  const term = (size: string, name: string) => `${size} ${/^row \d+$/.test(name) ? '' : '× '}${name}`;
  return linearForm(multipliers, { number, names, term });
}

export function writeCombination(session: Session, multipliers: Vector): Written {
  return write(session, (notation) => combinationText(session, multipliers, notation));
}
