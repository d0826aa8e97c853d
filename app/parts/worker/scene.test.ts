import { expect, test } from 'vitest';
import { spherePoints } from '../../../engine/drawing/testing/shapes.ts';
import { EXACT } from '../../../engine/numbers/arithmetic.ts';
import { storeFrame } from '../../core/view.ts';
import { focus, objective } from './scene-marks.queries.ts';
import { picture } from './scene.queries.ts';
import { createSession } from '../../core/worker/create-session.ts';
import { redundancy } from './scene-rows.queries.ts';

const outlook = { lens: null, frame: null, equalScales: false };
const open = (text, numbers?) =>
  createSession({ text, settings: { arithmetic: EXACT, order: 'auto', parseOptions: {}, numbers } });
const shown = (text, frame = null) => picture(open(text), { ...outlook, frame });
const labelsOf = ({ drawing: { strokes, dots, labels } }) => [
  ...[...strokes, ...dots].flatMap(({ label }) => label ?? []),
  ...labels.map(({ text }) => text),
];

test('marks made for a picture fit the next one, so that a handle outlives the edits of its drag', () => {
  const first = shown('0 <= x, y <= 2\nmax x');
  const frame = storeFrame(first.picture.space.frame);
  expect(shown('0 <= x, y <= 2\nmax x + y', frame).key).toBe(first.key);
  expect(shown('0 <= x, y <= 200\nmax x', frame).key).not.toBe(first.key);
});

test('labels and captions call rows by their names', () => {
  expect(shown('budget: x + y <= 1\ndemand: x + y >= 2').caption).toBe(
    'All that budget allows is ruled out by demand.',
  );
  const session = open('demand: x >= 1\nbudget: x + y <= 4\ny >= 0\nagain: 2x >= 2\nspace: y <= 9');
  expect(labelsOf(redundancy(session, { outlook }))).toEqual(['again: same as demand', 'space: never tight']);
  expect(labelsOf(focus(session, { outlook, target: { kind: 'input', row: 1 } }))).toEqual(
    expect.arrayContaining(['gained without budget', 'budget: x + y <= 4']),
  );
});

test('the optimum names its variables, in the numbers that were chosen', () => {
  const text = 'min 0.5 oats + milk\n3 oats >= 1\nmilk >= 0.9';
  expect(labelsOf(objective(open(text), { outlook }))).toContainEqual({
    rounded: 'min ≈1.067 at oats ≈ 0.3333, milk = 0.9',
    exact: 'min 16/15 at oats = 1/3, milk = 0.9',
  });
  expect(labelsOf(objective(open(text, 'fractions'), { outlook }))).toContain(
    'min 16/15 at oats = 1/3, milk = 9/10',
  );
});

test('a large body crosses as arrays that are handed over, however often it is asked for', () => {
  const session = open(spherePoints(600));
  const [first, second] = [0, 1].map(() => {
    const { drawing } = picture(session, outlook).picture;
    const received = structuredClone(drawing, { transfer: session.transfers.splice(0) });
    expect(drawing.packed.vectors).toHaveLength(0);
    return received;
  });
  expect(first.packed.counts).toEqual({ dots: 600, strokes: 1794, polygons: 1196 });
  expect([first.polygons, first.strokes, first.dots]).toEqual([[], [], []]);
  expect(second.packed.vectors).toHaveLength(3 * (600 + 1196));
});
