import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { FAMILIES, generate, parse } from '../../../engine/index.ts';
import { facetry, facetryJson } from '../../testing/facetry.ts';

const example = (file) => fileURLToPath(new URL(`../../../examples/${file}`, import.meta.url));
const BOX = '0 <= x <= 1\n0 <= y <= 2\n0 <= z <= 3\n';
const BOX_FILE = 'begin\n6 4 integer\n0 1 0 0\n1 -1 0 0\n0 0 1 0\n2 0 -1 0\n0 0 0 1\n3 0 0 -1\nend\n';

/** The answer of `second` to the output of `first`. */
async function piped(first, second, stdin = '') {
  const { status, stdout, stderr } = await facetry(first, stdin);
  expect([status, stderr]).toEqual([0, '']);
  return facetryJson([second, '-'], stdout);
}

const measure = (words, stdin = '') => piped(words, 'volume', stdin);

test('variables are kept by name or number, in the order given, and their names carry through', async () => {
  expect(await measure(['project', '-', '--keep', 'z,1'], BOX)).toMatchObject({
    volume: '3',
    centroid: ['3/2', '1/2'],
  });
  expect((await facetry(['eliminate', '-', '--remove', 'y'], BOX)).stdout).toContain('* variables: x, z\n');
});

test('either option line is the default of both commands, and a flag overrides it', async () => {
  for (const line of ['project 2 2 3\n', 'eliminate 1 1\n']) {
    for (const name of ['project', 'eliminate'])
      expect((await measure([name, '-'], BOX_FILE + line)).volume).toBe('6');
    expect((await measure(['project', '-', '--keep', '2'], BOX_FILE + line)).volume).toBe('2');
  }
});

test('a raw elimination keeps its redundant rows', async () => {
  const rows = async (...flags) =>
    (await facetryJson(['eliminate', example('tilted-cube.txt'), '--remove', 'z', ...flags])).rows.length;
  expect([await rows(), await rows('--raw'), await rows('--raw', '--method', 'block')]).toEqual([6, 9, 9]);
});

test('faces are listed with rows and neighbours numbered from 1', async () => {
  const ray = 'x >= 1';
  expect((await facetryJson(['faces', '-', '--list'], ray)).faces.slice(1)).toEqual([
    { dimension: 0, bounded: true, point: ['1'], inputRows: [1], outputRows: [1], below: [1], above: [3] },
    { dimension: 1, bounded: false, point: ['2'], inputRows: [], outputRows: [1, 2], below: [2], above: [] },
  ]);
  expect((await facetry(['faces', '-'], BOX)).stdout).toBe('dimension 3\nf-vector (8, 12, 6)\n');
});

test.each([
  [BOX, 'volume 6\ncentroid (1/2, 1, 3/2)\n'],
  ['(0, 0)\n(1, 1)', 'volume 0\nflat, of dimension 1\ncentroid (1/2, 1/2)\n'],
  ['x >= 0', 'volume infinite\nunbounded\n'],
  ['x >= 1\nx <= 0', 'volume 0\nempty\n'],
])('the volume of %j is told in words', async (text, stdout) => {
  expect(await facetry(['volume', '-'], text)).toMatchObject({ status: 0, stdout });
});

test.each([['volume'], ['faces'], ['normal-fan'], ['polar', '--center'], ['project', '--keep', '1']])(
  '%s labels a floating-point result',
  async (name, ...flags) => {
    const words = [name, '-', '--float', ...flags];
    expect((await facetry(words, BOX)).stdout).toMatch(/^\* floating-point result/);
    const answer = await facetryJson(words, BOX);
    expect(answer.arithmetic).toEqual({ kind: 'float', tolerance: 1e-7 });
    expect(JSON.stringify(answer)).not.toContain('/');
  },
);

test.each([
  [['intersect', '-', example('cube.txt')], '1'],
  [['hull', example('tetrahedron.txt'), example('cube.txt')], '8'],
  [['sum', '-', example('cube.txt')], '60'],
  [['product', '-', example('interval.txt')], '21'],
  [['affine', '-', '--matrix', '1 0 0; 0 1/2 1', '--offset', '5,5'], '4'],
  [['slice', '-', '--fix', 'y=1/2'], '3'],
  [['polar', example('cube.txt')], '4/3'],
  [['integer-hull', example('interval.txt')], '3'],
  [['lattice-points', '-'], '6'],
])('%j has volume %s', async (words, volume) => {
  expect((await measure(words, BOX)).volume).toBe(volume);
});

test('translate moves the centroid, and the recession cone keeps the rays', async () => {
  expect((await measure(['translate', '-', '--by', '-1/2,0,1'], BOX)).centroid).toEqual(['0', '1', '5/2']);
  expect((await piped(['recession', example('unbounded-region.txt')], 'faces')).fVector).toEqual([1, 2]);
});

test('two texts that name their variables are matched by name', async () => {
  const turned = 'variables z, y, x\n0 <= x <= 1\n0 <= y <= 2\n-1/2 <= z <= 0';
  expect((await measure(['intersect', example('cube.txt'), '-'], turned)).centroid).toEqual([
    '1/2',
    '1/2',
    '-1/4',
  ]);
  const { status, stderr } = await facetry(['intersect', example('cube.txt'), '-'], 'a + b + c <= 1');
  expect([status, stderr]).toEqual([1, expect.stringContaining('x, y, z and the second a, b, c')]);
});

test('the polar offers a translation when the origin is not interior, and --center takes it', async () => {
  const offer = await facetry(['polar', '-'], '1 <= x <= 3');
  expect([offer.status, offer.stderr]).toEqual([0, expect.stringMatching(/outside.*--center.*\(-2\)/)]);
  expect(await facetryJson(['polar', '-', '--center'], '1 <= x <= 3')).toMatchObject({
    origin: 'interior',
    translatedBy: ['-2'],
    rows: [
      ['1', '-1'],
      ['1', '1'],
    ],
  });
});

test('the normal fan of a half-line is one ray and the origin', async () => {
  expect(await facetryJson(['normal-fan', '-'], 'x >= 1')).toMatchObject({
    rays: [['-1']],
    cones: [
      { dimension: 1, rays: [1], point: ['1'] },
      { dimension: 0, rays: [] },
    ],
  });
});

test.each(Object.keys(FAMILIES))('generate %s writes a file that reads back', async (name) => {
  expect(parse((await facetry(['generate', name])).stdout).document.representation).toEqual(generate(name));
});

test.each([
  [['project', '-'], 2, '--keep'],
  [['project', '-', '--keep', '1,x'], 2, 'x is given twice'],
  [['project', '-', '--keep', '4'], 1, 'no variable 4'],
  [['slice', '-', '--fix', 'z'], 2, 'z=1/2'],
  [['slice', '-', '--fix', 'z=high'], 2, '"high"'],
  [['sum', '-', '-'], 2, 'standard input'],
  [['translate', '-', '--by', '1'], 1, 'must have length 3'],
  [['lattice-points', '-', '--max-rays', '20'], 1, 'limit of 20'],
  [['generate', 'cut', '--nodes', '40'], 1, 'limit of 15'],
  [['generate', 'sphere'], 2, 'sphere'],
])('%j is refused with status %i', async (words, status, cause) => {
  expect(await facetry(words, BOX)).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
});
