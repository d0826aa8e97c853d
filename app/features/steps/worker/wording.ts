import { constraintOf, generatorOf, linearForm } from '../../../../engine/formats/describe-row.ts';
import type { Kind } from '../../../../engine/model/representation.ts';
import {
  add,
  formatRational,
  magnitude,
  multiply,
  negate,
  ZERO,
} from '../../../../engine/numbers/rational.ts';
import type { Rational } from '../../../../engine/numbers/rational.ts';
import { range } from '../../../../engine/numbers/row-sets.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { inputNotation, linearRows, resultNotation } from '../../../core/worker/writing.ts';
import { count } from '../../../../engine/formats/words.ts';
import type { ColumnSum, Group, Item, Term } from './step.ts';

const RELATIONS = { '<=': '≤', '>=': '≥', '=': '=' };
const MAX_ITEMS = 40;

const withMinus = (text: string) => text.replace(/(?<=^| )-/g, '−');
/** A formula is not broken across lines, unless it is long. */
const unbroken = (text: string) => (text.length > 32 ? text : text.replaceAll(' ', '\u00a0'));

export const numberText = (value: Rational) => withMinus(formatRational(value));
export const pointText = (point: Vector) => unbroken(`(${point.map(numberText).join(', ')})`);
/** Many or long coordinates would drown a sentence. The dictionary has them all. */
export const placeText = (point: Vector) => (pointText(point).length > 48 ? 'this point' : pointText(point));
export const relate = (left: string, relation: string, right: string) =>
  unbroken(`${left} ${relation} ${right}`);

export function formText(session: Session, [constant, ...normal]: Vector): string {
  return withMinus(linearForm(normal, session.cached(resultNotation), constant));
}

/** `x + y ≤ 3`, `(1, 2)` or `ray (0, 1)`. */
export function rowText(
  session: Session,
  kind: Kind,
  row: Vector,
  linear = false,
  notation = session.cached(resultNotation),
): string {
  if (kind === 'H') {
    const { left, relation, right } = constraintOf(row, linear, notation);
    return relate(withMinus(left), RELATIONS[relation], withMinus(right));
  }
  const { type, coordinates } = generatorOf(row, linear);
  return `${type === 'point' ? '' : `${type}\u00a0`}${pointText(coordinates)}`;
}

export function typedRow(session: Session, row: number): string {
  const { kind, rows } = session.input;
  return rowText(
    session,
    kind,
    rows[row],
    session.cached(linearRows).has(row),
    session.cached(inputNotation),
  );
}

/** `1 vertex is`, `3 vertices are`. */
export const countIs = (amount: number, noun: string) =>
  `${count(amount, noun)} ${amount === 1 ? 'is' : 'are'}`;

export function termOf(value: Rational, name: string): Term {
  if (value.num === 0n) return { sign: '', size: '', name: '' };
  const size = formatRational(magnitude(value));
  return { sign: value.num < 0n ? '−' : '+', size: size === '1' ? '' : size, name };
}

/** No group at all if there are no things. */
export function group<T>(
  title: string,
  role: Group['role'],
  things: readonly T[],
  itemOf: (thing: T) => Item,
): Group[] {
  if (things.length === 0) return [];
  return [{ title, role, total: things.length, items: things.slice(0, MAX_ITEMS).map(itemOf) }];
}

export interface Summand {
  readonly name: string;
  readonly factor: Rational;
  readonly row: Vector;
  readonly linear: boolean;
}

/** Every row is written as `a.x ≥ −b`. The total is worked out from the lines, so the table can be checked by hand. */
export function columnSum(session: Session, summands: readonly Summand[], cancelled?: number): ColumnSum {
  const { variables } = session.document;
  const used = range(variables.length).filter((j) => summands.some(({ row }) => row[j + 1].num !== 0n));
  const line = (name: string, row: Vector, linear: boolean) => {
    const terms = used.map((j) => termOf(row[j + 1], variables[j]));
    const first = terms.findIndex(({ sign }) => sign !== '');
    if (first < 0) terms[Math.max(0, terms.length - 1)] = { sign: '', size: '0', name: '' };
    else if (terms[first].sign === '+') terms[first] = { ...terms[first], sign: '' };
    return { name, terms, relation: linear ? '=' : '≥', right: numberText(negate(row[0])) };
  };
  const total = range(variables.length + 1).map((j) =>
    summands.reduce((sum, { factor, row }) => add(sum, multiply(factor, row[j])), ZERO),
  );
  return {
    lines: summands.map(({ name, factor, row, linear }) => ({
      ...line(name, row, linear),
      factor: numberText(factor),
    })),
    total: line(
      'Sum',
      total,
      summands.every(({ linear }) => linear),
    ),
    cancelled: cancelled === undefined ? undefined : used.indexOf(cancelled),
  };
}
