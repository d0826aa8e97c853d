import { expect, test } from 'vitest';
import { planningModel } from '../../bench/lp-planning-inputs.js';
import { lazyWidth } from '../../engine/model/sparse-rows.ts';
import { conflictText } from '../core/worker/conflict.ts';
import { KnownEmpty } from '../core/worker/session.ts';
import { summary } from '../core/worker/shape.queries.ts';
import { sessionOf } from '../core/worker/testing/sessions.ts';
import { lines, outline } from '../core/worker/text.queries.ts';
import { extent } from '../features/diagnose/worker/diagnosis.queries.ts';
import { face, verdict } from '../features/optimize/worker/lp.queries.ts';
import { text as resultText } from '../features/result/worker/result.queries.ts';
import { of as rangeOf } from '../parts/worker/ranges.queries.ts';
import { census, marks } from '../parts/worker/rows.queries.ts';
import { createSession } from '../core/worker/create-session.ts';

const hopeless = expect.objectContaining({ code: 'hopeless' });
const box = (size) => Array.from({ length: size }, (_, j) => `0 <= x${j + 1} <= 1`).join('\n');

test('an empty model is not converted, and every view has the same conflict', () => {
  const session = sessionOf(planningModel(200, { conflict: true }));
  expect(summary(session)).toMatchObject({ sentence: 'Empty', converted: false, outputRows: 0 });
  expect(() => session.conversion).toThrow(KnownEmpty);
  expect(resultText(session, { form: 'polyhedra' })).toMatch(/begin\s+0 201 /);
  const { items } = marks(sessionOf(session.text), { start: 0, end: Infinity });
  expect(items.flatMap((mark, row) => (mark ? [row] : []))).toEqual(session.conflict.rows);
  expect(extent(session).sum.terms.map(({ row }) => row)).toEqual(session.conflict.rows);
  expect(verdict(session).reason).toBe(extent(session).reason);
});

test('what the page asks unbidden does not write out the rows of a sparse model', () => {
  const session = sessionOf(`maximize x1 + x2\n${box(400)}`);
  const { rows } = session.input;
  expect(lazyWidth(rows)).toBe(401);
  const last = rows.length - 1;
  // A row is written out by filling an array of its full width.
  let written = 0;
  const { fill } = Array.prototype;
  Array.prototype.fill = function (...all) {
    if (this.length === 401 && all[0]?.num === 0n) written++;
    return fill.apply(this, all);
  };
  try {
    outline(session);
    lines(session, { start: 0, end: 100 });
    expect(face(session).dimension).toBe(398);
    expect(census(session).redundant).toEqual([]);
    const before = written;
    expect(rows[last]).toHaveLength(401);
    expect(written).toBe(before + 1);
  } finally {
    Array.prototype.fill = fill;
  }
  expect(written).toBeLessThan(20);
});

test('a conflict names the bound of a solver file by what it says', () => {
  const session = sessionOf('Minimize\n cost: x + y\nSubject To\n cap: 2 x <= 4\nBounds\n x >= 5\nEnd\n');
  expect(conflictText(session, session.conflict.rows)).toBe('cap and the bound x >= 5 contradict each other');
});

test('a hopeless conversion stops, and starts again when the user insists', () => {
  const first = sessionOf(box(60));
  expect(() => summary(first)).toThrow(hopeless);
  const stop = new Error('It went on.');
  const onProgress = ({ rays }) => {
    if (rays > 0) throw stop;
  };
  const insisting = createSession(
    { text: first.text, settings: first.settings, insists: true },
    onProgress,
    first,
  );
  expect(() => summary(insisting)).toThrow(stop);
});

test('a range is over the set or over the optimal face, with the optimum on it', () => {
  const session = sessionOf('maximize x + y\nx + y <= 4\n1 <= x <= 3\ny >= -4\nz >= 2');
  const ends = (variable, over) => {
    const { low, high } = rangeOf(session, { variable, over });
    return [low?.exact, high?.exact];
  };
  expect([ends(1, 'set'), ends(1, 'optimum'), ends(2, 'set')]).toEqual([
    ['-4', '3'],
    ['1', '3'],
    ['2', undefined],
  ]);
  const { places, value } = rangeOf(session, { variable: 0, over: 'set' });
  expect(places).toEqual({ zero: 0, low: 1 / 3, high: 1, value: Number(value.exact) / 3 });
  expect(rangeOf(sessionOf('1 <= x <= 0'), { variable: 0, over: 'set' })).toBeNull();
});
