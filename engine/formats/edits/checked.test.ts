import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rational } from '../../numbers/rational.ts';
import { applyEdits } from '../diagnostics.ts';
import { inWords, read } from '../testing/reading.ts';
import { addMissingSigns, appendGenerator, toggleRows, typeObjective } from './actions.ts';
import { editsFor, parseText } from './checked.ts';
import { difference } from './difference.ts';
import { disableRows, removeRows } from './rows.ts';

const edited = (text, action, ...args) => applyEdits(text, action(parseText(text), ...args));
const remove = (source, rows) => editsFor(source, (text, document) => removeRows(text, document, rows));
const disable = (source, rows) => editsFor(source, (text, document) => disableRows(text, document, rows));

test.each([
  'x + y <= 4 ---- (1)\nx - y <= 2 [wood]\nx <= 3 hours',
  'x1 + x2 <= 4\nx_j >= 0, j = 1, 2',
  'max x + y s.t. x + y ≤ 9 x ≥ 0 y ≥ 0 − 2x + y ≤ 0',
  '$$P = \\{ (x, y) \\in \\mathbb{R}^2_+ \\mid |x| + y \\le 1, \\\\ x \\le 2 \\}$$',
  'x + y <= 1\nx, y binary',
  'MAX = x + y; x + y <= 3;',
  'Rays: (1, 0)\nPoints: (±1, 2)',
  'Max\n x\nst\n c: x + y <= 4\nGeneral\n x\nEnd',
])('taking a row out of %j changes nothing else', (text) => {
  const words = inWords(text).split('; ');
  const { rowSpans, variables, integers } = read(text);
  for (const row of rowSpans.keys()) {
    for (const query of [remove, disable]) {
      const after = edited(text, query, [row]);
      expect(inWords(after), after).toBe(words.toSpliced(row, 1).join('; '));
      expect(read(after), after).toMatchObject({ variables, integers });
    }
  }
});

test('an edit stays in place where it can', () => {
  expect(edited('x + y <= 4 [1]\nx <= 2 [2]\ny <= 1 [3]', remove, [1])).toBe('x + y <= 4 [1]\ny <= 1 [3]');
  expect(edited('min x + y\nx + y <= 4\n', addMissingSigns)).toBe('min x + y\nx + y <= 4\nx >= 0\ny >= 0\n');
});

test('an objective that is spelled backwards can be changed', () => {
  expect(inWords(edited('z = x → max\nx <= 1', typeObjective, 'minimize', '2x'))).toBe('x <= 1; minimize 2x');
});

test('a point that is drawn is no ray, whatever heading is last', () => {
  const { text } = appendGenerator(parseText('(0, 0)\nRays:\n(1, 0)\n'), [1, 2, 3].map(rational));
  expect(inWords(text)).toBe('point (0, 0); ray (1, 0); point (2, 3)');
});

test('several rows are switched off and on again together', () => {
  const text = 'H-representation\nlinearity 1 2\nbegin\n3 3 integer\n1 -1 0\n0 1 1\n0 0 1\nend\n';
  const off = edited(text, toggleRows, 5, 7);
  expect(read(off).representation.rows).toHaveLength(1);
  expect(read(edited(off, toggleRows, 1, 6)).representation).toEqual(read(text).representation);
});

test('a table takes an objective by becoming algebra, with its names', () => {
  const { variables, representation } = read(
    edited('cost,time\n0,0\n1,2', typeObjective, 'minimize', 'time'),
  );
  expect(variables).toEqual(['cost', 'time']);
  expect(representation.objective).toEqual({ sense: 'minimize', coefficients: [0, 0, 1].map(rational) });
});

test('a difference turns one text into the other without splitting a character', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '𝑥', '𝑦', '👥'), maxLength: 5 });
  const property = fc.property(texts, texts, (before, after) => {
    const edit = difference(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    expect(edit.text.isWellFormed()).toBe(true);
  });
  fc.assert(property, { numRuns: 500 });
});
