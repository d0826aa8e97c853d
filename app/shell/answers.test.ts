import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writePolyhedra } from '../../engine/formats/write/polyhedra.ts';
import { parse } from '../../engine/formats/parse.ts';
import { EXACT } from '../../engine/numbers/arithmetic.ts';
import { formatRational, rational } from '../../engine/numbers/rational.ts';
import { linearCombination } from '../../engine/numbers/vectors.ts';
import { smallRepresentation } from '../../engine/testing/arbitraries.ts';
import { extent } from '../features/diagnose/worker/diagnosis.queries.ts';
import { restrict } from '../features/diagnose/worker/interior.queries.ts';
import { answer, face, proof, rows, verdict } from '../features/optimize/worker/lp.queries.ts';
import { advice } from '../features/diagnose/worker/rounding.queries.ts';
import { describe as card, neighbours } from '../parts/worker/card.queries.ts';
import { census, reason } from '../parts/worker/rows.queries.ts';
import * as typed from '../core/worker/typed.queries.ts';
import { picture } from '../parts/worker/scene.queries.ts';
import { runaways } from '../core/worker/shape.queries.ts';
import { outline } from '../core/worker/text.queries.ts';
import { sessionOf } from '../core/worker/testing/sessions.ts';

const read = ({ left, relation, right }) => `${left} ${relation} ${right.exact}`;
const readTerm = (term) => `${term.name}: ${term.factor.exact} × ${read(term)}`;

const DIET = `minimize cost: 0.6 oats + 0.35 milk
energy: 110 oats + 160 milk >= 507
protein: 2 milk + 4 oats >= 15
oats, milk >= 0`;
const CONFLICT = `maximize profit: 20 chairs + 30 tables
budget: 12.5 chairs + 40 tables <= 400
labour: 2 chairs + 3 tables <= 90
demand: chairs + tables >= 35
chairs, tables >= 0`;

test('the lines of a sum, read back as they are shown, add up to a total that is false if empty and 0 if flat', () => {
  const property = fc.property(smallRepresentation('H'), (system) => {
    const session = sessionOf(writePolyhedra(system));
    const found = extent(session);
    const sides = ({ left, right }) =>
      parse(
        `variables ${session.document.variables.join(', ')}\nmaximize ${left}\n`,
      ).document.representation.objective.coefficients.with(0, rational(right.exact));
    for (const { terms, total } of found.empty ? [found.sum] : found.sums) {
      const factors = terms.map(({ factor }) => rational(factor.exact));
      expect(linearCombination(terms.map(sides), factors, system.ambientDimension + 1)).toEqual(sides(total));
      terms.forEach(({ relation }, place) => {
        if (relation !== '=') expect(factors[place].num > 0n).toBe(relation === total.relation);
      });
      expect(read(total)).toMatch(found.empty ? /^0 (<= -|>= )[1-9]/ : /^0 [<>]= 0$/);
    }
  });
  fc.assert(property, { numRuns: 200 });
});

test('the optimum is named, in the order typed, and needs no conversion', () => {
  const session = Object.defineProperty(sessionOf(DIET), 'conversion', { get: () => expect.unreachable() });
  expect(verdict(session)).toEqual({
    status: 'optimal',
    title: 'Minimum',
    name: 'cost',
    value: { exact: '2.295' },
    at: [{ exact: 'oats = 3.3' }, { exact: 'milk = 0.9' }],
    others: { count: 0, areZero: true },
  });
  expect(face(session)).toEqual({ rows: [0, 1], dimension: 0 });
});

test('a headline leaves out zeros and cuts a long point short, and the table has it all', () => {
  const names = Array.from({ length: 12 }, (_, j) => `route${j + 1}`);
  const box = `0 <= ${names.join(', ')} <= 1`;
  const all = sessionOf(`maximize ${names.join(' + ')}\n${box}`);
  expect(verdict(all)).toMatchObject({ at: { length: 4 }, others: { count: 8, areZero: false } });
  expect(answer(all, {}).values.map(({ name }) => name)).toEqual(names);
  expect(verdict(sessionOf(`maximize 2 route3 - ${names.join(' - ')}\n${box}`))).toMatchObject({
    at: [{ exact: 'route3 = 1' }],
    others: { count: 11, areZero: true },
  });
});

test('a fraction too long for a headline is rounded there, with its mark', () => {
  const exact = '100000000000000/300000000000001';
  const session = sessionOf(`maximize x\nx <= ${exact}`);
  expect(verdict(session).value).toEqual({ exact, rounded: '≈0.333333' });
  expect(answer(session, {}).value.exact).toBe(exact);
});

test.each([
  [CONFLICT, 'No solution: budget, demand and row 5 contradict each other'],
  ['max x\nx < 1\nx >= 1', 'No solution: row 1 cannot hold strictly'],
  ['max profit: chairs\nchairs >= 0', 'No maximum: profit grows without end as chairs grows'],
  ['min b\na + b = 0', 'No minimum: the objective falls without end as a grows and b falls'],
  ['max x\nx >= 0\nx integer', 'No relaxed maximum: the objective grows without end as x grows'],
])('a program with no optimum says why (%#)', (text, said) => {
  const { title, reason } = verdict(sessionOf(text));
  expect(`${title}: ${reason}`).toBe(said);
});

test('an optimum is said to be attained only at a point that satisfies the strict rows', () => {
  expect(verdict(sessionOf('max x\ncap: x < 4'))).toMatchObject({ title: 'Supremum', unattained: 'cap' });
  const { verdict: found, values } = answer(sessionOf('max x + y\nx + y <= 1\nx > 0\ny > 0'), {});
  expect(found).toMatchObject({ title: 'Maximum', unattained: undefined });
  expect(values.map(({ value }) => rational(value.exact).num > 0n)).toEqual([true, true]);
});

test('a conflict has its rows as typed, in small whole multiples, and is the same in both tabs', () => {
  const session = sessionOf(CONFLICT);
  const { sum } = extent(session);
  expect([...sum.terms.map(readTerm), read(sum.total)]).toEqual([
    'budget: -2 × 12.5 chairs + 40 tables <= 400',
    'demand: 25 × chairs + tables >= 35',
    'row 5: 55 × tables >= 0',
    '0 >= 75',
  ]);
  expect(proof(session, { method: 'criss-cross' }).sum).toEqual(sum);
});

test('a multiplier is the rate of the optimum in the right side as typed, in the table as in the proof', () => {
  const program = (total) => sessionOf(`minimize 2x + 3y\ntotal: x + y = ${total}\ncap: x <= 1`);
  const table = rows(program(3), { route: {}, start: 0, end: 2 }).items;
  expect(table.map(({ text, multiplier }) => `${text.exact} ${multiplier.exact}`)).toEqual([
    'total 3',
    'cap -1',
  ]);
  expect(proof(program(3), {}).sum.terms.map(({ factor }) => factor.exact)).toEqual(['3', '-1']);
  expect([3, 4].map((total) => verdict(program(total)).value.exact)).toEqual(['8', '11']);
});

test('the reason for a verdict has the names of rows and variables', () => {
  const session = sessionOf(`${DIET}\nlight: oats + 0.5 milk >= 1`);
  expect(census(session)).toMatchObject({ redundant: [4], implicit: [], removable: 1 });
  expect(reason(session, 4).text.exact).toBe('light = 0.25 × protein, with 2.75 to spare');
  expect(reason(session, 0).text.exact).toMatch(
    /^oats = \S+, milk = \S+ satisfies the other rows but not energy$/,
  );
  expect(reason(sessionOf(CONFLICT), 1).text.exact).toBe(
    'budget, demand and row 5 contradict each other without labour',
  );
});

test('a card goes by the name of its row, and names coordinates', () => {
  const session = sessionOf(DIET);
  const protein = { kind: 'input', row: 1 };
  expect(card(session, protein)).toMatchObject({
    title: 'protein',
    place: 'facet, row 2',
    statement: { exact: '2 milk + 4 oats >= 15' },
  });
  expect(neighbours(session, protein)).toEqual({ side: 'input', rows: [0, 2] });
  expect(card(session, { kind: 'face', inputRows: [0, 1], outputRows: [] })).toMatchObject({
    statement: { exact: 'oats = 3.3, milk = 0.9' },
    objective: { name: 'cost', value: { exact: '2.295' } },
  });
});

test('a typed vector cannot be misread when the columns are in another order', () => {
  const session = sessionOf(DIET);
  const entries = (text) => typed.vector(session, text).map(formatRational);
  expect(session.document.variables).toEqual(['milk', 'oats']);
  expect(['oats = 1 / 2, milk=−3', '(milk = -3 oats = 0.5)'].map(entries)).toEqual([
    ['-3', '1/2'],
    ['-3', '1/2'],
  ]);
  expect(entries('oats = 2')).toEqual(['0', '2']);
  expect(typed.vectorText(session, [rational(1)])).toBe('');
  expect(() => entries('1, 2')).toThrow('Name each coordinate, as in oats = 0, milk = 0');
  expect(() => entries('oat = 1')).toThrow('No variable is called "oat". There are oats and milk.');
  expect(() => entries('oats = 1, oats = 2')).toThrow('oats has two values.');
  expect(() => entries('oats = 1, 2')).toThrow('"2" needs a name and a value');
});

test.each(['x + y >= 0', DIET, 'e + d + c + b + a >= 0', 'unit cost,"a, b"\n1,2'])(
  'a vector is read back from its field as it was (%#)',
  (text) => {
    const session = sessionOf(text, EXACT, 'decimals');
    const { length } = session.document.variables;
    const entry = fc.constantFrom('0', '0', '0', '-1/3', '2.5', '1e-30').map((number) => rational(number));
    const property = fc.property(fc.array(entry, { minLength: length, maxLength: length }), (vector) => {
      expect(typed.vector(session, typed.vectorText(session, vector))).toEqual(vector);
    });
    fc.assert(property, { numRuns: 60 });
  },
);

test('the variables without a bound are named, and the first picture has one of them', () => {
  const session = sessionOf('0 <= a, b, c <= 1\n0 <= d <= 1\ne >= a\nf <= 2\ng - g <= 1');
  expect(runaways(session)).toEqual({ above: ['e', 'g'], below: ['f', 'g'] });
  const { lens } = picture(session, { lens: null, frame: null, equalScales: false }).picture;
  expect(lens).toEqual({ kind: 'projection', keep: [0, 1, 4] });
});

test('the proof of a minimum adds up to the objective', () => {
  const session = sessionOf('minimize 2x + y + 10\nx >= 1\nx + y = 3');
  const { sum, constant } = proof(session, {});
  expect([verdict(session).value.exact, constant]).toEqual(['14', '10']);
  expect([...sum.terms, sum.total].map(read)).toEqual(['x >= 1', 'x + y = 3', '2x + y >= 4']);
});

test('the proof that a row cannot be strict ends in 0 > 0', () => {
  const { row, sum } = restrict(sessionOf('x >= 0\ny >= 0\nx + y <= 1\nx <= 1'), { tight: [3], strict: [1] });
  expect([row, read(sum.total)]).toEqual([1, '0 > 0']);
});

test('rounding advice contrasts the two counts', () => {
  const found = advice(sessionOf('(0, 0)\n(1, 0.33333)\n(3, 1)\n(0, 1)'));
  expect(found).toEqual({ tolerance: 1e-4, contrast: '4 facets exactly, 3 within 1e-4', rows: [0, 1, 2] });
});

test('noise in place of zeros is pointed out where it hides an equation', () => {
  const found = advice(sessionOf('x >= 0\ny <= 0\ny + 2.220446049250313e-16 x >= 0'));
  expect(found).toMatchObject({ contrast: 'dimension 2 exactly, dimension 1 within 1e-12', rows: [1, 2] });
});

test('the fingerprint follows the rows, and not comments or the objective', () => {
  const [plain, dressed, moved] = ['x >= 1', '# note\nmax x\nx  >= 1', 'x >= 2'].map(
    (text) => outline(sessionOf(text)).fingerprint,
  );
  expect(dressed).toBe(plain);
  expect(moved).not.toBe(plain);
});
