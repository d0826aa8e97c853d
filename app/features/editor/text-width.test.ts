import { expect, test } from 'vitest';
import { columnsAfter, columnsOf } from './text-width.ts';

const rowOf = (length: number) => `${'x'.repeat(length - 5)} <= 1`;

test('the widest row counts, but no comment and no lone line that would wrap anyway', () => {
  const comment = `# ${'word '.repeat(12)}`;
  expect(columnsOf([comment, `${rowOf(20)}  ${comment}`, rowOf(30), rowOf(200)].join('\n'))).toBe(30);
  expect(columnsOf([rowOf(200), rowOf(200), rowOf(10)].join('\n'))).toBe(90);
  expect(columnsOf('')).toBe(0);
});

test('the width stands still while a line is typed, grows when it ends, and follows a paste', () => {
  expect(columnsAfter(20, rowOf(60), `${rowOf(60)}0`)).toBe(20);
  expect(columnsAfter(20, rowOf(60), `${rowOf(60)}\n`)).toBe(60);
  expect(columnsAfter(70, rowOf(60), `${rowOf(60)}\n`)).toBe(70);
  expect(columnsAfter(70, rowOf(70), 'y >= 0')).toBe(6);
});
