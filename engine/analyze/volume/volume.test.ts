import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floatingPoint } from '../../numbers/arithmetic.ts';
import { determinant } from '../../numbers/linear-algebra.ts';
import { add, magnitude, multiply, negate, rational, toNumber, ZERO } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { rationalDot } from '../../numbers/vectors.ts';
import { affineImage } from '../../transform/affine.ts';
import { intersection, cartesianProduct } from '../../transform/combinations.ts';
import { generate } from '../../transform/families/families.ts';
import { project } from '../../transform/projection/project.ts';
import { H, hullOf, smallPolytope, texts, V } from '../../transform/testing/sets.ts';
import { volume } from './volume.ts';

const factorial = (n) => (n <= 1 ? 1 : n * factorial(n - 1));
const entries = (length) =>
  fc.array(fc.integer({ min: -3, max: 3 }), { minLength: length, maxLength: length });

test.each([1, 2, 3, 4, 5])('volumes in dimension %i have their closed forms', (d) => {
  const of = (name) => volume(generate(name, { dimension: d }));
  expect(of('cube')).toMatchObject({ volume: rational(2 ** d), centroid: range(d).map(() => ZERO) });
  expect(of('cross-polytope').volume).toEqual(rational(`${2 ** d}/${factorial(d)}`));
  expect(of('simplex')).toMatchObject({
    volume: rational(`1/${factorial(d)}`),
    centroid: range(d).map(() => rational(`1/${d + 1}`)),
  });
  const permutahedron = project(generate('permutahedron', { order: d + 1 }), range(d)).representation;
  expect(volume(permutahedron).volume).toEqual(rational((d + 1) ** (d - 1)));
});

test('the 10-cube is measured without its 3,628,800 simplices', () => {
  expect(volume(generate('cube', { dimension: 10 }), { limits: { rays: 2000 } }).volume).toEqual(
    rational(1024),
  );
});

test('an invertible affine map multiplies the volume by its determinant, and carries the centroid along', () => {
  const mapped = smallPolytope().chain((polytope) => {
    const d = polytope.ambientDimension;
    return fc.tuple(fc.constant(polytope), fc.array(entries(d), { minLength: d, maxLength: d }), entries(d));
  });
  const property = fc.property(mapped, ([polytope, matrix, offset]) => {
    const scale = magnitude(rational(determinant(matrix.map((row) => row.map(BigInt)))));
    fc.pre(scale.num !== 0n);
    const before = volume(polytope);
    expect(volume(affineImage(polytope, { matrix, offset }).representation)).toMatchObject({
      volume: multiply(scale, before.volume),
      centroid: matrix.map((row, i) =>
        add(rational(offset[i]), rationalDot(row.map(rational), before.centroid)),
      ),
    });
  });
  fc.assert(property);
});

test('a product has the product of the volumes, and both centroids', () => {
  const factor = smallPolytope({ maxDimension: 3 });
  const property = fc.property(factor, factor, (first, second) => {
    const [a, b, both] = [first, second, cartesianProduct(first, second).representation].map((source) =>
      volume(source),
    );
    expect(both).toMatchObject({
      volume: multiply(a.volume, b.volume),
      centroid: [...a.centroid, ...b.centroid],
    });
  });
  fc.assert(property, { numRuns: 50 });
});

test('the two sides of any cut add up to the volume and the moment of the whole', () => {
  const property = fc.property(smallPolytope({ maxDimension: 5 }), entries(6), (polytope, numbers) => {
    const d = polytope.ambientDimension;
    const cut = numbers.slice(0, d + 1).map(rational);
    fc.pre(cut.some(({ num }) => num !== 0n));
    const moments = (source) => {
      const { volume: size, centroid } = volume(source);
      return [size, ...range(d).map((j) => multiply(size, centroid?.[j] ?? ZERO))];
    };
    const [left, right] = [cut, cut.map(negate)].map((row) =>
      moments(intersection(polytope, H([row])).representation),
    );
    expect(left.map((entry, j) => add(entry, right[j]))).toEqual(moments(polytope));
  });
  fc.assert(property);
});

test('a flat set has volume 0, and a centroid within its own plane', () => {
  const {
    status,
    dimension,
    volume: size,
    centroid,
  } = volume(
    hullOf([
      [0, 0, 0],
      [2, 0, 2],
      [1, 1, 2],
      [0, 1, 1],
    ]),
  );
  expect([status, dimension, size, texts(centroid)]).toEqual(['bounded', 2, ZERO, ['7/9', '4/9', '11/9']]);
});

test('empty and unbounded sets say so', () => {
  expect(volume(H([[-1, 0]]))).toMatchObject({ status: 'empty', volume: ZERO });
  expect(volume(H([[0, 1, 0]]))).toMatchObject({ status: 'unbounded', volume: null });
  expect(volume(V([[0, 1, 0]]))).toMatchObject({ status: 'unbounded', volume: ZERO });
});

test('floating point agrees with exact arithmetic on small integers, and is labelled', () => {
  const arithmetic = floatingPoint();
  const property = fc.property(smallPolytope(), (polytope) => {
    const [exact, float] = [volume(polytope), volume(polytope, { arithmetic })];
    const numbers = (result) => [result.volume, ...result.centroid].map(toNumber);
    expect(float.arithmetic).toEqual(arithmetic);
    expect(numbers(float)).toEqual(numbers(exact).map((value) => expect.closeTo(value, 8)));
  });
  fc.assert(property);
});

test.each([
  [[[0, 0, 0]], [], [0, 0]],
  [[[0, 0, 0]], [0], [0, 0]],
  [
    [
      [1, 2, 3],
      [0, 0, 0],
    ],
    [0],
    [2, 3],
  ],
  [
    [
      [1, 2, 3],
      [1, 2, 3],
    ],
    [0],
    [2, 3],
  ],
  [
    [
      [1, 2, 3],
      [1, 2, 3],
      [1, 2, 3],
    ],
    [0, 1],
    [2, 3],
  ],
])(
  'the single point of the generators %j with linearity %j is its own centroid',
  (rows, linearity, point) => {
    const generators = {
      kind: 'V',
      ambientDimension: 2,
      rows: rows.map((row) => row.map(rational)),
      linearity,
    };
    for (const options of [{}, { arithmetic: floatingPoint() }]) {
      expect(volume(generators, options)).toMatchObject({
        dimension: 0,
        volume: ZERO,
        centroid: point.map(rational),
      });
    }
  },
);
