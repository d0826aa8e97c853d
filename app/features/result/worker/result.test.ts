import { describe, expect, it } from 'vitest';
import { equals, EXACT } from '../../../../engine/index.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { lines, replacement, roundedText, text } from './result.queries.ts';
import { ifCheap, measure } from './volume.queries.ts';

const READABLE = { form: 'readable' };
const ALL = { ...READABLE, start: 0, end: 50 };
const DIET = 'minimize 0.6 oats + 0.35 milk\n3 oats + 2 milk >= 1\noats >= 0\nmilk >= 0';
const shown = ({ exact, rounded }) => rounded ?? exact;
const cube = (d) => Array.from({ length: d }, (_, j) => `0 <= x${j + 1} <= 1`).join('\n');

describe('the result', () => {
  it('is a table of points and rays under the variables as they were typed', () => {
    const { table, items } = lines(sessionOf(DIET), ALL);
    expect(table).toEqual({ variables: ['oats', 'milk'], hasTypes: true });
    expect(items.map(({ cells }) => [cells.type, ...cells.coordinates.map(shown)].join(' '))).toEqual([
      'point ≈0.333333 0',
      'point 0 0.5',
      'ray 1 0',
      'ray 0 1',
    ]);
  });

  it('is copied exactly, in the order shown, and rounded only on request', () => {
    const session = sessionOf(DIET);
    expect(text(session, READABLE)).toMatch(/^variables oats, milk\npoint \(1\/3, 0\)\npoint \(0, 0\.5\)\n/);
    expect(roundedText(session)).toMatch(/^type\toats\tmilk\npoint\t0\.333333\t0\npoint\t0\t0\.5\n/);
  });

  it('has inequalities in decimals for decimal input, and whole numbers on the switch', () => {
    const points = '(0.00275714, 0)\n(0.00275714, 1)\n(1, 0)';
    const rows = (session) => lines(session, ALL).items.map(({ text }) => shown(text));
    expect(rows(sessionOf(points))).toContain('x >= 0.00275714');
    expect(text(sessionOf(points), READABLE)).toContain('x >= 0.00275714\n');
    expect(rows(sessionOf(points, EXACT, 'fractions'))).toContain('50000000x >= 137857');
  });

  it.each([
    DIET,
    '(1.234, 0.0000000015)\n(-2.92099, 2.02481)\n(0.62352, 1e30)\n(0, 0.0000000015)',
    'variables e, k\n(0.5, 0)\n(0, 0.25)\n(0.0000000015, 0.0000000015)',
    'wood + 0.3 steel <= 1.234\nsteel >= 0.001\nwood >= 1e-9',
  ])('moves into the editor as the same set with the same objective: %j', (source) => {
    const session = sessionOf(source);
    for (const form of ['readable', 'polyhedra']) {
      const moved = sessionOf(replacement(session, { form }));
      expect(moved.document.variables).toEqual(session.document.variables);
      expect(equals(moved.input, session.input).equal).toBe(true);
      expect(moved.input.objective).toEqual(session.input.objective);
    }
  });

  it('lists what is not zero when the variables are too many for a table', () => {
    const names = Array.from({ length: 41 }, (_, j) => `load${j + 1}`);
    const { table, items } = lines(sessionOf(`${names.join(', ')} >= 0\n${names.join(' + ')} = 1`), ALL);
    expect([table, items.at(-1).text.exact]).toEqual([undefined, 'point load1 = 1, the rest 0']);
  });
});

describe('the volume', () => {
  it('comes unasked only for a small or an unbounded set', () => {
    expect(ifCheap(sessionOf(cube(3))).volume.exact).toBe('1');
    expect(ifCheap(sessionOf(DIET)).status).toBe('unbounded');
    expect(ifCheap(sessionOf(cube(6)))).toBeNull();
  });

  it('has its centroid by name', () => {
    expect(measure(sessionOf('0 <= wood <= 1\n0 <= steel <= 4')).centroid.exact).toBe(
      'wood = 1/2, steel = 2',
    );
    expect(measure(sessionOf(cube(5))).centroid[4]).toMatchObject({ name: 'x5', value: { exact: '1/2' } });
  });
});
