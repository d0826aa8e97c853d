import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../../formats/parse.ts';
import { formatRational, MINUS_ONE, ONE, rational, ZERO } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { equalVectors, linearCombination, rationalDot } from '../../numbers/vectors.ts';
import { convert } from '../../convert/convert.ts';
import { optimalFace } from '../optimal-face.ts';
import { solveLp } from '../solve.ts';
import { BEALE, kleeMinty, smallProgram, sparseProgram } from '../testing/programs.ts';
import { brokenRows } from '../testing/proofs.ts';
import { checkClaim, CLAIMS, pivotJudge } from './choices.ts';
import { nameColumns, NAMINGS } from './column-names.ts';
import { pointOf } from './ending.ts';
import { pivotOn } from './full-tableau.ts';
import { outcomeOf, OUTCOMES, practiceProblem } from './practice.ts';
import { improvingColumns, isArtificial, negativeLines } from './rules.ts';
import { SIMPLEX_METHODS, walkSimplex } from './simplex.ts';
import { standardForm } from './standard-form.ts';

const read = (text) => parse(text).document;
const text = (vector) => vector.map(formatRational).join(' ');
const programOf = (representation) => ({
  representation,
  variables: range(representation.ambientDimension).map((j) => `x${j + 1}`),
  typedRows: [],
});
const linesOf = ({ lines }) => lines.map(({ entries, value }) => text([...entries, value]));
const pathOf = ({ form, stages }) => stages.map(({ tableau }) => text(pointOf(form, tableau)));
const movesOf = ({ stages }) => stages.map(({ move }) => move.kind);

/** Gives each variable no sign, either sign, a bound that implies one, or a slack's place in an equation. */
const withSigns = fc
  .tuple(
    smallProgram('H'),
    fc.infiniteStream(fc.constantFrom([], [0, 1], [0, 1], [0, 2], [0, -1], [-1, 1], [-1, -2])),
  )
  .map(([system, bounds]) => {
    const columns = range(system.ambientDimension + 1);
    const signs = columns.slice(1).flatMap((j) => {
      const [constant, entry] = bounds.next().value;
      return entry ? [columns.map((k) => rational(k === 0 ? constant : k === j ? entry : 0))] : [];
    });
    return { ...system, rows: [...system.rows, ...signs] };
  });
const programs = fc.oneof(withSigns, withSigns, sparseProgram({ maxVariables: 5 })).map(programOf);

function expectSolverAnswer({ representation }, { form, stages, ending }) {
  const solution = solveLp(representation);
  const { rows, linearity, objective, ambientDimension } = representation;
  const { tableau } = stages.at(-1);
  const point = pointOf(form, tableau);
  const slope = (direction) => rationalDot(objective.coefficients, [ZERO, ...direction]).num;
  expect(ending.status).toBe(solution.status);
  if (ending.status === 'infeasible') {
    const sum = linearCombination(rows, ending.multipliers, ambientDimension + 1);
    expect(sum).toEqual([MINUS_ONE, ...point.map(() => ZERO)]);
    expect(ending.multipliers.filter(({ num }, row) => num < 0n && !linearity.includes(row))).toEqual([]);
    return;
  }
  expect(brokenRows(representation, [ONE, ...point])).toEqual([]);
  if (ending.status === 'unbounded') {
    expect(brokenRows(representation, [ZERO, ...ending.direction])).toEqual([]);
    expect(slope(ending.direction) * (objective.sense === 'maximize' ? 1n : -1n)).toBeGreaterThan(0n);
    return;
  }
  expect(tableau.objective.value).toEqual(solution.value);
  expect(rationalDot(objective.coefficients, [ONE, ...point])).toEqual(solution.value);
  const { alternative } = ending;
  expect(alternative !== undefined).toBe(convert(optimalFace(representation, solution)).shape.dimension > 0);
  if (!alternative) return;
  const other = alternative.point ? [ONE, ...alternative.point] : [ZERO, ...alternative.direction];
  expect(brokenRows(representation, other)).toEqual([]);
  expect(rationalDot(objective.coefficients, other)).toEqual(alternative.point ? solution.value : ZERO);
  expect(equalVectors(other, [ONE, ...point])).toBe(false);
}

describe.each(SIMPLEX_METHODS)('%s', (method) => {
  const cannotStart = (walk) => {
    if (walk.ending.status !== 'not-dual-feasible') return false;
    expect([method, walk.stages.length]).toEqual(['dual', 1]);
    return true;
  };
  const numRuns = method === 'dual' ? 400 : 120;

  it.each(['dantzig', 'bland'])('by the rule of %s ends at the solver’s answer, with its proof', (guide) => {
    const property = fc.property(programs, (program) => {
      const walk = walkSimplex(program, { method, guide });
      if (cannotStart(walk)) return;
      expectSolverAnswer(program, walk);
      for (const stage of walk.stages) {
        if (stage.side === 'dual') expect(improvingColumns(stage)).toEqual([]);
        if (stage.side !== 'primal') continue;
        expect(negativeLines(stage.tableau)).toEqual([]);
        const broken = brokenRows(program.representation, [ONE, ...pointOf(walk.form, stage.tableau)]);
        if (stage.move.kind !== 'price-out') expect(broken.length > 0).toBe(isArtificial(stage));
      }
    });
    fc.assert(property, { numRuns, seed: 14 });
  });

  it('ends there too by whichever choices a student is allowed', () => {
    const property = fc.property(programs, fc.infiniteStream(fc.nat()), (program, draws) => {
      const guide = [];
      let walk = walkSimplex(program, { method, guide });
      while (walk.ending.status === 'open') {
        const stage = walk.stages.at(-1);
        const judge = pivotJudge(stage);
        const pivots = stage.tableau.lines.flatMap(({ entries }, line) =>
          entries.map((_, column) => ({ line, column })),
        );
        const right = [
          ...pivots.filter((pivot) => !judge(pivot)),
          ...CLAIMS.filter((claim) => checkClaim(stage, claim)),
        ];
        expect(right).not.toEqual([]);
        guide.push(right[draws.next().value % right.length]);
        walk = walkSimplex(program, { method, guide });
      }
      if (!cannotStart(walk)) expectSolverAnswer(program, walk);
    });
    fc.assert(property, { numRuns: numRuns / 2, seed: 14 });
  });
});

const CLASSIC = read('maximize 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0');
const DIET = read('minimize 2x + 3y\nx + y >= 4\nx + 3y >= 6\nx, y >= 0');

describe('the standard form', () => {
  it('has no line for a sign, splits free variables, negates nonpositive ones and turns negative right sides', () => {
    const program = read('maximize x + y + z\nx - y <= -2\nx + z = 3\ny + z >= -1\nx <= 5\nx >= 0\ny <= 0');
    const { columns, sources, tableau } = standardForm(program);
    expect(nameColumns(program, columns).columns.join(' ')).toBe('x y′ z⁺ z⁻ e1 s3 s4 a1 a2');
    expect(sources.map(({ negated }) => negated)).toEqual([true, false, true, false]);
    expect(linesOf(tableau)).toEqual([
      '-1 -1 0 0 -1 0 0 1 0 2',
      '1 0 1 -1 0 0 0 0 1 3',
      '0 1 -1 1 0 1 0 0 0 1',
      '1 0 0 0 0 0 1 0 0 5',
    ]);
  });

  it.each(['artificial', 'slack'])('starts from the slacks that the text has itself (%s)', (start) => {
    const { columns, tableau } = standardForm(
      read('maximize x1\nx1 + x2 = 4\n2x1 + x3 = 6\nx1, x2, x3 >= 0'),
      start,
    );
    expect([columns.length, tableau.lines.map(({ basic }) => basic)]).toEqual([3, [1, 2]]);
  });

  it('names added variables by row, by letter or by number', () => {
    const program = read('minimize x1 + x2\nneed: x1 + x2 >= 1\nx1 <= 3\nx1, x2 >= 0');
    const { columns } = standardForm(program);
    expect(NAMINGS.map((naming) => nameColumns(program, columns, naming).columns.slice(2).join(' '))).toEqual(
      ['e[need] s2 a[need]', 'e1 s2 a1', 'x3 x4 x5'],
    );
  });

  it.each(NAMINGS)('takes no name of the text (%s)', (naming) => {
    const program = read('variables s1, e2, a2, z, w, M, x9\nmaximize s1 + e2 + a2\nz + w <= 1\nM + x9 >= 1');
    const { columns, ...rest } = nameColumns(program, standardForm(program).columns, naming);
    const all = [...program.variables, ...columns, ...Object.values(rest)];
    expect(new Set(all).size).toBe(all.length);
  });
});

describe('a walk', () => {
  it('takes two pivots from the slack basis of the classic example', () => {
    const walk = walkSimplex(CLASSIC);
    expect(pathOf(walk)).toEqual(['0 0', '0 6', '2 6']);
    const { objective } = walk.stages.at(-1).tableau;
    expect(text([...objective.rates, objective.value])).toBe('0 0 0 -3/2 -1 36');
  });

  it('has a real phase one on a diet problem, which the dual method does not need', () => {
    const walk = walkSimplex(DIET);
    expect(movesOf(walk)).toEqual(['price-out', 'pivot', 'pivot', 'feasible', 'price-out', 'end']);
    expect(text(walk.stages.slice(1, 4).map(({ tableau }) => tableau.auxiliary.value))).toBe('10 2 0');
    expect(pathOf(walkSimplex(DIET, { method: 'dual' }))).toEqual(['0 0', '0 2', '3 1']);
    expect(walkSimplex(CLASSIC, { method: 'dual' }).ending.status).toBe('not-dual-feasible');
  });

  it('drives out an artificial variable at 0, and drops a redundant equation', () => {
    const moves = (rows) => movesOf(walkSimplex(read(`maximize x + 2y\n${rows}\nx, y >= 0`)));
    expect(moves('x + y = 2\n2x + 2y = 4')).toContain('drop-line');
    expect(moves('x + y = 2\nx - y = 2')).toContain('drive-out');
  });

  it('keeps M larger than any number', () => {
    const walk = walkSimplex(read('minimize 1e40 x\nx >= 1\nx >= 0'), { method: 'big-m' });
    expect([walk.ending.status, pathOf(walk).at(-1)]).toEqual(['optimal', '1']);
  });

  it('visits every vertex of the Klee-Minty cube, and stops at its limit and not before', () => {
    expect(new Set(pathOf(walkSimplex(programOf(kleeMinty(4)), { maxPivots: 15 }))).size).toBe(16);
    const { stages, ending } = walkSimplex(programOf(kleeMinty(20)), { maxPivots: 15 });
    expect([stages.at(-1).pivots, ending.status]).toEqual([15, 'limit']);
  });

  it('cycles on Beale’s example by Dantzig’s rule, tells a student who does the same, and escapes by Bland’s', () => {
    const program = programOf(BEALE);
    const { stages, ending } = walkSimplex(program);
    expect(ending).toEqual({ status: 'cycling', period: 6 });
    const guide = stages.slice(0, -1).map(({ move }) => move.pivot);
    expect(walkSimplex(program, { guide }).ending).toEqual({ status: 'open', period: 6 });
    expectSolverAnswer(program, walkSimplex(program, { guide: 'bland' }));
  });

  it('names the fault of a wrong pivot, and follows choices only as far as they are right', () => {
    const [first] = walkSimplex(CLASSIC).stages;
    const faultAt = (stage, line, column) => pivotJudge(stage)({ line, column })?.fault;
    const faults = [
      [0, 2],
      [0, 1],
      [2, 1],
      [1, 1],
      [9, 0],
    ].map((entry) => faultAt(first, ...entry));
    expect(faults).toEqual(['basic', 'wrong-sign', 'ratio', undefined, 'no-such-entry']);
    const second = { ...first, tableau: pivotOn(first.tableau, { line: 1, column: 1 }) };
    expect(faultAt(second, 1, 3)).toBe('not-improving');
    const walk = walkSimplex(CLASSIC, { guide: [{ line: 1, column: 1 }, 'optimal'] });
    expect([walk.ending.status, pathOf(walk)]).toEqual(['open', ['0 0', '0 6']]);
  });
});

describe.each(['feasible', 'phase-one', 'dual'])('a practice problem with the start %s', (start) => {
  it.each(OUTCOMES)('has the outcome %s', (outcome) => {
    for (const seed of range(12)) {
      const options = { seed, outcome, start, variables: 2 + (seed % 2) };
      const program = read(practiceProblem(options));
      const isDual = start === 'dual' && outcome !== 'unbounded';
      const walk = walkSimplex(program, { method: isDual ? 'dual' : 'two-phase' });
      expectSolverAnswer(program, walk);
      expect(outcomeOf(walk.ending)).toBe(outcome);
      if (!isDual)
        expect(walk.stages[0].phase).toBe(start === 'feasible' && outcome !== 'infeasible' ? undefined : 1);
    }
  });

  it('depends on its seed alone', () => {
    const texts = [1, 2, 1].map((seed) => practiceProblem({ seed, start, variables: 2 }).replace(/#.*/, ''));
    expect([texts[0] === texts[1], texts[0] === texts[2]]).toEqual([false, true]);
  });
});
