import { expect, test } from 'vitest';
import { facetry, facetryJson } from '../../testing/facetry.ts';

// Rows 1 to 4, then the bounds x >= 0, x <= 4, y >= 0 and y <= 1.
const MODEL = `Minimize
 cost: x + y
Subject To
 order_x: x >= 5
 order_y: y >= 2
 room: x + y <= 20
 pair: x - y <= 30
Bounds
 x <= 4
 y <= 1
End`;
const ask = (...flags) => facetryJson(['conflict', '-', '--quiet', ...flags], MODEL);
const text = async (...flags) => (await facetry(['conflict', '-', '--quiet', ...flags], MODEL)).stdout;

test('bounds are told apart from constraints, even from those in one variable', async () => {
  expect((await ask('--trust', 'order_y,8')).conflict).toMatchObject({
    rows: [2, 8],
    bounds: [8],
    blamed: [],
  });
  expect(await text('--trust', 'order_y,8')).toContain('Constraints: order_y. Bounds: row 8.');
});

test('further conflicts are listed until there are no more', async () => {
  const { conflict, others, complete } = await ask('--count', '5');
  expect([conflict, ...others].map(({ rows }) => rows).sort()).toEqual([
    [1, 6],
    [2, 8],
  ]);
  expect(complete).toBe(true);
  expect(await ask('--count', '2')).toMatchObject({ complete: false });
  expect(await text('--count', '5')).toMatch(/Another conflict: [^]*There is no other conflict\./);
});

test('trusted rows are left out of the blame', async () => {
  const blames = async (...flags) => {
    const { conflict, others } = await ask('--count', '5', ...flags);
    return [conflict, ...others].map(({ blamed }) => blamed).sort();
  };
  expect(await blames('--trust-bounds')).toEqual([[1], [2]]);
  expect(await blames('--trust', 'order_*')).toEqual([[6], [8]]);
  expect(await text('--trust-bounds')).toMatch(/To blame: order_[xy]\./);
  expect(await text('--trust', '1-8')).toContain('The trusted rows contradict each other.');
});

test('an unknown row is refused by name', async () => {
  expect(await facetry(['conflict', '-', '--quiet', '--trust', 'orders'], MODEL)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No row is named "orders".'),
  });
});

test.each(['conflict', 'interior', 'linearity', 'redundancy'])('%s obeys --max-memory', async (command) => {
  const wide = Array.from({ length: 1500 }, (_, j) => `x${j} + x${j + 1} <= 1`).join('\n');
  expect(await facetry([command, '-', '--max-memory', '1'], wide)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('more memory than the limit of 1 MB'),
  });
});
