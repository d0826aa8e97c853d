import { expect, test } from 'vitest';
import { formatRational, rational } from '../numbers/rational.ts';
import { objectiveAsTyped, rowAsTyped } from './as-typed.ts';
import { decimalNotation, derivedRowText, plainNotation } from './describe-row.ts';
import { listRows, rowLabel, variableOrder } from './names.ts';
import { read } from './testing/reading.ts';

const labels = (model) => model.rowSpans.map((_, row) => rowLabel(model, row));
const shown = (model) => variableOrder(model).map((j) => model.variables[j]);

test('rows that share a name are told apart', () => {
  const model = read('fat: 1 <= x + y <= 4\nsigns: x, y >= 0\ncap: 9 >= x >= 2\nx <= 7');
  expect(labels(model).join('; ')).toBe(
    'fat (lower); fat (upper); signs (row 3); signs (row 4); cap (upper); cap (lower); row 7',
  );
  const mps = 'NAME\nROWS\n N c\n L lim\nCOLUMNS\n x c 1 lim 1\nRHS\n r lim 4\nRANGES\n r lim 2\nENDATA\n';
  expect(labels(read(mps))).toEqual(['lim (upper)', 'lim (lower)', 'row 3']);
});

test('points have names too', () => {
  expect(labels(read('A = (0, 0)\nB = (1, 0)\n(0, 1)'))).toEqual(['A', 'B', 'row 3']);
});

test('a list has names first, then numbers, and says how many it leaves out', () => {
  const model = read('budget: x <= 1\nx <= 2\ndemand: x >= 3\nx <= 4\nx <= 5');
  expect(listRows(model, [0, 2])).toBe('budget and demand');
  expect(listRows(model, [1, 3, 4])).toBe('rows 2, 4 and 5');
  expect(listRows(model, [0, 1])).toBe('budget and row 2');
  expect(listRows(model, [0, 1, 2, 3])).toBe('budget, demand and rows 2 and 4');
  expect(listRows(model, [0, 1, 2, 3, 4], 3)).toBe('budget, demand, row 2 and 2 more');
});

test.each([
  ['milk + eggs >= 1\nminimize 2 oats + milk', 'oats milk eggs'],
  ['maximize 3y + 2x\nz + y <= 1', 'x y z'],
  ['maximize x10 + x2 + cash\nx1 <= 1', 'x1 x2 cash x10'],
  ['variables milk, oats\nminimize oats + milk\noats >= 1', 'milk oats'],
])('the variables of %j are shown as %s', (text, order) => {
  expect(shown(read(text)).join(' ')).toBe(order);
});

test('rows and the objective are written as they were typed', () => {
  const model = read('max 3y + 0.5x\n-y + 2x < 4\n1 <= y + x\ny >= 2x + 1\n-x = 3 - y\n3 = x');
  const notation = decimalNotation(model.variables);
  expect(model.rowSpans.map((_, row) => rowAsTyped(model, row, notation)).join('; ')).toBe(
    '-y + 2x < 4; y + x >= 1; y - 2x >= 1; -x + y = 3; x = 3',
  );
  expect(objectiveAsTyped(model, model.representation.objective, notation)).toBe('maximize 3y + 0.5x');
});

const derived = (row, notation = decimalNotation(['x', 'y'])) =>
  derivedRowText('H', row.split(' ').map(rational), false, notation);

test.each([
  ['-137857 50000000 0', 'x >= 0.00275714'],
  ['9 -2 -4', 'x + 2y <= 4.5'],
  ['1 -3 0', '3x <= 1'],
  ['1 -3 -6', '3x + 6y <= 1'],
  ['137857 -30000001 0', 'x <= ≈0.00459523'],
  ['2000000 -1234567 -7654321', 'x + ≈6.20000y <= ≈1.62000'],
  ['1 -7 -30000001', '≈2.33333e-7 x + y <= ≈3.33333e-8'],
  ['-1 0 0', '0 <= -1'],
])('the derived row %s reads %s', (row, text) => {
  expect(derived(row)).toBe(text);
});

test('derived rows follow the order of the variables', () => {
  expect(derived('4 1 -2', plainNotation(['x', 'y'], formatRational, [1, 0]))).toBe('2y - x <= 4');
});

test('marks around the numbers change nothing else', () => {
  const wrap = (text, value) => `[${text}|${formatRational(value)}]`;
  const decimals = decimalNotation(['x', 'y'], undefined, ({ text }, value) => wrap(text, value));
  expect(derived('4000 -125 -1000', decimals)).toBe('x + [8|8]y <= [32|32]');
  expect(derived('1000 -1000 -1', decimals)).toBe('x + [0.001|1/1000]y <= [1|1]');
  const fractions = plainNotation(['x', 'y'], (value) => wrap(formatRational(value), value));
  expect(derived('4 -1 -2', fractions)).toBe('x + [2|2]y <= [4|4]');
});
