import { expect, test } from 'vitest';
import { applyEdits } from '../../engine/formats/diagnostics.ts';
import { inWords, read } from '../../engine/formats/testing/reading.ts';
import { rational } from '../../engine/numbers/rational.ts';
import { addSigns, disable, objective, remove } from '../core/worker/edits.queries.ts';
import { addPoint } from '../features/picture/worker/touch.queries.ts';
import { sessionOf } from '../core/worker/testing/sessions.ts';

const edited = (text, query, args) => applyEdits(text, query(sessionOf(text), args));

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
  expect(edited('min x + y\nx + y <= 4\n', addSigns)).toBe('min x + y\nx + y <= 4\nx >= 0\ny >= 0\n');
});

test('an objective that is spelled backwards can be changed', () => {
  expect(inWords(edited('z = x → max\nx <= 1', objective, { sense: 'minimize', form: '2x' }))).toBe(
    'x <= 1; minimize 2x',
  );
});

test('a point that is drawn is no ray, whatever heading is last', () => {
  const { text } = addPoint(sessionOf('(0, 0)\nRays:\n(1, 0)\n'), [1, 2, 3].map(rational));
  expect(inWords(text)).toBe('point (0, 0); ray (1, 0); point (2, 3)');
});
