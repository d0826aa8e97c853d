import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../numbers/random.ts';
import { compare, ONE, rational } from '../../numbers/rational.ts';
import { rationalDot, toPrimitive } from '../../numbers/vectors.ts';
import { bestValue, boxedProgram, bruteForce, modelOf, satisfies } from '../testing/integer-programs.ts';
import { walkCuts } from './gomory.ts';
import { solveIntegerProgram } from './solve.ts';
import { growTree, pieceOf } from './tree.ts';
import { fractionalVariables } from './whole-rows.ts';

const anyProgram = fc.oneof(boxedProgram(), boxedProgram({ mixed: true }));
const solved = ({ representation, integers }) => solveIntegerProgram(representation, { integers });
const pickerOf = (seed) => {
  const random = seededRandom(seed);
  return (items) => items[Math.floor(random() * items.length)];
};

describe('a branch-and-bound tree', () => {
  function expectAnswer({ nodes, stages, ending }, program) {
    const { status, value } = solved(program);
    expect([ending, nodes[stages.at(-1).incumbent]?.relaxed.value]).toEqual([status, value]);
    expect(nodes.every(({ closed }) => closed)).toBe(true);
  }

  it.each(['best-bound', 'depth-first'])('ends at the solver’s answer by the rule %s', (guide) => {
    const holds = (program) =>
      expectAnswer(growTree(program.representation, program.integers, { guide }), program);
    fc.assert(fc.property(anyProgram, holds));
  });

  it('ends there whatever a student chooses, with each integer point in one leaf', () => {
    const holds = (program, seed) => {
      const { representation, integers } = program;
      const [pick, guide] = [pickerOf(seed), []];
      let tree;
      while ((tree = growTree(representation, integers, { guide })).ending === 'open') {
        const node = pick(tree.stages.at(-1).open);
        guide.push({ node, variable: pick(fractionalVariables(tree.nodes[node].relaxed.point, integers)) });
      }
      expectAnswer(tree, program);
      const leaves = tree.nodes.filter(({ closed }) => closed.reason !== 'branched');
      for (const { point } of bruteForce(program))
        expect(
          leaves.filter(({ branches }) => satisfies(pieceOf(representation, branches), point)),
        ).toHaveLength(1);
    };
    fc.assert(fc.property(anyProgram, fc.integer(), holds), { numRuns: 50 });
  });

  it('waits at a choice that is not possible, and stops at its limit', () => {
    const { representation, integers } = modelOf('min x\n2x - 2y = 1\nx, y >= 0\nx, y integer');
    for (const choice of [
      { node: 3, variable: 0 },
      { node: 0, variable: 1 },
    ])
      expect(growTree(representation, integers, { guide: [choice] })).toMatchObject({
        ending: 'open',
        nodes: [{}],
      });
    expect(growTree(representation, integers, { maxNodes: 21 }).ending).toBe('limit');
  });
});

describe('Gomory’s cuts', () => {
  function expectValid({ stages }, program) {
    for (const { move, point } of stages.filter(({ move }) => move.kind === 'derive')) {
      expect(rationalDot(move.cut.row, [ONE, ...point]).num).toBeLessThan(0n);
      const slack = { sense: 'minimize', coefficients: move.cut.row };
      expect(bestValue(bruteForce(program, slack), slack)?.num ?? 0n).toBeGreaterThanOrEqual(0n);
    }
  }

  it.each([
    ['fractional', {}, 30, 120],
    ['mixed-integer', { mixed: true }, 6, 60],
  ])(
    '%s: each cuts off the vertex and no integer point, and they end at the solver’s answer',
    (_, kind, maxCuts, numRuns) => {
      const programs = fc.sample(boxedProgram(kind), numRuns);
      const walks = programs.map((program) => walkCuts(program, program.integers, { maxCuts }));
      walks.forEach((walk, k) => {
        expectValid(walk, programs[k]);
        const { status, value, objective } = solved(programs[k]);
        const reached = walk.stages.at(-1).tableau.objective.value;
        if (['limit', 'free-variable'].includes(walk.ending.status)) {
          if (value) expect(compare(reached, value)).not.toBe(objective.sense === 'maximize' ? -1 : 1);
        } else expect([walk.ending.status, value && reached]).toEqual([status, value]);
      });
      // Cuts by the largest fraction need not converge, but they seldom fail to.
      const cutting = walks.filter(({ cuts }) => cuts.length > 0);
      const finished = cutting.filter(({ ending }) => ['optimal', 'infeasible'].includes(ending.status));
      expect(cutting.length).toBeGreaterThan(10);
      expect(finished.length).toBeGreaterThan(0.75 * cutting.length);
    },
  );

  it('are valid from any line that a student may choose', () => {
    const holds = (program, seed) => {
      const [pick, choices] = [pickerOf(seed), []];
      let walk;
      while ((walk = walkCuts(program, program.integers, { choices, maxCuts: 3 })).ending.status === 'open')
        choices.push(pick(walk.ending.lines));
      expect(walk.cuts).toHaveLength(choices.length);
      expectValid(walk, program);
    };
    fc.assert(fc.property(anyProgram, fc.integer(), holds), { numRuns: 50 });
  });

  /** Times 2, the row is 2x + s = 3. So x + s/2 = 3/2, and s/2 >= 1/2 is x <= 1. */
  it('scale a row so that its slack is whole', () => {
    const model = modelOf('max x\nx <= 3/2\nx >= 0\nx integer');
    const { scales, cuts, stages } = walkCuts(model, model.integers);
    expect(scales).toEqual([2n, 1n]);
    expect(cuts.map(({ row }) => toPrimitive(row))).toEqual([[1n, -1n]]);
    expect(stages.at(-1).point).toEqual([rational(1)]);
  });
});
