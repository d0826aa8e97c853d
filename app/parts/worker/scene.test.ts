import { expect, test } from 'vitest';
import { EXACT } from '../../../engine/numbers/arithmetic.ts';
import { storeFrame } from '../../core/view.ts';
import { Session } from '../../core/worker/session.ts';
import { picture } from './scene.queries.ts';

const shown = (text, frame = null) =>
  picture(new Session({ text, settings: { arithmetic: EXACT, order: 'auto', parseOptions: {} } }), {
    lens: null,
    frame,
    equalScales: false,
  });

test('marks made for a picture fit the next one, so that a handle outlives the edits of its drag', () => {
  const first = shown('0 <= x, y <= 2\nmax x');
  const frame = storeFrame(first.picture.space.frame);
  expect(shown('0 <= x, y <= 2\nmax x + y', frame).key).toBe(first.key);
  expect(shown('0 <= x, y <= 200\nmax x', frame).key).not.toBe(first.key);
});
