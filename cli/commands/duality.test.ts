import { expect, test } from 'vitest';
import { facetry, facetryJson } from '../testing/facetry.ts';

const CLASSIC = 'max 3x + 5y\nx <= 4\n2y <= 12\nshop: 3x + 2y <= 18\nx, y >= 0\n';

const json = (command, input, ...flags) => facetryJson([command, '-', ...flags], input);
const run = (command, input, ...flags) => facetry([command, '-', ...flags], input);
const lines = async (...args) =>
  (await run(...args)).stdout.split('\n').map((line) => line.replace(/ +/g, ' '));

test('sensitivity gives the prices and ranges of the classic example', async () => {
  expect(await json('sensitivity', CLASSIC)).toMatchObject({
    status: 'optimal',
    value: '36',
    variables: [
      { name: 'x', value: '2', reducedCost: '0', costRange: ['0', '15/2'] },
      { name: 'y', value: '6', reducedCost: '0', costRange: ['2', null] },
    ],
    rows: [
      { row: 1, name: 'row 1', slack: '2', shadowPrice: '0', rhsRange: ['2', null] },
      { row: 2, name: 'row 2', slack: '0', shadowPrice: '3/2', rhsRange: ['6', '18'] },
      { row: 3, name: 'shop', slack: '0', shadowPrice: '1', rhsRange: ['12', '24'] },
    ],
  });
  expect(await lines('sensitivity', CLASSIC, '--decimals')).toEqual(
    expect.arrayContaining(['x 2 0 3 0 7.5', 'y 6 0 5 2 none', 'row 2 0 1.5 12 6 18']),
  );
});

test('a degenerate optimum is said to be so, with the rate in each direction', async () => {
  const printed = await lines('sensitivity', CLASSIC.replace('18', '24'));
  expect(printed).toEqual(expect.arrayContaining([expect.stringMatching(/^degenerate/), 'shop 1 12 0 none']));
});

test('the optimum follows one right side or cost, even from a program that has none', async () => {
  expect((await lines('sensitivity', CLASSIC.replace('18', '-1'), '--rhs', 'shop')).slice(4, 7)).toEqual([
    '0 0 infeasible 5/2',
    '12 30 5/2 1',
    '24 42 1 0',
  ]);
  const { breakpoints } = await json('sensitivity', CLASSIC, '--cost', 'x');
  expect(breakpoints.map(({ at }) => at)).toEqual(['0', '15/2']);
  expect(await run('sensitivity', CLASSIC, '--rhs', 'shed')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no row "shed"'),
  });
});

test('lp reads the dual, and finds the shadow prices', async () => {
  const { stdout } = await run('dual', CLASSIC);
  expect(await json('lp', stdout)).toMatchObject({
    value: '36',
    variables: ['u1', 'u2', 'shop'],
    point: ['0', '3/2', '1'],
  });
});

test.each(['dual', 'sensitivity'])('%s refuses generators, and integers unless relaxed', async (command) => {
  const refusals = [await run(command, '(0, 0)\n(1, 2)\nmax x'), await run(command, `${CLASSIC}x integer`)];
  expect(refusals.map(({ status }) => status)).toEqual([1, 1]);
  expect(refusals[0].stderr).toContain('Convert them to inequalities');
  expect(refusals[1].stderr).toContain('--relax');
  expect((await run(command, `${CLASSIC}x integer`, '--relax')).stdout).toContain('linear relaxation');
});
