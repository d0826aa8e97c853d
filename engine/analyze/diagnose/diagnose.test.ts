import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert } from '../../convert/convert.ts';
import { parseText } from '../../formats/edits/checked.ts';
import { addBound } from '../../formats/edits/right-sides.ts';
import { write } from '../../formats/write.ts';
import { optimalFace } from '../../lp/optimal-face.ts';
import { solveLp } from '../../lp/solve.ts';
import { objective, smallProgram, sparseProgram } from '../../lp/testing/programs.ts';
import { brokenRows } from '../../lp/testing/proofs.ts';
import { concatenate, createRepresentation } from '../../model/representation.ts';
import {
  compare,
  formatRational,
  multiply,
  negate,
  ONE,
  rational,
  toNumber,
  ZERO,
} from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { rationalDot, supportOf } from '../../numbers/vectors.ts';
import { smallRepresentation } from '../../testing/arbitraries.ts';
import { findChebyshevBall } from './chebyshev.ts';
import { findRanges } from './ranges.ts';
import { findRunaway } from './runaway.ts';
import { findSuspicions } from './suspicions.ts';

const modelOf = (text) => parseText(text).document;
const setOf = (text) => modelOf(text).representation;
const programs = fc.oneof(smallProgram('H'), sparseProgram({ maxVariables: 7 }));

describe('ranges', () => {
  test('agree with the generators, over the set and over its optimal face', () => {
    fc.assert(
      fc.property(programs, fc.boolean(), (system, optimal) => {
        const solution = solveLp(system);
        const optimum = optimal && solution.status === 'optimal' ? solution : undefined;
        const generators = convert(optimum ? optimalFace(system, optimum) : system).output;
        const found = findRanges(system, { optimum, rows: range(system.rows.length) });
        expect(found.empty).toBe(generators.rows.length === 0);
        if (found.empty) return;
        const { ranges, forced } = findRanges(generators);
        const neverBinding = system.rows.flatMap((coefficients, row) => {
          const slack = solveLp(generators, { objective: { sense: 'minimize', coefficients } }).value;
          return slack.num > 0n ? [{ row, slack }] : [];
        });
        expect(found).toEqual({ empty: false, ranges, forced, neverBinding });
      }),
      { numRuns: 200 },
    );
  });

  test('come one by one, for the variables asked for', () => {
    const told = [];
    const found = findRanges(setOf('x + y <= 4\nx, y >= 1\nz = 2\nw <= x'), {
      variables: [2, 0],
      onRange: (each) => told.push(each),
    });
    expect(found.ranges).toEqual(told);
    expect(told.map(({ variable }) => variable)).toEqual([2, 0]);
    expect(
      findRanges(
        createRepresentation('V', [
          [2, 1, 4],
          [0, -1, 0],
        ]),
      ),
    ).toMatchObject({
      ranges: [
        { low: null, high: rational('1/2') },
        { low: rational(2), high: rational(2) },
      ],
      forced: [1],
    });
    expect(() => findRanges(setOf('x <= 1'), { variables: [1] })).toThrow(/no variable index 1/);
  });
});

describe('a runaway', () => {
  const bounded = (system, { variable, side, value }) => {
    const row = range(system.ambientDimension + 1).map((j) =>
      j === 0 ? negate(value) : j === variable + 1 ? ONE : ZERO,
    );
    return concatenate(system, createRepresentation('H', [side === 'lower' ? row : row.map(negate)]));
  };

  test('stays in the set, and each stop says truly whether it is enough', () => {
    fc.assert(
      fc.property(programs, (system) => {
        const found = findRunaway(system);
        const { shape } = convert(system);
        expect(found === undefined).toBe(shape.dimension < 0 || shape.bounded);
        if (!found) return;
        expect(found.improving).toBe(solveLp(system).status === 'unbounded');
        expect(brokenRows(system, [ONE, ...found.point])).toEqual([]);
        expect(brokenRows(system, [ZERO, ...found.direction])).toEqual([]);
        expect(supportOf(found.direction)).toEqual(found.variables);
        const slope = compare(rationalDot(system.objective.coefficients, [ZERO, ...found.direction]), ZERO);
        expect(slope === (system.objective.sense === 'maximize' ? 1 : -1)).toBe(found.improving);
        for (const stop of found.stops) {
          const stopped = bounded(system, stop);
          expect(brokenRows(stopped, [ONE, ...found.point])).toEqual([]);
          expect(brokenRows(stopped, [ZERO, ...found.direction])).toEqual([system.rows.length]);
          expect(stop.enough).toBe(
            found.improving ? solveLp(stopped).status === 'optimal' : convert(stopped).shape.bounded,
          );
        }
      }),
      { numRuns: 200 },
    );
  });

  test('has only the variables that it needs', () => {
    const model = modelOf('max 3 sell - buy + 0.1 lend\nsell <= buy\nlend <= sell\nsell, buy, lend >= 0');
    const { stops } = findRunaway(model.representation);
    expect(stops.map(({ variable, enough }) => [model.variables[variable], enough]).sort()).toEqual([
      ['buy', true],
      ['sell', true],
    ]);
  });

  test.each(['algebra', 'polyhedra', 'lp', 'mps'])('is stopped by an edit in place in %s', (format) => {
    fc.assert(
      fc.property(sparseProgram({ maxVariables: 6, feasible: true }), (system) => {
        const source = parseText(write(system, format));
        const found = findRunaway(source.document.representation);
        for (const stop of found?.stops ?? []) {
          const { text, rewritten } = addBound(source, stop);
          expect(rewritten).toBe(false);
          expect(brokenRows(setOf(text), [ZERO, ...found.direction])).toHaveLength(1);
        }
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ['max: x;\nc: x - y <= 1;\n\nint y;\n', 'max: x;\nc: x - y <= 1;\nx <= 10;\n\nint y;\n'],
    ['max: x;\nc: x - y <= 1;\nfree x;', 'max: x;\nc: x - y <= 1;\nfree x;\nx <= 10;\n'],
    ['MAX X\nST\n2) X - Y < 1\nEND\n', 'MAX X\nST\n2) X - Y < 1\nEND\nSUB X 10\n'],
  ])('is stopped in the dialect of %j', (before, after) => {
    const bound = { variable: 0, side: 'upper', value: rational(10) };
    expect(addBound(parseText(before), bound)).toEqual({ text: after, rewritten: false });
  });

  test('is stopped by a rewrite where the format has no place for a bound', () => {
    const source = parseText('{"A": [[1, -1]], "b": [1]}');
    const { text, rewritten } = addBound(source, { variable: 1, side: 'lower', value: ONE });
    expect([rewritten, text]).toEqual([true, expect.stringContaining('y >= 1')]);
  });
});

describe('the Chebyshev ball', () => {
  const ballOf = (text) => {
    const { centre, radius, accuracy, dimension } = findChebyshevBall(setOf(text));
    return [centre.map(formatRational).join(), radius && formatRational(radius), accuracy, dimension];
  };

  test('fits, and in a solid set is as large as a program in doubles finds', () => {
    fc.assert(
      fc.property(smallRepresentation('H'), (system) => {
        const ball = findChebyshevBall(system);
        const { shape } = convert(system);
        expect(ball.empty ? -1 : ball.dimension).toBe(shape.dimension);
        if (ball.empty) return;
        expect(brokenRows(system, [ONE, ...ball.centre])).toEqual([]);
        if (shape.dimension < system.ambientDimension) return;
        const radius = ball.radius ?? rational(1);
        const centre = ball.radius ? [ONE, ...ball.centre] : undefined;
        const squares = system.rows.map((row) => rationalDot(row.slice(1), row.slice(1)));
        system.rows.forEach((row, i) => {
          const slack = rationalDot(row, centre ?? [ZERO, ...ball.direction]);
          expect(
            slack.num >= 0n &&
              compare(multiply(slack, slack), multiply(multiply(radius, radius), squares[i])) >= 0,
          ).toBe(true);
        });
        const rows = system.rows.map((row, i) => [...row, -Math.sqrt(toNumber(squares[i]))]);
        const goal = objective('maximize', [...range(system.ambientDimension + 1).fill(0), 1]);
        const best = solveLp(
          createRepresentation('H', rows, { ambientDimension: system.ambientDimension + 1, objective: goal }),
        );
        expect(best.status).toBe(ball.radius ? 'optimal' : 'unbounded');
        if (ball.radius) expect(toNumber(ball.radius) / toNumber(best.value)).toBeCloseTo(1, 10);
      }),
      { numRuns: 200 },
    );
  });

  test('is exact where the rows that limit it have rational norms', () => {
    expect(ballOf('x, y >= 0\n3x + 4y <= 12')).toEqual(['1,1', '1', 'exact', 2]);
    expect(ballOf('0 <= x <= 6\n0 <= y <= 2')).toEqual(['3,1', '1', 'exact', 2]);
    expect(ballOf('0 <= x <= 2\n0 <= y <= 2\nx + y <= 100')).toEqual(['1,1', '1', 'exact', 2]);
    expect(ballOf('x, y >= 0\nx + y <= 1')[2]).toBe('approximate');
  });

  test('lies within the affine hull of a flat set', () => {
    expect(ballOf('x, y >= 0\n3x + 4y <= 12\n3x + 4y >= 12')).toEqual(['2,3/2', '5/2', 'exact', 1]);
    expect(ballOf('x = 1\ny = 2')).toEqual(['1,2', '0', 'exact', 0]);
    expect(ballOf('x >= 0\ny = 0').slice(1)).toEqual([null, 'exact', 1]);
    const simplex = (d) =>
      findChebyshevBall(
        setOf(
          `${range(d)
            .map((j) => `x${j + 1}`)
            .join(' + ')} = 1\n${range(d)
            .map((j) => `x${j + 1} >= 0`)
            .join('\n')}`,
        ),
      );
    expect(toNumber(simplex(3).radius)).toBeCloseTo(1 / Math.sqrt(6), 10);
    expect(simplex(120)).toMatchObject({
      radius: rational('1/120'),
      accuracy: 'lower-bound',
      dimension: 119,
    });
  });
});

describe('suspicions', () => {
  const of = (text) => findSuspicions(modelOf(text));

  test.each([
    'x, y >= 0\nx + y <= 1',
    '0 <= x <= 1\n0 <= y <= 1\n0 <= z <= 1',
    'max x + y\n1 <= x + 2y <= 4\nx >= 0\nx >= 2\ny >= 0',
    'max x + y\nx + 2y + s = 4\n3x + y + t = 6\nx, y, s, t >= 0',
    'max x + y\nx + 1000000000 y <= 1',
  ])('pass over %j', (text) => expect(of(text)).toEqual([]));

  test('name a misspelt variable, for which a bound is no use', () => {
    const model = modelOf('min wheat + oats\nwheat + oats >= 1\n1 <= weat + 2 oats <= 3\nweat >= 0');
    const [variable, resembles] = ['weat', 'wheat'].map((name) => model.variables.indexOf(name));
    expect(findSuspicions(model)).toEqual([{ kind: 'lone-variable', variable, use: 1, resembles }]);
    expect(of('max x + y + z\nx + y <= 1')).toEqual([
      { kind: 'lone-variable', variable: 2, use: 'objective' },
    ]);
  });

  test('tell how parallel rows bear on each other', () => {
    const relations = (text) => of(text).map(({ row, other, relation }) => [row, relation, other]);
    expect(relations('x + y <= 1\n2x + 2y <= 2\n-x - y >= -3')).toEqual([
      [1, 'repeats', 0],
      [2, 'is-weaker', 0],
    ]);
    expect(relations('x + y <= 1\nx + y = 1')).toEqual([[0, 'is-weaker', 1]]);
    expect(relations('x + y = 1\nx + y = 2')).toEqual([[1, 'contradicts', 0]]);
  });

  test('include empty rows and a wide scale', () => {
    const rows = [
      [1, 0, 0],
      [-1, 0, 0],
      [1, '1e-5', '-1e5'],
    ];
    expect(
      findSuspicions({ representation: createRepresentation('H', rows), variables: ['x', 'y'] }),
    ).toEqual([
      { kind: 'empty-row', row: 0, holds: true },
      { kind: 'empty-row', row: 1, holds: false },
      {
        kind: 'scale',
        smallest: { row: 2, variable: 0, value: rational('1e-5') },
        largest: { row: 2, variable: 1, value: rational('1e5') },
      },
    ]);
  });
});
