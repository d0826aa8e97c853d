import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { range } from '../../numbers/row-sets.ts';
import { outputAdjacency } from '../adjacency.ts';
import { convert, convertWith } from '../convert.ts';
import { zeroSetsOf } from '../shape.ts';
import { cubeVertices, momentCurve, points, randomPoints } from '../testing/inputs.ts';
import { writeOutput } from '../write-output.ts';
import { PlainBitsets } from './bitsets.ts';
import { IntList } from './buffers.ts';
import { PlainRays } from './plain-rays.ts';
import { createBitsets, SimdBitsets } from './simd-bitsets.ts';

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

test('Node gets the WebAssembly search', () => {
  expect(createBitsets()).toBeInstanceOf(SimdBitsets);
});

test('a host without WebAssembly gets the same answer', () => {
  const input = randomPoints(30, 7, 3, 1);
  const expected = writeOutput(convert(input));
  vi.stubGlobal('WebAssembly', undefined);
  onTestFinished(vi.unstubAllGlobals);
  const conversion = convert(input);
  expect([conversion.run.rays.constructor, createBitsets().constructor]).toEqual([PlainRays, PlainBitsets]);
  expect(writeOutput(conversion)).toBe(expected);
});

test.each([
  ['narrow sets', randomPoints(36, 8, 2, 1)],
  ['wide sparse sets', randomPoints(150, 5, 9, 2)],
  ['wide dense sets and few rays', cubeVertices(8)],
  ['wide dense sets and many rays', randomPoints(260, 8, 2, 3)],
  [
    'rays with hundreds of rows',
    points(
      range(256)
        .filter((k) => k % 7)
        .map((k) => range(8).map((j) => (k >> j) & 1)),
    ),
  ],
])('WebAssembly, plain bitsets and the edge graph agree on %s', (_, input) => {
  const run = (options) => writeOutput(convertWith(input, { order: 'lex-min', ...options }));
  const expected = run({ skeleton: 'graph' });
  expect(run({ skeleton: 'pairs', createBitsets: () => new SimdBitsets() })).toBe(expected);
  expect(run({ skeleton: 'pairs', createBitsets: () => new PlainBitsets() })).toBe(expected);
  expect(writeOutput(convert(input))).toBe(expected);
});

test('a search so large that its members are clustered finds the edges of the graph', () => {
  const input = randomPoints(34, 11, 3, 4);
  const [pairs, graph] = ['pairs', 'graph'].map((skeleton) =>
    convertWith(input, { order: 'lex-min', skeleton }),
  );
  expect(pairs.outputSize.rows).toBeGreaterThan(10_000);
  expect(writeOutput(pairs)).toBe(writeOutput(graph));
});

test.each([
  ['narrow', randomPoints(24, 8, 2, 5)],
  ['wide', randomPoints(120, 7, 2, 6)],
  ['transposed', convert(randomPoints(22, 7, 2, 7)).output],
])('both bitsets find the same edges among all the rays, for %s sets', (_, input) => {
  const conversion = convertWith(input, {});
  const { universe, sets } = zeroSetsOf(conversion);
  const [simd, plain] = [new SimdBitsets(), new PlainBitsets()].map((bitsets) => {
    const edges = new IntList();
    bitsets.reserve(sets.length, universe);
    sets.forEach((set, slot) => set.forEach((stamp) => bitsets.insert(slot, stamp)));
    bitsets.findAllEdges(sets.length, conversion.run.dimension - 2, edges);
    return range(edges.length / 2)
      .map((k) => `${edges.items[2 * k]} ${edges.items[2 * k + 1]}`)
      .sort();
  });
  expect(simd.length).toBeGreaterThanOrEqual(sets.length * (conversion.run.dimension - 1));
  expect(simd).toEqual(plain);
});

test.each([
  ['simple rays', randomPoints(1200, 3, 1e6, 8), 'PairSearch EdgeGraph'],
  ['some degenerate ones', randomPoints(1200, 3, 9, 9), 'PairSearch EdgeGraph'],
  ['more and more degenerate ones', randomPoints(1500, 6, 3, 10), 'PairSearch EdgeGraph PairSearch'],
])('a run with %s changes its skeleton on the way, and ends the same', (_, input, changes) => {
  const seen = ['PairSearch'];
  const onRow = ({ skeleton }, _row, cut) => {
    if (cut && skeleton.current.constructor.name !== seen.at(-1))
      seen.push(skeleton.current.constructor.name);
  };
  const changing = convertWith(input, { order: 'random', simd: true, switchThreshold: 1e6, onRow });
  expect(seen.join(' ')).toContain(changes);
  expect(writeOutput(changing)).toBe(
    writeOutput(convertWith(input, { order: 'lex-min', skeleton: 'pairs' })),
  );
});

test('many rows in a low dimension are won by the random order', () => {
  expect(convertWith(randomPoints(6000, 4, 1e6, 11), {}).run.schedule.order).toBe('random');
});

test.each([
  [20, 8, 1n],
  [18, 12, 7n],
  [90, 4, 1n],
  [14, 6, 10n ** 30n],
])('the cyclic polytope on %i points in R^%i has the facets that Gale counted', (count, dimension, step) => {
  const half = dimension / 2;
  const conversion = convert(momentCurve(count, dimension, step));
  expect(conversion.shape.facets).toBe((count * choose(count - half, half)) / (count - half));
  expect(outputAdjacency(conversion).sets.every((set) => set.length === dimension)).toBe(true);
});

test('conflict lists find the same hull as scanning every ray', () => {
  for (const input of [
    randomPoints(2000, 3, 12, 4),
    randomPoints(2000, 3, 1e6, 5),
    randomPoints(900, 2, 50, 6),
  ]) {
    expect(writeOutput(convert(input))).toBe(writeOutput(convertWith(input, { skeleton: 'pairs' })));
  }
});

test('every point of a paraboloid is a vertex, and Euler holds', () => {
  const grid = range(900).map((k) => [k % 30, Math.floor(k / 30)]);
  const conversion = convert(points(grid.map(([x, y]) => [x, y, x * x + y * y])));
  const edges = outputAdjacency(conversion).sets.flat().length / 2;
  expect(conversion.shape.points).toBe(900);
  expect(conversion.shape.points - edges + conversion.shape.facets).toBe(2);
});

describe('limits', () => {
  const cube = convert(cubeVertices(9)).output;

  test('a limit on rays is exact, and named', () => {
    expect(convert(cube, { limits: { rays: 512 } }).shape.points).toBe(512);
    expect(() => convert(cube, { limits: { rays: 511 } })).toThrow(/intermediate rays than the limit of 511/);
  });

  test('a limit on memory is named', () => {
    expect(() => convert(momentCurve(24, 12), { limits: { megabytes: 1 } })).toThrow(/limit of 1 MB/);
  });

  test('the automatic order stays within a limit that a bad order breaks', () => {
    const limits = { rays: 300 };
    expect(() => convert(cubeVertices(9), { order: 'random', limits })).toThrow(/limit of 300/);
    expect(convert(cubeVertices(9), { limits }).shape.facets).toBe(18);
  });
});

test('progress counts up to the number of rows', () => {
  const seen = [];
  convert(momentCurve(18, 8), { onProgress: (progress) => seen.push(progress) });
  expect(seen.map(({ done }) => done)).toEqual(seen.map(({ done }) => done).toSorted((a, b) => a - b));
  expect(seen.at(-1)).toMatchObject({ done: 17, total: 18 });
});
