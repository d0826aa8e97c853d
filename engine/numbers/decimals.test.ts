import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decade, markRounded, powerOfTen, toDecimal } from './decimals.ts';
import { compare, fraction, magnitude, multiply, rational, subtract } from './rational.ts';

test.each([
  ['0', '0'],
  ['152535', '152535'],
  ['-123456789012345678901', '-123456789012345678901'],
  ['1234567890123456789012', '≈1.23457e21'],
  ['1e400', '1e400'],
  ['137857/50000000', '0.00275714'],
  ['0.9999999', '0.9999999'],
  ['-1.5e-9', '-1.5e-9'],
  ['-2/3', '≈-0.666667'],
  ['0.99999999999999999999', '≈1.00000'],
  ['999999.99999999999999', '≈1000000.0'],
  ['100000000/3', '≈33333333.3'],
  ['1/3000000000', '≈3.33333e-10'],
])('%s reads %s', (value, text) => {
  expect(markRounded(toDecimal(rational(value)))).toBe(text);
});

test('a decimal is marked just when it differs from its value, and is then right to six digits', () => {
  const parts = [
    fc.bigInt(-(10n ** 25n), 10n ** 25n),
    fc.bigInt(1n, 2000n),
    fc.integer({ min: -400, max: 400 }),
  ];
  const law = (num, den, exponent) => {
    const value = multiply(fraction(num, den), powerOfTen(exponent % 2 ? exponent : exponent % 20));
    const { text, rounded } = toDecimal(value);
    const error = magnitude(subtract(rational(text), value));
    expect(rounded).toBe(error.num !== 0n);
    if (!rounded) return;
    expect(text).toContain('.');
    expect(compare(error, multiply(rational(5), powerOfTen(decade(value) - 6)))).toBeLessThanOrEqual(0);
  };
  fc.assert(fc.property(...parts, law), { seed: 1, numRuns: 500 });
});
