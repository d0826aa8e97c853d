import { expect, test } from 'vitest';
import { planningModel } from '../../../../bench/lp-planning-inputs.js';
import { slacksAt } from '../../../../engine/analyze/locate.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { outline } from '../../../core/worker/text.queries.ts';
import { picture as usual } from '../../../parts/worker/scene.queries.ts';
import { cellAt, layOut, WHOLE, zoomed } from '../model/pattern-layout.ts';
import { showsModel } from '../model/when.ts';
import { conflict, optimum, pattern } from './model.queries.ts';
import { picture as shadow } from './shadow.queries.ts';

const box = (size) => Array.from({ length: size }, (_, j) => `0 <= x${j + 1} <= 1`).join('\n');

test('the pattern has each constraint with its signs as typed, and the bounds apart', () => {
  const found = pattern(sessionOf('a: x - y <= 4\nb: -y + z >= 1\n0 <= x <= 3\nx <= 5\nz = 2'));
  const lists = Object.fromEntries(Object.entries(found).map(([name, entries]) => [name, [...entries]]));
  expect(lists).toEqual({
    ...{ rows: [0, 1, 4], starts: [0, 2, 4, 5], columns: [0, 1, 1, 2, 0], negative: [0, 1, 1, 0, 0] },
    ...{ lower: [2, -1, 5], upper: [3, -1, 5], variables: [0, 1, 2] },
  });
});

test('the graph has just the rows of the conflict, and each variable is held both ways or has a bound', () => {
  const session = sessionOf(planningModel(200, { conflict: true }));
  const { constraints, variables, edges } = conflict(session);
  const rows = [...constraints, ...variables.flatMap(({ bounds }) => bounds)].map(({ row }) => row);
  expect(rows.sort((a, b) => a - b)).toEqual(session.conflict.rows);
  variables.forEach(({ variable, bounds }, place) => {
    const own = edges.filter((edge) => edge.variable === place);
    const ways = [...own.map(({ holdsUp }) => holdsUp), ...bounds.map(({ text }) => text.startsWith('>='))];
    expect(new Set(ways).size).toBe(2);
    for (const edge of own)
      expect(session.input.rows[constraints[edge.constraint].row][variable + 1].num).not.toBe(0n);
  });
});

test('the binding rows are the inequalities with no slack at the optimum', () => {
  const session = sessionOf(planningModel(100));
  const { point, binding } = optimum(session);
  const tight = slacksAt(session.input, point).flatMap(({ num }, row) => (num === 0n ? row : []));
  expect(binding).toEqual(tight.filter((row) => !session.input.linearity.includes(row)));
});

test('a shadow needs no conversion, and says when it is incomplete', () => {
  const session = sessionOf(`${box(60)}\nx1 + x2 + x3 <= 3/2`);
  const whole = shadow(session, { variables: [0, 1], programs: 100 });
  expect(whole.complete).toBe(true);
  expect(whole.picture.drawing.dots.map(({ label }) => label).sort()).toEqual([
    '(0, 0)',
    '(0, 1)',
    '(1, 0)',
    '(1, 1/2)',
    '(1/2, 1)',
  ]);
  expect(shadow(session, { variables: [0, 1], programs: 3 }).complete).toBe(false);
});

test('the model takes the stage only where a projection says nothing', () => {
  const shows = (text) => {
    const session = sessionOf(text);
    return showsModel(
      outline(session),
      usual(session, { lens: null, frame: null, equalScales: false }).picture,
    );
  };
  const flat = Array.from({ length: 7 }, (_, j) => `x${j + 3} = 0`).join('\n');
  expect([box(4), `maximize x1\n${box(5)}`, box(8), `maximize x1\n${box(2)}\n${flat}`].map(shows)).toEqual([
    false,
    false,
    false,
    false,
  ]);
  expect([`maximize x1\n${box(8)}`, `${box(5)}\nx1 + x2 + x3 + x4 + x5 >= 6`].map(shows)).toEqual([
    true,
    true,
  ]);
});

test('zooming keeps the cell under the pointer', () => {
  const found = pattern(sessionOf(planningModel(200)));
  const layoutAt = (scroll) => layOut(found, { width: 600, height: 400 }, { rows: 10, columns: 10 }, scroll);
  const before = layoutAt(WHOLE);
  const after = layoutAt(zoomed(before, layoutAt, 5, 333, 222));
  expect(after.cell.width).toBeCloseTo(5 * before.cell.width);
  expect(cellAt(found, after, 333, 222)).toEqual(cellAt(found, before, 333, 222));
});
