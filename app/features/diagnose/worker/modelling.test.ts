import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solveLp } from '../../../../engine/lp/solve.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { blame, repair, repaired } from './conflicts.queries.ts';
import { ball, rigidity, runaway, withStop } from './modelling.queries.ts';
import { all } from './suspicions.queries.ts';

const example = (name) =>
  sessionOf(readFileSync(new URL(`../../../../examples/${name}.txt`, import.meta.url), 'utf8'));
const statusOf = ({ text }) => solveLp(sessionOf(text).input).status;
const NO_TRUST = { rows: [], bounds: false };

test('finding another goes through every conflict, and then stays at the last', () => {
  const session = sessionOf('a: x <= 1\nb: x + y >= 5\nc: y <= 1\nz >= 2\nz <= 1');
  const found = [0, 1, 2].map((place) => blame(session, { trust: NO_TRUST, place }));
  expect(found).toMatchObject([
    { place: 0, reason: 'Rows 4 and 5 contradict each other', constraints: [], bounds: [3, 4] },
    { place: 1, reason: 'a, b and c contradict each other', constraints: [0, 1, 2], bounds: [] },
    { place: 1 },
  ]);
});

test('trusted rows take no blame and do not move, and the repair gives the model an optimum', () => {
  const session = example('bakery-typo');
  const trust = { rows: [3, 4, 5, 6], bounds: true };
  const { constraints, bounds, reason } = blame(session, { trust, place: 0 });
  expect([...constraints, ...bounds].filter((row) => row > 2)).toEqual([]);
  expect(reason).toMatch(/sales_tue.*given the rows that you trust/);
  expect(repair(session, trust).moves).toMatchObject([
    { name: 'sales_tue', from: { exact: '1200' }, to: { exact: '150' } },
  ]);
  expect(statusOf(repaired(session, trust))).toBe('optimal');
});

test('rows that are all trusted have no repair', () => {
  const session = sessionOf('x >= 2\nx <= 1');
  const trust = { rows: [0, 1], bounds: false };
  expect(blame(session, { trust, place: 0 }).reason).toBe('The rows that you trust contradict each other');
  expect(repair(session, trust)).toBeNull();
});

test('a bound that is said to be enough gives the program an optimum', () => {
  const session = example('mill-unbounded');
  const { improving, direction, stops } = runaway(session);
  expect([improving, direction.exact]).toEqual([true, 'bran +1, bought_bran +1']);
  expect(stops.map(({ enough }) => enough)).toEqual([true, true]);
  for (const { variable } of stops) expect(statusOf(withStop(session, variable))).toBe('optimal');
});

test('the optimal face forces more than the set does', () => {
  const session = sessionOf('maximize a\n0 <= a <= 2\n0 <= b <= 1\na + b <= 5');
  expect(rigidity(session, 'set')).toEqual({ forced: [], neverBinding: [4] });
  expect(rigidity(session, 'optimum')).toMatchObject({
    forced: [{ name: 'a', value: { exact: '2' } }],
    neverBinding: [0, 4],
  });
});

test('the largest ball is marked approximate just where a norm is irrational', () => {
  expect(ball(sessionOf('x, y >= 0\n3x + 4y <= 12'))).toMatchObject({
    accuracy: 'exact',
    radius: { exact: '1' },
  });
  expect(ball(sessionOf('x, y >= 0\nx + y <= 1'))).toMatchObject({
    accuracy: 'approximate',
    radius: { rounded: '≈0.292893' },
  });
});

test('a misspelt name is told apart from other remarks', () => {
  const { typos, others } = all(
    sessionOf(
      'a: chairs + tables <= 4\nb: chairs - tables <= 1\nc: chiars + tables >= 1\nd: 2 chairs + 2 tables <= 8',
    ),
  );
  expect(typos).toEqual([
    [{ formula: 'chiars' }, ' is used ', 'only in ', { row: 2 }, '.', ' Is it ', { formula: 'chairs' }, '?'],
  ]);
  expect(others).toEqual([[{ row: 3 }, ' repeats ', { row: 0 }, '.']]);
});
