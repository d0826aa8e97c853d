import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../convert/convert.ts';
import { inputRoles } from '../convert/incidence.ts';
import { createRepresentation, selectRows } from '../model/representation.ts';
import { solveLp } from '../lp/solve.ts';
import { brokenRows, combination, constant, signOf } from '../lp/testing/proofs.ts';
import { floatingPoint } from '../numbers/arithmetic.ts';
import { rankOf } from '../numbers/linear-algebra.ts';
import { seededRandom } from '../numbers/random.ts';
import { add, ONE, rational } from '../numbers/rational.ts';
import { complement, range, toRowSet } from '../numbers/row-sets.ts';
import { rationalDot, toPrimitive } from '../numbers/vectors.ts';
import { findInfeasibleSubset } from './infeasible-subset.ts';
import { findRelativeInterior, interiorLp } from './interior.ts';
import { checkLinearity, findLinearity } from './linearity.ts';
import { matrixRank, removeRows } from './matrix-operations.ts';
import { findRestrictedFace } from './restricted-face.ts';
import { forAll, minimal, numbers, polyhedra, tamePolyhedra, vectorOf } from './testing/polyhedra.ts';

const rank = (system, rows) => rankOf(rows.map((row) => toPrimitive(system.rows[row])));
const used = (multipliers) => range(multipliers.length).filter((row) => signOf(multipliers[row]) !== 0);
const isEmpty = (system) => convert(system).shape.dimension < 0;

test('a conflict sums to 0 <= -1, and is irreducible', () => {
  const law = (system) => {
    const found = findInfeasibleSubset(system);
    expect(found.empty).toBe(isEmpty(system));
    if (!found.empty || system.kind === 'V') return 0;
    const { rows, multipliers } = found.conflict;
    expect(combination(system, multipliers)).toEqual(constant(-1, system));
    expect(used(multipliers)).toEqual(rows);
    const conflict = selectRows(system, rows);
    expect(range(rows.length).filter((row) => isEmpty(removeRows(conflict, [row])))).toEqual([]);
    return rows.length;
  };
  forAll([polyhedra], law, [0, 1, 2, 3]);
});

test('two opposed bounds are found among many larger conflicts', () => {
  const random = seededRandom(2);
  const noise = range(60).map(() => [-50, ...range(5).map(() => Math.floor(random() * 19) - 9)]);
  const system = createRepresentation('H', [...noise, [-3, 0, 2, 0, 0, 0], [1, 0, -1, 0, 0, 0]]);
  expect(findInfeasibleSubset(system).conflict.rows).toEqual([60, 61]);
});

test('linearity by LP is that of a conversion, and its dependencies force it', () => {
  const law = (system) => {
    const found = findLinearity(system);
    if (found.empty) return 'empty';
    const { linear } = inputRoles(convert(system));
    expect(toRowSet([...system.linearity, ...found.implicit])).toEqual(linear);
    expect([rank(system, found.basis), rank(system, linear)]).toEqual([
      found.basis.length,
      found.basis.length,
    ]);
    for (const y of found.dependencies) expect(combination(system, y)).toEqual(constant(0, system));
    expect(rank(system, [...system.linearity, ...found.dependencies.flatMap(used)])).toBe(found.basis.length);
    return found.dependencies.length;
  };
  forAll([polyhedra], law, ['empty', 0, 1, 2]);
});

test('the verdict on one row agrees with that on all', () => {
  const law = (system) => {
    const all = findLinearity(system);
    for (const row of complement(system.linearity, system.rows.length)) {
      const one = checkLinearity(system, row);
      expect(one.linear).toBe(all.empty || all.implicit.includes(row));
      if (one.linear) expect(one.proof).toBe(all.empty ? 'contradiction' : 'combination');
    }
  };
  forAll([tamePolyhedra], law, [], 100);
});

test('a restricted face has a witness, or a combination that forbids one', () => {
  const picks = fc.array(fc.nat(20), { maxLength: 3 });
  const law = (system, first, second) => {
    const [tight, strict] = [first, second].map((rows) =>
      system.rows.length > 0 ? rows.map((row) => row % system.rows.length) : [],
    );
    const face = findRestrictedFace(system, { tight, strict });
    const linearity = [...system.linearity, ...tight];
    if (face.exists) {
      expect(brokenRows({ ...system, linearity }, vectorOf(face))).toEqual([]);
      expect(strict.filter((row) => signOf(rationalDot(system.rows[row], vectorOf(face))) <= 0)).toEqual([]);
      return face.proof;
    }
    const sum = combination(system, face.multipliers, linearity);
    if (face.row === undefined) {
      expect(sum).toEqual(constant(-1, system));
      return 'no face';
    }
    const total = sum.map((entry, j) => add(entry, system.rows[face.row][j]));
    expect(strict).toContain(face.row);
    expect(total).toEqual(constant(total[0], system));
    expect(system.kind === 'H' ? [-1, 0] : [0]).toContain(signOf(total[0]));
    return 'not strict';
  };
  forAll([polyhedra, picks, picks], law, ['point', 'inequality', 'no face', 'not strict']);
});

test('the interior point is on the affine hull and on no facet', () => {
  const law = (system) => {
    const found = findRelativeInterior(system);
    expect(found.dimension).toBe(convert(system).shape.dimension);
    if (found.empty) return 'empty';
    const { rows, linearity } = minimal('H', system);
    const signs = rows.map((row) => signOf(rationalDot(row, [ONE, ...found.point])));
    expect(signs).toEqual(rows.map((_, row) => (linearity.includes(row) ? 0 : 1)));
    const hull = [...found.equations, ...linearity.map((row) => rows[row])].map(toPrimitive);
    expect([rankOf(found.equations.map(toPrimitive)), rankOf(hull)]).toEqual([
      linearity.length,
      linearity.length,
    ]);
    return `${system.kind} ${linearity.length > 0 ? 'flat' : 'full'}`;
  };
  forAll([polyhedra], law, ['empty', 'H flat', 'H full', 'V flat', 'V full']);
});

test('the interior point of a square is its centre, however the rows are scaled', () => {
  const square = createRepresentation('H', [
    [0, 1000, 0],
    [0, 0, 1],
    [6, -1, 0],
    [2, 0, '-1/3'],
  ]);
  for (const system of [square, convert(square).output])
    expect(findRelativeInterior(system).point).toEqual(numbers(3, 3));
});

test('among the many deepest points of a long box, the middle one is taken', () => {
  const box = createRepresentation('H', [
    [0, 1, 0, 0],
    [10, -1, 0, 0],
    [0, 0, 1, 0],
    [1, 0, -1, 0],
    [-2, 0, 0, 1],
    [6, 0, 0, -1],
  ]);
  for (const arithmetic of [undefined, floatingPoint()])
    expect(findRelativeInterior(box, { arithmetic }).point).toEqual(numbers(5, '1/2', 4));
});

test('the interior-finding program is positive exactly when no inequality is forced tight', () => {
  const law = (system) => {
    fc.pre(system.kind === 'H');
    const { status, value } = solveLp(interiorLp(system, 2));
    const found = findLinearity(system);
    const sign = status === 'optimal' ? signOf(value) : -1;
    expect(sign).toBe(found.empty ? -1 : found.implicit.length > 0 ? 0 : 1);
    return sign;
  };
  forAll([tamePolyhedra], law, [-1, 0, 1], 150);
  expect(solveLp(interiorLp(createRepresentation('H', [[0, 1]]), 7)).value).toEqual(rational(7));
});

test('the rank is that of exact elimination, in either arithmetic', () => {
  const law = (system) => {
    const expected = rank(system, range(system.rows.length));
    expect([matrixRank(system).rank, matrixRank(system, { arithmetic: floatingPoint() }).rank]).toEqual([
      expected,
      expected,
    ]);
  };
  forAll([tamePolyhedra], law, [], 100);
});

test('a slab thinner than the tolerance is flat in floating point only', () => {
  const slab = createRepresentation('H', [
    ['-0.3333333333', 1, 1],
    ['0.3333333334', -1, -1],
    [0, 1, 0],
    [0, 0, 1],
  ]);
  expect(findRelativeInterior(slab).dimension).toBe(2);
  expect(findRelativeInterior(slab, { arithmetic: floatingPoint() })).toMatchObject({
    dimension: 1,
    implicit: [0, 1],
  });
});
