import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readRational } from '../numbers/rational.ts';
import { decode } from './decode.ts';
import { applyEdits } from './diagnostics.ts';
import { INPUT_FORMATS, ROW_MEANINGS } from './document.ts';
import { INPUT_LIMITS } from './limits.ts';
import { parse } from './parse.ts';
import { ShortNumbers } from './read/short-numbers.ts';
import { checkRepresentation } from '../model/representation.ts';
import { inWords, read } from './testing/reading.ts';

const folder = new URL('fixtures/', import.meta.url);
const fixture = (name) => decode(readFileSync(new URL(name, folder))).text;
const names = readdirSync(folder).filter((name) => !name.startsWith('.'));

describe('files as people save them', () => {
  const CORNERS = 'point (0, 0); point (5/2, 0); point (5/2, 3/4); point (0, 2)';
  const SIDES = 'x >= 0; y >= 0; x + 2y <= 4; x <= 5/2';

  it.each(names.filter((name) => /^(?!bad).*\.(ine|ext|csv)$/.test(name)))('reads %s', (name) => {
    expect(inWords(fixture(name))).toBe(name.endsWith('.ine') ? SIDES : CORNERS);
  });

  it.each([
    ['a-and-b.json', 'x >= 0; y >= 0; 1/10 x + 1/5 y <= 2/5; x <= 5/2'],
    ['algebra.txt', 'x + 2y <= 4; x >= 0; x <= 5/2; y >= 0; maximize 3x + 2y'],
    ['algebra-equation.txt', 'z >= 0; y >= 0; x >= 0; x + y + z = 1'],
    ['algebra-textbook.txt', 'x1 + 2x2 <= 4; 2x1 <= 5; x1 >= 0; x2 >= 0; maximize 3x1 + 2x2'],
    ['generators.txt', 'point (1, 0, 0); ray (1, 1, 0); line (0, 0, 1)'],
    ['porta.ieq', 'x1 >= 0; x2 >= 0; x1 + 2x2 <= 4; 2x1 <= 5'],
  ])('reads %s', (name, words) => expect(inWords(fixture(name))).toBe(words));

  it.each([
    ['bad-huge-exponent.ine', 'limit', 7],
    ['bad-huge-size.ine', 'limit', 3],
    ['bad-linearity-index.ine', 'linearity', 2],
    ['bad-negative-lead.ext', 'negative-lead', 7],
    ['bad-not-linear.txt', 'non-linear', 2],
    ['bad-number.ine', 'number', 6],
    ['bad-short-row.ine', 'row-length', 6],
    ['bad-too-few-rows.ine', 'row-count', 3],
    ['bad-too-many-rows.ine', 'row-count', 3],
    ['bad-zero-denominator.ine', 'number', 7],
  ])('refuses %s', (name, code, line) => {
    expect(parse(fixture(name))).toMatchObject({ ok: false, diagnostics: [{ code, span: { line } }] });
  });
});

describe('decode', () => {
  const text = 'x ≤ 1 # é';
  const little = Buffer.from(text, 'utf16le');
  const big = Buffer.from(little).swap16();

  it.each([
    ['utf-8', Buffer.from(text), false],
    ['utf-8', Buffer.from(`\ufeff${text}`), false],
    ['utf-16le', Buffer.from([0xff, 0xfe, ...little]), false],
    ['utf-16be', Buffer.from([0xfe, 0xff, ...big]), false],
    ['utf-16le', little, true],
    ['utf-16be', big, true],
  ])('reads %s, with a note only if it assumed', (encoding, bytes, assumed) => {
    expect(decode(bytes)).toEqual({ text, encoding, ...(assumed && { note: expect.any(String) }) });
  });

  it('falls back on Windows-1252, whose dash is a minus sign', () => {
    expect(decode(Buffer.from([0x96, 0x31, 0xe9, 0x80]))).toMatchObject({
      text: '–1é€',
      note: expect.any(String),
    });
  });
});

describe('limits', () => {
  it.each([
    ['rows', 'begin\n2000001 2 integer\nend'],
    ['columns', 'begin\n1 10001 integer\nend'],
    ['columns', 'DIM = 99999999999\nCONV_SECTION\nEND'],
    ['columns', '{"A": [], "b": [], "ambientDimension": 99999999999}'],
    ['entries', 'begin\n0 9000 integer\nend\nnonnegative'],
    ['digits in one number', `x <= ${'9'.repeat(INPUT_LIMITS.digits + 1)}`],
    ['digits in one number', 'x <= 9^9^9'],
    ['digits in one number', `x <= ${'1e9999 * '.repeat(20)}1`],
    ['lines', '\n'.repeat(INPUT_LIMITS.lines + 1)],
    ['numbers, names and signs', `x <= 1${'+'.repeat(INPUT_LIMITS.tokens)}`],
    ['exponent', '(1e10001)'],
    ['nesting', `${'('.repeat(1e5)}x <= 1`],
    ['nesting', `x <= ${'1^'.repeat(1e4)}1`],
    ['nesting', `{"A": ${'['.repeat(1e5)}`],
    ['nesting', `A = ${'['.repeat(1e5)}`],
  ])('names the limit on %s', (name, text) => {
    expect(parse(text).diagnostics).toMatchObject([
      { code: 'limit', message: expect.stringContaining(name) },
    ]);
  });

  it('refuses a file past the size limit', () => {
    expect(() => decode(new Uint8Array(INPUT_LIMITS.size + 1))).toThrow('size limit');
  });

  it.each([
    ['polyhedra', (rows) => `begin\n${rows.length} 2 integer\n${rows.map((k) => `${k} -1`).join('\n')}\nend`],
    ['algebra', (rows) => rows.map((k) => `x <= ${k}`).join('\n')],
    ['generators', (rows) => rows.map((k) => `(${k})`).join(', ')],
    ['table', (rows) => rows.join('\n')],
    ['json', (rows) => JSON.stringify({ points: rows.map((k) => [k]) })],
    ['matrix', (rows) => `points = [${rows.join('; ')}]`],
  ])('reads 100,000 rows as %s', (format, write) => {
    const document = read(write(Array.from({ length: 100_000 }, (_, k) => k)));
    expect([document.format, document.rowSpans.length]).toEqual([format, 100_000]);
    expect(document.representation.rows.at(-1)).toContainEqual({ num: 99_999n, den: 1n });
  });
});

describe('any text', () => {
  const WORDS =
    `begin end 2 3 rational ***** linearity nonnegative maximize variables generators V-representation
    DIM = CONV_SECTION INEQUALITIES_SECTION END ray A b "A" "b" "points" "rows" "kind" "H" np.array( <= >= 1/0 1e5 1,5 - + * / ^
    ( ) [ ] [] { } , ; : # % " ' \\ | . x y 0 1 -1 .5 null`.split(/\s+/);
  const word = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...WORDS) },
    fc.constantFrom('\n', '\r', '\t'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const soup = fc
    .array(fc.tuple(word, fc.constantFrom('', ' ', ' ', '\n')), { maxLength: 25, size: 'max' })
    .map((parts) => parts.flat().join(''));
  const samples = [
    ...names.map(fixture),
    "A = [1 2; 3 4]; b = [5 6]'",
    '{"kind": "V", "rows": [[1, 2]], "linearity": [1]}',
  ];
  const damaged = fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.oneof(word, fc.constant(''))), { maxLength: 4 }),
    )
    .map(([text, changes]) =>
      changes.reduce(
        (now, [at, length, put]) =>
          now.slice(0, at % (now.length + 1)) + put + now.slice((at % (now.length + 1)) + length),
        text,
      ),
    );
  const options = fc.record(
    { format: fc.constantFrom(...INPUT_FORMATS), rowsAre: fc.constantFrom(...ROW_MEANINGS) },
    { requiredKeys: [] },
  );

  it('gives a sound document or an error with a place, and never throws', () => {
    const property = fc.property(fc.oneof(soup, damaged), options, (text, chosen) => {
      const result = parse(text, chosen);
      expect(result.ok).toBe(!result.diagnostics.some(({ severity }) => severity === 'error'));
      for (const { span, fixes = [] } of result.diagnostics) {
        expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
        for (const { edits } of fixes) expect(applyEdits(text, edits)).not.toBe(text);
      }
      if (!result.ok) return;
      const { representation, rowSpans, variables } = result.document;
      checkRepresentation(representation);
      expect([rowSpans.length, variables.length]).toEqual([
        representation.rows.length,
        representation.ambientDimension,
      ]);
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 2000) });
  });

  it('has the same value on the fast path for short numbers as on the general one', () => {
    const numbers = new ShortNumbers();
    const property = fc.property(fc.stringMatching(/^[+-]?\d{1,17}([./]\d{0,16})?$/), (text) => {
      const short = numbers.read(text, 0, text.length);
      fc.pre(short !== undefined);
      expect(short).toEqual(readRational(text));
    });
    fc.assert(property, { numRuns: 2000 });
  });
});
