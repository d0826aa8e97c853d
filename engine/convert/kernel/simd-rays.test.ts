import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRepresentation } from '../../model/representation.ts';
import { writePolyhedra } from '../../formats/write/polyhedra.ts';
import { abs, sign } from '../../numbers/integers.ts';
import { formatRational, fraction } from '../../numbers/rational.ts';
import {
  combine,
  compareLexicographically,
  dot,
  isZero,
  opposite,
  primitive,
  toRationals,
} from '../../numbers/vectors.ts';
import { compareGenerators } from '../canonical.ts';
import { appendRows, convertWith } from '../convert.ts';
import { inputIncidence } from '../incidence.ts';
import { momentCurve, randomPoints } from '../testing/inputs.ts';
import { outputChunks, writeOutput } from '../write-output.ts';
import { PlainRays } from './plain-rays.ts';
import { RowTable } from './row-table.ts';
import { SimdRays } from './simd-rays.ts';

/** Small numbers, any long ones, and those next to a carry, a group of decimals or the end of exact doubles. */
const integer = (bits) =>
  fc.oneof(
    fc.bigInt(-3n, 3n),
    fc.integer({ min: 1, max: bits }).chain((n) => fc.bigInt(-(2n ** BigInt(n)), 2n ** BigInt(n))),
    fc
      .tuple(
        fc.constantFrom(
          ...[27, 28, 52, 53, 55, 56, 83, 84].map((n) => 2n ** BigInt(n)),
          10n ** 8n,
          10n ** 24n,
        ),
        fc.bigInt(-1n, 1n),
        fc.constantFrom(1n, -1n),
      )
      .map(([edge, step, side]) => side * (edge + step)),
  );
const vector = (columns, bits) =>
  fc.array(integer(bits), { minLength: columns, maxLength: columns }).filter((entries) => !isZero(entries));

function storeOf(row, vectors) {
  const store = new SimdRays(new RowTable(row.length, [toRationals(row)]));
  store.select(0);
  return { store, slots: vectors.map((entries) => store.addCopy({ vector: () => entries }, 0)) };
}

test('signs and combinations are those of BigInt', () => {
  const cases = fc
    .tuple(fc.constantFrom(2, 3, 6, 35), fc.constantFrom(8, 30, 90, 240))
    .chain(([n, bits]) => fc.tuple(vector(n, bits), vector(n, bits), vector(n, bits), integer(bits)));
  fc.assert(
    fc.property(cases, ([given, first, v, factor]) => {
      const row = primitive(given);
      const u = first.map((entry) => entry * (factor || 1n));
      const [atU, atV] = [dot(row, u), dot(row, v)];
      const { store, slots } = storeOf(row, [u, v]);
      expect(slots.map((slot) => store.evaluate(slot))).toEqual([sign(atU), sign(atV)]);
      const expected = combine(abs(atV), u, atV > 0n ? -atU : atU, v);
      if (atU === 0n || atV === 0n || isZero(expected)) return;
      const born = store.combine(...slots);
      expect(store.vector(born)).toEqual(expected);
      expect(store.evaluate(born)).toBe(0);
      store.negate(born);
      expect(store.vector(born)).toEqual(opposite(expected));
    }),
    { numRuns: 600 },
  );
});

test('a sign is right where the approximations cancel, or their products overflow', () => {
  const cases = fc.tuple(integer(470), integer(470), integer(520), fc.bigInt(-1n, 1n));
  fc.assert(
    fc.property(cases, ([a, b, scale, rest]) => {
      const entries = [scale * b, -scale * a, rest, 1n];
      const { store, slots } = storeOf([a, b, 1n, 0n], [entries]);
      store.evaluateAll();
      expect(store.signs[slots[0]]).toBe(sign(rest));
    }),
    { numRuns: 500 },
  );
});

test('the longest rows and rays, with every digit at its extreme, do not overflow a sum', () => {
  const extreme = (digits) => (-(2n ** 27n) * (2n ** BigInt(28 * digits) - 1n)) / (2n ** 28n - 1n);
  const row = [1n, ...new Array(99).fill(extreme(17))];
  const long = [1n, ...new Array(99).fill(extreme(35))];
  const { store, slots } = storeOf(row, [long, opposite(long).with(0, 1n)]);
  expect(store.vector(store.combine(...slots))).toEqual(
    combine(-dot(row, opposite(long).with(0, 1n)), long, dot(row, long), opposite(long).with(0, 1n)),
  );
});

test.each(['H', 'V'])('%s rows are sorted and written as fractions would be', (kind) => {
  const similar = fc.tuple(vector(4, 400), integer(100), fc.array(vector(4, 60), { maxLength: 6 }));
  fc.assert(
    fc.property(similar, ([base, factor, others]) => {
      const near = others.map(([, ...rest]) => [
        base[0] * factor,
        base[1] * factor,
        base[2] * factor + rest[1],
        1n,
      ]);
      const vectors = [base, ...others, ...near].map(([lead, ...rest]) => primitive([abs(lead), ...rest]));
      const { store, slots } = storeOf([1n, 0n, 0n, 0n], vectors);
      const sorted = Int32Array.from(slots);
      store.sort(sorted, kind);
      const line = (entries) =>
        entries.map((x) => formatRational(fraction(x, (kind === 'V' && entries[0]) || 1n))).join(' ');
      const expected = vectors.toSorted(kind === 'V' ? compareGenerators : compareLexicographically);
      expect([...store.lines(sorted, kind)].join('')).toBe(`${expected.map(line).join('\n')}\n`);
    }),
    { numRuns: 500 },
  );
});

test('both stores give the same conversion, incidence and text', () => {
  const inputs = fc
    .tuple(fc.integer({ min: 2, max: 6 }), fc.constantFrom(2, 20, 70), fc.constantFrom('H', 'V'))
    .chain(([columns, bits, kind]) =>
      fc
        .tuple(fc.array(vector(columns, bits), { minLength: 2, maxLength: 11 }), fc.boolean())
        .map(([rows, flat]) =>
          createRepresentation(
            kind,
            rows.map(([lead, ...rest]) => [abs(lead), ...rest]),
            { linearity: flat ? [0] : [] },
          ),
        ),
    );
  fc.assert(
    fc.property(inputs, (input) => {
      const [simd, plain] = [true, false].map((simd) => convertWith(input, { simd }));
      expect([simd.run.rays.constructor, plain.run.rays.constructor]).toEqual([SimdRays, PlainRays]);
      expect(writeOutput(simd)).toBe(writePolyhedra(plain.output));
      expect(simd.output).toEqual(plain.output);
      expect(inputIncidence(simd)).toEqual(inputIncidence(plain));
      expect(appendRows(simd, input, { simd: true }).output).toEqual(plain.output);
    }),
    { numRuns: 300 },
  );
});

test('a large problem gets WebAssembly, and its text comes in many pieces of whole lines', () => {
  const conversion = convertWith(randomPoints(40, 6, 1e6, 1), {});
  const chunks = [...outputChunks(conversion)];
  expect(conversion.run.rays).toBeInstanceOf(SimdRays);
  expect(chunks.length).toBeGreaterThan(5);
  expect(chunks.every((chunk) => chunk.endsWith('\n'))).toBe(true);
  expect(chunks.join('')).toBe(writePolyhedra(conversion.output));
});

test.each([
  ['rays', randomPoints(14, 6, 1e6, 1), 2n ** 200n],
  ['rows', momentCurve(14, 6), 2n ** 500n],
])('%s that outgrow WebAssembly are taken over by BigInt', (_, { rows }, scale) => {
  const nudged = rows.map((row, i) => row.map(({ num }, j) => num * scale + BigInt((i + 2) ** j)));
  const input = createRepresentation('V', nudged);
  const conversion = convertWith(input, { simd: true });
  expect(conversion.run.rays).toBeInstanceOf(PlainRays);
  expect(writeOutput(conversion)).toBe(writeOutput(convertWith(input, { simd: false })));
});
