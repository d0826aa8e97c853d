import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { facetry, facetryJson } from '../testing/facetry.ts';

const MODEL = 'max x + y\nx + y <= 4\nx >= 0\ny >= 0\nx <= 3\n2x <= 6\nx - y <= 10\n';
const EMPTY = 'x >= 0\nx + y <= 1\ny <= 7\ny >= 2\n';
const FLAT = 'x >= 0\ny >= 0\nx + y <= 0\n0 <= z <= 2\n';
const TRIANGLE = '(0, 0)\n(3, 0)\n(0, 3)\n(1, 1)\n';

const folder = mkdtempSync(join(tmpdir(), 'facetry-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const json = (command, input, ...flags) => facetryJson([command, '-', ...flags], input);
const text = async (command, input, ...flags) => (await facetry([command, '-', ...flags], input)).stdout;

test("an objective in a flag may use the file's parameters", async () => {
  const model = 'let c = -1/2\nlet b = 4\nx + y <= b\nx, y >= 0\n';
  expect(await json('lp', model, '--minimize', 'c x + y + b')).toMatchObject({
    value: '2',
    point: ['4', '0'],
  });
});

test("lp takes the file's objective unless a flag gives one", async () => {
  expect(await json('lp', MODEL)).toMatchObject({
    status: 'optimal',
    value: '4',
    multipliers: ['1', '0', '0', '0', '0', '0'],
  });
  const flags = ['--minimize', '-1/2 1 2', '--method', 'criss-cross', '--exact-pivots'];
  expect(await json('lp', MODEL, ...flags)).toMatchObject({
    value: '-1/2',
    point: ['0', '0'],
    basis: [2, 3],
  });
  expect(await text('lp', EMPTY, '--maximize', '0,1,0')).toContain('row 1 + row 2 + row 4 gives 0 <= -1');
  expect(await json('lp', 'x >= 1\nmax x')).toMatchObject({
    status: 'unbounded',
    point: ['1'],
    direction: ['1'],
  });
});

test("an objective may be algebra in the input's own variables", async () => {
  expect((await json('lp', '0 <= a <= 1\n0 <= b <= 2', '--minimize', '5 - 3b + a/2')).value).toBe('-1');
});

test('lp --face gives every optimal point', async () => {
  const { face } = await json('lp', MODEL, '--face');
  expect([face.dimension, face.generators.rows.map(String)]).toEqual([1, ['1,0,4', '1,3,1']]);
});

test('redundancy names each role, and explains it on request', async () => {
  const { removable, roles } = await json('redundancy', MODEL, '--explain');
  expect(removable).toEqual([5, 6]);
  expect(roles[4]).toMatchObject({ role: 'duplicate', of: 4, reason: 'row 5 = 2 row 4' });
  expect(await text('redundancy', MODEL, '--row', '6', '--strong')).toContain(
    'row 6 = row 3 + row 4, with 7 to spare',
  );
  expect(await json('redundancy', TRIANGLE, '--row', '4')).toMatchObject({
    row: 4,
    multipliers: ['1/3', '1/3', '1/3', '0'],
  });
  expect(await text('redundancy', TRIANGLE, '--row', '1')).toContain('Needed: the inequality');
});

test('a flat set names the rows that force it', async () => {
  expect(await text('linearity', FLAT)).toBe(
    'implicit: 1 2 3\nbasis: 1 2\nbecause: row 1 + row 2 + row 3 = 0\n',
  );
  expect(await text('linearity', FLAT, '--row', '3')).toContain('Linear: -row 3 = row 1 + row 2.');
  expect(await json('interior', FLAT)).toMatchObject({
    dimension: 1,
    point: ['0', '0', '1'],
    implicit: [1, 2, 3],
  });
});

test.each(['conflict', 'redundancy', 'linearity', 'interior', 'canonicalize'])(
  '%s reports an empty set by its conflict',
  async (command) => {
    expect(await json(command, EMPTY)).toMatchObject({
      empty: true,
      conflict: { rows: [1, 2, 4], multipliers: ['1', '1', '0', '1'] },
    });
  },
);

test('two descriptions of one set canonicalize to one text, which is also what convert writes', async () => {
  const canonical = await text('canonicalize', FLAT);
  expect(await text('canonicalize', 'x - y = 0\n3z + x <= 6\nx + 2y = 0\nz >= y\nz <= 9\n')).toBe(canonical);
  expect(await text('convert', '(0, 0, 2)\n(0, 0, 0)\n')).toBe(canonical);
  expect(await json('canonicalize', MODEL, '--only', 'redundancy')).toMatchObject({
    positions: [1, 2, 3, 4, null, null],
  });
  expect(await json('canonicalize', FLAT, '--only', 'linearity')).toMatchObject({
    linearity: [1, 2],
    redundant: [3],
  });
});

test('the interior-finding program can be piped into lp', async () => {
  expect((await json('lp', await text('interior', '0 <= x <= 6', '--bound', '10'))).point).toEqual([
    '3',
    '3',
  ]);
});

test('points, faces, rays and graphs are in row numbers from 1', async () => {
  expect(await json('restricted-face', MODEL, '--tight', '2,3', '--strict', '1')).toMatchObject({
    exists: true,
    point: ['0', '0'],
  });
  expect(await json('restricted-face', MODEL, '--tight', '4', '--strict', '5')).toMatchObject({
    exists: false,
    row: 5,
  });
  expect(await json('locate', MODEL, '--point', '3 0')).toMatchObject({
    face: { rows: [3, 4, 5], dimension: 0 },
  });
  expect(await json('locate', MODEL, '--point', '-1 0')).toMatchObject({ place: 'outside', violated: [2] });
  expect(await text('locate', TRIANGLE, '--point', '2 2')).toContain('x + y <= 3 separates it');
  expect(await json('shoot', MODEL, '--origin', '1,0', '--direction', '4,0')).toMatchObject({
    row: 4,
    ties: [4, 5],
    step: '1/2',
  });
  expect((await json('graph', MODEL)).edges.map(String)).toEqual(['1,2', '1,4', '2,3', '3,4']);
  const pyramid = 'z >= 0\nx + z <= 1\n-x + z <= 1\ny + z <= 1\n-y + z <= 1\n';
  expect([
    (await json('graph', pyramid)).edges.length,
    (await json('graph', pyramid, '--weak')).edges.length,
  ]).toEqual([8, 10]);
});

test('compare gives the relation and a witness', async () => {
  const triangle = saved('triangle.txt', TRIANGLE);
  expect(await json('compare', 'x, y >= 0\nx + y <= 3', triangle)).toMatchObject({
    relation: 'equal',
    onlyInFirst: null,
  });
  expect(await json('compare', MODEL, triangle)).toMatchObject({
    relation: 'contains',
    onlyInFirst: { inequality: ['3', '-1', '-1'] },
  });
  expect((await json('compare', '(1, 1)', triangle)).relation).toBe('contained');
  expect((await json('compare', '(9, 9)', triangle)).relation).toBe('neither');
});

test('rows, rank and rationalize work on the matrix as written', async () => {
  const more = saved('more.txt', 'line (1, 0)\n');
  expect(await json('rows', TRIANGLE, '--append', more, '--keep', '5,2')).toMatchObject({
    rows: [
      ['0', '1', '0'],
      ['1', '3', '0'],
    ],
    linearity: [1],
  });
  expect((await json('rows', TRIANGLE, '--remove', '1-3')).rows).toEqual([['1', '1', '1']]);
  expect(await json('rank', FLAT)).toMatchObject({ rank: 4, basis: [1, 2, 4, 5] });
  expect(await json('rationalize', '(0.3333333, 0.5)')).toMatchObject({
    rows: [['1', '1/3', '1/2']],
    changed: [1],
  });
  expect((await json('rationalize', '(0.3333333, 0.5)', '--tolerance', '1e-9')).changed).toEqual([]);
});

test.each([
  'lp',
  'redundancy',
  'linearity',
  'conflict',
  'canonicalize',
  'interior',
  'restricted-face',
  'graph',
  'rank',
])('%s labels a floating-point result', async (command) => {
  expect(await text(command, MODEL, '--float')).toMatch(/^\* floating-point result \(tolerance 1e-7\)/);
  expect((await json(command, MODEL, '--tolerance', '1e-5')).arithmetic).toEqual({
    kind: 'float',
    tolerance: 1e-5,
  });
});

test('floating-point numbers are decimals', async () => {
  expect((await json('lp', 'max x\n3x <= 1', '--float')).value).toBe('0.333333333333');
  expect((await json('convert', '0 <= 4x <= 1', '--float')).rows).toContainEqual(['1', '0.25']);
});

test.each([
  [['lp'], TRIANGLE, 1, 'no objective'],
  [['lp', '--maximize', '1 1'], MODEL, 1, 'the constant term'],
  [['lp', '--maximize', '0 1 1', '--minimize', '0 1 1'], MODEL, 2, 'cannot be used with'],
  [['lp', '--maximize', 'x + w'], MODEL, 2, 'w'],
  [['lp', '--maximize', 'x y'], MODEL, 2, 'Cannot read'],
  [['lp', '--maximize', '1 2/0 1'], MODEL, 2, 'zero denominator'],
  [['lp', '--exact-pivots', '--float'], MODEL, 2, 'cannot be used with'],
  [['redundancy', '--row', '7'], MODEL, 1, 'no row 7'],
  [['redundancy', '--strong'], MODEL, 2, 'needs --row'],
  [['shoot', '--origin', '0 0', '--direction', '1 1'], TRIANGLE, 1, 'needs inequalities'],
  [['compare', '-'], MODEL, 2, 'standard input'],
])('%j is refused with its cause', async ([command, ...flags], input, status, cause) => {
  expect(await facetry([command, '-', ...flags], input)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
