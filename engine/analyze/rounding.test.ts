import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../convert/convert.ts';
import { read } from '../formats/testing/reading.ts';
import { floatingPoint } from '../numbers/arithmetic.ts';
import { findRoundingSensitivity } from './rounding.ts';
import { write } from './write.ts';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8');

function sensitivityOf(text, options) {
  const document = read(text);
  return findRoundingSensitivity(convert(document.representation, options), document);
}

test('rounded points that left their plane are pointed out', () => {
  expect(sensitivityOf(fixture('rounded-heptagon-pyramid.ext'))).toEqual({
    tolerance: 1e-5,
    measure: 'facets',
    exact: 10,
    withinTolerance: 8,
    rows: [0, 1, 2, 3, 4, 5, 6],
  });
});

test('a result in floating point has no exact answer to doubt', () => {
  const options = { arithmetic: floatingPoint(1e-12) };
  expect(sensitivityOf(fixture('rounded-heptagon-pyramid.ext'), options)).toBeUndefined();
});

test.each([
  fixture('cone-loses-two-facets.ext'),
  '0 <= x <= 0.5\n0 <= y <= 0.1',
  '0 <= x <= 1e-9\n0 <= y <= 1e-9',
  '0 <= x <= 1e-20\n0 <= y <= 1e-20',
  '(1.01, 1.01)\n(1, 1)',
  '(0, 0)\n(1, 0)\n(1, 0.00125)',
])('decimals that the answer does not hang on are let be (%#)', (text) => {
  expect(sensitivityOf(text)).toBeUndefined();
});

test("the decimals of a solver's model are data", () => {
  const algebra = 'x >= 0\ny >= 0\nx <= 1\ny <= 1\nx + y <= 1.99999';
  expect(sensitivityOf(algebra)).toMatchObject({ measure: 'points', exact: 5, withinTolerance: 4 });
  const models = {
    lp: 'Maximize\n x\nSubject To\n c: x + y <= 1.99999\nBounds\n x <= 1\n y <= 1\nEnd',
    'lp-solve': 'max: x;\nc: x + y <= 1.99999;\nx <= 1;\ny <= 1;',
    mps: write(read(algebra).representation, 'mps'),
  };
  for (const [format, text] of Object.entries(models)) {
    expect(read(text).format).toBe(format);
    expect(sensitivityOf(text), format).toBeUndefined();
  }
});
