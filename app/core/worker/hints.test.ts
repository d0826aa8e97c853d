import { expect, test } from 'vitest';
import { sessionOf } from './testing/sessions.ts';
import { lines } from './text.queries.ts';

const linesOf = (text) => lines(sessionOf(text), { start: 1, end: 100 });
const hintsOf = (text) => linesOf(text).rows.flatMap(({ hint }) => hint || []);

test.each([
  'x + 2y <= 4',
  'budget: 12.5 chairs + 40*tables ≤ 4e2  # in pounds',
  '-2 <= x <= 5/2',
  '1e-3 x - y/2 = -1',
  'chairs, tables >= 0',
  'x[1] + x[2] >= 1',
  '(1, 2)\nray (0, -1/2)\ncorner: (0.5, 3)',
  'Maximize\n x\nSubject To\n wood: 2 x <= 4\nBounds\n x free\nEnd',
])('a line that is its own reading has no hint: %j', (text) => {
  expect(linesOf(text).rows).not.toEqual([]);
  expect(hintsOf(text)).toEqual([]);
});

test.each([
  ['oats + milk + 0.5 oats <= 4', ['1.5 oats + milk <= 4']],
  ['y <= 2x + 1', ['y - 2x <= 1']],
  ['x + 1 <= 3', ['x <= 2']],
  ['2(x + y) <= 3', ['2x + 2y <= 3']],
  ['x <= 2*3', ['x <= 6']],
  ['0 <= x <= y', ['x >= 0', 'x - y <= 0']],
  ['|x| <= 1', ['x <= 1', '-x <= 1']],
  ['x_i >= 0 for i = 1..2', ['x_1 >= 0', 'x_2 >= 0']],
  ['(±1, 0)', ['point (1, 0)', 'point (-1, 0)']],
  ['max: x;\nwood: x < 4;', ['x <= 4', 'x >= 0']],
  ['\\frac{1}{2} x \\le 4', ['1/2 x <= 4']],
  ['begin\n1 3 real\n0.5 -1 -2\nend', ['x + 2y <= 0.5']],
])('any other line says how it was read: %j', (text, hints) => {
  expect(hintsOf(text)).toEqual(hints);
});

test('an objective is read out where it is numbers or has brackets', () => {
  const hintOf = (text) => linesOf(text).objective?.hint;
  expect(hintOf('maximize 2x + y\nx + y <= 1')).toBeUndefined();
  expect(hintOf('maximize 0.5(x + y)\nx + y <= 1')).toBe('maximize 0.5x + 0.5y');
  expect(hintOf('begin\n1 2 real\n1 -1\nend\nmaximize 0 2')).toBe('maximize 2x');
});

test('rows bring their names', () => {
  const names = linesOf('fat: 1 <= x <= 2\nx <= 3').rows.map(({ name }) => name);
  expect(names).toEqual(['fat (lower)', 'fat (upper)', undefined]);
});
