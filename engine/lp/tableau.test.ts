import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../numbers/random.ts';
import { negate, rational } from '../numbers/rational.ts';
import { complement, range } from '../numbers/row-sets.ts';
import { dualSimplex } from './dual-simplex.ts';
import { ExactTableau } from './exact-tableau.ts';
import { FloatTableau } from './float-tableau.ts';
import { Matrix } from './matrix.ts';
import { RowPool } from './row-pool.ts';
import { programMatrix, solveLp } from './solve.ts';
import { BEALE, smallProgram } from './testing/programs.ts';

/** Rows that are nearly dependent, at every scale from obviously not to far below the precision of doubles. */
function nearlyDependent(random, columns, count) {
  const draw = (most) => BigInt(Math.floor(random() * (2 * most + 1)) - most);
  const scale = 10n ** BigInt(Math.floor(random() * 20));
  const rows = range(count).map(() => range(columns).map(() => rational(draw(1) * scale + draw(3))));
  return new Matrix(rows, columns);
}

test('a sign that doubles claim to prove is the exact one', () => {
  const random = seededRandom(11);
  const claims = { proven: 0, declined: 0, wrongIfTrusted: 0 };
  for (let trial = 0; trial < 1500; trial++) {
    const matrix = nearlyDependent(random, 4, 8);
    const [float, exact] = [new FloatTableau(matrix, 1e-300), new ExactTableau(matrix)];
    float.moveTo(range(4));
    exact.moveTo(float.basis);
    for (const row of range(8).slice(4)) {
      for (const [slot, sign] of float.provenSigns(row).entries()) {
        const place = exact.slotOf(float.basis[slot]);
        const truth = place < 0 ? NaN : Math.sign(Number(matrix.product(row, exact.column(place))));
        if (sign !== 0) expect(sign).toBe(truth);
        claims[sign === 0 ? 'declined' : 'proven']++;
        if (float.sign(row, slot) === -truth && truth !== 0) claims.wrongIfTrusted++;
      }
    }
  }
  expect(Math.min(...Object.values(claims))).toBeGreaterThan(10);
});

test('exact pricing finds a violated row exactly when there is one', () => {
  const random = seededRandom(12);
  for (let trial = 0; trial < 500; trial++) {
    const matrix = nearlyDependent(random, 3, 7);
    const exact = new ExactTableau(matrix);
    exact.moveTo(range(3));
    for (const row of range(7)) {
      const truth = Math.sign(Number(matrix.product(row, exact.column(0))));
      expect([exact.mostViolated([row], 0, 1) === row, exact.sign(row, 0)]).toEqual([truth < 0, truth]);
    }
  }
});

/** With no guide every tie is left to Bland's rule, which otherwise is almost never needed. */
class UnguidedTableau extends ExactTableau {
  resetGuide() {}
}

function solveUnguided(system) {
  const matrix = programMatrix(system, system.objective);
  const tableau = new UnguidedTableau(matrix);
  const count = system.rows.length;
  let pivots = 0;
  const pivot = (row, slot) => {
    tableau.pivot(row, slot);
    pivots++;
  };
  const inequalities = new RowPool(matrix.rows.length, complement(system.linearity, count));
  const problem = {
    unit: matrix.horizon,
    side: 1,
    equations: system.linearity,
    inequalities,
    objective: count,
  };
  return dualSimplex({ tableau, pivot, exhausted: () => pivots > 500, vertex: true }, problem).status;
}

test("the dual simplex ends without its guide too, on the dual of Beale's example among others", () => {
  const constraints = BEALE.rows.slice(4);
  const signs = range(3).map((i) => range(4).map((j) => rational(Number(j === i + 1))));
  const columns = [1, 2, 3, 4].map((j) =>
    [BEALE.objective.coefficients[j], ...constraints.map((row) => row[j])].map(negate),
  );
  const objective = { sense: 'minimize', coefficients: [0, 0, 0, 1].map(rational) };
  const dual = { kind: 'H', ambientDimension: 3, rows: [...signs, ...columns], linearity: [], objective };
  expect([solveUnguided(dual), solveLp(dual).value]).toEqual(['optimal', rational('5/4')]);

  const allowed = { optimal: ['optimal'], unbounded: ['ray'], infeasible: ['infeasible', 'ray'] };
  const property = fc.property(smallProgram('H', { maxRows: 12 }), (system) => {
    expect(allowed[solveLp(system).status]).toContain(solveUnguided(system));
  });
  fc.assert(property, { numRuns: 300 });
});
