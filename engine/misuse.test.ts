import { expect, test } from 'vitest';
import { convert, faceLattice, generate, polarFaces, solveLp } from './index.ts';

const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

test('plain numbers in place of fractions are refused with the remedy', () => {
  const objective = { sense: 'maximize', coefficients: [0, 1, 1, 1] };
  expect(() => solveLp(generate('cube'), { objective })).toThrow(refusal('argument', 'rational()'));
  const system = { kind: 'H', ambientDimension: 1, rows: [[1, -1]], linearity: [] };
  expect(() => convert(system)).toThrow(refusal('argument', 'rational()'));
});

test('lattices in different spaces are not paired', () => {
  const [cube, square] = [3, 2].map((dimension) => faceLattice(generate('cube', { dimension })));
  expect(() => polarFaces(cube, square)).toThrow(refusal('dimension', 'R^2'));
});
