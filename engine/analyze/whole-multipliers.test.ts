import { expect, test } from 'vitest';
import { read } from '../formats/testing/reading.ts';
import { formatRational, rational } from '../numbers/rational.ts';
import { findInfeasibleSubset } from './infeasible-subset.ts';
import { wholeMultipliers } from './whole-multipliers.ts';

const text = ({ multipliers, factor }) => `${multipliers.map(formatRational)} by ${formatRational(factor)}`;

test('a contradiction has small whole multipliers for the rows as typed', () => {
  const { conflict } = findInfeasibleSubset(read('0.5x <= 1\nx >= 9\ny >= 0').representation);
  expect(text(wholeMultipliers(conflict.multipliers))).toBe('2,1,0 by 7');
});

test('signs stay, an implied row gets a whole factor, and long multipliers are left alone', () => {
  const multipliers = ['-2/3', '0', '4/3'].map(rational);
  expect(text(wholeMultipliers(multipliers))).toBe('-1,0,2 by 3/2');
  expect(text(wholeMultipliers(multipliers, { wholeFactor: true }))).toBe('-2,0,4 by 3');
  expect(text(wholeMultipliers(['1', '1/1000003'].map(rational)))).toBe('1,1/1000003 by 1');
});
