import { expect, test } from 'vitest';
import { facetry, facetryJson } from './testing/facetry.ts';

const MODEL = 'max 5 + 2a - b\na >= 0\nb >= 1/3\na + b <= 1\na <= 7';
const POLYHEDRA = [
  'convert',
  'canonicalize',
  'rows',
  'rationalize',
  'interior --lp',
  'polar',
  'polar --center',
  'recession',
];

test.each(POLYHEDRA)('the JSON of %s reads back as its text does', async (command) => {
  for (const input of [MODEL, 'a <= 0\na >= 1', 'a, b free']) {
    const words = [...command.split(' '), '-'];
    const json = await facetryJson(words, input);
    expect(json.variables).toHaveLength(json.ambientDimension);
    const text = (await facetry(words, input)).stdout;
    const { stdout } = await facetry(['rewrite', '-', '--to', 'algebra'], text);
    expect(await facetry(['rewrite', '-', '--to', 'algebra'], JSON.stringify(json))).toEqual({
      status: 0,
      stdout: stdout.replace(/^#.*\n/gm, ''),
      stderr: '',
    });
  }
});

test("a command's own field is refused beside A and b, where it might hold constraints", async () => {
  const { status, stderr } = await facetry(['convert', '-'], '{"A": [[1]], "b": [1], "implicit": [[2]]}');
  expect([status, stderr]).toEqual([1, expect.stringContaining('"implicit" is not a name')]);
});

test.each(['(1/2, 1/2)', '[1/2, 1/2]', '1/2 1/2'])('a point may be written %s', async (point) => {
  const { slacks } = await facetryJson(['locate', '-', '--point', point], MODEL);
  expect(slacks).toEqual(['1/2', '1/6', '0', '13/2']);
});

test('a point with no coordinates is not written to PORTA as the empty set', async () => {
  const { status, stderr } = await facetry(
    ['rewrite', '-', '--to', 'porta'],
    'V-representation\nbegin\n1 1 integer\n1\nend',
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('no coordinates')]);
});
