import { describe, expect, it } from 'vitest';
import { facetry, facetryJson } from './testing/facetry.ts';

describe('an integer program', () => {
  const text = 'max x\n2x <= 3\nx integer';

  it('is solved by lp, with no word of a relaxation or a closure', async () => {
    expect(await facetry(['lp', '-'], text.replace('<= 3', '< 4'))).toEqual({
      status: 0,
      stdout: 'maximize x\nstatus: optimal\nvalue: 1\npoint: (1)\nnodes: 1\n',
      stderr: '',
    });
    const json = await facetryJson(['lp', '-'], text);
    expect(json).toMatchObject({ status: 'optimal', value: '1', point: ['1'], integers: [1] });
    expect(json).not.toHaveProperty('relaxation');
  });

  it('gives its bound at the node limit, and fails', async () => {
    const program = 'max 5x + 4y\n6x + 4y <= 24\nx + 2y <= 6\nx, y >= 0\nx, y integer';
    const { status, stdout, stderr } = await facetry(['lp', '-', '--max-nodes', '1', '--json'], program);
    expect([status, stderr]).toEqual([1, expect.stringContaining('--max-nodes')]);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'limit', bound: '21', nodes: 1 });
  });

  it.each(['--float', '--face'])('takes %s only with --relax', async (flag) => {
    expect(await facetry(['lp', '-', flag], text)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--relax'),
    });
  });

  it('has its relaxation labelled as one', async () => {
    expect(await facetryJson(['lp', '-', '--relax'], text)).toMatchObject({ value: '3/2', relaxation: true });
    expect((await facetry(['lp', '-', '--relax'], text)).stdout).toMatch(/^\* linear relaxation/);
    expect((await facetry(['convert', '-'], text)).stdout).toMatch(/^\* linear relaxation/);
  });

  it.each(['convert', 'interior', 'faces', 'recession'])(
    'earns a warning from %s, even when quiet',
    async (command) => {
      expect(await facetry([command, '-', '-q'], text)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('linear relaxation'),
      });
    },
  );

  it('keeps its integers in algebra, and loses them in the Polyhedra format with a warning', async () => {
    expect(await facetry(['rewrite', '-', '--to', 'algebra'], text)).toEqual({
      status: 0,
      stdout: '2x <= 3\nx integer\nmaximize x\n',
      stderr: '',
    });
    expect((await facetry(['rewrite', '-'], text)).stderr).toContain('integer');
  });
});

describe('strict inequalities', () => {
  it.each([
    ['x < 1\nx >= 1', true],
    ['x + y < 1\nx + y > 1\ny > 0', true],
    ['x < 1\nx > 0', false],
    ['x < 0\nx >= 1', false],
  ])('only the closure of %j has a point: %s', async (text, expected) => {
    const { stderr } = await facetry(['convert', '-'], text);
    expect([stderr.match(/closed/g).length, stderr.includes('only its closure has a point')]).toEqual([
      1,
      expected,
    ]);
  });

  it.each([
    ['max x\nx < 1', false],
    ['max x\nx <= 1\n0 < y < 1', undefined],
  ])('the optimum of %j has attained: %s', async (text, attained) => {
    expect((await facetryJson(['lp', '-'], text)).attained).toBe(attained);
  });
});

describe('an unbounded program', () => {
  it.each([
    ['min x + y\nx + y <= 4', 'x, y'],
    ['min x + y\nx >= 0', 'y'],
    ['max x\nx >= 0\ny <= x', undefined],
    ['min x\nx free', undefined],
  ])('%j has these variables free by default: %s', async (text, names) => {
    expect(/keeps (.*) from being negative/.exec((await facetry(['lp', '-'], text)).stderr)?.[1]).toBe(names);
  });

  it('takes the signs that are offered', async () => {
    expect(await facetryJson(['lp', '-', '--nonnegative'], 'min x + y\nx + y <= 4')).toMatchObject({
      value: '0',
      multipliers: ['0', '1', '1'],
    });
  });
});

it('an irrational number is read only with the flag that the error names', async () => {
  const text = '0 <= x <= sqrt(2)';
  expect(await facetry(['volume', '-'], text)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/irrational[^]*Pass:\n +--float/),
  });
  expect((await facetry(['lattice-points', '-'], text)).stderr).toContain('facetry rewrite --float');
  expect(await facetryJson(['volume', '-', '--float'], text)).toMatchObject({
    volume: Math.SQRT2.toPrecision(12),
    arithmetic: { kind: 'float' },
  });
});
