import fc from 'fast-check';
import { expect, test } from 'vitest';
import { halfSize } from './figure.ts';
import { placeTexts } from './labels.ts';

const SIZE = { width: 390, height: 340 };

const request = (kind, text, at, more = {}) => ({
  kind,
  text,
  colour: '',
  anchors: [at],
  way: [1, 0],
  gap: 5,
  ...more,
});

const requests = fc.integer({ min: 4, max: 170 }).chain((spread) => {
  const offset = fc.integer({ min: -spread, max: spread });
  const one = fc.tuple(
    fc.constantFrom('tick', 'axis', 'note', 'note', 'strong'),
    fc.nat(30),
    offset,
    offset,
    fc.nat(7),
  );
  return fc.array(one, { maxLength: 90, size: 'max' }).map((list) =>
    list.map(([kind, length, x, y, way], i) =>
      request(kind, `${i}${' wide'.repeat(length > 14 ? length - 14 : 0)}`, [195 + x, 170 + y], {
        way: [Math.cos(way), Math.sin(way)],
        fixed: kind === 'tick',
      }),
    ),
  );
});

test('no text overlaps another or leaves the view, and each label is shown or has joined one that is', () => {
  let gatherings = 0;
  fc.assert(
    fc.property(requests, (asked) => {
      const placed = placeTexts(asked, [], SIZE);
      const boxes = placed.map((text) => ({ at: text.at, half: halfSize(text) }));
      const isInside = ({ at, half }) =>
        [SIZE.width, SIZE.height].every((side, j) => Math.abs(at[j] - side / 2) + half[j] < side / 2 + 1e-6);
      const overlap = (a, b) =>
        [0, 1].every((j) => Math.abs(a.at[j] - b.at[j]) < a.half[j] + b.half[j] - 1e-6);
      expect(boxes.filter((box) => !isInside(box))).toEqual([]);
      expect(boxes.filter((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toEqual([]);

      const isLabel = ({ kind }) => kind === 'note' || kind === 'strong';
      const labels = placed.filter(isLabel);
      if (labels.length > 0)
        expect(labels.reduce((sum, { count }) => sum + count, 0)).toBe(asked.filter(isLabel).length);
      gatherings += labels.filter(({ count }) => count > 1).length;
    }),
    { numRuns: 150, seed: 12 },
  );
  expect(gatherings).toBeGreaterThan(100);
});

test('labels of points that fall together become one, whose hint lists them; a strong one keeps its own', () => {
  const crowd = [0, 1, 2].map((i) => request('note', `(${i}, 20)`, [200 + i, 200]));
  const placed = placeTexts([...crowd, request('strong', 'max 7', [200, 200])], [], SIZE);
  expect(placed.map(({ text, hint }) => [text, hint])).toEqual([
    ['max 7', undefined],
    ['(0, 20) +2 more', '(0, 20)\n(1, 20)\n(2, 20)'],
  ]);
});

test('a rounded label tells its exact value, and a long one is cut between its numbers', () => {
  const long = `min 3 at ${[...'abcdefgh'].map((name) => `${name} = 152535`).join(', ')}`;
  const [cut, rounded] = placeTexts(
    [request('note', '≈0.3333', [50, 50], { exact: '1/3' }), request('strong', long, [200, 200])],
    [],
    SIZE,
  );
  expect(rounded.hint).toBe('Exactly 1/3');
  expect([cut.text.slice(-11), cut.hint]).toEqual(['= 152535, …', long]);
});
