import { describe, expect, test } from 'vitest';
import * as api from './index.ts';

const rows = [
  [1, -1, 0],
  [1, 0, -1],
  [1, 1, 0],
  [1, 0, 1],
  [5, 1, 1],
];
const square = api.createRepresentation('H', rows);
const objective = { sense: 'maximize', coefficients: [0.1, '1/2', 2n] };

const RESULTS = {
  affineImage: api.affineImage(square, {
    matrix: [
      [1, 1],
      [0, 2],
    ],
  }),
  canonicalize: api.canonicalize(square),
  canonicalizeLinearity: api.canonicalizeLinearity(square),
  cartesianProduct: api.cartesianProduct(api.project(square, [0]), api.eliminate(square, [0])),
  hullOfUnion: api.hullOfUnion(square, api.translate(square, [1, 1])),
  integerHull: api.integerHull(square),
  intersection: api.intersection(square, api.polar(square)),
  minkowskiSum: api.minkowskiSum(square, api.recessionCone(square)),
  polar: api.polar(square),
  rationalizeRows: api.rationalizeRows(square),
  removeRedundancy: api.removeRedundancy(square),
  slice: api.slice(api.generate('cube'), [{ variable: 0, value: 0 }]),
};

const USES = {
  appendRows: (p) => api.appendRows(api.convert(p), p).output,
  canonicalize: api.canonicalize,
  concatenate: (p) => api.concatenate(p, p),
  convert: (p) => api.convert(p).output,
  describeRow: (p) => api.describeRow(p, 0),
  equals: (p) => api.equals(p, square),
  faceLattice: api.faceLattice,
  findRelativeInterior: api.findRelativeInterior,
  optimalFace: (p) => api.optimalFace(p, api.solveLp(p, { objective })),
  polar: api.polar,
  project: (p) => api.project(p, [1]),
  rationalizeRows: api.rationalizeRows,
  removeRedundancy: api.removeRedundancy,
  removeRows: (p) => api.removeRows(p, [0]),
  selectRows: (p) => api.selectRows(p, [1, 0]),
  volume: api.volume,
  write: (p) => api.OUTPUT_FORMATS.map((format) => api.write(p.kind === 'H' ? p : api.polar(p), format)),
  writeJson: (p) => api.write(p, 'json'),
};

test.each(Object.entries(RESULTS))('the result of %s does all that its representation does', (_, result) => {
  for (const [name, use] of Object.entries(USES))
    expect(use(result), name).toEqual(use(result.representation));
});

test('the polar of a square has four facets', () => {
  expect(api.convert(api.polar(square)).shape).toMatchObject({ points: 4, facets: 4 });
});

describe('an objective of plain numbers and strings', () => {
  const exact = { sense: 'maximize', coefficients: ['1/10', '1/2', 2].map(api.rational) };

  test('is stored exactly', () => {
    expect(api.createRepresentation('H', rows, { objective }).objective).toEqual(exact);
  });

  test('is optimized, as an option or as a field, over either kind', () => {
    for (const p of [square, api.convert(square).output]) {
      for (const solution of [api.solveLp(p, { objective }), api.solveLp({ ...p, objective })]) {
        expect(solution).toMatchObject({ value: api.rational('2.6'), objective: exact });
        expect(api.convert(api.optimalFace(p, solution)).shape.dimension).toBe(0);
      }
    }
  });

  test('is described', () => {
    expect(api.describeObjective(objective)).toBe(api.describeObjective(exact));
  });
});
