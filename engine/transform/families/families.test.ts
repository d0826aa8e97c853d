import { expect, test } from 'vitest';
import { countFaces } from '../../analyze/faces/faces.ts';
import { convert } from '../../convert/convert.ts';
import { solveLp } from '../../lp/solve.ts';
import { rational, toNumber } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { refusal } from '../testing/sets.ts';
import { FAMILIES, generate } from './families.ts';

const factorial = (n) => (n <= 1 ? 1 : n * factorial(n - 1));
const choose = (n, k) => (k < 0 || k > n ? 0 : factorial(n) / factorial(k) / factorial(n - k));
const stirling = (n, k) =>
  n === k ? 1 : k === 0 || k > n ? 0 : k * stirling(n - 1, k) + stirling(n - 1, k - 1);
const fVector = (name, values) => countFaces(generate(name, values)).fVector;
const shape = (name, values) => convert(generate(name, values)).shape;

test.each([1, 2, 3, 4, 5])('the f-vectors in dimension %i have their closed forms', (d) => {
  const faces = (count) => range(d).map(count);
  const cube = faces((k) => 2 ** (d - k) * choose(d, k));
  expect(fVector('simplex', { dimension: d })).toEqual(faces((k) => choose(d + 1, k + 1)));
  expect(fVector('cube', { dimension: d })).toEqual(cube);
  expect(fVector('klee-minty', { dimension: d })).toEqual(cube);
  expect(fVector('cross-polytope', { dimension: d })).toEqual(cube.toReversed());
  expect(fVector('permutahedron', { order: d + 1 })).toEqual(
    faces((k) => factorial(d + 1 - k) * stirling(d + 1, d + 1 - k)),
  );
  // Kirkman and Cayley: the ways to draw j diagonals in a (d + 3)-gon.
  const dissections = (j) => (choose(d, j) * choose(d + j + 2, j)) / (j + 1);
  expect(fVector('associahedron', { dimension: d })).toEqual(faces((k) => dissections(d - k)));
});

test.each([
  [2, 5],
  [3, 7],
  [4, 9],
  [5, 10],
  [6, 12],
])('C(%i, %i) attains the upper bound theorem', (d, n) => {
  const [low, high] = [Math.floor(d / 2), Math.ceil(d / 2)];
  const facets = choose(n - high, low) + choose(n - low - 1, high - 1);
  expect(shape('cyclic', { dimension: d, points: n })).toMatchObject({ points: n, facets });
});

test.each([
  [4, 2],
  [5, 2],
  [7, 3],
])('the hypersimplex (%i, %i) has n choose k vertices and 2n facets', (n, k) => {
  expect(shape('hypersimplex', { length: n, ones: k })).toMatchObject({
    dimension: n - 1,
    points: choose(n, k),
    facets: 2 * n,
  });
});

test.each([3, 4])('the Birkhoff polytope of order %i has n! vertices and n^2 facets', (n) => {
  expect(shape('birkhoff', { order: n })).toMatchObject({
    dimension: (n - 1) ** 2,
    points: factorial(n),
    facets: n * n,
  });
});

test.each([
  [3, 4],
  [4, 16],
  [5, 56],
])('the cut polytope on %i nodes has %i facets', (n, facets) => {
  expect(shape('cut', { nodes: n })).toMatchObject({ dimension: choose(n, 2), points: 2 ** (n - 1), facets });
});

test('the Klee-Minty objective has the optimum 5^d', () => {
  expect(solveLp(generate('klee-minty', { dimension: 30 })).value).toEqual(rational(5n ** 30n));
});

test('random points depend on the seed alone, and lie near the sphere', () => {
  const points = (seed) => generate('random', { seed, points: 30, radius: 1000 }).rows;
  expect(points(7)).toEqual(points(7));
  expect(points(7)).not.toEqual(points(8));
  for (const row of points(7))
    expect(Math.abs(Math.hypot(...row.slice(1).map(toNumber)) - 1000)).toBeLessThan(1);
});

test.each(Object.keys(FAMILIES))(
  '%s builds a polytope from its defaults and from its least values',
  (name) => {
    const least = Object.fromEntries(
      FAMILIES[name].parameters.map((parameter) => [parameter.name, parameter.min]),
    );
    expect(shape(name, {}).dimension).toBeGreaterThanOrEqual(3);
    expect(shape(name, least)).toMatchObject({ bounded: true, points: name === 'random' ? 1 : 2 });
  },
);

test('values outside the table are refused with their cause', () => {
  expect(() => generate('permutahedron', { order: 17 })).toThrow(refusal('limit'));
  expect(() => generate('cube', { dimension: 2.5 })).toThrow(/whole number from 1/);
  expect(() => generate('cube', { size: 2 })).toThrow(/no parameter "size"/);
  expect(() => generate('hypersimplex', { ones: 4 })).toThrow(/less than "length"/);
  expect(() => generate('constructor')).toThrow(/no family/);
});
