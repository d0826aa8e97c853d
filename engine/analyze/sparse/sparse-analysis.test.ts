import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sparseProgram } from '../../lp/testing/programs.ts';
import { brokenRows, combination, constant, signOf } from '../../lp/testing/proofs.ts';
import { createRepresentation, selectRows } from '../../model/representation.ts';
import { add, ONE, rational, ZERO } from '../../numbers/rational.ts';
import { complement, range } from '../../numbers/row-sets.ts';
import { rationalDot } from '../../numbers/vectors.ts';
import { smallRepresentation } from '../../testing/arbitraries.ts';
import { removeRedundancy } from '../canonicalize.ts';
import { classifyRows } from '../classify.ts';
import { equals } from '../containment.ts';
import { findAnotherConflict, findInfeasibleSubset } from '../infeasible-subset.ts';
import { findRelativeInterior } from '../interior.ts';
import { checkRedundancy } from '../redundancy.ts';
import { findRestrictedFace } from '../restricted-face.ts';
import { SparseAnalysis } from './sparse-analysis.ts';

const PADDING = 51;

/** The same rows with so many unused variables that they go to the sparse solver. */
function widened({ rows, linearity, ambientDimension }) {
  const wide = rows.map((row) => [...row, ...Array(PADDING).fill(ZERO)]);
  return { kind: 'H', ambientDimension: ambientDimension + PADDING, rows: wide, linearity };
}

/** Some constants moved by less than doubles can see, which decides between needed, touching and clear. */
const nudged = fc.tuple(sparseProgram({ maxVariables: 6 }), fc.nat()).map(([system, draw]) => {
  const nudge = (i) => rational(['0', '1e-25', '0', '1e-12', '-1e-20', '0', '0'][(draw + 3 * i) % 7]);
  return { ...system, rows: system.rows.map((row, i) => row.with(0, add(row[0], nudge(i)))) };
});
const systems = fc.oneof(smallRepresentation('H'), sparseProgram({ maxVariables: 8 }), nudged);
const isEmpty = (system, rows) => findInfeasibleSubset(selectRows(system, rows)).empty;
const check = (law) =>
  fc.assert(
    fc.property(systems, fc.nat(), (system, draw) => void law(system, draw)),
    { numRuns: 120 },
  );

function expectConflict(system, { rows, multipliers }) {
  expect(combination(system, multipliers)).toEqual(constant(-1, system));
  expect([...multipliers.keys()].filter((row) => multipliers[row].num !== 0n)).toEqual(rows);
  for (const row of rows)
    expect(
      isEmpty(
        system,
        rows.filter((other) => other !== row),
      ),
    ).toBe(false);
}

describe('the sparse analysis agrees with the dense one', () => {
  it('on emptiness, implicit equations and the interior', () => {
    check((system) => {
      const [wide, dense] = [widened(system), findRelativeInterior(system)];
      const found = findRelativeInterior(wide);
      expect(found.empty).toBe(dense.empty);
      if (found.empty) return expectConflict(system, found.conflict);
      expect([found.implicit, found.basis, found.dimension]).toEqual([
        dense.implicit,
        dense.basis,
        dense.dimension + PADDING,
      ]);
      const linear = [...system.linearity, ...found.implicit];
      for (const point of [found.point, new SparseAnalysis(wide, {}).innerPoint()]) {
        const signs = wide.rows.map((row) => signOf(rationalDot(row, [ONE, ...point])));
        expect(signs).toEqual(wide.rows.map((_, row) => (linear.includes(row) ? 0 : 1)));
      }
      for (const sum of found.dependencies) expect(combination(system, sum)).toEqual(constant(0, system));
      const isExplained = (row) =>
        system.linearity.includes(row) || found.dependencies.some((sum) => sum[row].num > 0n);
      expect(found.basis.filter((row) => !isExplained(row))).toEqual([]);
    });
  });

  it('on the role of every row that is not linear, and removes a maximal set', () => {
    check((system) => {
      const [found, dense] = [classifyRows(widened(system)), classifyRows(system)];
      fc.pre(!dense.empty);
      const strict = complement(
        [...system.linearity, ...findRelativeInterior(system).implicit],
        system.rows.length,
      );
      expect(strict.map((row) => found.roles[row])).toEqual(strict.map((row) => dense.roles[row]));
      expect(removeRedundancy(widened(system)).redundant).toEqual(found.removable);
      const kept = selectRows(system, complement(found.removable, system.rows.length));
      expect(equals(kept, system).equal).toBe(true);
      expect(classifyRows(kept).removable).toEqual([]);
    });
  });

  it('on one row, with a proof', () => {
    check((system, draw) => {
      fc.pre(system.rows.length > 0);
      const [wide, row] = [widened(system), draw % system.rows.length];
      const [found, dense] = [checkRedundancy(wide, row), checkRedundancy(system, row)];
      expect([found.redundant, found.proof, found.spare]).toEqual([
        dense.redundant,
        dense.proof,
        dense.spare,
      ]);
      if (!found.redundant) return expect(brokenRows(wide, [ONE, ...found.point])).toEqual([row]);
      const sum = combination(system, found.multipliers);
      expect(found.multipliers[row]).toEqual(ZERO);
      if (found.proof === 'contradiction') expect(sum).toEqual(constant(-1, system));
      else expect(sum.with(0, add(sum[0], found.spare))).toEqual(system.rows[row]);
    });
  });

  it('on a restricted face, with a proof', () => {
    check((system, draw) => {
      const wide = widened(system);
      const [tight, strict] = [7, 3].map((period) =>
        range(system.rows.length).filter((row) => (row + draw) % period === 0),
      );
      const found = findRestrictedFace(wide, { tight, strict });
      expect(found.exists).toBe(findRestrictedFace(system, { tight, strict }).exists);
      const linearity = [...system.linearity, ...tight];
      if (found.exists) {
        expect(brokenRows({ ...wide, linearity }, [ONE, ...found.point])).toEqual([]);
        return expect(
          strict.filter((row) => rationalDot(wide.rows[row], [ONE, ...found.point]).num === 0n),
        ).toEqual([]);
      }
      const sum = combination(system, found.multipliers, linearity);
      if (found.row === undefined) return expect(sum).toEqual(constant(-1, system));
      expect(strict).toContain(found.row);
      expect(sum.map((entry, j) => add(entry, system.rows[found.row][j]))).toEqual(constant(0, system));
    });
  });

  it('and obeys the limit on memory, and reports its progress', () => {
    const [system] = fc.sample(sparseProgram({ minVariables: 60, maxVariables: 60, feasible: true }), 1);
    for (const analyse of [classifyRows, findRelativeInterior, findInfeasibleSubset]) {
      expect(() => analyse(system, { limits: { megabytes: 0.01 } })).toThrow('limit of 0.01 MB');
      const reports = [];
      analyse(system, { onProgress: (progress) => reports.push(progress) });
      expect(reports.length).toBeGreaterThan(0);
      expect(reports.filter(({ done, total }) => done > total)).toEqual([]);
    }
  });
});

describe('conflicts', () => {
  const empties = fc
    .array(fc.array(fc.integer({ min: -2, max: 1 }), { minLength: 3, maxLength: 3 }), {
      minLength: 3,
      maxLength: 7,
    })
    .map((rows) => createRepresentation('H', rows, { linearity: rows[0][0] === 1 ? [0] : [] }))
    .filter((system) => findInfeasibleSubset(system).empty);

  it.each([[[]], [[0, 2]]])('are found one after another until all are known (trusting %j)', (trusted) => {
    fc.assert(
      fc.property(empties, (system) => {
        const others = complement(trusted, system.rows.length);
        const subsets = range(2 ** others.length).map((bits) => others.filter((_, k) => (bits >> k) & 1));
        const guilty = subsets.filter((rows) => isEmpty(system, [...trusted, ...rows]));
        const minimal = guilty.filter(
          (rows) => !guilty.some((part) => part !== rows && part.every((row) => rows.includes(row))),
        );
        const known = [];
        for (let { conflict } = findInfeasibleSubset(system, { trusted }); conflict;) {
          expectConflict(system, conflict);
          known.push(conflict.rows);
          conflict = findAnotherConflict(system, known, { trusted });
        }
        const blames = known.map((rows) => rows.filter((row) => !trusted.includes(row)));
        expect(blames.map(String).sort()).toEqual(minimal.map(String).sort());
      }),
      { numRuns: 40 },
    );
  });

  it('are small where a long one is easier to come upon', () => {
    const d = 60;
    const row = (constant, terms) => range(d + 1).map((j) => (j === 0 ? constant : (terms[j] ?? 0)));
    const chain = range(d - 1).map((j) => row(-1, { [j + 1]: -1, [j + 2]: 1 }));
    const system = createRepresentation('H', [
      ...chain,
      row(0, { 1: 1 }),
      row(5, { [d]: -1 }),
      row('1.9', { 30: 1, 32: -1 }),
    ]);
    expect(findInfeasibleSubset(system).conflict.rows).toEqual([29, 30, d + 1]);
  });
});
