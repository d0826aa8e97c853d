import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatRational, rational } from '../../../numbers/rational.ts';
import { applyEdits } from '../../diagnostics.ts';
import { changeRow, toggleRows, typeObjective } from '../../edits/actions.ts';
import { editsFor, parseText } from '../../edits/checked.ts';
import { removeRows, replaceAllRows, rewrite, setLinearity, setObjective } from '../../edits/index.ts';
import { parse } from '../../parse.ts';
import { fixed, inWords, problems, read } from '../../testing/reading.ts';
import { refusal } from '../../testing/refusals.ts';

const LETS = 'let a = 2\nlet b = 18\nlet t = 1/4\n';

describe('a parameter', () => {
  test.each([
    ['b x + y <= 2b', '18 x + y <= 36'],
    ['x b - y/a >= b/2', '18 x - 1/2 y >= 9'],
    ['(1 - t) x + t y <= a^2', '3/4 x + 1/4 y <= 4'],
    ['ax + by <= ab', '2 x + 18 y <= 36'],
    ['a(x + y) <= b (1 + a)', '2 x + 2 y <= 54'],
    ['0 <= a x <= b', '2 x >= 0; 2 x <= 18'],
    ['x <= b - a', 'x <= 16'],
    ['x <= b hours', 'x <= 18'],
    ['b: x <= b  (1)', 'x <= 18'],
    ['a) x <= a', 'x <= 2'],
    ['x ∈ [a, b]', 'x >= 2; x <= 18'],
    [
      'max a chairs + b tables\nsubject to chairs + tables <= b',
      'chairs + tables <= 18; maximize 2 chairs + 18 tables',
    ],
    ['x <= b, y <= a', 'x <= 18; y <= 2'],
    ['(b, 0)\n(0, 2a)\nray (t, 1 - t)', 'point (18, 0); point (0, 4); ray (1/4, 3/4)'],
    ['(a, b), (b, a)', 'point (2, 18); point (18, 2)'],
    ['c = 2a\nlet d = c + 1\n(c, d)', 'point (4, 5)'],
    ['x <= c\nlet c = d + b\nlet d = a/2', 'x <= 19'],
    ['let k = 3\nx <= 10k', 'x <= 30'],
    ['let c_1 = 3, c2 = 4 and c3 = 5\nc1 x1 + c_2x2 <= c3', '3 x1 + 4 x2 <= 5'],
  ])('in %j is its number', (text, rows) => {
    expect(inWords(LETS + text).replaceAll(' ', '')).toBe(rows.replaceAll(' ', ''));
  });

  test('gives the model that its value gives with every * written, or an error', () => {
    const pick = (...items) => fc.constantFrom(...items);
    const factor = pick(
      '@',
      '2@',
      '@/2',
      '(1 - @)',
      '(@)',
      '2 @',
      '@ *',
      '(@ + 1)',
      '-@',
      '3',
      '2(@)',
      '(2@)',
    );
    const term = fc.tuple(factor, pick(' ', '', '  '), pick('x', 'y', 'corn')).map((parts) => parts.join(''));
    const side = pick('@', '2@', '4 - @', '@ - 4', '@ y', '2 (@ + 1)', '2 (@)', '@ (1 + @)', '(1 + @) corn');
    const row = fc.tuple(term, pick(' + ', ' - '), term, pick(' <= ', ' >= ', ' = '), side);
    const explicit = (part) => part.replace(/(?<=[\d@)]) *(?=[@(a-z])/g, ' * ').replaceAll('@', '7');
    let readings = 0;
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), (rows) => {
        const write = (spell) =>
          `x + y + corn <= 9\n${rows.map((parts) => spell(parts.join(''))).join('\n')}`;
        const typed = parse(
          `let p = 7\n${write((text) => text.replaceAll('@corn', '@ corn').replaceAll('@', 'p'))}`,
        );
        if (!typed.ok) return;
        readings++;
        const meant = read(write((text) => `0 + ${explicit(text)}`));
        expect(typed.document.representation).toEqual(meant.representation);
      }),
      { seed: 14, numRuns: 300 },
    );
    expect(readings).toBeGreaterThan(100);
  });

  test.each([
    '18 in [0, 30] step 2',
    '18 ∈ [0,30], step = 2',
    '18 from 0 to 30 by 2',
    '18 (0..30, step 2)',
    '18 [0, 30] step 2',
    '18, 0 <= b <= 30, step 2',
    '18 with 30 >= b >= 0 step 2',
    '18 between 0 and 30 in steps of 2',
    '18 hours, min 0, max 30, step 2',
    '18 step 2 in 0..30  # hours',
  ])('may have the range and step %j', (typed) => {
    const text = `let b = ${typed}\nx <= b`;
    const [{ value, range, step, valueSpan }] = read(text).parameters;
    expect([value, ...range, step].map(formatRational)).toEqual(['18', '0', '30', '2']);
    expect(text.slice(valueSpan.start, valueSpan.end)).toBe('18');
  });

  test.each(['-3/2', '40,000', '25%', '2 1/2', '(1 + 2)/4', String.raw`\frac{1}{2}`, 'max(1, 2)'])(
    'has a place for the whole of the value %s',
    (typed) => {
      const text = `let b = ${typed}\nx <= b`;
      expect(applyEdits(text, [{ ...read(text).parameters[0].valueSpan, text: '5' }])).toBe(
        'let b = 5\nx <= b',
      );
    },
  );

  test.each([
    ['let b = 1\nlet b = 2\nx <= b', /^parameter 2: "b" already has a value, on line 1/],
    ['let a = b\nlet b = a + 1\nx <= a', /^parameter 1: "a" depends on itself, through "b"/],
    ['let b = 40 in [0, 30]\nx <= b', /^parameter 1: "b" is 40, outside its range from 0 to 30/],
    ['let b = 4 in [30, 0]\nx <= b', /range is empty/],
    ['let b = 4 step 0\nx <= b', /greater than 0/],
    ['variables x, b\nlet b = 1\nx <= b', /^parameter 2: "b" is declared as a variable/],
    ['let b = 1\nx <= b\nb integer', /^parameter 3: "b" is a parameter/],
    ['let b = 1\nx <= b\n0 <= b <= 5', /^parameter 3: "b" is a parameter/],
    ['let b = 2x\nx <= b', /"x" is not a parameter/],
    ['Let x = the number of chairs\nx <= 4', /describes a variable/],
    ['let t in [0, 1]\nx <= t', /needs a value/],
    ['let b = 1, x <= 4', /not a range/],
    ['let b = 1, 0 <= x <= 4', /not a range/],
    ['let b = 0\nx <= 1/b', /divides by zero/],
    ['let b = 2\nx <= 1/2b', /^ambiguous/],
    ['let b = 2\nx <= 4 (b)', /^ambiguous/],
    ['let b = 2\n(b) x <= 4', /^ambiguous/],
    ['let p = 2\nx <= p% of y', /^ambiguous/],
    ['let t = 2\nxt + x <= 4', /^ambiguous/],
    ['let n = 3\nx_i >= 0, i = 1, ..., n\nx1 + x2 <= 1', /range of an index/],
    ['let b = 2;\nmax: 3x;\nc1: x <= b;', /Only algebra has "let"/],
  ])('is refused in %j', (text, message) => {
    expect(refusal(text)).toMatch(message);
  });

  test('is not made by an equation, but a fix makes one', () => {
    expect(read('b = 18\nx <= b').variables).toEqual(['b', 'x']);
    expect(fixed('b = 18\nx <= b')).toBe('let b = 18\nx <= b');
    expect(fixed('b = 18\nb x <= 1')).toBe('let b = 18\nb x <= 1');
    expect(fixed('b = 18\nbx + x <= 1')).toBe('let b = 18\nbx + x <= 1');
    expect(fixed('c x <= 1')).toBe('let c = 1\nc x <= 1');
    expect(problems('z = 0\nx <= z')).toEqual([]);
    expect(inWords('let + x <= 1')).toBe('let + x <= 1');
  });
});

describe('an edit', () => {
  const text = 'let b = 18\nmax b x + y\n0 <= x <= b\nb y <= 4\n';
  const edited = (edit, from = text) => applyEdits(from, editsFor(parseText(from), edit));
  const moved = (row, ...entries) => changeRow(parseText(text), row, entries.map(rational)).text;

  test('keeps the parameters of what it leaves', () => {
    expect(moved(1, 20, -1, 0)).toContain('0 <= x <= b + 2\n');
    expect(moved(2, 5, 0, -18)).toContain('b y <= 5\n');
    expect(edited((...typed) => removeRows(...typed, [0]))).toBe(text.replace('0 <= x', 'x'));
    expect(edited((...typed) => setLinearity(...typed, [2]))).toBe(text.replace('<= 4', '= 4'));
    expect(edited((...typed) => removeRows(...typed, [0, 1]), 'x <= 1; let b = 2; x <= 3\nx >= b')).toContain(
      'let b = 2',
    );
    expect(applyEdits(text, typeObjective(parseText(text), 'minimize', 'b x + y'))).toBe(
      text.replace('max', 'min'),
    );
    const toggled = (from) => applyEdits(from, toggleRows(parseText(from), 4, 5));
    expect(toggled(text)).toContain('# off: b y <= 4');
    expect(toggled(toggled(text))).toBe(text);
  });

  test('is refused if it would write a number over one', () => {
    const { representation } = read(text);
    const fewer = { ...representation, rows: representation.rows.slice(1) };
    expect(() => moved(2, 4, 0, -3)).toThrow(/parameter b/);
    expect(() => changeRow(parseText('let b = 1\n(b, 0)'), 0, [1, 2, 0].map(rational))).toThrow(
      /parameter b/,
    );
    expect(() => edited((...typed) => replaceAllRows(...typed, fewer))).toThrow(/parameter b/);
    expect(() => edited((...typed) => setObjective(...typed, representation.objective))).toThrow(
      /parameter b/,
    );
  });

  test('that rewrites the text says what became of them', () => {
    const plain = applyEdits(text, rewrite(text, read(text), 'polyhedra'));
    expect(plain).toContain('* written into the rows: let b = 18');
    expect(read(plain).representation).toEqual(read(text).representation);
  });
});
