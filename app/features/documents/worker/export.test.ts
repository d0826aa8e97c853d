import { describe, expect, it } from 'vitest';
import { equals, floatingPoint, OUTPUT_FORMATS } from '../../../../engine/index.ts';
import { family, graph, input, result } from './export.queries.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';

const TRIANGLE = '# A heading\ncost >= 0\nload >= 0\n2cost + 3load <= 1\nmax cost';

describe('an export', () => {
  it.each(['polyhedra', 'algebra', 'json', 'csv', 'porta'])('as %s reads back as the same set', (format) => {
    const session = sessionOf(TRIANGLE);
    const [typed, other] = [input, result].map((query) => sessionOf(query(session, format).head).input);
    expect([typed.kind, other.kind]).toEqual(['H', 'V']);
    for (const read of [typed, other]) expect(equals(read, session.input).equal).toBe(true);
  });

  it('keeps the heading and the objective of the input, and gives the result’s objective only to a solver', () => {
    const session = sessionOf(TRIANGLE);
    expect(input(session, 'polyhedra').head).toMatch(/A heading[^]*maximize/);
    expect(result(session, 'polyhedra').head).not.toContain('maximize');
    expect(result(session, 'lp').head).toMatch(/Maximize\n.*cost/);
  });

  it('for a solver keeps names and integers, and any other warns that it is the relaxation', () => {
    const session = sessionOf('max: 3x;\nwood: 2x <= 7;\nint x;');
    expect(input(session, 'lp')).toMatchObject({
      head: expect.stringMatching(/wood: 2 x <= 7\nGenerals\n x/),
      warnings: [],
    });
    expect(result(session, 'mps').head).toMatch(/x +obj +-3/);
    for (const query of [input, result])
      expect(query(session, 'polyhedra').warnings.join()).toMatch(/relaxation/);
  });

  it('names set families as cddlib does, and the nodes of a graph by their rows', () => {
    const session = sessionOf(TRIANGLE);
    const names = ['inputIncidence', 'outputIncidence', 'inputAdjacency', 'outputAdjacency'];
    expect(names.map((name) => family(session, { name }).extension)).toEqual(['icd', 'ecd', 'iad', 'ead']);
    expect(graph(session, 'outputAdjacency').head).toContain('[label="point cost = 1/2, load = 0"]');
    expect(graph(session, 'lpAdjacency').head).toMatch(/"cost >= 0"[^]*1 -- 2;\s+1 -- 3;\s+2 -- 3;/);
  });

  it('has the user’s names and decimals where the format has a place for them, and stays exact', () => {
    const session = sessionOf(
      'minimize price: 0.6 oats + milk\nenergy: 3 oats + 0.5 milk >= 1\noats, milk >= 0',
    );
    expect(input(session, 'algebra').head).toContain('energy: 3 oats + 0.5 milk >= 1');
    expect(graph(session, 'inputAdjacency').head).toContain('"energy: 3 oats + 0.5 milk >= 1"');
    expect(result(session, 'lp').head).toContain('price:');
    for (const format of ['polyhedra', 'algebra', 'json', 'csv'])
      expect(result(session, format).head).toContain('1/3');
  });

  it('of floating point says so in every format', () => {
    const session = sessionOf(TRIANGLE, floatingPoint());
    const files = [
      ...OUTPUT_FORMATS.map((format) => result(session, format)),
      family(session, { name: 'inputIncidence' }),
      graph(session, 'outputAdjacency'),
    ];
    for (const { head } of files) expect(head).toMatch(/float/);
  });

  it('is whole in its file when the preview is not', async () => {
    const cube = Array.from({ length: 11 }, (_, j) => `0 <= x${j + 1} <= 1`).join('\n');
    const { head, whole, blob } = result(sessionOf(cube), 'polyhedra');
    const text = await blob.text();
    expect([whole, text.startsWith(head), head.endsWith('\n')]).toEqual([false, true, true]);
    expect(sessionOf(text).input.rows).toHaveLength(2048);
  });
});
