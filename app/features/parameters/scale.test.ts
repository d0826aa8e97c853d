import { expect, test } from 'vitest';
import { read } from '../../../engine/formats/testing/reading.ts';
import { formatRational, rational } from '../../../engine/numbers/rational.ts';
import { isStop, nearestStop, scaleOf, spellLike, valueAt } from './scale.ts';

test.each([
  ['18', '0 1 .. 49 50'],
  ['-3', '-10 -19/2 .. -1/2 0'],
  ['0', '-5 -9/2 .. 9/2 5'],
  ['18 in [0, 100]', '0 1 .. 99 100'],
  ['1/2 in [0, 1]', '0 1/20 .. 19/20 1'],
  ['3 in [1, 10] step 2', '1 3 .. 9 10'],
  ['7 step 5', '0 2 .. 47 50'],
])('the slider of let b = %s stops at %s, and at that value', (typed, stops) => {
  const [parameter] = read(`let b = ${typed}\nx <= b`).parameters;
  const scale = scaleOf(parameter);
  const at = (stop) => formatRational(valueAt(scale, stop));
  expect([at(0), at(1), '..', at(scale.last - 1), at(scale.last)].join(' ')).toBe(stops);
  expect(isStop(scale, parameter.value)).toBe(true);
  for (let stop = 0; stop <= scale.last; stop++) expect(nearestStop(scale, valueAt(scale, stop))).toBe(stop);
});

test.each([
  ['18', false, '37/2', '37/2'],
  ['18', true, '37/2', '18.5'],
  ['0.5', true, '1', '1.0'],
  ['0.5', true, '1/3', '1/3'],
  ['25%', false, '3/10', '30%'],
  ['25%', false, '1/8', '1/8'],
])('in place of %s (decimals: %s), %s is written %s', (typed, hasDecimals, value, spelled) => {
  expect(spellLike(typed, hasDecimals, rational(value))).toBe(spelled);
});
