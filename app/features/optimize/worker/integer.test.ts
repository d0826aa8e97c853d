import { expect, test } from 'vitest';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { answer } from './integer.queries.ts';

const PROGRAM = 'max 5x + 4y\n6x + 4y <= 24\nx + 2y <= 6\nx, y >= 0\nx, y integer';

test('a search that meets its limit claims no optimum, and goes on to one', () => {
  const session = sessionOf(PROGRAM);
  expect(answer(session, { maxNodes: 1 })).toMatchObject({
    verdict: { title: 'Not decided' },
    stopped: { side: 'above', bound: { exact: '21' } },
  });
  expect(answer(session, { maxNodes: 2 }).verdict.title).not.toMatch(/maximum/);
  const { verdict, stopped } = answer(session, { maxNodes: 100 });
  expect(stopped).toBeUndefined();
  expect(verdict).toMatchObject({
    title: 'Integer maximum',
    value: { exact: '20' },
    at: [{ exact: 'x = 4' }, { exact: 'y = 0' }],
  });
});

test.each([
  ['max x\nx >= 0\nx integer', 'No integer maximum'],
  ['max x\n2x - 2y = 1\nx, y integer', 'No integer solution'],
  ['min x\n0 < x < 1\nx integer', 'No integer solution'],
])('%j has the verdict "%s"', (text, title) => {
  expect(answer(sessionOf(text), { maxNodes: 100 }).verdict.title).toBe(title);
});
