import { expect, test } from 'vitest';
import { findChebyshevBall } from '../../analyze/diagnose/chebyshev.ts';
import { findRelativeInterior } from '../../analyze/interior.ts';
import { locatePoint } from '../../analyze/locate.ts';
import { parse } from '../../formats/parse.ts';
import { toNumber } from '../../numbers/rational.ts';
import { subtractVectors } from '../../numbers/vectors.ts';
import { ballMarks } from './ball.ts';

test.each([
  ['an interval', '1 <= x <= 4'],
  ['a triangle', 'x, y >= 0\nx + y <= 1'],
  ['a triangle in space', 'x, y, z >= 0\nx + 2y + 3z = 6'],
  ['a tetrahedron', 'x, y, z >= 0\nx + y + z <= 1'],
])('the ball drawn in %s lies in it, at its radius from the centre', (_, text) => {
  const system = parse(text).document.representation;
  const { centre, radius } = findChebyshevBall(system);
  const marks = ballMarks(centre, radius, findRelativeInterior(system).equations);
  const points = marks.flatMap((mark) =>
    mark.kind === 'segment' ? [mark.from, mark.to] : mark.set.rows.map((row) => row.slice(1)),
  );
  expect(points.length).toBeGreaterThan(1);
  for (const point of points) {
    expect(locatePoint(system, point).place).not.toBe('outside');
    expect(Math.hypot(...subtractVectors(point, centre).map(toNumber)) / toNumber(radius)).toBeCloseTo(1, 5);
  }
});
