import { expect, test } from 'vitest';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { table } from './corners.queries.ts';
import { outline, pairs, text } from './dual.queries.ts';
import { answer } from './lp.queries.ts';
import { plot, plottable, ranges } from './sensitivity.queries.ts';

const CLASSIC = 'max 3x + 5y\nx <= 4\n2y <= 12\nshop: 3x + 2y <= 18\nx, y >= 0';
const ALL = { route: {}, start: 0, end: 50 };

const read = ({ text, value, isTight }) =>
  [text, value?.exact, isTight && 'tight'].filter(Boolean).join('; ');
const readPrice = ({ direction, price, range }) =>
  [direction, price?.exact, range?.exact].filter(Boolean).join(' ');

test('each constraint faces a variable of the other program, and one of the two is tight', () => {
  const { items } = pairs(sessionOf(CLASSIC), ALL);
  expect(items.map(({ row, primal, dual }) => [row, read(primal), read(dual)])).toEqual([
    [undefined, 'maximize 3x + 5y; optimum 36', 'minimize 4u1 + 12u2 + 18 shop; optimum 36'],
    [0, 'x <= 4; slack 2', 'u1 >= 0; u1 = 0; tight'],
    [1, '2y <= 12; tight', 'u2 >= 0; u2 = 3/2'],
    [2, 'shop: 3x + 2y <= 18; tight', 'shop >= 0; shop = 1'],
    [3, 'x >= 0; x = 2', 'u1 + 3 shop >= 3; tight'],
    [4, 'y >= 0; y = 6', '2u2 + 2 shop >= 5; tight'],
  ]);
  expect(answer(sessionOf(text(sessionOf(CLASSIC))), {}).value.exact).toBe('36');
});

test.each([
  ['max x\nx >= 1', 'unbounded', 'infeasible'],
  ['max x\nx <= -1\nx >= 0', 'infeasible', 'unbounded'],
  ['max x + y\nx - y <= -1\ny - x <= -1\nx, y >= 0', 'infeasible', 'infeasible'],
])('without an optimum, the outcome of the dual is told (%#)', (program, primal, dual) => {
  expect(outline(sessionOf(program), {})).toMatchObject({ primal, dual });
});

test('a degenerate optimum has a rate and a range for each direction', () => {
  const [plain, degenerate] = [CLASSIC, CLASSIC.replace('18', '24')].map((program) => sessionOf(program));
  expect([plain, degenerate].map((session) => answer(session, {}).degenerate)).toEqual([false, true]);
  expect(ranges(plain, {}).prices[2].map(readPrice)).toEqual(['1 [12, 24]']);
  expect(ranges(degenerate, {}).prices[2].map(readPrice)).toEqual(['down 1 [12, 24]', 'up 0 [24, ∞)']);
});

test('the plot has its exact breakpoints, the present value, and where there is no optimum', () => {
  const session = sessionOf(CLASSIC);
  const { number, label } = plottable(session)[2];
  const { breakpoints, current, gaps } = plot(session, number);
  expect(label).toBe('Right side of shop');
  expect([...breakpoints, current].map(({ x, y }) => `${x.text} ${y.text}`)).toEqual([
    '0 0',
    '12 30',
    '24 42',
    '18 36',
  ]);
  expect(gaps).toEqual([[0, breakpoints[0].x.place]]);
});

test('the corners go round the region, with the best and the excluded marked', () => {
  const { items } = table(sessionOf(CLASSIC.replace('x <= 4', 'x < 4')), ALL);
  const line = ({ coordinates, value, isOptimal, isExcluded }) =>
    [...coordinates, value].map(({ exact }) => exact).join() +
    (isOptimal ? ' best' : '') +
    (isExcluded ? ' out' : '');
  expect(items.map(line)).toEqual(['0,0,0', '4,0,12 out', '4,3,27 out', '2,6,36 best', '0,6,30']);
  expect(table(sessionOf('max x\nx, y >= 0'), ALL)).toMatchObject({
    hasOptimum: false,
    items: [{ isOptimal: false }],
  });
});
