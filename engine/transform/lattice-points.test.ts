import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faceLattice } from '../analyze/faces/faces.ts';
import { volume } from '../analyze/volume/volume.ts';
import { add, toNumber } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { anySmallRepresentation } from '../testing/arbitraries.ts';
import { generate } from './families/families.ts';
import { integerHull, latticePoints } from './lattice-points.ts';
import { recessionCone } from './recession.ts';
import {
  expectSameSet,
  grid,
  H,
  membership,
  refusal,
  smallPolytope,
  texts,
  V,
  withinBox,
} from './testing/sets.ts';

const any = anySmallRepresentation({ maxDimension: 3, maxRows: 6 });

test('the lattice points are those that a search of the box finds, and the integer hull is their hull', () => {
  const property = fc.property(any, (source) => {
    const { ambientDimension } = source;
    const bounded = withinBox(source, 2.5);
    const expected = grid(ambientDimension, [-2, -1, 0, 1, 2]).filter(membership(bounded));
    expect(latticePoints(bounded).points.map((point) => point.map(toNumber))).toEqual(expected);
    expectSameSet(
      integerHull(bounded).representation,
      V(
        expected.map((p) => [1, ...p]),
        { ambientDimension },
      ),
    );
  });
  fc.assert(property, { numRuns: 150 });
});

test("Pick's theorem: a lattice polygon has area I + B/2 - 1", () => {
  const property = fc.property(smallPolytope({ minDimension: 2, maxDimension: 2, reach: 9 }), (polygon) => {
    const area = toNumber(volume(polygon).volume);
    fc.pre(area > 0);
    const { faces } = faceLattice(polygon);
    const edges = faces.filter(({ dimension }) => dimension === 1);
    const ends = ({ below }) => V(below.map((vertex) => [1, ...faces[vertex].point]));
    const boundary = edges.reduce((sum, edge) => sum + latticePoints(ends(edge)).points.length - 1, 0);
    expect(latticePoints(polygon).points.length - boundary / 2 - 1).toBe(area);
  });
  fc.assert(property, { numRuns: 60 });
});

test('an integer hull has whole vertices, the same lattice points, and the same directions', () => {
  const property = fc.property(anySmallRepresentation({ maxDimension: 2, maxRows: 5 }), (source) => {
    const hull = integerHull(source).representation;
    const [inSource, inHull] = [source, hull].map(membership);
    const window = grid(
      source.ambientDimension,
      range(13).map((k) => k - 6),
    );
    expect(window.filter(inHull)).toEqual(window.filter(inSource));
    if (hull.linearity.length === 0) expect(hull.rows.flat().filter(({ den }) => den !== 1n)).toEqual([]);
    if (hull.rows.length > 0)
      expectSameSet(recessionCone(hull).representation, recessionCone(source).representation);
    const found = latticePoints(source);
    if (found.status === 'finite') return;
    const next = found.point.map((entry, j) => add(entry, found.direction[j]));
    expect(next).not.toEqual(found.point);
    expect([found.point, next].map((point) => inHull(point) && point.every(({ den }) => den === 1n))).toEqual(
      [true, true],
    );
  });
  fc.assert(property, { numRuns: 200 });
});

test('an unbounded strip can miss every lattice point', () => {
  const strip = H([
    [-1, 3, -3],
    [2, -3, 3],
  ]);
  expect(latticePoints(strip)).toEqual({ status: 'finite', points: [] });
  expect(integerHull(strip).representation.rows).toEqual([]);
});

test('coordinates beyond 2^53 stay exact', () => {
  const far = 10n ** 30n;
  expect(
    latticePoints(
      V([
        [2, 2n * far - 1n],
        [2, 2n * far + 3n],
      ]),
    ).points.map(texts),
  ).toEqual([[`${far}`], [`${far + 1n}`]]);
});

test('too many points are refused before they are listed', () => {
  const huge = withinBox(H([], { ambientDimension: 2 }), 1e12);
  expect(() => latticePoints(huge)).toThrow(refusal('limit'));
  expect(() => integerHull(huge)).toThrow(refusal('limit'));
  expect(() => latticePoints(generate('cube'), { limits: { rays: 26 } })).toThrow(
    /lattice points .* limit of 26/,
  );
  expect(latticePoints(generate('cube'), { limits: { rays: 27 } }).points).toHaveLength(27);
});
