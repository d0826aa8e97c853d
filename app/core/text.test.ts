import { beforeEach, expect, test } from 'vitest';
import { useStore } from './store.ts';
import { amendText, applyEdits, openText, undo } from './text.ts';

const text = () => useStore.getState().text;
const setBound = (digit, group) => applyEdits([{ start: 5, end: 6, text: digit }], group);

beforeEach(() => openText('x <= 1\r\n', 'Bound'));

test('a whole drag is one undo step, and the next drag another', () => {
  const drag = {};
  for (const digit of '234') setBound(digit, drag);
  setBound('5', {});
  undo();
  expect(text()).toBe('x <= 4\n');
  undo();
  expect(text()).toBe('x <= 1\n');
});

test('an amendment is undone with the edit that called for it', () => {
  setBound('2');
  amendText([{ start: 0, end: 1, text: 'y' }]);
  undo();
  expect(text()).toBe('x <= 1\n');
});

test('undo does not lead back into the last document', () => {
  setBound('2');
  openText('y >= 0', 'Another');
  undo();
  expect(text()).toBe('y >= 0');
});
