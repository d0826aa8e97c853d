import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseText } from '../../formats/edits/checked.ts';
import { createWording } from '../../formats/wording.ts';
import { write } from '../../formats/write.ts';
import { sparseProgram } from '../../lp/testing/programs.ts';
import { brokenRows, combination, constant } from '../../lp/testing/proofs.ts';
import { createRepresentation, selectRows, shiftRows } from '../../model/representation.ts';
import {
  add,
  compare,
  formatRational,
  magnitude,
  negate,
  ONE,
  subtract,
  toNumber,
  ZERO,
} from '../../numbers/rational.ts';
import { smallRepresentation } from '../../testing/arbitraries.ts';
import { findInfeasibleSubset } from '../infeasible-subset.ts';
import { applyRepair } from './apply-repair.ts';
import { findRepair } from './repair.ts';

const isEmpty = (system) => findInfeasibleSubset(system).empty;
const totalOf = (moves) => moves.reduce((sum, { from, to }) => add(sum, magnitude(subtract(to, from))), ZERO);

function repaired(text, options = {}, parseOptions = {}) {
  const source = parseText(text, parseOptions);
  const { document } = source;
  const repair = findRepair(document.representation, { model: document, ...options });
  const edited = applyRepair(source, repair);
  expect(isEmpty(parseText(edited.text).document.representation)).toBe(false);
  const { rowLabel } = createWording(document);
  const said = repair.moves.map(
    ({ row, from, to }) => `${rowLabel(row)}: ${formatRational(from)} -> ${formatRational(to)}`,
  );
  return { ...edited, repair, said };
}

test('a repair leaves a point, holds the trusted rows, and its multipliers show that none is cheaper', () => {
  const systems = fc.oneof(smallRepresentation('H'), sparseProgram());
  const seen = new Set();
  fc.assert(
    fc.property(systems, fc.integer({ min: 2, max: 9 }), fc.boolean(), (system, every, moveSigns) => {
      const trusted = [...system.rows.keys()].filter((row) => row % every === 1 || every === 2);
      const repair = findRepair(system, { trusted, moveSigns });
      seen.add(repair.status);
      expect(repair.status === 'feasible').toBe(!isEmpty(system));
      expect(repair.status === 'impossible').toBe(isEmpty(selectRows(system, trusted)));
      if (repair.status === 'impossible') {
        expect(trusted).toEqual(expect.arrayContaining(repair.conflict.rows));
        expect(combination(system, repair.conflict.multipliers)).toEqual(constant(-1, system));
      }
      if (repair.status !== 'repaired') return;
      const { moves, cost, held, multipliers, representation, point } = repair;
      const moved = shiftRows(system, new Map(moves.map(({ row, shift }) => [row, shift])));
      expect(representation.rows).toEqual(moved.rows);
      expect(brokenRows(representation, [ONE, ...point])).toEqual([]);
      expect(held).toEqual(expect.arrayContaining(trusted));
      expect(moves.filter(({ row }) => held.includes(row))).toEqual([]);
      expect(totalOf(moves)).toEqual(cost);
      expect(combination(system, multipliers)).toEqual(constant(negate(cost), system));
      expect(multipliers.filter((y, row) => !held.includes(row) && compare(magnitude(y), ONE) > 0)).toEqual(
        [],
      );
    }),
    { numRuns: 200 },
  );
  expect(seen.size).toBe(3);
});

test('a move faces the way its row was typed', () => {
  expect(repaired('cap: x + y <= 4\nneed: 2x + 2y >= 10').said).toEqual(['cap: 4 -> 5']);
  expect(repaired('cap: 2x + 2y <= 8\nneed: 5 <= x + y').said).toEqual(['need: 5 -> 4']);
  expect(repaired('cap: 2x + 2y <= 8\nneed: -x - y <= -5').said).toEqual(['need: -5 -> -4']);
});

test('of equally cheap repairs, one row moves before several, and a constraint before a bound', () => {
  expect(repaired('x <= 1\ny <= 1\nneed: x + y >= 5').said).toEqual(['need: 5 -> 2']);
  expect(repaired('sum: x + y = 5\ncap: x + y <= 4').said).toEqual(['cap: 4 -> 5']);
});

test('signs move only when asked to, or when nothing else can', () => {
  const text = 'x, y >= 0\ndebt: 2x + 2y <= -2';
  expect(repaired(text).said).toEqual(['debt: -2 -> 0']);
  expect(repaired(text, { moveSigns: true }).repair.cost).toEqual(ONE);
  expect(repaired(text, { trusted: [2] })).toMatchObject({
    rewritten: false,
    repair: { cost: ONE, held: [2] },
  });
});

test('generators are refused', () => {
  expect(() => findRepair(createRepresentation('V', [[1, 0]]))).toThrow(/needs inequalities/);
});

describe('the edited text', () => {
  test.each(['algebra', 'polyhedra', 'lp', 'mps'])('is feasible in %s, and hardly dearer', (format) => {
    let [count, inPlace] = [0, 0];
    fc.assert(
      fc.property(sparseProgram({ maxVariables: 8 }), fc.boolean(), (system, moveSigns) => {
        const text = write(system, format);
        if (!isEmpty(parseText(text).document.representation)) return;
        const { repair, moves, rewritten, text: edited } = repaired(text, { moveSigns });
        expect(toNumber(totalOf(moves)) / toNumber(repair.cost)).toBeCloseTo(1, 3);
        expect(parseText(edited).document.format).toBe(rewritten ? 'algebra' : format);
        count++;
        if (!rewritten) inPlace++;
      }),
    );
    expect(count).toBeGreaterThan(10);
    expect(inPlace).toBeGreaterThan(0.9 * count);
  });

  const lp = (rows, bounds = '') => `Minimize\n obj: x + y\nSubject To\n${rows}\n${bounds}End\n`;

  test('changes one number', () => {
    expect(repaired('# plan\ncap: 3x + 3y <= 4  # tight\nx + y >= 2\n').text).toBe(
      '# plan\ncap: 3x + 3y <= 4  # tight\nx + y >= 4/3\n',
    );
    expect(repaired('max: x;\nc1: 3x + 3y <= 4;\nc2: x + y >= 2;\n')).toMatchObject({
      text: 'max: x;\nc1: 3x + 3y <= 4;\nc2: x + y >= 1.333333;\n',
      rounded: true,
    });
  });

  test('states a bound that was only implied', () => {
    const rows = ' c: x + 0.5 y <= -2';
    expect(repaired(lp(rows), { trusted: [0] }).text).toBe(lp(rows, 'Bounds\n x >= -2\n'));
    expect(repaired('min: x;\nc: x + 0.5 y <= -2;\n', { trusted: [0] }).text).toBe(
      'min: x;\nc: x + 0.5 y <= -2;\nx >= -2;\n',
    );
    expect(repaired(lp(' c: x - y >= 2', 'Bounds\n x <= 0\n'), { trusted: [0] }).text).toContain(
      ' 2 <= x <= 2\n',
    );
  });

  test('puts an equation on a decimal that leaves a point, or else becomes algebra', () => {
    expect(repaired(lp(' a: x + y = 1\n b: 3 x + 3 y <= 1'))).toMatchObject({
      text: lp(' a: x + y = 0.333333\n b: 3 x + 3 y <= 1'),
      rounded: true,
    });
    const { text, rewritten, rounded } = repaired(lp(' a: x + y = 1\n b: 3 x + 3 y = 1'));
    expect([rewritten, rounded]).toEqual([true, false]);
    expect(text).toContain('a: x + y = 1/3');
  });

  const mps = (type, tail) =>
    [
      'NAME          T',
      'ROWS',
      ' N  COST',
      ` ${type}  MY ROW`,
      ' G  NEED',
      'COLUMNS',
      '    X         MY ROW              1.   NEED                3.',
      '    Y         MY ROW              1.   NEED                3.',
      ...tail,
      'ENDATA',
      '',
    ].join('\r\n');
  const NEED = '    B         NEED               10.';

  test.each([
    ['an absent right side', 'L', ['RHS', NEED], ['RHS', NEED, '    B         MY ROW         3.33334']],
    [
      'the far side of a range',
      'G',
      ['RHS', NEED, 'RANGES', '    R         MY ROW    2.'],
      ['RHS', NEED, 'RANGES', '    R         MY ROW         3.33334'],
    ],
    [
      'the near side of a range',
      'E',
      [
        'RHS',
        '    B         MY ROW    2.             NEED               10.',
        'RANGES',
        '    R         MY ROW    -1.',
      ],
      [
        'RHS',
        '    B         MY ROW         3.33334   NEED               10.',
        'RANGES',
        '    R         MY ROW        -2.33334',
      ],
    ],
  ])('keeps to the fields of fixed MPS for %s', (_, type, before, after) => {
    expect(repaired(mps(type, before)).text).toBe(mps(type, after));
  });

  test('restates the bounds of an MPS column', () => {
    const limits = (...lines) =>
      mps('G', ['RHS', '    B         NEED                9.', 'BOUNDS', ...lines]);
    const y = ' UP BND       Y                   1.';
    expect(repaired(limits(' UP BND       X                   0.', y), { trusted: [0, 1, 4] }).text).toBe(
      limits(y, ' FX BND       X                    2'),
    );
    const negative = mps('L', ['RHS', '    B         MY ROW             -1.   NEED               -9.']);
    expect(repaired(negative, { trusted: [0, 1, 3] }).text).toBe(
      negative.replace('ENDATA', 'BOUNDS\r\n LO BND       X                   -1\r\nENDATA'),
    );
  });
});
