import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatRational, rational } from '../../../../engine/numbers/rational.ts';
import { projectionOf, toPixel, viewNear } from '../../../scene/camera.ts';
import { placePoint } from '../../../../engine/drawing/frame.ts';
import { simpleStep } from '../../../../engine/drawing/overlays/moves.ts';
import { toPrimitive } from '../../../../engine/numbers/vectors.ts';
import { alongNormal, inPlane } from '../touch/motions.ts';
import { addPoint, movable, move } from './touch.queries.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { HOME_CAMERA } from '../../../core/camera.ts';

const vectorOf = (words) => words.split(' ').map(rational);
const wordsOf = (vector) => vector.map(formatRational).join(' ');
const moved = (from, row, words) => move(sessionOf(from), { from, row, vector: vectorOf(words) });

describe('a moved row keeps its form', () => {
  test.each([
    ['-2 <= x <= 2 # width\n0 <= y', 1, '5/2 -1 0', '-2 <= x <= 5/2 # width\n0 <= y'],
    ['-2 <= x <= 2\n0 <= y', 0, '-1 1 0', '1 <= x <= 2\n0 <= y'],
    ['roof:  -x + 2y ≤ 3', 0, '-1/4 1 -2', 'roof:  -x + 2y ≤ -1/4'],
    ['y <= 2x - 1', 0, '3 2 -1', 'y <= 2x + 3'],
    ['3 - x2 >= 2x1', 0, '-1 -2 -1', '-1 - x2 >= 2x1'],
    ['x <= y  # diagonal', 0, '-1/2 -1 1', 'x <= y - 1/2  # diagonal'],
    ['x &+& y &\\le 4 && (1) \\\\ x &\\ge 0', 0, '-2 -1 -1', 'x &+& y &\\le -2 && (1) \\\\ x &\\ge 0'],
    ['2(x + 1) <= 3(y - 2)', 0, '-5 -2 3', '2(x + 1) <= 3(y - 1)'],
    ['Max\n x\nst\n c: x + y <= 4\nEnd', 0, '9/2 -1 -1', 'Max\n x\nst\n c: x + y <= 4.5\nEnd'],
    ['max: x;\nc: x + y >= 4;', 0, '-3 1 1', 'max: x;\nc: x + y >= 3;'],
    ['0.5x + y <= 2', 0, '9/4 -1/2 -1', '0.5x + y <= 2.25'],
    ['A = (1,2) # first\nB = (0,-1)', 0, '1 -1/2 2', 'A = (-1/2,2) # first\nB = (0,-1)'],
    ['x,y\n1,2\n3,4\n0,0', 1, '1 7/2 -4', 'x,y\n1,2\n3.5,-4\n0,0'],
    ['x;y\n1,5;2\n3;4\n0;0', 0, '1 1/4 2', 'x;y\n0,25;2\n3;4\n0;0'],
    ['A = [1 0; 0 1; -1 -1]\nb = [1; 1; 1]', 1, '5/2 0 -1', 'A = [1 0; 0 1; -1 -1]\nb = [1; 2.5; 1]'],
    [
      '* box\nbegin\n2 2 integer\n 1  -1\n 0   1\nend',
      0,
      '3/2 -1',
      '* box\nbegin\n2 2 rational\n 3/2  -1\n 0   1\nend',
    ],
    [
      'V-representation\nbegin\n1 3 integer\n2 1 1\nend',
      0,
      '2 4 1',
      'V-representation\nbegin\n1 3 integer\n2 4 1\nend',
    ],
  ])('%s', (from, row, words, text) => {
    expect(moved(from, row, words)).toEqual({ text, rewritten: false });
  });

  test.each([
    'x, y >= 0\nx + y <= 4',
    '0 <= x <= y <= 3',
    '2(x + 1) <= 3(y - 2)\nx/3 = 1',
    'x >= 1/3; y >= 2',
    '|x| + |y| <= 1',
    'x1 + x2 <= 4\nx_j >= 0, j = 1, 2',
    '\\{ (x, y) \\in \\mathbb{R}^2_+ : x + y \\le 1 \\}',
    'begin\n1 3 integer\n4 -1 -1\nend\nnonnegative',
    '{"A": [[1, 0], [0, 1], [-1, -1]], "b": [1, 1, 0]}',
  ])('or at least changes that row alone: %s', (from) => {
    const { rows } = sessionOf(from).input;
    const constant = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.constantFrom(1, 2, 3, 4));
    fc.assert(
      fc.property(fc.nat(rows.length - 1), constant, (row, [num, den]) => {
        const vector = rows[row].with(0, rational(`${num}/${den}`));
        expect(sessionOf(move(sessionOf(from), { from, row, vector }).text).input.rows).toEqual(
          rows.with(row, vector),
        );
      }),
      { numRuns: 25 },
    );
  });

  test('and a move back to the start restores the text', () => {
    expect(moved('x <= y\ny <= 1.50', 0, '0 -1 1').text).toBe('x <= y\ny <= 1.50');
  });
});

test.each([
  ['generators\nvariables x, y\n', 'generators\nvariables x, y\npoint (3, -1/2)\n'],
  ['(0, 0) # first\n', '(0, 0) # first\n(3, -1/2)\n'],
  ['x\ty\n0\t0\n1\t2\n', 'x\ty\n0\t0\n1\t2\n3\t-0.5\n'],
  ['(3, -0.5)', '(3, -0.5)'],
])('a drawn point joins %s in the same form, once', (from, text) => {
  expect(addPoint(sessionOf(from), vectorOf('1 3 -1/2'))).toEqual({ text, rewritten: false });
});

test('rays and rows without a variable have no handle', () => {
  expect([0, 1, 2].map((row) => movable(sessionOf('(1, 1)\nray (1, 0)'), row) !== null)).toEqual([
    true,
    false,
    false,
  ]);
  expect(movable(sessionOf('0x <= 1'), 0)).toBeNull();
});

describe('snapping', () => {
  const frameOf = (dimension, origin = '0', unit = '2') => ({
    axes: Array(dimension).fill({ origin: rational(origin), unit: rational(unit) }),
    extent: [1, 1, 1],
    radius: 1.5,
  });
  const viewOf = (frame, camera = HOME_CAMERA, perspective = false) =>
    projectionOf(
      camera,
      { frame, box: { low: [-1, -1, -1], high: [1, 1, 1] } },
      { width: 516, height: 900 },
      { boxed: true, perspective },
    );

  test('uses simple steps', () => {
    const steps = ['0.04', '0.1', '0.11', '0.25', '0.3', '0.7', '3'].map((least) =>
      simpleStep(rational(least)),
    );
    expect(wordsOf(steps)).toBe('1/20 1/10 1/4 1/4 1/2 1 5');
  });

  test('leaves a coordinate that hardly moves as it was', () => {
    const frame = frameOf(2);
    expect(wordsOf(inPlane(viewOf(frame), frame.axes).dragged(vectorOf('1 1/3 1/3'), [95, 4]))).toBe(
      '1 5/4 1/3',
    );
  });

  test('is exact far from the origin', () => {
    const frame = frameOf(2, '1e30', '2e-9');
    const row = [rational('1e30'), rational(-1), rational(0)];
    expect(alongNormal(viewOf(frame), frame.axes, row).dragged(row, [100, 33])[0]).toEqual(
      rational(`1${'0'.repeat(30)}.000000001`),
    );
  });

  test('follows the pointer in perspective, however far', () => {
    const frame = frameOf(3);
    const start = vectorOf('1 1 1 1');
    const placeOf = (row) => placePoint(frame.axes, toPrimitive(row));
    // Zoomed in, the steps are so fine that only an error of the perspective would show.
    const view = viewOf(frame, { ...HOME_CAMERA, azimuth: 40, zoom: 50 }, true);
    const end = inPlane(viewNear(view, placeOf(start)), frame.axes).dragged(start, [-7000, 3000]);
    const [from, to] = [start, end].map((row) => toPixel(view, placeOf(row)));
    expect(Math.hypot(to[0] - from[0] + 7000, to[1] - from[1] - 3000)).toBeLessThan(40);
  });

  test('keeps a point in space under the pointer from any direction, and one coordinate as it was', () => {
    const frame = frameOf(3);
    const start = vectorOf('1 1/3 1/3 1/3');
    const pixels = fc.integer({ min: -200, max: 200 });
    fc.assert(
      fc.property(
        fc.nat(359),
        fc.integer({ min: -90, max: 90 }),
        pixels,
        pixels,
        (azimuth, elevation, dx, dy) => {
          const view = viewOf(frame, { ...HOME_CAMERA, azimuth, elevation });
          const end = inPlane(view, frame.axes).dragged(start, [dx, dy]);
          const [from, to] = [start, end].map((row) =>
            toPixel(view, placePoint(frame.axes, toPrimitive(row))),
          );
          // Half a step of 1/4, at about 100 pixels a unit, on each of two axes.
          expect(Math.hypot(to[0] - from[0] - dx, to[1] - from[1] - dy)).toBeLessThan(26);
          expect(wordsOf(end)).toContain('1/3');
        },
      ),
    );
  });
});
