import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert } from '../../convert/convert.ts';
import { compare, ONE, rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { addScaledVector, rationalDot } from '../../numbers/vectors.ts';
import { latticePoints } from '../../transform/lattice-points.ts';
import { solveLp } from '../solve.ts';
import { bestValue, boxedProgram, bruteForce, modelOf, satisfies } from '../testing/integer-programs.ts';
import { smallProgram } from '../testing/programs.ts';
import { IntegerSolver, solveIntegerProgram } from './solve.ts';

function solveText(text, options = {}) {
  const { representation, integers, typedRows } = modelOf(text);
  const strict = range(typedRows.length).filter((row) => typedRows[row].strict);
  return solveIntegerProgram(representation, { integers, strict, ...options });
}

function expectOptimum(solution, { representation, integers }, best, strict = []) {
  if (!best) return expect(solution.status).toBe('infeasible');
  expect(solution).toMatchObject({ status: 'optimal', value: best });
  expect(satisfies(representation, solution.point, strict)).toBe(true);
  expect(integers.filter((j) => solution.point[j].den !== 1n)).toEqual([]);
  expect(rationalDot(representation.objective.coefficients, [ONE, ...solution.point])).toEqual(best);
}

/** Two knapsacks with nearly equal rates, which take many nodes. */
const WEIGHTS = [23, 26, 20, 18, 32, 27, 29, 26, 30, 27, 41, 37];
const sum = (factor) => WEIGHTS.map((weight, j) => `${factor(weight, j)} x${j + 1}`).join(' + ');
const KNAPSACK = `max ${sum((w) => w + 10)}\n${sum((w) => w)} <= 150\n${sum((w, j) => 50 - w + j)} <= 140
binary ${WEIGHTS.map((_, j) => `x${j + 1}`).join(', ')}`;

describe('the optimum is that of brute force', () => {
  it.each([
    ['pure', { maxVariables: 4 }, {}, 150],
    ['mixed', { mixed: true }, {}, 100],
    ['pure, in exact pivots', {}, { exactPivots: true }, 60],
  ])('%s', (_, kind, options, numRuns) => {
    const holds = (program) => {
      const { representation, integers } = program;
      const best = bestValue(bruteForce(program), representation.objective);
      expectOptimum(solveIntegerProgram(representation, { integers, ...options }), program, best);
    };
    fc.assert(fc.property(boxedProgram(kind), holds), { numRuns });
  });

  it('with strict rows', () => {
    const holds = (program, strict) => {
      const { representation } = program;
      const inside = bruteForce(program).filter(({ point }) => satisfies(representation, point, strict));
      const solution = solveIntegerProgram(representation, { strict });
      expectOptimum(solution, program, bestValue(inside, representation.objective), strict);
    };
    fc.assert(fc.property(boxedProgram(), fc.subarray(range(5)), holds));
  });

  it('on a knapsack, and over generators', () => {
    const subsets = range(2 ** WEIGHTS.length).map((bits) =>
      WEIGHTS.map((_, j) => rational((bits >> j) & 1)),
    );
    const model = modelOf(KNAPSACK);
    const { objective } = model.representation;
    const values = subsets
      .filter((point) => satisfies(model.representation, point))
      .map((point) => ({ value: rationalDot(objective.coefficients, [ONE, ...point]) }));
    expectOptimum(solveText(KNAPSACK), model, bestValue(values, objective));
    const { representation } = modelOf('max x + y\n2x + 2y <= 7\nx, y >= 0');
    const generators = { ...convert(representation).output, objective: representation.objective };
    expect(solveIntegerProgram(generators).value).toEqual(rational(3));
  });
});

describe('in an unbounded region', () => {
  it('the outcome follows from the relaxation and from whether there is a lattice point', () => {
    const holds = (system) => {
      const lattice = latticePoints(system);
      const isEmpty = lattice.status === 'finite' && lattice.points.length === 0;
      const solution = solveIntegerProgram(system);
      expect(solution.status).toBe(isEmpty ? 'infeasible' : solveLp(system).status);
      if (solution.status !== 'unbounded') return;
      const far = addScaledVector(solution.point, solution.direction, rational(1001));
      expect(satisfies(system, far) && far.every(({ den }) => den === 1n)).toBe(true);
    };
    fc.assert(fc.property(smallProgram('H', { maxDimension: 3, maxRows: 5 }), holds), { numRuns: 200 });
  });

  it.each([
    'max x\n2x - 2y = 1\nx, y integer',
    'max x\n1 <= 3x - 3y <= 2\nx, y integer',
    'min x\nx - 2y = 0\nx - 2z = 1\nx >= 0\nx, y, z integer',
    'max x\n2x - 2y + z = 1\n0 <= z <= 1/2\nx, y integer',
  ])('a search with no end in sight is decided: %j', (text) => {
    expect(solveText(text).status).toBe('infeasible');
  });

  it('claims no bound at the limit if the relaxation has none', () => {
    const solution = solveText('max x\nx - 2000y = 0\nx - 2000z = 1\nx, y, z integer', { maxNodes: 50 });
    expect(solution).toEqual({ status: 'limit', nodes: 50, objective: solution.objective });
  });
});

describe('at the node limit', () => {
  it('the optimum lies between the best point and the bound, and the search can go on', () => {
    const { representation, integers } = modelOf(KNAPSACK);
    const whole = solveText(KNAPSACK);
    const solver = new IntegerSolver(representation, { integers });
    expect(whole.nodes).toBeGreaterThan(10);
    for (let maxNodes = 1; maxNodes < whole.nodes; maxNodes++) {
      const { status, nodes, value, point, bound } = solver.run(maxNodes);
      expect([status, nodes]).toEqual(['limit', maxNodes]);
      expect(compare(bound, whole.value)).toBeGreaterThanOrEqual(0);
      if (point) expect(satisfies(representation, point) && compare(value, bound) < 0).toBe(true);
    }
    expect(solver.run()).toEqual(whole);
  });
});

it('decides nothing by a tolerance', () => {
  expect(solveText('max x\nx + y <= 3 - 1e-30\ny >= 0\nx integer').value).toEqual(rational(2));
  expect(solveText('max x\n3x + y <= 1e30\ny >= 0\nx integer').value).toEqual(rational(10n ** 30n / 3n));
});

it('answers for a strict row with a continuous variable only if the optimum keeps off it', () => {
  expect(solveText('max x\n2x + y < 5\ny = 0\nx integer').value).toEqual(rational(2));
  expect(() => solveText('max x + y\nx + y < 5\nx integer')).toThrow(/Row 1 is strict/);
});

it('refuses a variable that is not there, and a limit of no nodes', () => {
  const { representation } = modelOf('max x\nx <= 1');
  expect(() => solveIntegerProgram(representation, { integers: [1] })).toThrow(/no variable index 1/);
  expect(() => solveIntegerProgram(representation, { maxNodes: 0 })).toThrow(/at least 1/);
});
