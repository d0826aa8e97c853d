import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, multiply, rational, ZERO } from '../numbers/rational.ts';
import { powerOfTen, writeBriefly } from '../numbers/decimals.ts';
import { onAxis } from './frame.ts';
import { axisTicks } from './ticks.ts';

const valueOf = (text) => rational(text.replaceAll('−', '-'));
const scaled = (least, most) =>
  fc
    .tuple(fc.integer({ min: least, max: most }), fc.integer({ min: -400, max: 400 }))
    .map(([digits, exponent]) => multiply(rational(digits), powerOfTen(exponent)));

test('a tick is short, and read with its shift it is exactly the value at its place', () => {
  fc.assert(
    fc.property(scaled(-999, 999), scaled(1, 99), fc.integer({ min: 3, max: 20 }), (origin, unit, count) => {
      const { ticks, shift } = axisTicks({ origin, unit }, -1.3, 1.1, count);
      const base = shift ? valueOf((shift[1] === '+' ? '-' : '') + shift.slice(3)) : ZERO;
      expect(ticks.length).toBeGreaterThan(0);
      expect(ticks.length).toBeLessThanOrEqual(count + 1);
      for (const { at, text } of ticks) {
        const { num, den } = add(base, valueOf(text));
        expect(onAxis({ origin, unit }, num, den)).toBe(at);
        expect(Math.abs(at + 0.1)).toBeLessThanOrEqual(1.2 + 1e-12);
        expect(text.length).toBeLessThanOrEqual(14);
      }
    }),
    { numRuns: 300 },
  );
});

test('a tiny range far away is counted from the round number beside it', () => {
  const axis = { origin: rational('1000000000000.0000000005'), unit: rational('5e-10') };
  const { ticks, shift } = axisTicks(axis, -1.1, 1.1, 3);
  expect([shift, ...ticks.map(({ text }) => text)]).toEqual([' − 1e12', '0', '5e−10', '1e−9']);
});

test('a number in a label is exact unless it says otherwise', () => {
  const texts = ['-7/3', '0.0001', '1e400', '123456/7', '0', '152535'].map((text) =>
    writeBriefly(rational(text)),
  );
  expect(texts).toEqual(['−7/3', '0.0001', '1e400', '≈17636.6', '0', '152535']);
});
