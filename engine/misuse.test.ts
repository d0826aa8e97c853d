import { expect, test } from 'vitest';
import { convert, createRepresentation, faceLattice, generate, polarFaces, solveLp } from './index.ts';

const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

test('rows of plain numbers in a hand-made representation are refused with the remedy', () => {
  const system = { kind: 'H', ambientDimension: 1, rows: [[1, -1]], linearity: [] };
  expect(() => convert(system)).toThrow(refusal('argument', 'rational()'));
});

test.each([
  [{ sense: 'maximize', coefficients: [0, 1, 'half', 1] }, 'argument', '"half" is not'],
  [{ sense: 'maximize', coefficients: [0, 1, NaN, 1] }, 'argument', '"NaN" is not'],
  [{ sense: 'maximize', coefficients: [1, 1, 1] }, 'dimension', 'must have length 4'],
  [{ sense: 'max', coefficients: [0, 1, 1, 1] }, 'argument', '"maximize" or "minimize"'],
])('the objective %j is refused with its cause', (objective, code, words) => {
  const cube = generate('cube');
  expect(() => solveLp(cube, { objective })).toThrow(refusal(code, words));
  expect(() => createRepresentation('H', cube.rows, { objective })).toThrow(refusal(code, words));
});

test('lattices in different spaces are not paired', () => {
  const [cube, square] = [3, 2].map((dimension) => faceLattice(generate('cube', { dimension })));
  expect(() => polarFaces(cube, square)).toThrow(refusal('dimension', 'R^2'));
});
