import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from '../../formats/parse.ts';
import {
  add,
  compare,
  divide,
  formatRational,
  multiply,
  rational,
  subtract,
} from '../../numbers/rational.ts';
import { rationalDot } from '../../numbers/vectors.ts';
import { solveLp } from '../solve.ts';
import { smallProgram, sparseProgram } from '../testing/programs.ts';
import { dualProgram } from './dual.ts';
import { optimumCurve } from './optimum-curve.ts';
import { factorInSum, Program } from './program.ts';
import { isSmooth, sensitivity } from './sensitivity.ts';
import { writeDual } from './write-dual.ts';

const CLASSIC = 'max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0';
const [TINY, FAR, ONE] = ['1e-9', '1e7', '1'].map(rational);

function read(text) {
  const result = parse(text);
  if (!result.ok) throw new Error(`${result.diagnostics.at(-1).message}\n${text}`);
  return result.document;
}

const show = (value) => value && formatRational(value);
const shown = (items, field) => items.map((item) => [item[field]].flat().map(show).map(String).join(' '));

/** Typed as in a textbook, with every sense of row and every sign of variable. */
const typedProgram = fc.integer({ min: 1, max: 4 }).chain((d) => {
  const sum = fc
    .array(fc.integer({ min: -3, max: 6 }), { minLength: d, maxLength: d })
    .map((entries) => entries.map((a, j) => `${a < 0 ? '-' : '+'} ${Math.abs(a)} x${j + 1}`).join(' '));
  const row = fc.tuple(sum, fc.constantFrom('<=', '<=', '<=', '>=', '='), fc.integer({ min: -4, max: 20 }));
  const signs = fc.array(fc.constantFrom('>= 0', '>= 0', '>= 0', '<= 0', 'free'), {
    minLength: d,
    maxLength: d,
  });
  return fc
    .tuple(fc.constantFrom('max', 'min'), sum, fc.array(row, { minLength: 1, maxLength: 5 }), signs)
    .map(([sense, goal, rows, signs]) =>
      [
        `${sense} ${goal} + 7`,
        ...rows.map((parts, i) => `r${i + 1}: ${parts.join(' ')}`),
        ...signs.map((sign, j) => `x${j + 1} ${sign}`),
      ].join('\n'),
    );
});
const anyProgram = fc.oneof(typedProgram.map(read), smallProgram('H'), sparseProgram({ maxVariables: 6 }));

/** Solves afresh with one number changed. */
function solveAt(program, number, value) {
  const { representation } = program.model;
  const { objective } = program;
  if (number.kind === 'cost') {
    const coefficients = objective.coefficients.with(number.variable + 1, value);
    return solveLp(representation, { objective: { ...objective, coefficients } });
  }
  const row = representation.rows[number.row].with(0, factorInSum(value, program.sense(number.row), '<='));
  return solveLp({ ...representation, rows: representation.rows.with(number.row, row) });
}

describe('the dual', () => {
  test('of the classic example is the textbook one', () => {
    expect(writeDual(read(CLASSIC)).split('\n')).toEqual([
      'variables u1, u2, u3',
      'minimize 4u1 + 12u2 + 18u3',
      'x: u1 + 3u3 >= 3',
      'y: 2u2 + 2u3 >= 5',
      'u1, u2, u3 >= 0',
      '',
    ]);
  });

  test('of the dual is the primal, through its text', () => {
    const outline = (model) => {
      const program = new Program(model);
      const { objective, constraints, equations } = program;
      const rows = constraints.map((row) => [
        model.typedRows[row].name,
        program.leftSide(row),
        equations.has(row) ? '=' : program.sense(row),
        program.rightSide(row),
      ]);
      return [objective, rows, model.variables.map((name, j) => [name, program.signOf(j)])];
    };
    const property = fc.property(typedProgram.map(read), (primal) => {
      const again = read(writeDual(read(writeDual(primal))));
      expect(outline(again)).toEqual(outline(primal));
      expect(outline(dualProgram(dualProgram(primal).model).model)).toEqual(outline(primal));
    });
    fc.assert(property, { numRuns: 200 });
  });

  test('has the same optimum, at the shadow prices, and none if the primal has none', () => {
    const seen = new Set();
    const property = fc.property(anyProgram, (primal) => {
      const report = sensitivity(primal);
      const dual = read(writeDual(primal)).representation;
      const solution = solveLp(dual);
      seen.add(`${report.status} ${solution.status}`);
      if (report.status !== 'optimal') return;
      expect(solution.value).toEqual(report.value);
      const prices = [ONE, ...report.rows.map(({ shadowPrice }) => shadowPrice)];
      expect(rationalDot(dual.objective.coefficients, prices)).toEqual(report.value);
      dual.rows.forEach((row, index) => {
        const { num } = rationalDot(row, prices);
        expect(dual.linearity.includes(index) ? num === 0n : num >= 0n).toBe(true);
      });
    });
    fc.assert(property, { numRuns: 300 });
    expect([...seen].sort()).toEqual([
      'infeasible infeasible',
      'infeasible unbounded',
      'optimal optimal',
      'unbounded infeasible',
    ]);
  });

  test('takes its names from the primal, however awkward', () => {
    const text =
      'min 2 "a b" + max1\nfat: 1 <= "a b" + max1 <= 3\n"subject": max1 >= 1/2\n"a b" <= 9\nmax1 >= 0';
    const dual = read(writeDual(read(text)));
    expect(dual.variables).toEqual(['fat_lower', 'fat_upper', 'subject', 'y4']);
    expect(dual.typedRows.slice(0, 2).map(({ name }) => name)).toEqual(['a b', 'max1']);
  });
});

describe('the sensitivity report', () => {
  test('of the classic example has its prices and ranges', () => {
    const { variables, rows, degenerate, unique } = sensitivity(read(CLASSIC));
    expect(shown(rows, 'shadowPrice')).toEqual(['0', '3/2', '1']);
    expect(shown(variables, 'costRange')).toEqual(['0 15/2', '2 null']);
    expect(shown(rows, 'rhsRange')).toEqual(['2 null', '6 18', '12 24']);
    expect({ degenerate, unique }).toEqual({ degenerate: false, unique: true });
  });

  test('has reduced costs with the sign of the change, and for a solver includes its bounds', () => {
    const costs = (text) => shown(sensitivity(read(text)).variables, 'reducedCost');
    expect(costs('max 3x + y\nx + y <= 4\nx, y >= 0')).toEqual(['0', '-2']);
    expect(costs('min 3x + y\nx + y >= 4\nx, y >= 0')).toEqual(['2', '0']);
    expect(costs('Maximize\n obj: 3 x + y\nSubject To\n c: x + y <= 4\nBounds\n x <= 1\nEnd')).toEqual([
      '2',
      '0',
    ]);
  });

  test('gives a rate for each direction at a degenerate optimum', () => {
    const { degenerate, rows } = sensitivity(read(CLASSIC.replace('18', '24')));
    const { below, above } = rows[2];
    expect(degenerate).toBe(true);
    expect([below.rate, below.until, above.rate, above.until].map(show)).toEqual(['1', '12', '0', null]);
  });

  test('is confirmed by solving again just inside and just outside each range, and on each side', () => {
    const seen = new Set();
    const property = fc.property(anyProgram, (model) => {
      const report = sensitivity(model);
      if (report.status !== 'optimal') return;
      const program = new Program(model);
      const check = (number, at, rate, range, sides) => {
        const follows = (slope, value) => {
          const solution = solveAt(program, number, value);
          const expected = add(report.value, multiply(slope, subtract(value, at)));
          return solution.status === 'optimal' && compare(solution.value, expected) === 0;
        };
        [subtract, add].forEach((outwards, k) => {
          const trend = [sides.below, sides.above][k];
          if (!trend) {
            const status = number.kind === 'cost' ? 'unbounded' : 'infeasible';
            expect(solveAt(program, number, outwards(at, TINY)).status).toBe(status);
          } else expect(follows(trend.rate, outwards(at, TINY))).toBe(true);
          for (const [slope, end] of [[rate, range[k]], ...(trend ? [[trend.rate, trend.until]] : [])]) {
            expect(follows(slope, end ?? outwards(at, FAR))).toBe(true);
            if (end) expect(follows(slope, outwards(end, TINY))).toBe(false);
          }
        });
      };
      report.variables.forEach((item, variable) =>
        check({ kind: 'cost', variable }, item.cost, item.value, item.costRange, item),
      );
      for (const item of report.rows)
        check({ kind: 'rhs', row: item.row }, item.rhs, item.shadowPrice, item.rhsRange, item);
      if (!report.degenerate) expect(report.rows.every(isSmooth)).toBe(true);
      seen.add(`${report.degenerate} ${report.unique}`);
    });
    fc.assert(property, { numRuns: 300 });
    expect(seen.size).toBe(4);
  });

  test('is refused for generators, and reports progress', () => {
    expect(() => sensitivity(read('(0, 0)\n(1, 2)\nmax x'))).toThrow(/Convert them to inequalities/);
    const steps = [];
    sensitivity(read(CLASSIC), { onProgress: ({ done, total }) => steps.push(`${done}/${total}`) });
    expect(steps).toEqual(['0/5', '1/5', '2/5', '3/5', '4/5']);
  });
});

describe('the optimum against one number', () => {
  test('has the breakpoints of the classic example', () => {
    const { breakpoints, pieces, beyond } = optimumCurve(read(CLASSIC), { kind: 'rhs', row: 2 });
    expect([shown(breakpoints, 'at'), shown(breakpoints, 'value'), shown(pieces, 'slope'), beyond]).toEqual([
      ['0', '12', '24'],
      ['0', '30', '42'],
      ['5/2', '1', '0'],
      'infeasible',
    ]);
    expect(() => optimumCurve(read(CLASSIC), { kind: 'rhs', row: 2 }, { limits: { rays: 2 } })).toThrow(
      /limit/,
    );
  });

  test('agrees with solving again, at and between its breakpoints and beyond its ends', () => {
    const seen = new Set();
    const property = fc.property(anyProgram, fc.boolean(), fc.nat(), (model, isCost, pick) => {
      const program = new Program(model);
      const count = isCost ? program.model.variables.length : program.rows.length;
      fc.pre(count > 0);
      const number = isCost ? { kind: 'cost', variable: pick % count } : { kind: 'rhs', row: pick % count };
      const { pieces, breakpoints, beyond, current } = optimumCurve(model, number);
      const solve = (at) => solveAt(program, number, at);
      seen.add(`${number.kind} ${current.value !== null} ${pieces.length > 0}`);
      for (const { at, value } of breakpoints) expect(solve(at).value).toEqual(value);
      pieces.forEach(({ from, to, slope, intercept }, k) => {
        const [low, high] = [from ?? subtract(to ?? ONE, FAR), to ?? add(from ?? ONE, FAR)];
        expect(compare(low, high)).toBe(-1);
        for (const at of [low, divide(add(low, high), rational(2)), high])
          expect(solve(at).value).toEqual(add(intercept, multiply(slope, at)));
        if (k > 0)
          expect([from, compare(slope, pieces[k - 1].slope) !== 0]).toEqual([pieces[k - 1].to, true]);
      });
      if (pieces.length + breakpoints.length === 0) {
        for (const at of [-1000, -3, -1, 0, 1, 2, 5, 1000])
          expect(solve(rational(at)).status).not.toBe('optimal');
        return;
      }
      if (pieces.at(0)?.from !== null) expect(solve(subtract(breakpoints[0].at, TINY)).status).toBe(beyond);
      if (pieces.at(-1)?.to !== null) expect(solve(add(breakpoints.at(-1).at, TINY)).status).toBe(beyond);
    });
    fc.assert(property, { numRuns: 600 });
    for (const kind of ['cost', 'rhs'])
      expect([...seen]).toEqual(
        expect.arrayContaining([`${kind} true true`, `${kind} false true`, `${kind} false false`]),
      );
  });
});
