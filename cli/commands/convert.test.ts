import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { facetry, facetryJson } from '../testing/facetry.ts';

const TRIANGLE = 'begin\n4 3 rational\n0 1 0\n0 0 1\n1 -2 -1\n5 -1 0\nend\n';
const VERTICES = 'V-representation\nbegin\n3 3 rational\n1 0 0\n1 0 1\n1 1/2 0\nend\n';

test('every order prints the same vertices', async () => {
  for (const flags of [[], ['--order', 'max-cutoff'], ['--order', 'random', '--seed', '7']]) {
    expect(await facetry(['convert', '-', ...flags], TRIANGLE)).toEqual({
      status: 0,
      stdout: VERTICES,
      stderr: '',
    });
  }
  expect((await facetry(['convert', '-', '--order', 'best'], TRIANGLE)).status).toBe(2);
});

test('set families follow the result, plain or compressed', async () => {
  const after = async (...flags) =>
    (await facetry(['convert', '-', ...flags], TRIANGLE)).stdout.slice(VERTICES.length);
  expect(await after('--icd')).toMatch(
    /^\* \.icd.*\nbegin\n4 3\n1 2 : 1 2\n2 2 : 1 3\n3 2 : 2 3\n4 0 :\nend\n$/,
  );
  expect(await after('--ead', '--compressed')).toContain('3 3\n1 -2 : 1\n2 -2 : 2\n3 -2 : 3\nend');
});

test('JSON has exact strings, and rows from 1', async () => {
  expect(await facetryJson(['convert', '-', '--ecd', '--iad'], TRIANGLE)).toMatchObject({
    kind: 'V',
    rows: [
      ['1', '0', '0'],
      ['1', '0', '1'],
      ['1', '1/2', '0'],
    ],
    arithmetic: { kind: 'exact' },
    shape: { dimension: 2, points: 3, facets: 3 },
    outputIncidence: [
      [1, 2],
      [1, 3],
      [2, 3],
    ],
    inputAdjacency: [[2, 3], [1, 3], [1, 2], []],
  });
});

test('a family is named by its kind of row, so --icd describes the output of V input', async () => {
  expect(await facetryJson(['convert', '-', '--icd', '--ead'], VERTICES)).toMatchObject({
    outputIncidence: [
      [1, 3],
      [1, 2],
      [2, 3],
    ],
    inputAdjacency: [
      [2, 3],
      [1, 3],
      [1, 2],
    ],
  });
});

test('appended rows cut the result', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'facetry-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'more.ine'), 'linearity 1 1\nbegin\n1 3 integer\n0 1 0\nend\n');
  const { stdout } = await facetry(
    ['convert', '-', '--describe', '--append', join(folder, 'more.ine')],
    TRIANGLE,
  );
  expect(stdout).toContain('* A bounded 1-dimensional polyhedron in R^2 with 2 vertices and 2 facets\n');
});

test('a limit ends the command with status 1 and its name', async () => {
  const { status, stdout, stderr } = await facetry(['convert', '-', '--max-rays', '2'], TRIANGLE);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain('limit of 2');
});
