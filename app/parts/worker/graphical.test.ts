import { expect, test } from 'vitest';
import { placePoint } from '../../../engine/drawing/frame.ts';
import { sessionOf } from '../../core/worker/testing/sessions.ts';
import { lines } from '../../core/worker/text.queries.ts';
import { picture } from './scene.queries.ts';
import { constraints } from './scene-rows.queries.ts';

const outlook = { lens: null, frame: null, equalScales: false, lines: true };
const PROGRAM = 'min x + y\nfeed: x + 2y >= 12\nx < 9\n5 <= y <= 8\nx + y <= 40\nx >= 0';

test('each constraint has a whole line, named and coloured as in the text, and dashed if strict', () => {
  const session = sessionOf(PROGRAM);
  const { strokes } = constraints(session, { outlook, redundancy: true }).drawing;
  expect(strokes.map(({ role, label }) => [role, label])).toEqual([
    ['constraint-1', 'feed'],
    ['strict-2', 'x < 9'],
    ['constraint-3', 'y >= 5'],
    ['constraint-3', 'y <= 8'],
    ['constraint-4', 'x + y <= 40: never tight'],
    ['constraint-0', undefined],
  ]);
  expect(lines(session, { start: 1, end: 9 }).rows.map(({ drawn }) => drawn.hue)).toEqual([1, 2, 3, 3, 4, 0]);
});

test('the origin comes into view, unless the region would shrink to nothing', () => {
  const seesOrigin = (text, more) => {
    const { frame, box } = picture(sessionOf(text), { ...outlook, ...more }).picture.space;
    const origin = placePoint(frame.axes, [1n, 0n, 0n]);
    return [0, 1].every((j) => box.low[j] < origin[j] && origin[j] < box.high[j]);
  };
  expect(seesOrigin(PROGRAM)).toBe(true);
  expect(seesOrigin(PROGRAM, { lines: false })).toBe(false);
  expect(seesOrigin('max x\n1000 <= x <= 1001\n1000 <= y <= 1001')).toBe(false);
});

test('a strict edge is dashed without an objective too, and many rows get no lines', () => {
  const { strokes } = picture(sessionOf('x + y < 1\nx, y >= 0'), outlook).picture.drawing;
  expect(strokes.map(({ role }) => role).sort()).toEqual(['body', 'body', 'open']);
  const many = Array.from({ length: 15 }, (_, k) => `${2 * k}x - y <= ${k * k}`);
  expect(picture(sessionOf(['min y', ...many].join('\n')), outlook).lined).toBeUndefined();
});
