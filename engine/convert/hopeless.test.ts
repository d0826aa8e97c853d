import { expect, test } from 'vitest';
import { denseRows } from '../model/sparse-rows.ts';
import { createRepresentation } from '../model/representation.ts';
import { ONE } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { DEFAULT_LIMITS } from '../work.ts';
import { convert } from './convert.ts';

const cube = (d) =>
  createRepresentation(
    'H',
    range(2 * d).map((k) => [1, ...range(d).map((j) => (j === k >> 1 ? (-1) ** k : 0))]),
  );
const hopeless = expect.objectContaining({ code: 'hopeless' });

test('a run that doubles with each row stops long before any limit', () => {
  let most = 0;
  const onProgress = ({ rays }) => (most = Math.max(most, rays));
  expect(() => convert(cube(60), { stopIfHopeless: true, onProgress })).toThrow(hopeless);
  expect(most).toBeLessThan(DEFAULT_LIMITS.rays / 10);
});

test('one that will finish is left alone', () => {
  expect(convert(cube(16), { stopIfHopeless: true }).outputSize.rows).toBe(2 ** 16);
});

test('a huge sparse model is refused before its rows are written out', () => {
  // Written out, these rows would pass the limit on entries, which is another error.
  const rows = denseRows(
    range(20_000).map((j) => ({ columns: [j + 1], values: [ONE] })),
    20_001,
  );
  const orthant = { kind: 'H', ambientDimension: 20_000, rows, linearity: [] };
  expect(() => convert(orthant, { stopIfHopeless: true })).toThrow(hopeless);
});
