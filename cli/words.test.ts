import { expect, test } from 'vitest';
import { facetry, facetryJson } from './testing/facetry.ts';

const DIET = `minimize cost: 0.6 oats + 0.35 milk
protein: 4 oats + 8 milk >= 20.4
fibre: 3 oats + milk >= 10.8
oats, milk >= 0`;
const CONFLICT = 'budget: 0.5x <= 1\ny >= 0\ndemand: x >= 9';
const POINTS = 'A = (0.00275714, 0)\nB = (1, 0)\nC = (0.00275714, 2/3)\nD = (1, 2/3)';

const text = async (command, input, ...flags) => (await facetry([command, '-', ...flags], input)).stdout;
const byName = async (...words) => (await text(...words)).split('\n\nBy name:\n')[1]?.replace(/^ {2}/gm, '');

test('an optimum is given by numbers, and then by name', async () => {
  expect(await text('lp', DIET)).toMatch(
    /^minimize 7\/20 milk \+ 3\/5 oats\nstatus: optimal\nvalue: 459\/200\npoint: \(9\/10, 33\/10\)\n/,
  );
  expect(await byName('lp', DIET)).toBe(`minimize cost = 0.6 oats + 0.35 milk
point:
  oats = 33/10
  milk = 9/10
proof: cost = 459/200 + (9/400 × protein + 17/100 × fibre)
basis: protein and fibre
`);
  expect(await byName('lp', DIET, '--minimize', 'oats')).not.toContain('cost');
});

test('a conflict is named, with whole multipliers', async () => {
  expect(await text('conflict', CONFLICT)).toMatch(/^Empty: 2\/7 row 1 \+ 1\/7 row 3 gives 0 <= -1\.\n/);
  expect(await byName('conflict', CONFLICT)).toBe(`budget and demand contradict each other:
  budget: 0.5x <= 1
  demand: x >= 9
2 × budget + demand gives 0 <= -7
`);
  expect(await text('conflict', '0.5x <= 1\nx >= 9')).toContain('2 row 1 + row 2 gives 0 <= -7.');
});

test.each([
  [
    'redundancy',
    'a: 2x <= 2\nb: 3y <= 3\nc: x + y <= 3',
    ['--row', '3'],
    '6 × c = 3 × a + 2 × b, with 6 to spare',
  ],
  ['redundancy', 'a: x <= 1\nb: 2x <= 2', [], 'b: 2x <= 2  [duplicate of a]'],
  ['linearity', 'lo: x >= 1\nhi: 3x <= 3', [], 'because: 3 × lo + hi = 0'],
  ['interior', 'oats = 2\nmilk = 1', [], 'oats = 2\n    milk = 1'],
  ['locate', DIET, ['--point', '9,0'], 'fibre: 3 oats + milk >= 10.8  [slack -9/5]'],
  ['shoot', DIET, ['--origin', '9,9', '--direction', '0,-1'], 'oats = 3/5\n    milk = 9'],
  ['volume', '0 <= oats <= 2\n0 <= milk <= 4', [], 'centroid\n    oats = 1\n    milk = 2'],
  ['graph', POINTS, [], 'end\n* A is adjacent to B and C\n'],
  ['faces', POINTS, ['--list'], 'row 4 is D'],
  ['convert', POINTS, ['--ecd'], '* input row 4 is D'],
])('%s uses the names', async (command, input, flags, expected) => {
  expect(await text(command, input, ...flags)).toContain(expected);
});

test.each(['lp', 'redundancy', 'interior', 'volume'])(
  '%s adds nothing where nothing is named',
  async (command) => {
    expect(await text(command, 'max 3y + x\ny + 0.5x <= 4\nx <= 9\nx, y >= 0')).not.toContain('By name');
  },
);

test('JSON names the variables and the rows, and stays exact', async () => {
  expect(await facetryJson(['lp', '-', '--decimals'], DIET)).toMatchObject({
    point: ['9/10', '33/10'],
    variables: ['milk', 'oats'],
    inputRowNames: ['protein', 'fibre', null, null],
    objectiveName: 'cost',
  });
  expect(await facetryJson(['conflict', '-'], 'x <= 1')).not.toHaveProperty('inputRowNames');
});

test('in decimals an answer is given once, and what is rounded is marked', async () => {
  expect(await text('lp', DIET, '--decimals')).toContain(
    'value: 2.295\npoint:\n  oats = 3.3\n  milk = 0.9\n',
  );
  expect(await text('lp', 'max x\n3x <= 1', '--decimals')).toContain('value: ≈0.333333\n');
  expect(await text('convert', POINTS, '--decimals')).toContain('x >= 0.00275714\n');
});

test('--decimal is the same flag, unless it is given a decimal mark', async () => {
  const { stdout } = await facetry(['rewrite', '--decimal', '-', '--decimal', 'comma'], '1,234;2');
  expect(stdout).toBe('point (1.234, 2)\n');
});

test('decimals read back as the same polyhedron, or not at all', async () => {
  const exact = await text('convert', POINTS, '--decimals');
  expect(await text('canonicalize', exact)).toBe(await text('convert', POINTS));
  const rounded = await facetry(['convert', '-'], await text('rewrite', POINTS, '--decimals'));
  expect([rounded.status, rounded.stderr]).toEqual([1, expect.stringContaining('≈')]);
  const refused = await facetry(['rewrite', '-', '--decimals', '--to', 'mps'], DIET);
  expect([refused.status, refused.stdout]).toEqual([2, '']);
});

test.each([['canonicalize'], ['rationalize'], ['convert', '--icd']])(
  'the JSON of %s still reads back',
  async (command, ...flags) => {
    const json = await text(command, DIET, '--json', ...flags);
    expect(json).toContain('inputRowNames');
    expect(await facetry(['rewrite', '-'], json)).toMatchObject({ status: 0, stderr: '' });
  },
);
