import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitLength, gcd } from './integers.ts';
import { determinant, echelon, orthogonalComplement, rankOf } from './linear-algebra.ts';
import { add, ceiling, floor, formatRational, fraction, rational, subtract, toNumber } from './rational.ts';
import { dot, toScaledDoubles } from './vectors.ts';

const long = fc.bigInt({ min: -(2n ** 200n), max: 2n ** 200n });
const fractions = fc.tuple(long, fc.bigInt({ min: 1n, max: 2n ** 70n })).map(([p, q]) => fraction(p, q));
const row = fc.array(fc.bigInt({ min: -2n, max: 2n }), { minLength: 4, maxLength: 4 });

test('gcd agrees with Euclid on either side of 2^31 and 2^53', () => {
  const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
  const sized = fc.constantFrom(8n, 31n, 53n, 120n, 700n).chain((n) => fc.bigInt(-(2n ** n), 2n ** n));
  fc.assert(
    fc.property(sized, sized, sized, (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c)),
    { numRuns: 3000 },
  );
});

test('bitLength counts binary digits', () => {
  expect([0n, 1n, -8n, 255n, 2n ** 100n].map(bitLength)).toEqual([0, 1, 4, 8, 101]);
});

test('decimals are read exactly', () => {
  const read = ['0.1', '.4e1', '-1.', '2.5E+00', '+6/-4', '1e-3', 0.3].map((text) =>
    formatRational(rational(text)),
  );
  expect(read).toEqual(['1/10', '4', '-1', '5/2', '-3/2', '1/1000', '3/10']);
});

test.each(['', '.', '1/0', '2x', '1e999999999', NaN, Infinity])('%j is not a number', (text) => {
  expect(() => rational(text)).toThrow(expect.objectContaining({ code: 'argument' }));
});

test('a fraction survives printing, and adding then subtracting', () => {
  fc.assert(
    fc.property(fractions, fractions, (a, b) => {
      expect(rational(formatRational(a))).toEqual(a);
      expect(subtract(add(a, b), b)).toEqual(a);
    }),
  );
});

test('floor and ceiling round outwards for negative numbers too', () => {
  expect([floor(rational('-5/2')), ceiling(rational('-5/2')), floor(rational(-2))]).toEqual([-3n, -2n, -2n]);
});

test('a ratio of numbers beyond 1e308 has a finite double', () => {
  expect(toNumber(fraction(3n * 10n ** 400n + 1n, 4n * 10n ** 400n))).toBe(0.75);
  expect(toScaledDoubles([2n ** 2000n, -(2n ** 1999n), 0n])).toEqual([0.5, -0.25, 0]);
});

test('the echelon basis depends on the subspace alone, and its complement is orthogonal', () => {
  fc.assert(
    fc.property(fc.array(row, { maxLength: 5 }), (rows) => {
      const form = echelon(rows);
      expect(echelon(rows.toReversed()).rows).toEqual(form.rows);
      const rest = orthogonalComplement(form, 4);
      expect(rankOf(rest) + form.rows.length).toBe(4);
      for (const vector of rest) for (const given of rows) expect(dot(vector, given)).toBe(0n);
    }),
  );
});

test('the determinant is multiplicative', () => {
  const square = fc.array(row, { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(square, square, (a, b) => {
      const product = a.map((left) => b.map((right) => dot(left, right)));
      expect(determinant(product)).toBe(determinant(a) * determinant(b));
    }),
  );
});
