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

test('a row that would square the number of rays is not carried out', () => {
  const d = 500;
  const signs = range(d).map((i) => range(d + 1).map((j) => (j === i + 1 ? 1 : 0)));
  const cuts = range(20).map((k) => [0, ...range(d).map((j) => ((j * (k + 1)) % 41 < 20 ? 1 : -1))]);
  const options = { stopIfHopeless: true, order: 'min-index', limits: { megabytes: 50 } };
  expect(() => convert(createRepresentation('H', [...signs, ...cuts]), options)).toThrow(hopeless);
});

test('one that will finish is left alone', () => {
  expect(convert(cube(16), { stopIfHopeless: true }).outputSize.rows).toBe(2 ** 16);
});

test('a sample of the edges foresees a row that passes the limit', () => {
  const options = { stopIfHopeless: true, limits: { rays: 300 }, skeleton: 'pairs', order: 'min-index' };
  const signs = range(60).map((i) => range(61).map((j) => (j === i + 1 ? 1 : 0)));
  const cut = [0, ...range(60).map((j) => (-1) ** j)];
  expect(() => convert(createRepresentation('H', [...signs, cut]), options)).toThrow(
    /its next row would make/,
  );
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
