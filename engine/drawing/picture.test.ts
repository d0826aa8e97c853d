import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findInfeasibleSubset } from '../analyze/infeasible-subset.ts';
import { convert } from '../convert/convert.ts';
import { incidenceOf } from '../convert/incidence.ts';
import { createRepresentation } from '../model/representation.ts';
import { floatingPoint } from '../numbers/arithmetic.ts';
import * as vec from '../numbers/float-vectors.ts';
import { range } from '../numbers/row-sets.ts';
import { dot } from '../numbers/vectors.ts';
import { anySmallRepresentation, smallRepresentation } from '../testing/arbitraries.ts';
import { drawConflict } from './conflict.ts';
import { positionsOf } from './drawing.ts';
import { isStretched } from './frame.ts';
import { lensesFor } from './lens.ts';
import { drawPicture } from './picture.ts';
import { boundsOf } from './positions.ts';
import { converted, coordinatesAt, cube, read, withRole } from './testing/shapes.ts';

const lengthOf = ({ from, to }) => vec.distance(to, from);
const sizeOf = ({ drawing }) => {
  const { low, high } = boundsOf(positionsOf(drawing));
  return vec.subtract(high, low);
};

test('every lens that suits a polyhedron draws it, with links that are true incidences', () => {
  const used = new Set();
  fc.assert(
    fc.property(anySmallRepresentation({ maxDimension: 5 }), (input) => {
      const conversion = convert(input);
      if (conversion.shape.dimension < 0) return;
      const { H, V } = incidenceOf(conversion);
      for (const kind of lensesFor(conversion.shape)) {
        used.add(kind);
        const picture = drawPicture(conversion, { lens: { kind } });
        const { polygons, strokes, dots } = picture.drawing;
        expect(picture.lens.kind).toBe(kind);
        expect(structuredClone(picture)).toEqual(picture);
        expect(positionsOf(picture.drawing).flat().every(Number.isFinite)).toBe(true);
        if (kind !== 'slice') expect(polygons.length + strokes.length + dots.length).toBeGreaterThan(0);
        for (const { link, cut } of [...polygons, ...strokes, ...dots]) {
          if (cut) expect(link).toBeUndefined();
          if (link?.kind !== 'face') continue;
          const holds = (generator) => link.inequalities.every((row) => dot(H.rows[row], generator) === 0n);
          expect(link.generators).toEqual(range(V.rows.length).filter((row) => holds(V.rows[row])));
        }
      }
    }),
    { numRuns: 150 },
  );
  expect(used.size).toBe(6);
});

describe('floats come last', () => {
  const unit = drawPicture(converted(cube(3)));
  test.each([
    ['a box of size 1e-9 at offset 1e12', '1000000000000', '1000000000000.000000001'],
    ['a box beyond 1e308', '1e400', '2e400'],
    ['a box below 1e-308', '-1e-400', '0'],
  ])('%s is drawn like the unit cube', (_, low, high) => {
    expect(drawPicture(converted(cube(3, low, high))).drawing.polygons).toEqual(unit.drawing.polygons);
  });

  test('a long thin shape gets a scale for each axis, unless one scale is asked for', () => {
    const thin = converted('0 <= x <= 1e9\n0 <= y <= 1e-3');
    expect(sizeOf(drawPicture(thin))).toEqual([2, 2, 0]);
    const equal = drawPicture(thin, { equalScales: true });
    expect(isStretched(equal.space.frame)).toBe(false);
    expect(sizeOf(equal)[1]).toBeCloseTo(2e-12, 20);
  });

  test('a slanting sliver is evened out to a square', () => {
    const sliver = converted('0 <= x + y <= 1e9\n0 <= x - y <= 1e-9');
    const [first, ...others] = drawPicture(sliver, { lens: { kind: 'even' } }).drawing.strokes.map(lengthOf);
    for (const length of others) expect(length / first).toBeCloseTo(1, 2);
    expect(first).toBeGreaterThan(1);
  });
});

test('the frame stays while the shape changes a little, and follows one that has left', () => {
  const previous = drawPicture(converted(cube(3))).space.frame;
  const frameFor = (low, high) => drawPicture(converted(cube(3, low, high)), { previous }).space.frame;
  expect(frameFor(0, 2)).toBe(previous);
  expect(frameFor(0.2, 0.7)).toBe(previous);
  for (const gone of [frameFor(0, 100), frameFor(0, 0.01), frameFor(50, 51)]) expect(gone).not.toBe(previous);
});

test('rays have one arrowhead, lines two, and the cut has neither arrows nor dots', () => {
  const arrows = (text) =>
    withRole(drawPicture(converted(text)).drawing.strokes, 'body').flatMap(({ arrow }) => arrow ?? []);
  expect(arrows('x, y, z >= 0')).toEqual(['end', 'end', 'end']);
  expect(arrows('variables x y z\nx >= 0\ny >= 0')).toEqual(['both']);
  expect(arrows(cube(3))).toEqual([]);
  const orthant = drawPicture(converted('x, y, z >= 0'));
  expect(orthant.drawing.dots.map(({ at }) => coordinatesAt(orthant.space, at))).toEqual([[0, 0, 0]]);
});

test('the permutahedron in R^4 is drawn in its hull, with 36 edges of one length', () => {
  const orders = (rest) =>
    rest.length === 0
      ? [[]]
      : rest.flatMap((x) => orders(rest.filter((y) => y !== x)).map((tail) => [x, ...tail]));
  const { lens, drawing } = drawPicture(
    convert(
      createRepresentation(
        'V',
        orders([1, 2, 3, 4]).map((order) => [1, ...order]),
      ),
    ),
  );
  expect(lens.kind).toBe('hull');
  expect(drawing.strokes).toHaveLength(36);
  for (const stroke of drawing.strokes)
    expect(lengthOf(stroke) / lengthOf(drawing.strokes[0])).toBeCloseTo(1, 3);
  expect(drawing.dots.map(({ label }) => label)).toContain('(2, 4, 1, 3)');
});

test('a floating-point answer whose equation holds only roughly is still drawn in its hull', () => {
  const points = '(0, 0, 0, 0)\n(1, 0, 0, 0.333333333)\n(0, 1, 0, 0)\n(1, 1, 0, 0.333333334)';
  const picture = drawPicture(convert(read(points), { arithmetic: floatingPoint(1e-6) }));
  expect([picture.lens.kind, picture.dimension, picture.drawing.dots.length]).toEqual(['hull', 2, 4]);
});

test('in a Schlegel diagram every vertex off the chosen facet lies strictly inside it', () => {
  const point = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(point, { minLength: 6, maxLength: 10 }), fc.nat(), (points, choice) => {
      const conversion = convert(
        createRepresentation(
          'V',
          points.map((at) => [1, ...at]),
        ),
      );
      fc.pre(conversion.shape.dimension === 4);
      const facet = choice % conversion.shape.facets;
      const { polygons, dots } = drawPicture(conversion, { lens: { kind: 'schlegel', facet } }).drawing;
      expect(dots).toHaveLength(conversion.shape.points);
      for (const { at, link } of dots) {
        const height = Math.max(
          ...polygons.map(({ normal, corners }) => vec.dot(normal, vec.subtract(at, corners[0]))),
        );
        if (link.inequalities.includes(facet)) expect(height).toBeCloseTo(0, 9);
        else expect(height).toBeLessThan(-1e-9);
      }
    }),
    { numRuns: 40 },
  );
});

test('the Schlegel diagram of a cube has a polygon for each facet but the window', () => {
  const { polygons } = drawPicture(converted(cube(3)), { lens: { kind: 'schlegel', facet: 2 } }).drawing;
  expect(polygons.map(({ link, corners }) => [link.facet, corners.length])).toEqual(
    [0, 1, 3, 4, 5].map((row) => [row, 4]),
  );
});

test('an edge of a projection stands for the whole face above it', () => {
  const { drawing } = drawPicture(converted(cube(4)), { lens: { kind: 'projection', keep: [3, 1] } });
  const edges = withRole(drawing.strokes, 'body');
  expect(edges.map(({ link }) => link.facet).sort()).toEqual([2, 3, 6, 7]);
  for (const { link } of edges) expect(link.generators).toHaveLength(8);
});

test('a slice moves in a frame that keeps still, and may miss', () => {
  const simplex = converted('x, y, z >= 0\nx + y + z <= 4');
  const at = (z) => drawPicture(simplex, { lens: { kind: 'slice', keep: [0, 1], at: ['0', '0', z] } });
  expect(
    at('3')
      .drawing.dots.map(({ label }) => label)
      .sort(),
  ).toEqual(['(0, 0)', '(0, 1)', '(1, 0)']);
  expect(at('3').space.frame).toEqual(at('1/2').space.frame);
  expect([at('4').dimension, at('5').dimension]).toEqual([0, -1]);
});

test('a lens that does not suit gives way to one that does', () => {
  expect(drawPicture(converted(cube(2)), { lens: { kind: 'schlegel' } }).lens).toEqual({ kind: 'direct' });
  const stray = drawPicture(converted(cube(5)), { lens: { kind: 'projection', keep: [0, 9] } });
  expect(stray.lens).toEqual({ kind: 'projection', keep: [0, 1, 2] });
});

test('R^0 is one point', () => {
  const nowhere = convert(createRepresentation('H', [], { ambientDimension: 0 }));
  expect(withRole(drawPicture(nowhere).drawing.dots, 'body')).toHaveLength(1);
});

test('a shape with too many faces says so', () => {
  const { drawing, omitted } = drawPicture(converted(cube(3)), { maxFaces: 13 });
  expect(positionsOf(drawing)).toEqual([]);
  expect(omitted).toContain('8 vertices and 6 facets');
});

test("all that the other rows of a contradiction allow lies on the last row's wrong side", () => {
  let drawn = 0;
  fc.assert(
    fc.property(smallRepresentation('H', { maxDimension: 5, maxRows: 12 }), (system) => {
      const found = findInfeasibleSubset(system);
      const picture = found.empty && drawConflict(system, found.conflict.rows, String);
      if (!picture) return;
      const { strokes, polygons, dots } = picture.drawing;
      const last = withRole(strokes, 'conflict').findLast(({ link }) => link);
      expect(last.link.row).toBe(found.conflict.rows.at(-1));
      if (system.linearity.length > 0) return;
      drawn++;
      const side = last.side ?? withRole(strokes, 'conflict').findLast(({ arrow }) => arrow);
      const inward = side.to ? vec.subtract(side.to, side.from) : side;
      const [p, s, d] = [polygons, strokes, dots].map((pieces) => withRole(pieces, 'allowed'));
      const allowed = positionsOf({ polygons: p, strokes: s, dots: d, labels: [] });
      expect(allowed.length).toBeGreaterThan(0);
      for (const at of allowed) expect(vec.dot(inward, vec.subtract(at, last.from))).toBeLessThan(0);
    }),
    { numRuns: 400 },
  );
  expect(drawn).toBeGreaterThan(20);
});
