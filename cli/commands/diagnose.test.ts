import { describe, expect, test } from 'vitest';
import { facetry, facetryJson } from '../testing/facetry.ts';

const text = async (words, input) => {
  const [command, ...flags] = words.split(' ');
  const { status, stdout, stderr } = await facetry([command, '-', ...flags], input);
  expect(status, stderr).toBe(0);
  return stdout;
};

const PLAN = `maximize profit: 20 chairs + 30 tables
budget: 12 chairs + 40 tables <= 400
labour: 2 chairs + 3 tables <= 90
chairs, tables >= 0
`;
const EMPTY = `${PLAN}demand: chairs + tables >= 35\n`;

describe('conflict --repair', () => {
  test('follows the conflict with the moves, as typed', async () => {
    const conflict = await text('conflict', EMPTY);
    expect(await text('conflict --repair', EMPTY)).toBe(`${conflict}
The cheapest repair moves one right side, by 5/3:
  demand: chairs + tables >= 35  [lower 35 to 100/3]
`);
    expect(await text('conflict --repair --trust demand --decimals', EMPTY)).toContain('[raise 400 to 420]');
    expect((await facetryJson(['conflict', '-', '--repair'], EMPTY)).repair).toMatchObject({
      moves: [{ row: 5, shift: '5/3', from: '35', to: '100/3' }],
      cost: '5/3',
      held: [3, 4],
    });
  });

  test('with --apply writes the repaired text', async () => {
    expect(await text('conflict --apply', EMPTY)).toBe(EMPTY.replace('35', '100/3'));
    expect(await text('conflict --apply', PLAN)).toBe(PLAN);
    expect(await facetry(['conflict', '-', '--apply', '--trust', '1-5'], EMPTY)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('trusted rows contradict'),
    });
  });
});

test('lp names the variables that run away, and says whether one bound is enough', async () => {
  const trade = 'max 3 sell - buy\nsell <= buy\nsell, buy >= 0';
  expect(await text('lp', trade)).toContain(
    'runs away: buy up, sell up\none bound would give an optimum, such as any one of buy <= 10, sell <= 10\n',
  );
  expect(await text('lp', 'max x + y\nx, y >= 0')).toContain('no one bound would give an optimum');
  expect((await facetryJson(['lp', '-'], trade)).runaway).toMatchObject({
    variables: [1, 2],
    direction: ['1', '1'],
  });
});

test('ranges are over the set, or over its optimal points', async () => {
  expect(await text('ranges', PLAN)).toBe(`chairs  0 to 100/3
tables  0 to 10
never binding:
  labour: 2 chairs + 3 tables <= 90  [slack at least 70/3]
`);
  expect(await text('ranges --optimal --variables chairs --decimals', PLAN)).toBe(
    'over the optimal points, where profit = ≈666.667:\nchairs  forced to ≈33.3333\n',
  );
  expect(await facetryJson(['ranges', '-'], 'x >= 1\ny = 2')).toMatchObject({
    ranges: [
      { name: 'x', low: '1', high: null },
      { name: 'y', low: '2', high: '2' },
    ],
    forced: [2],
    runaway: { stops: [{ variable: 1, side: 'upper', enough: true }] },
  });
  expect(await text('ranges --optimal', EMPTY)).toMatch(/^Empty/);
});

test('interior --chebyshev marks a radius that is not exact', async () => {
  expect(await text('interior --chebyshev', 'x, y >= 0\n3x + 4y <= 12')).toBe(
    'dimension: 2\ncentre: (1, 1)\nradius: 1\nlimited by: 1 2 3\n',
  );
  expect(await text('interior --chebyshev --decimals', 'x, y >= 0\nx + y <= 1')).toMatch(
    /radius: ≈0.292893\napproximate: /,
  );
});

test('check lists likely slips by name', async () => {
  expect(await text('check', PLAN)).toBe('Nothing looks suspicious.\n');
  const slip = `${PLAN}demand: chairs + tabels >= 5`;
  expect(await text('check', slip)).toBe('tabels is used only in demand. Is it tables?\n');
  expect((await facetryJson(['check', '-'], slip)).suspicions).toEqual([
    { kind: 'lone-variable', variable: 2, use: 5, resembles: 3 },
  ]);
});
