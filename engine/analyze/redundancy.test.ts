import { expect, test } from 'vitest';
import { convert } from '../convert/convert.ts';
import { inputRoles } from '../convert/incidence.ts';
import { createRepresentation } from '../model/representation.ts';
import { isPoint } from '../lp/generators.ts';
import { brokenRows, combination, constant, signOf } from '../lp/testing/proofs.ts';
import { floatingPoint } from '../numbers/arithmetic.ts';
import { seededRandom } from '../numbers/random.ts';
import { add, negate } from '../numbers/rational.ts';
import { complement, range } from '../numbers/row-sets.ts';
import { rationalDot } from '../numbers/vectors.ts';
import { classifyRows } from './classify.ts';
import { explainRow } from './explain.ts';
import { removeRows } from './matrix-operations.ts';
import { checkRedundancy } from './redundancy.ts';
import { checkStrongRedundancy } from './strong-redundancy.ts';
import { fingerprint, forAll, polyhedra, tamePolyhedra, vectorOf } from './testing/polyhedra.ts';

function expectImplied(system, row, { proof, multipliers, spare, reverse }) {
  const sum = combination(system, multipliers);
  expect(signOf(multipliers[row])).toBe(0);
  if (proof === 'contradiction') return expect(sum).toEqual(constant(-1, system));
  expect(signOf(spare)).toBeGreaterThanOrEqual(0);
  expect(sum.with(0, add(sum[0], spare))).toEqual(system.rows[row]);
  if (system.linearity.includes(row))
    expect(combination(system, reverse)).toEqual(system.rows[row].map(negate));
}

const rowsWith = (roles, ...names) => range(roles.length).filter((row) => names.includes(roles[row].role));

test('each verdict on one row has its evidence', () => {
  const law = (system) =>
    range(system.rows.length).map((row) => {
      const verdict = checkRedundancy(system, row);
      if (verdict.redundant) expectImplied(system, row, verdict);
      else if (system.rows.length > 1 || system.kind === 'H')
        expect(brokenRows(system, vectorOf(verdict))).toEqual([row]);
      return verdict.reverse ? 'equation' : verdict.proof;
    });
  forAll([polyhedra], law, ['combination', 'contradiction', 'equation', 'point', 'inequality'], 200);
});

test('each verdict on strong redundancy has its evidence', () => {
  const law = (system) =>
    complement(system.linearity, system.rows.length).map((row) => {
      const { kind, rows, linearity } = system;
      const verdict = checkStrongRedundancy(system, row);
      const raysOnly =
        kind === 'V' && !isPoint(rows[row]) && !linearity.some((other) => isPoint(rows[other]));
      const peers = complement([row], rows.length).filter((other) => !(raysOnly && isPoint(rows[other])));
      if (verdict.stronglyRedundant) {
        expectImplied(system, row, verdict);
        const positive =
          kind === 'V'
            ? peers.filter((other) => !linearity.includes(other)).map((other) => verdict.multipliers[other])
            : [];
        if (kind === 'H' && verdict.proof === 'combination') positive.push(verdict.spare);
        expect(positive.filter((value) => signOf(value) <= 0)).toEqual([]);
      } else if (rows.length > 1 || kind === 'H') {
        const signs = rows.map((entries) => signOf(rationalDot(entries, vectorOf(verdict))));
        expect(brokenRows(system, vectorOf(verdict)).filter((other) => peers.includes(other))).toEqual([]);
        expect(signs[row]).toBeLessThanOrEqual(0);
        if (kind === 'V') expect([row, ...peers].some((other) => signs[other] !== 0)).toBe(true);
      }
      return `${kind} ${verdict.stronglyRedundant}`;
    });
  forAll([polyhedra], law, ['H true', 'H false', 'V true', 'V false'], 150);
});

test('the roles found by LP are those that a conversion shows', () => {
  const law = (system) => {
    const conversion = convert(system);
    const found = classifyRows(system);
    expect(found.empty).toBe(conversion.shape.dimension < 0);
    if (found.empty) return 'empty';
    const { essential, linear, repeats } = inputRoles(conversion);
    expect(rowsWith(found.roles, 'needed').filter((row) => system.rows[row].some(signOf))).toEqual(essential);
    expect(linear).toEqual(expect.arrayContaining(rowsWith(found.roles, 'linearity', 'implicit-linearity')));
    for (const [row, of] of repeats) expect(found.roles[row]).toEqual({ role: 'duplicate', of });
    return found.roles.map(({ role }) => role);
  };
  const roles = ['needed', 'linearity', 'implicit-linearity', 'redundant', 'strongly-redundant', 'duplicate'];
  forAll([polyhedra], law, ['empty', ...roles]);
});

test('the removable rows can go together, and then no other can', () => {
  const law = (system) => {
    const found = classifyRows(system);
    if (found.empty) return;
    const rest = removeRows(system, found.removable);
    expect(fingerprint(rest)).toBe(fingerprint(system));
    expect(range(rest.rows.length).filter((row) => checkRedundancy(rest, row).redundant)).toEqual([]);
    const { linear } = inputRoles(convert(system));
    for (const row of rowsWith(found.roles, 'redundant', 'strongly-redundant')) {
      if (linear.includes(row)) continue;
      const { stronglyRedundant } = checkStrongRedundancy(system, row);
      expect(found.roles[row].role).toBe(stronglyRedundant ? 'strongly-redundant' : 'redundant');
    }
  };
  forAll([polyhedra], law, [], 200);
});

test('every row can be explained, with evidence that fits its role', () => {
  const law = (system) => {
    const found = classifyRows(system);
    for (const row of range(system.rows.length)) {
      const { reason, evidence } = explainRow(system, found, row);
      expect(reason).toContain(`row ${row + 1}`);
      if (found.empty) expect(evidence.redundant).toBe(!found.conflict.rows.includes(row));
      else if (found.roles[row].role === 'implicit-linearity') expect(evidence.linear).toBe(true);
      else expect(evidence.redundant).toBe(found.removable.includes(row));
    }
  };
  forAll([tamePolyhedra], law, [], 150);
});

test('reasons read as arithmetic on row numbers', () => {
  const rows = [
    [2, -2, 0, 0],
    [0, 1, 0, 0],
    [1, 0, -1, 0],
    [0, 0, 1, 0],
    [4, -1, -1, 0],
    [0, 3, 0, 0],
    [0, 0, 0, 2],
    [0, 0, 0, -1],
    [5, 0, 0, 0],
  ];
  const system = createRepresentation('H', rows);
  const reason = (row) => explainRow(system, classifyRows(system), row).reason;
  expect([4, 5, 6, 8].map(reason)).toEqual([
    'row 5 = 1/2 row 1 + row 3, with 2 to spare',
    'row 6 = 3 row 2',
    'row 7 + 2 row 8 = 0, so row 7 always holds with equality',
    'row 9 holds everywhere, with 5 to spare',
  ]);
  expect(reason(1)).toContain('satisfies the other rows that stay but not row 2');
  expect(reason(0)).toBe('(4, 0, 0) satisfies the other rows but not row 1');
});

test("Clarkson's method finds the hull of many lattice points, where rays often tie", () => {
  const random = seededRandom(3);
  const draw = () => [1, ...range(3).map(() => Math.floor(random() * 7))];
  const points = createRepresentation('V', range(600).map(draw));
  expect(rowsWith(classifyRows(points).roles, 'needed')).toEqual(inputRoles(convert(points)).essential);
});

test('floating point gives the exact roles on small integers', () => {
  const arithmetic = floatingPoint();
  const law = (system) => {
    const [exact, float] = [classifyRows(system), classifyRows(system, { arithmetic })];
    expect(float).toMatchObject({ empty: exact.empty, arithmetic });
    expect(float.roles).toEqual(exact.roles);
  };
  forAll([tamePolyhedra], law);
});

test('of rows that an equation makes equal, floating point too keeps the first', () => {
  const rows = [
    [1, -2, 0],
    [-1, -1, 1],
    [0, 0, 1],
    [0, -1, 0],
    [1, 1, 0],
  ];
  const { roles } = classifyRows(createRepresentation('H', rows, { linearity: [1] }), {
    arithmetic: floatingPoint(),
  });
  expect([roles[2], roles[4]]).toEqual([{ role: 'needed' }, { role: 'duplicate', of: 2 }]);
});

test('a corner that sticks out by less than the tolerance is redundant in floating point only', () => {
  const points = createRepresentation('V', [
    [1, 0, 0],
    [1, 1, '-1e-9'],
    [1, 2, 0],
    [1, 1, 2],
  ]);
  expect(classifyRows(points).removable).toEqual([]);
  expect(classifyRows(points, { arithmetic: floatingPoint() }).removable).toEqual([1]);
  expect(classifyRows(points, { arithmetic: floatingPoint(1e-12) }).removable).toEqual([]);
});

test('a row that is not there is refused', () => {
  const system = createRepresentation('H', [[1, 1]]);
  expect(() => checkRedundancy(system, 1)).toThrow(expect.objectContaining({ code: 'row-index' }));
  expect(() => removeRows(system, [-1])).toThrow(expect.objectContaining({ code: 'row-index' }));
});
