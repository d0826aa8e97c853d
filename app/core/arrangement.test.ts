import { expect, test } from 'vitest';
import { arrange, AS_TYPED } from './arrangement.ts';
import { pageOf } from './transport/window.ts';

const names = ['x10', 'x2', 'Y1', 'x1'];
const table = {
  size: 4,
  nameOf: (index) => names[index],
  textOf: (index) => (index % 2 ? 'odd' : 'even'),
  keys: { value: (index) => [5, Infinity, -1, 5][index] },
};

test('a search needs every word, in the name or the text and in any case', () => {
  const found = (search) => arrange(table, { ...AS_TYPED, search });
  expect(['', 'y', ' ODD x1 ', 'z'].map(found)).toEqual([[0, 1, 2, 3], [2], [3], []]);
});

test('names sort by their numbers, and equal values stay as typed in either direction', () => {
  const sorted = (sortBy, descending) => arrange(table, { search: '', sortBy, descending });
  expect(sorted('name', false)).toEqual([3, 1, 0, 2]);
  expect(sorted('value', false)).toEqual([2, 0, 3, 1]);
  expect(sorted('value', true)).toEqual([1, 0, 3, 2]);
});

test('a page of an arranged list says which items it has, and skips those that are gone', () => {
  const page = pageOf({ start: 0, end: 50, indices: [3, 7, 1] }, 4, table.nameOf);
  expect(page).toEqual({ start: 0, items: ['x1', 'x2'], indices: [3, 1] });
});
