import { expect, test } from 'vitest';
import { INPUT_FORMATS } from '../../../engine/formats/document.ts';
import { SAMPLES as ALGEBRA } from '../../../engine/formats/testing/samples/algebra.ts';
import { SAMPLES as CODE } from '../../../engine/formats/testing/samples/code.ts';
import { SAMPLES as GEOMETRY } from '../../../engine/formats/testing/samples/geometry.ts';
import { SAMPLES as SOLVER } from '../../../engine/formats/testing/samples/solver.ts';
import { EXACT } from '../../../engine/numbers/arithmetic.ts';
import { range } from '../../../engine/numbers/row-sets.ts';
import { createSession } from './create-session.ts';
import { loadSession } from './load-session.ts';

const sourceOf = (text, format = undefined) => ({
  text,
  settings: { arithmetic: EXACT, order: 'auto', parseOptions: { format } },
});

test('a session that loads its reader reads what the whole parser reads', async () => {
  const odd = ['', 'x <=', '1 2\n3 4', 'let a = 2\nmax: 3x;\nc1: x <= a;'];
  const sources = [
    ...[...ALGEBRA, ...CODE, ...GEOMETRY, ...SOLVER, ...odd].map((text) => sourceOf(text)),
    ...[...INPUT_FORMATS, 'constructor', ''].map((format) => sourceOf('x + y <= 1', format)),
  ];
  for (const source of sources)
    expect((await loadSession(source)).parsed, source.text).toEqual(createSession(source).parsed);
});

test.each([3, 60])('and finds the same conflict among %i variables', async (size) => {
  const ring = range(size).map((j) => `x${j + 1} - x${((j + 1) % size) + 1} >= 1`);
  const source = sourceOf(ring.join('\n'));
  const loaded = await loadSession(source);
  const whole = createSession(source);
  expect(loaded.tools.findInfeasibleSubset === whole.tools.findInfeasibleSubset).toBe(size > 50);
  expect(loaded.conflict.rows).toHaveLength(size);
  expect(loaded.conflict).toEqual(whole.conflict);
});
