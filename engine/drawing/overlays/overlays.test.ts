import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findWeakAdjacency } from '../../analyze/graph.ts';
import { convert } from '../../convert/convert.ts';
import { solveLp } from '../../lp/solve.ts';
import * as vec from '../../numbers/float-vectors.ts';
import { formatRational, ONE, rational } from '../../numbers/rational.ts';
import { anySmallRepresentation } from '../../testing/arbitraries.ts';
import { drawMarks } from '../draw-marks.ts';
import { drawPicture } from '../picture.ts';
import { adjacentPairs } from '../skeleton.ts';
import { pointAt } from '../space.ts';
import { converted, coordinatesAt, cube, withRole } from '../testing/shapes.ts';
import { graphMarks, weakPairs } from './graph.ts';
import { levelMarks, levelsOf, objectiveAlong, objectiveMarks } from './objective.ts';
import { probeMarks } from './probe.ts';
import { spareRows } from './rows.ts';
import { neededRowMarks } from './needed-row.ts';

const vector = (...entries) => entries.map(rational);

function overlay(text, marksFor, lens?) {
  const conversion = converted(text);
  const { space } = drawPicture(conversion, { lens });
  const drawing = drawMarks(marksFor(conversion), space);
  return { ...drawing, space, at: (position) => coordinatesAt(space, position) };
}

const goal = (conversion) => {
  const { objective } = conversion.input;
  return objectiveMarks(conversion, objective, levelsOf(conversion, objective, ONE), { label: 'best' });
};

describe('the objective', () => {
  test('has the optimum that the simplex method finds', () => {
    const costs = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(
        anySmallRepresentation(),
        costs,
        fc.constantFrom('maximize', 'minimize'),
        (input, entries, sense) => {
          const objective = { sense, coefficients: vector(...entries.slice(0, input.ambientDimension + 1)) };
          const conversion = convert(input);
          if (conversion.shape.dimension < 0) return;
          const levels = levelsOf(conversion, objective, ONE);
          expect(levels.optimum).toEqual(solveLp(input, { objective }).value);
          const marks = [
            ...objectiveMarks(conversion, objective, levels, { label: '' }),
            ...levelMarks(conversion, objective, levels.low, true),
          ];
          const { dots, strokes, polygons } = drawMarks(marks, drawPicture(conversion).space);
          expect([...dots, ...strokes, ...polygons].some(({ role }) => role.startsWith('optim'))).toBe(true);
        },
      ),
      { numRuns: 200 },
    );
  });

  test('shows a whole optimal facet, and arrows only on the edges that climb', () => {
    const { polygons, strokes, dots, at } = overlay(`${cube(3)}min x3`, goal);
    expect(
      withRole(polygons, 'optimal').flatMap(({ corners }) => corners.map((corner) => at(corner)[2])),
    ).toEqual([0, 0, 0, 0]);
    expect(withRole(strokes, 'uphill').map(({ from, to }) => at(to)[2] - at(from)[2])).toEqual([
      -1, -1, -1, -1,
    ]);
    for (const dot of withRole(dots, 'value')) expect(dot.value).toBe(1 - at(dot.at)[2]);
  });

  test('shows an improving ray along an edge when it is unbounded', () => {
    const { strokes, at } = overlay('x >= 0\n0 <= y <= 1\nx + y >= 1\nmax x', goal);
    const [{ from, to }] = withRole(strokes, 'optimal');
    expect(at(to)[0]).toBeGreaterThan(at(from)[0]);
    expect(at(to)[1]).toBe(at(from)[1]);
  });

  test('is perpendicular to its level line as drawn, even on axes with different scales', () => {
    const { strokes } = overlay('0 <= x <= 1000\n0 <= y <= 1\nmax x + 700y', (conversion) => [
      ...goal(conversion),
      ...levelMarks(conversion, conversion.input.objective, rational(500), false),
    ]);
    const [arrow, line] = ['objective', 'level']
      .map((role) => withRole(strokes, role)[0])
      .map(({ from, to }) => vec.normalize(vec.subtract(to, from)));
    expect(vec.dot(arrow, line)).toBeCloseTo(0, 9);
  });

  test('snaps to small integers when it is aimed, and keeps its sense and constant', () => {
    const aimed = (text, heading, sense) =>
      objectiveAlong(drawPicture(converted(text)).space.frame, heading, {
        sense,
        coefficients: vector(7, 1, 1),
      }).coefficients.map(formatRational);
    expect(aimed(cube(2), [0.51, 0.99, 0], 'maximize')).toEqual(['7', '1', '2']);
    expect(aimed(cube(2), [0.01, -0.99, 0], 'minimize')).toEqual(['7', '0', '1']);
    expect(aimed('0 <= x <= 1000\n0 <= y <= 1', [1, 1, 0], 'maximize')).toEqual(['7', '1', '1000']);
  });
});

test('redundant rows are told apart', () => {
  const spare = spareRows(
    converted('0 <= x <= 1\n0 <= y <= 1\n2x <= 2\nx + y <= 2\nx + y <= 3\n0 <= z <= 0'),
  );
  expect(spare.map(({ row, role }) => `${row} ${role}`).sort()).toEqual([
    '4 duplicate',
    '5 redundant',
    '6 strongly-redundant',
    '7 implicit',
    '8 implicit',
  ]);
});

test('a needed row shows the corner that it cuts off, with the witness in it', () => {
  const { polygons, dots, at } = overlay(`${cube(2, 0, 2)}x1 + x2 <= 3`, (conversion) =>
    neededRowMarks(conversion, 4, ''),
  );
  expect(withRole(polygons, 'gain')[0].corners.map(at).map(String).sort()).toEqual(['1,2', '2,1', '2,2']);
  const [x, y] = at(withRole(dots, 'witness')[0].at);
  expect(x + y).toBeGreaterThan(3);
});

test('a hyperplane that misses the box is drawn where it is, with arrows to its feasible side', () => {
  const mark = { kind: 'hyperplane', role: 'boundary', row: vector(100, -1, 0, 0), halfSpace: true };
  const { polygons, strokes, at } = overlay(cube(3), () => [mark]);
  expect(polygons[0].corners.map((corner) => at(corner)[0])).toEqual([100, 100, 100, 100]);
  expect(strokes.filter(({ arrow }) => arrow).map(({ to }) => at(to)[0] < 100)).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test('a view leaves out what it cannot show truthfully', () => {
  const marks = () => [
    { kind: 'point', role: 'probe', at: vector(1, 1, 0.5) },
    { kind: 'point', role: 'probe', at: vector(1, 1, 0.6) },
    { kind: 'hyperplane', role: 'boundary', row: vector(1, -1, 0, -1) },
  ];
  const slice = overlay(cube(3), marks, { kind: 'slice', keep: [0, 1], at: ['0', '0', '1/2'] });
  const shadow = overlay(cube(3), marks, { kind: 'projection', keep: [0, 1] });
  expect([slice, shadow].map(({ dots, strokes }) => [dots.length, strokes.length])).toEqual([
    [1, 1],
    [2, 0],
  ]);
  expect(pointAt(slice.space, [0.42, -1, 0], 0.2)).toEqual(vector(0.7, 0, 0.5));
  expect(pointAt(shadow.space, [0, 0, 0], 0.2)).toBeUndefined();
});

test('a probe names what it violates, and its ray ends at the first row', () => {
  const probe = (point, direction?) =>
    overlay(cube(2), (conversion) => probeMarks(conversion, { point, direction }, true, String));
  expect(probe(vector(2, 0.5)).strokes.map(({ label }) => label)).toEqual(['violates 1']);
  const { dots, at } = probe(vector(0.5, 0.5), vector(1, 2));
  expect(at(withRole(dots, 'shot')[0].at)).toEqual([0.75, 1]);
});

test('weak adjacency read off the incidence agrees with linear programming', () => {
  fc.assert(
    fc.property(anySmallRepresentation(), (input) => {
      const conversion = convert(input);
      if (conversion.shape.dimension < 0 || input.kind === 'V') return;
      const adjacent = adjacentPairs(conversion, 'H');
      const expected = findWeakAdjacency(input).sets.flatMap((set, row) =>
        set.filter((other) => other > row).map((other) => `${row},${other}`),
      );
      expect([...adjacent, ...weakPairs(conversion, 'H', adjacent)].map(String).sort()).toEqual(
        expected.sort(),
      );
    }),
    { numRuns: 300 },
  );
});

test('the facet graph of a cube has a node in the middle of each facet, and bends over each edge', () => {
  const { dots, strokes, at } = overlay(cube(3, -1, 1), (conversion) =>
    graphMarks(conversion, 'H', { adjacent: adjacentPairs(conversion, 'H'), weak: [] }, ONE),
  );
  expect(dots.map((dot) => `${dot.label}: ${at(dot.at)}`).slice(0, 3)).toEqual([
    '1: -1,0,0',
    '2: 1,0,0',
    '3: 0,-1,0',
  ]);
  expect(strokes).toHaveLength(24);
});
