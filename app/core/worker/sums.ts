import { wholeMultipliers } from '../../../engine/analyze/whole-multipliers.ts';
import { constraintAsTyped, type TypedConstraint } from '../../../engine/formats/as-typed.ts';
import { linearForm, type Notation } from '../../../engine/formats/describe-row.ts';
import { rowLabel } from '../../../engine/formats/names.ts';
import { factorInSum, senseOfRow, type Sense } from '../../../engine/lp/duality/program.ts';
import { negate, toNumber, ZERO, type Rational } from '../../../engine/numbers/rational.ts';
import { linearCombination, supportOf, type Vector } from '../../../engine/numbers/vectors.ts';
import type { Session } from './session.ts';
import { inputNotation, resultNotation, shownOrder, write, type Written } from './writing.ts';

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

export function senseOf(session: Session, row: number): Sense {
  return senseOfRow(session.document, row, session.cached(shownOrder));
}

export function factorOf(session: Session, row: number, multiplier: Rational, sense: Sense): Rational {
  return factorInSum(multiplier, senseOf(session, row), sense);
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
