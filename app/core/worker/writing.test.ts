import { expect, test } from 'vitest';
import { EXACT } from '../../../engine/numbers/arithmetic.ts';
import { rational } from '../../../engine/numbers/rational.ts';
import { sessionOf } from './testing/sessions.ts';
import { toDigits, writeDirection, writeNumber, writePoint, writeRow } from './writing.ts';
import { createSession } from './create-session.ts';

const vector = (...entries) => entries.map((entry) => rational(entry));

test('decimals say whether they are exact, at any magnitude', () => {
  const decimalOf = (...entries) => writePoint(sessionOf('x >= 0'), entries.map(rational)).decimal;
  expect([decimalOf(1, 2), decimalOf('1/4', 2), decimalOf('1/4', '2/3')]).toEqual([
    undefined,
    '= (0.25, 2)',
    '≈ (0.25, 0.666667)',
  ]);
  expect(['-9.87654321e400', '1.5e-400'].map((text) => toDigits(rational(text), 6))).toEqual([
    '-9.87654e400',
    '1.5e-400',
  ]);
});

test('decimal input gets decimal output, unless the switch says otherwise', () => {
  const row = vector(-137857, 50000000);
  expect(writeRow(sessionOf('x >= 0.5'), 'H', row)).toEqual({ exact: 'x >= 0.00275714' });
  expect(writeRow(sessionOf('x >= 0.5', EXACT, 'fractions'), 'H', row)).toEqual({
    exact: '50000000x >= 137857',
  });
  expect(writeNumber(sessionOf('x >= 1', EXACT, 'decimals'), rational('9/4'))).toEqual({ exact: '2.25' });
});

test('a rounded number is marked, and comes with its exact value', () => {
  const session = sessionOf('x >= 0.5');
  expect(writeNumber(session, rational('1/3'))).toEqual({ exact: '1/3', rounded: '≈0.333333' });
  expect(writeNumber(session, rational(152535))).toEqual({ exact: '152535' });
});

test('points and directions have the names of the variables, in the order typed', () => {
  const session = sessionOf('2 oats + 0.5 milk >= 1');
  expect(session.document.variables).toEqual(['milk', 'oats']);
  expect(writePoint(session, vector('9/10', '10/3'))).toEqual({
    exact: 'oats = 10/3, milk = 0.9',
    rounded: 'oats ≈ 3.33333, milk = 0.9',
  });
  expect(writeDirection(session, vector(-4, 1)).exact).toBe('oats +1, milk -4');
  expect(writePoint(sessionOf('e + d + c + b + a >= 0'), vector(1, 0, 0, 2, 0)).exact).toBe(
    'd = 2, a = 1, the rest 0',
  );
});

test('a switch of the numbers keeps the conversion, and any other change does not', () => {
  const first = sessionOf('0 <= x <= 1');
  const next = (change, text = first.text) =>
    createSession({ text, settings: { ...first.settings, ...change } }, undefined, first);
  expect(next({ numbers: 'decimals' }).conversion).toBe(first.conversion);
  expect(next({ order: 'min-index' }).conversion).not.toBe(first.conversion);
  expect(next({}, '0 <= x <= 2').conversion).not.toBe(first.conversion);
});
