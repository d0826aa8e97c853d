import { describe, expect, it } from 'vitest';
import { parse } from '../formats/parse.ts';
import { rational } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { concatenate, createRepresentation, selectRows } from './representation.ts';
import { denseRows, lazyWidth, sparseRows } from './sparse-rows.ts';

const sum = (j) => `x${j + 1} + 2 x${j + 2}`;
const TEXTS = {
  algebra: (d) =>
    range(d - 1)
      .map((j) => `${sum(j)} <= 3`)
      .join('\n'),
  lp: (d) =>
    `Minimize\n obj: x1\nSubject To\n${range(d - 1)
      .map((j) => ` c${j}: ${sum(j)} <= 3\n`)
      .join('')}End`,
  lp_solve: (d) =>
    `min: x1;\n${range(d - 1)
      .map((j) => `c${j}: ${sum(j)} <= 3;\n`)
      .join('')}`,
};
const read = (text) => parse(text).document.representation;

describe('a sparse model', () => {
  const d = 400;
  const sparse = read(TEXTS.algebra(d));
  const entry = (i, j) => (j === 0 ? 3 : j === i + 1 ? -1 : j === i + 2 ? -2 : 0);
  const dense = createRepresentation(
    'H',
    range(d - 1).map((i) => range(d + 1).map((j) => entry(i, j))),
  );

  it.each(Object.keys(TEXTS))('is read from %s by its nonzeros, however many zeros it has', (format) => {
    const { rows } = read(TEXTS[format](5000));
    expect(lazyWidth(rows)).toBe(5001);
    expect(sparseRows({ rows })[4998]).toEqual({
      columns: [0, 4999, 5000],
      values: [3, -1, -2].map(rational),
    });
  });

  it('has the rows of a dense one, to read, compare and clone', () => {
    expect(lazyWidth(sparse.rows)).toBe(d + 1);
    expect(sparse.rows[7]).toBe(sparse.rows[7]);
    expect(sparse).toEqual(dense);
    expect(structuredClone(sparse)).toEqual(dense);
    expect(sparseRows(sparse)).toEqual(sparseRows(dense));
  });

  it('stays sparse when rows are picked or appended', () => {
    const picked = range(300).reverse();
    const change = (system) => concatenate(selectRows(system, picked), selectRows(dense, [0]));
    expect(lazyWidth(change(sparse).rows)).toBe(d + 1);
    expect(sparseRows(change(sparse))).toEqual(sparseRows(change(dense)));
  });

  it('refuses to write out more than memory can hold', () => {
    const rows = denseRows([{ columns: [], values: [] }], 2e8);
    expect(() => rows[0]).toThrow('limit of 100,000,000 entries');
  });
});
