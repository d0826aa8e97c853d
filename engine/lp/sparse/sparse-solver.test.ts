import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRepresentation, selectRows } from '../../model/representation.ts';
import { toSparseRow } from '../../model/sparse-rows.ts';
import { rankOf } from '../../numbers/linear-algebra.ts';
import { seededRandom } from '../../numbers/random.ts';
import { add, multiply, ONE, rational, ZERO } from '../../numbers/rational.ts';
import { range, toRowSet } from '../../numbers/row-sets.ts';
import { rationalDot, toPrimitive } from '../../numbers/vectors.ts';
import { solveInequalities, solveLp } from '../solve.ts';
import { BEALE, distorted, kleeMinty, objective, smallProgram, sparseProgram } from '../testing/programs.ts';
import { expectProof } from '../testing/proofs.ts';
import { solveSparse } from './solve.ts';
import { SparseSolver } from './sparse-solver.ts';

const programs = fc.oneof(
  smallProgram('H'),
  smallProgram('H', { maxDimension: 7, maxRows: 14 }),
  sparseProgram(),
);
const normalRank = (system, rows) => rankOf(rows.map((row) => toPrimitive(system.rows[row].slice(1))));

/** The same outcome as the dense solver's, with a proof, at a vertex if there is one. */
function expectSolved(system, solution) {
  const dense = solveInequalities(system, system.objective, {});
  expectProof(system, solution);
  expect([solution.status, solution.value]).toEqual([dense.status, dense.value]);
  if (
    solution.status === 'optimal' &&
    normalRank(system, range(system.rows.length)) === system.ambientDimension
  )
    expect(normalRank(system, solution.basis)).toBe(system.ambientDimension);
  if (solution.status !== 'infeasible') return;
  const used = range(system.rows.length).filter((row) => solution.multipliers[row].num !== 0n);
  expect(normalRank(system, used)).toBe(used.length - 1);
}

function solved(system, options = {}) {
  return solveSparse(new SparseSolver(system, { vertex: true, ...options }), system.objective);
}

describe('the sparse solver', () => {
  it.each([false, true])('agrees with the dense one (exact pivots: %s)', (exactPivots) => {
    fc.assert(
      fc.property(programs, (system) => expectSolved(system, solved(system, { exactPivots }))),
      { numRuns: 300 },
    );
  });

  it('agrees where doubles overflow, and where they cannot see what decides', () => {
    fc.assert(
      fc.property(distorted(smallProgram('H', { maxDimension: 5, maxRows: 10 })), (system) =>
        expectSolved(system, solved(system)),
      ),
      { numRuns: 120 },
    );
  });

  it('gives the right answer whatever basis and verdict are proposed', () => {
    const statuses = fc.constantFrom('optimal', 'infeasible', 'unbounded', 'stalled');
    fc.assert(
      fc.property(programs, fc.integer(), statuses, (system, seed, status) => {
        const random = seededRandom(seed);
        const solver = new SparseSolver(system, { vertex: true });
        solver.float.solve = () => {
          solver.startFrom(range(system.rows.length).filter(() => random() < 0.5));
          return {
            status,
            variable: Math.floor(random() * solver.form.variables),
            direction: random() < 0.5 ? 1 : -1,
          };
        };
        expectSolved(system, solveSparse(solver, system.objective));
      }),
      { numRuns: 200 },
    );
  });

  it('answers as a fresh solver would after rows and objective have changed', () => {
    const change = fc.tuple(
      fc.nat(),
      fc.constantFrom('drop', 'restore', 'relax', 'makeEquation'),
      fc.integer(),
    );
    fc.assert(
      fc.property(programs, fc.array(change, { maxLength: 6 }), (system, changes) => {
        fc.pre(system.rows.length > 0);
        const solver = new SparseSolver(system, { vertex: true });
        const rows = [...system.rows];
        const linear = new Set(system.linearity);
        for (const [draw, action, seed] of changes) {
          const row = draw % rows.length;
          const amount = rational(action === 'relax' || action === 'makeEquation' ? `${seed % 4}/3` : 0);
          solver[action](row, amount);
          const given = system.rows[row];
          rows[row] = action === 'drop' ? given.map(() => ZERO) : given.with(0, add(given[0], amount));
          if (action === 'makeEquation' || system.linearity.includes(row)) linear.add(row);
          else linear.delete(row);
          const random = seededRandom(seed);
          const goal = objective(
            'minimize',
            given.map(() => Math.floor(random() * 4) - 1),
          );
          expectSolved(
            { ...system, rows, linearity: toRowSet(linear), objective: goal },
            solveSparse(solver, goal),
          );
        }
      }),
      { numRuns: 150 },
    );
  });

  it('gives the rows and the columns of the dictionary at a vertex', () => {
    fc.assert(
      fc.property(programs, (system) => {
        const solver = new SparseSolver(system, { vertex: true });
        const { status, basis } = solveSparse(solver, system.objective);
        if (status !== 'optimal' || basis.length < system.ambientDimension) return;
        const normal = (row) => system.rows[row].slice(1);
        for (const row of basis) {
          const rates = basis.map((other) => rationalDot(normal(other), solver.edge(row)));
          expect(rates).toEqual(basis.map((other) => (other === row ? ONE : ZERO)));
        }
        system.rows.forEach((entries, row) => {
          const terms = [...solver.expand(toSparseRow(entries))];
          const entry = (j) =>
            terms.reduce((sum, [basic, y]) => add(sum, multiply(y, normal(basic)[j])), ZERO);
          expect(range(system.ambientDimension).map(entry)).toEqual(normal(row));
        });
      }),
    );
  });

  it.each([false, true])(
    "does not cycle on Beale's example, and finishes Klee and Minty's",
    (exactPivots) => {
      for (const system of [BEALE, kleeMinty(9)]) expectSolved(system, solved(system, { exactPivots }));
    },
  );

  it('solves a system that is singular in doubles: the Hilbert matrix', () => {
    const rows = range(16).map((i) => [-1, ...range(16).map((j) => `1/${i + j + 1}`)]);
    const goal = objective('minimize', [0, ...range(16).map(() => 1)]);
    const system = createRepresentation('H', rows, { linearity: range(16), objective: goal });
    const solution = solved(system);
    expectProof(system, solution);
    expect(solution.value).toEqual(rational(16 * 16));
  });
});

describe('solveLp on many variables', () => {
  const [system] = fc.sample(sparseProgram({ minVariables: 120, maxVariables: 120, feasible: true }), 1);

  it('proves its answer, and reports its pivots as it goes', () => {
    const reports = [];
    const solution = solveLp(system, { onProgress: (progress) => reports.push(progress) });
    expectProof(system, solution);
    expect(reports.at(-1).done).toBe(Object.values(solution.pivots).reduce((a, b) => a + b));
  });

  it('takes a model with no rows', () => {
    const free = selectRows(system, []);
    expectProof(free, solveLp(free));
  });

  it.each([{}, { method: 'criss-cross' }])('refuses to pass the limit on memory (%o)', (options) => {
    expect(() => solveLp(system, { ...options, limits: { megabytes: 0.1 } })).toThrow('limit of 0.1 MB');
  });
});
