import { expect } from 'vitest';
import { convert } from '../../engine/convert/convert.ts';
import { inputIncidence, inputRoles } from '../../engine/convert/incidence.ts';
import {
  eliminate,
  faceLattice,
  floatingPoint,
  formatRational,
  integerHull,
  latticePoints,
  optimalFace,
  parse,
  polar,
  project,
  rational,
  selectRows,
  sensitivity,
  solveIntegerProgram,
  solveLp,
  volume,
} from '../../engine/index.ts';
import { walkCuts } from '../../engine/lp/integer/gomory.ts';
import { growTree } from '../../engine/lp/integer/tree.ts';
import { pointOf } from '../../engine/lp/walk/ending.ts';
import { walkSimplex } from '../../engine/lp/walk/simplex.ts';
import { add, subtract } from '../../engine/numbers/rational.ts';
import { complement, range, toRowSet } from '../../engine/numbers/row-sets.ts';
import { rationalDot } from '../../engine/numbers/vectors.ts';
import { canonical, texts } from '../../engine/transform/testing/sets.ts';
import { followDantzig } from './dantzig.ts';

const fromOne = (rows) => rows.map((row) => row + 1);
const fromZero = (rows) => rows.map((row) => row - 1);
const without = (source, rows) => selectRows(source, complement(rows, source.rows.length));
const orNull = (value) => (value ? formatRational(value) : null);
const isEmpty = (source) => convert(source).shape.dimension < 0;

/** A decimal counts as its fraction. */
export const numbersIn = (text) =>
  (text.match(/\d+(?:[/.]\d+|e-\d+)?/g) ?? []).map((found) =>
    found.includes('.') ? formatRational(rational(found)) : found,
  );

export function read(text, fileName = undefined) {
  const { diagnostics, document } = parse(text, { fileName });
  expect(diagnostics.filter(({ code }) => code !== 'integer')).toEqual([]);
  return document.representation;
}

/** The faces of one dimension, each with its vertices. */
function facesOf(conversion, dimension) {
  const { faces } = faceLattice(conversion);
  const corners = (face) =>
    faces[face].dimension === 0 ? [face] : toRowSet(faces[face].below.flatMap(corners));
  return range(faces.length)
    .filter((face) => faces[face].dimension === dimension)
    .map((face) => corners(face).map((corner) => faces[corner].point));
}

const facetsOf = (conversion) => facesOf(conversion, conversion.shape.dimension - 1);

function tally(values) {
  return values.reduce((counts, value) => counts.set(value, (counts.get(value) ?? 0) + 1), new Map());
}

function hasGenerators(lead, linear) {
  return (expected, { input }) => {
    const { rows, linearity } = canonical('V', input);
    const found = rows.filter((row, i) => row[0].num === lead && linearity.includes(i) === linear);
    expect(found.map((row) => texts(row.slice(1)))).toEqual(expect.arrayContaining(expected));
  };
}

const equals = (measure) => (expected, conversion) => expect(measure(conversion, expected)).toEqual(expected);

const CHECKS = {
  rows: equals(({ input }) => input.rows.length),
  shape: (expected, { shape }) => expect(shape).toMatchObject(expected),
  fVector: equals((conversion) => faceLattice(conversion).fVector),
  polygons: equals((conversion) =>
    Object.fromEntries(tally(facesOf(conversion, 2).map(({ length }) => length))),
  ),
  edgeLengths: equals((conversion) => {
    const steps = facesOf(conversion, 1).map(([a, b]) => a.map((entry, j) => subtract(entry, b[j])));
    return new Set(steps.map((step) => formatRational(rationalDot(step, step)))).size;
  }),
  facetsAtVertices: equals((conversion) => toRowSet(tally(facetsOf(conversion).flat()).values())),
  verticesOnFacets: equals((conversion) => toRowSet(facetsOf(conversion).map(({ length }) => length))),
  vertices: hasGenerators(1n, false),
  rays: hasGenerators(0n, false),
  lines: hasGenerators(0n, true),
  edge: (ends, conversion) =>
    expect(facesOf(conversion, 1).map((edge) => edge.map(texts).sort())).toContainEqual(ends),
  volume: equals((conversion) => formatRational(volume(conversion).volume)),
  centroid: equals((conversion) => texts(volume(conversion).centroid)),
  latticePoints: equals(({ input }) => latticePoints(input).points.length),
  redundantRows: equals((conversion) => fromOne(inputRoles(conversion).redundant)),
  implicitEquations: equals((conversion) =>
    fromOne(inputRoles(conversion).linear.filter((row) => !conversion.input.linearity.includes(row))),
  ),
  conflict: (rows, { input }) => {
    expect(isEmpty(selectRows(input, fromZero(rows)))).toBe(true);
    expect(fromOne(range(input.rows.length).filter((row) => !isEmpty(without(input, [row]))))).toEqual(rows);
  },
  repeats: equals((conversion) => Object.fromEntries([...inputRoles(conversion).repeats].map(fromOne))),
  incidences: equals((conversion, expected) =>
    Object.fromEntries(
      Object.keys(expected).map((row) => [row, inputIncidence(conversion).sets[row - 1].length]),
    ),
  ),
  tightAt: equals(({ input: { rows } }, { point }) => ({
    point,
    rows: fromOne(
      range(rows.length).filter((row) => rationalDot(rows[row], [1, ...point].map(rational)).num === 0n),
    ),
  })),
  valueAt: equals(({ input }, { point }) => ({
    point,
    value: formatRational(rationalDot(input.objective.coefficients, [1, ...point].map(rational))),
  })),
  combination: ({ multipliers, sum }, { input }) => {
    const column = (j) => multipliers.map((_, row) => input.rows[row][j]);
    const total = input.rows[0].map((_, j) => rationalDot(multipliers.map(rational), column(j)));
    const variables = ['x', 'y', 'z'].slice(0, input.ambientDimension);
    expect(texts(total)).toEqual(
      texts(parse(`variables ${variables}\n${sum}`).document.representation.rows[0]),
    );
  },
  lp: (expected, { input }) => {
    const solution = solveLp(input);
    const { status, value, point, multipliers } = solution;
    const best = status === 'optimal' && convert(optimalFace(input, solution)).shape;
    const optimum = best && {
      value: formatRational(value),
      point: texts(point),
      multipliers: texts(multipliers),
      optimalDimension: best.dimension,
      optimalVertices: best.points,
    };
    expect({ status, ...optimum }).toMatchObject(expected);
  },
  dantzig: equals(({ input }) => followDantzig(input)),
  fourier: equals(({ input }, { variable }) => {
    const events = [];
    eliminate(input, [variable - 1], { observer: (event) => events.push(event) });
    const [{ positive, negative }, { combined, system }] = [events[0], events.at(-1)];
    return {
      variable,
      positive: positive.length,
      negative: negative.length,
      combined: combined.rows.length,
      needed: system.rows.length,
    };
  }),
  twoPhase: ({ step, ...expected }, _, text) => {
    const { form, stages } = walkSimplex(parse(text).document, { method: 'two-phase', guide: 'dantzig' });
    const { tableau } = stages[step - 1];
    const artificial = tableau.lines.filter(({ basic }) => form.columns[basic].kind === 'artificial');
    const shortfall = formatRational(artificial.map(({ value }) => value).reduce(add, rational(0)));
    expect({ point: texts(pointOf(form, tableau)), shortfall }).toEqual(expected);
  },
  branching: ({ step, ...expected }, { input }, text) => {
    const { nodes } = growTree(input, parse(text).document.integers);
    const values = nodes.filter(({ born }) => born <= step).map(({ relaxed }) => orNull(relaxed?.value));
    expect({ values, nodes: nodes.length }).toMatchObject(expected);
  },
  sensitivity: (expected, _, text) => {
    const { rows, variables } = sensitivity(parse(text).document);
    expect({
      shadowPrices: texts(rows.map(({ shadowPrice }) => shadowPrice)),
      reducedCosts: texts(variables.map(({ reducedCost }) => reducedCost)),
      rhsRanges: rows.map(({ rhsRange }) => rhsRange.map(orNull)),
      costRanges: variables.map(({ costRange }) => costRange.map(orNull)),
    }).toMatchObject(expected);
  },
  polar: (claims, { input }) => checkClaims(claims, convert(polar(input).representation)),
  integerProgram: (expected, _, text) => {
    const model = parse(text).document;
    const { representation, integers } = model;
    const { value, point } = solveIntegerProgram(representation, { integers });
    const [tree, walk] = [growTree(representation, integers), walkCuts(model, integers)];
    const found = { value: formatRational(value), point: texts(point) };
    expect({ ...found, nodes: tree.nodes.length, cuts: walk.cuts.length }).toEqual(expected);
  },
  integerHull: (claims, { input }) =>
    checkClaims(claims, convert({ ...integerHull(input).representation, objective: input.objective })),
  shadow: ({ keep, claims }, { input }) =>
    checkClaims(claims, convert(project(input, fromZero(keep)).representation)),
  float: ({ tolerance, claims }, { input }) =>
    checkClaims(claims, convert(input, { arithmetic: floatingPoint(Number(tolerance)) })),
  edited: (edit, _, text) => {
    expect(text.split(edit.from)).toHaveLength(2);
    checkClaims(
      edit.claims,
      convert(without(read(text.replace(edit.from, edit.to)), fromZero(edit.without ?? []))),
      text.replace(edit.from, edit.to),
    );
  },
};

export function checkClaims(claims, conversion, text = '') {
  expect(Object.keys(claims)).not.toEqual([]);
  for (const [name, expected] of Object.entries(claims)) CHECKS[name](expected, conversion, text);
}
