import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { applyEdits as edited } from '../../engine/formats/diagnostics.ts';
import { difference } from './difference.ts';
import { useStore } from './store.ts';
import { amendText, applyEdits, openText, undo } from './text.ts';

const text = () => useStore.getState().text;
const setBound = (digit, group) => applyEdits([{ start: 5, end: 6, text: digit }], group);

beforeEach(() => openText('x <= 1\r\n', 'Bound'));

test('a difference turns one text into the other without splitting a character', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '𝑥', '𝑦', '👥'), maxLength: 5 });
  const property = fc.property(texts, texts, (before, after) => {
    const edit = difference(before, after);
    expect(edited(before, [edit])).toBe(after);
    expect(edit.text.isWellFormed()).toBe(true);
  });
  fc.assert(property, { numRuns: 500 });
});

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
