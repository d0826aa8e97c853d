import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert } from '../../../../engine/convert/convert.ts';
import { write } from '../../../../engine/formats/write.ts';
import { solveLp } from '../../../../engine/lp/solve.ts';
import { kleeMinty, smallProgram } from '../../../../engine/lp/testing/programs.ts';
import { SIMPLEX_METHODS } from '../../../../engine/lp/walk/simplex.ts';
import { EXACT, floatingPoint } from '../../../../engine/numbers/arithmetic.ts';
import {
  add,
  divide,
  formatRational,
  multiply,
  rational,
  ZERO,
} from '../../../../engine/numbers/rational.ts';
import { range } from '../../../../engine/numbers/row-sets.ts';
import { anySmallRepresentation, smallRepresentation } from '../../../../engine/testing/arbitraries.ts';
import { eliminate } from '../../../../engine/transform/projection/project.ts';
import { writeRow } from './wording.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { at, orders } from './steps.queries.ts';

const example = (name) =>
  sessionOf(readFileSync(new URL(`../../../../examples/${name}.txt`, import.meta.url), 'utf8'));
const sessionFor = (representation, numbers) => sessionOf(write(representation, 'polyhedra'), EXACT, numbers);
const conversion = (order = 'min-index') => ({ algorithm: 'conversion', order });
const NOTATION = { layout: 'tableau', objectiveRow: 'z-c', naming: 'rows' };
const simplex = (rule, more = {}) => ({
  algorithm: 'simplex',
  method: 'two-phase',
  rule,
  choices: [],
  ...NOTATION,
  ...more,
});
const objectiveLine = ({ lines }) => lines.find(({ kind }) => kind === 'objective');
const linesOf = ({ tableau }) =>
  tableau.lines.map(({ name, entries, constant }) =>
    plain(
      [name, ...entries.map((term) => term.sign + term.size + term.name), constant].filter(Boolean).join(' '),
    ),
  );
const elimination = (variables = null) => ({ algorithm: 'elimination', variables });
const last = (session, plan) => at(session, { plan, index: Infinity });
const plain = (text) => text.replaceAll('\u00a0', ' ');
const listed = ({ groups }) => groups.flatMap(({ items }) => items.map(({ text }) => text.exact));
const number = (text) => rational(text.replace('−', '-'));
const valueOf = ({ sign, size, name }) => number(`${sign === '−' ? '-' : ''}${size || (name ? 1 : 0)}`);

/** Every step, each checked for a whole sentence and for the one frame. */
function walk(session, plan) {
  const steps = range(last(session, plan).count).map((index) => at(session, { plan, index }));
  for (const { sentence, picture } of steps) {
    expect(sentence).toMatch(/\.$/);
    expect(sentence).not.toMatch(/undefined|NaN|\s[,.;]|\s\s/);
    expect(picture.scene.space).toEqual(steps[0].picture.scene.space);
  }
  return steps;
}

/** The lines as written give the total, and the total, scaled as the conclusion says, gives its right side. */
function expectToAddUp({ lines, total, conclusion }) {
  const entries = ({ terms, right }) => [...total.terms.map((_, k) => valueOf(terms[k])), number(right)];
  const added = entries(total).map((_, k) =>
    lines.map((line) => multiply(number(line.factor), entries(line)[k])).reduce(add),
  );
  expect(added).toEqual(entries(total));
  const [, verb, by = '1', right] = /^(?:That is|(\w+) by (\S+)), .* −?(\S+)\.$/.exec(plain(conclusion));
  const scaled = (verb === 'Divided' ? divide : multiply)(number(total.right.replace('−', '')), number(by));
  expect(scaled).toEqual(number(right));
}

const textsOf = (session, { kind, rows, linearity }) =>
  rows.map((row, k) => writeRow(session, kind, row, linearity.includes(k)).exact);

describe('double description', () => {
  it('lists the plain answer at its last step', () => {
    fc.assert(
      fc.property(
        anySmallRepresentation({ maxRows: 7 }),
        fc.constantFrom('min-index', 'max-cutoff', 'random'),
        (input, order) => {
          const session = sessionFor(input);
          expect(listed(walk(session, conversion(order)).at(-1))).toEqual(
            textsOf(session, convert(input).output),
          );
        },
      ),
      { numRuns: 50 },
    );
  });

  it('marks the corner that a row cuts off, and the vertices on its edges', () => {
    const steps = walk(sessionOf('x >= 0\ny >= 0\nx <= 2\ny <= 2\nx + 2y <= 4'), conversion());
    const sorted = ({ groups }) =>
      Object.fromEntries(groups.map((group) => [group.title, listed({ groups: [group] }).map(plain)]));
    expect(sorted(steps.at(-3))).toEqual({ Cut: ['(2, 2)'], Tight: ['(0, 2)'], Kept: ['(0, 0)', '(2, 0)'] });
    expect(sorted(steps.at(-2)).New).toEqual(['(2, 1)']);
    expect(steps.at(-2)).toMatchObject({ rows: [4], others: [0, 1, 2, 3] });
  });

  it('says where it stops on an input that is too large, as does the chart', () => {
    const session = sessionOf(
      range(16)
        .map((j) => `0 <= x${j + 1} <= 1`)
        .join('\n'),
    );
    expect(last(session, conversion())).toMatchObject({
      title: 'Stopped',
      sentence: expect.stringContaining('20,000'),
    });
    expect(orders(session).curves.filter(({ finished, peak }) => finished || peak > 20_000)).toEqual([]);
  });

  it('has a curve for each order that ends at the size of the answer', () => {
    const { curves } = orders(example('24-cell'));
    expect(curves.map(({ samples }) => samples.at(-1))).toEqual(range(8).map(() => [24, 24]));
    expect(new Set(curves.map(({ samples }) => samples.join())).size).toBeGreaterThan(1);
  });
});

describe('simplex', () => {
  const CLASSIC = sessionOf('maximize 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0');
  const DIET = sessionOf('minimize 2x + 3y\nx + y >= 4\nx + 3y >= 6\nx, y >= 0');
  const roles = ({ picture: { scene } }) =>
    [...scene.overlay.strokes, ...scene.overlay.dots].map(({ role }) => role);

  it.each(SIMPLEX_METHODS)('by %s ends at the plain answer', (method) => {
    const options = fc.tuple(fc.constantFrom('dantzig', 'bland'), fc.constantFrom('tableau', 'dictionary'));
    fc.assert(
      fc.property(smallProgram('H', { maxRows: 7 }), options, (program, [rule, layout]) => {
        const session = sessionFor(program);
        let step = walk(session, simplex(rule, { method, layout })).at(-1);
        if (step.title === 'Cannot start') step = last(session, simplex(rule, step.remedies[0].change));
        const { callout, tableau, sum, sentence } = step;
        const { status, value } = solveLp(program);
        expect(callout.text.split(',')[0].toLowerCase()).toBe(status);
        if (status === 'optimal') expect(number(objectiveLine(tableau).constant)).toEqual(value);
        if (status !== 'infeasible') return;
        expect(sum.total.terms.filter(({ name }) => name)).toEqual([]);
        expect(number(sum.total.right).num).toBeGreaterThan(0n);
        expect(plain(sentence)).toContain(`add up to 0 ≥ ${sum.total.right}.`);
        for (const { factor } of sum.lines) expect(number(factor).den).toBe(1n);
      }),
      { numRuns: 40 },
    );
  });

  it('writes the classic example’s standard form, and its last tableau in each notation', () => {
    const steps = walk(CLASSIC, simplex('dantzig'));
    expect(steps.map(({ title }) => title)).toEqual(['Standard form', 'Pivot 1', 'Pivot 2', 'Done']);
    expect(linesOf(steps[0])).toEqual([
      'max z = 3x +5y',
      'row 1 x +s1 4',
      'row 2 2y +s2 12',
      'row 3 3x +2y +s3 18',
    ]);
    expect(steps[1].tableau.lines.map(({ ratio }) => ratio)).toEqual([undefined, undefined, '6', '9']);
    expect(steps[1].tableau.operations).toEqual([
      'new row y = row s2 ÷ 2',
      'new row z = row z + 5 × new row y',
      'new row s3 = row s3 − 2 × new row y',
    ]);
    expect(linesOf(steps[3])).toEqual([
      'z 0 0 0 3/2 1 36',
      's1 0 0 1 1/3 −1/3 2',
      'y 0 1 0 1/2 0 6',
      'x 1 0 0 −1/3 1/3 2',
    ]);
    const ending = (notation) => linesOf(last(CLASSIC, simplex('dantzig', notation))).at(-1);
    expect(ending({ objectiveRow: 'c-z' })).toBe('−z 0 0 0 −3/2 −1 −36');
    expect(ending({ layout: 'dictionary', naming: 'numbered' })).toBe('z −3/2x4 −x5 36');
  });

  it('draws the points of phase one outside the region', () => {
    const steps = walk(DIET, simplex('dantzig'));
    const current = ({ picture }) => picture.scene.overlay.dots.at(-1).role;
    expect(steps.map((step) => `${step.title}: ${current(step)}`)).toEqual([
      'Standard form: discarded',
      'Phase one: discarded',
      'Pivot 1, phase one: discarded',
      'Pivot 2, phase one: discarded',
      'End of phase one: incoming',
      'Phase two: incoming',
      'Done: optimum',
    ]);
    for (const { picture } of steps) expect(picture.caption).not.toContain('beyond the frame');
  });

  it('keeps M as a symbol', () => {
    const first = (layout) =>
      linesOf(at(DIET, { plan: simplex('dantzig', { method: 'big-m', layout }), index: 2 }));
    expect(first('tableau')[0]).toBe('z 2M − 2 4M − 3 −M −M 0 0 10M');
    expect(first('dictionary')[2]).toBe('z −(2M − 2)x −(4M − 3)y +Me1 +Me2 10M');
  });

  it('starts the dual method at the slack basis, with its ratios under the columns', () => {
    const step = at(DIET, { plan: simplex('dantzig', { method: 'dual' }), index: 1 });
    expect(linesOf(step)).toEqual(['z −2 −3 0 0 0', 'e1 −1 −1 1 0 −4', 'e2 −1 −3 0 1 −6']);
    expect(step.tableau.columns.map(({ ratio }) => ratio)).toEqual(['2', '1', undefined, undefined]);
    expect(last(CLASSIC, simplex('dantzig', { method: 'dual' })).callout.text).toBe('Not dual feasible');
  });

  it.each([
    ['x + y\nx + y <= 2', 'the whole segment to (0, 2) is optimal too'],
    ['x - y\nx - y <= 2', 'the whole ray in the direction (1, 1) is optimal too'],
    [
      'x\nx <= 2\nx + y <= 2',
      'the only optimum: y would cost nothing, but cannot move the point. The basis is degenerate',
    ],
    ['x\nx - y <= 2', 'grows without end along the ray from (2, 0) in the direction (1, 1)'],
  ])('says what the end means for maximize %j', (program, meaning) => {
    expect(plain(last(sessionOf(`maximize ${program}\nx, y >= 0`), simplex('dantzig')).sentence)).toContain(
      meaning,
    );
  });

  it('visits all 8 vertices of the Klee-Minty cube by Dantzig’s rule', () => {
    const session = example('klee-minty');
    const points = walk(session, simplex('dantzig'))
      .slice(1)
      .map(({ sentence }) => /\(.*?\)/.exec(sentence)[0]);
    expect(points.toSorted()).toEqual(textsOf(session, session.conversion.output).toSorted());
    expect(points).toHaveLength(8);
  });

  it('calls out the degenerate pivots and the cycle of Beale’s example, which Bland’s rule escapes', () => {
    const callouts = walk(example('beale-cycling'), simplex('dantzig'))
      .slice(1)
      .map(({ callout }) => callout.text);
    expect(callouts).toEqual([...range(6).map(() => 'Degenerate pivot'), 'Cycling']);
    expect(plain(last(example('beale-cycling'), simplex('bland')).sentence)).toContain('z = 0.05');
  });

  it('reaches the plain answer by whichever choices it allows a student, and has a reason for every other', () => {
    const methods = fc.constantFrom('two-phase', 'big-m', 'dual-primal');
    fc.assert(
      fc.property(smallProgram('H'), methods, fc.infiniteStream(fc.nat()), (program, method, draws) => {
        const session = sessionFor(program);
        const choices = [];
        const ask = () =>
          at(session, {
            plan: simplex('student', { method, choices: [...choices] }),
            index: Infinity,
            hints: choices.length % 3,
          });
        let step = ask();
        while (step.quiz) {
          const entries = step.tableau.lines
            .flatMap(({ entries }) => entries)
            .flatMap(({ choice }) => choice ?? []);
          const reasons = [
            ...entries,
            ...step.quiz.claims.map(({ objection }) => objection),
            step.quiz.hint,
            step.praise,
          ];
          for (const reason of reasons.filter((text) => typeof text === 'string')) {
            expect(reason).toMatch(/[.?]$/);
            expect(reason).not.toContain('undefined');
          }
          const claims = step.quiz.claims.flatMap(({ claim, objection }) => (objection ? [] : [claim]));
          const legal = [...entries.filter((choice) => typeof choice === 'object'), ...claims];
          choices.push(legal[draws.next().value % legal.length]);
          step = ask();
        }
        expect(step.callout.text.split(',')[0].toLowerCase()).toBe(solveLp(program).status);
      }),
      { numRuns: 60 },
    );
  });

  it('gives nothing away to a student before a hint, then the column, then the ratios', () => {
    const shown = (hints) => {
      const step = at(CLASSIC, { plan: simplex('student'), index: 1, hints });
      const { columns, lines } = step.tableau;
      return [
        ...columns.filter(({ entering }) => entering).map(({ name }) => name),
        ...lines.filter(({ leaving }) => leaving).map(({ name }) => name),
        ...lines.flatMap(({ ratio }) => ratio ?? []),
        ...step.rows,
        ...['created', 'probe'].filter((role) => roles(step).includes(role)),
      ];
    };
    expect([0, 1, 2].map(shown)).toEqual([
      [],
      ['y', 'created', 'probe'],
      ['y', 's2', '6', '9', 1, 'created', 'probe'],
    ]);
  });

  it('gives slacks and the objective names that the text has not taken', () => {
    const { tableau } = at(sessionOf('maximize z + s1\nz + s1 <= 1\nz, s1 >= 0'), {
      plan: simplex('bland'),
      index: 1,
    });
    expect(tableau.lines.map(({ name }) => name)).toEqual(['f', 'w1']);
  });

  it('says what it leaves out of a large tableau, and refuses a huge one', () => {
    const tangents = (rows) =>
      sessionOf(
        `maximize y\nx, y >= 0\n${range(rows)
          .map((k) => `${k} x + y <= ${2000 - k}`)
          .join('\n')}`,
      );
    const { lines, notes } = at(tangents(50), { plan: simplex('dantzig'), index: 1 }).tableau;
    expect([lines.at(-1).name, lines.at(-1).leaving]).toEqual(['s52', true]);
    expect(notes).toEqual(['Not shown: 19 more lines and 12 more columns.']);
    expect(last(tangents(800), simplex('dantzig'))).toEqual({ obstacle: 'too-large' });
  });

  it('is exact when the page is set to floating point', () => {
    const { sentence } = last(sessionOf('maximize x\n0 <= 3x <= 1', floatingPoint()), simplex('dantzig'));
    expect(plain(sentence)).toContain('z = 1/3');
  });

  it('takes 2^d - 1 pivots on a cube of more than three dimensions, and says what it draws', () => {
    const { count, picture } = last(sessionFor(kleeMinty(6)), simplex('dantzig'));
    expect(count).toBe(65);
    expect(picture.caption).toContain('shadow of 6 dimensions');
  });

  it('names what is missing', () => {
    expect(last(example('cube'), simplex('dantzig'))).toEqual({ obstacle: 'no-objective' });
    expect(last(example('convex-hull'), simplex('dantzig'))).toEqual({ obstacle: 'generators' });
    expect(last(example('convex-hull'), elimination())).toEqual({ obstacle: 'generators' });
  });
});

describe('Fourier-Motzkin elimination', () => {
  const cases = smallRepresentation('H', { maxRows: 6 }).chain((input) =>
    fc.tuple(fc.constant(input), fc.shuffledSubarray(range(input.ambientDimension), { minLength: 1 })),
  );

  it('cancels the variable in every sum, and ends at the shadow that another method gives', () => {
    fc.assert(
      fc.property(cases, fc.constantFrom('fractions', 'decimals'), ([input, variables], numbers) => {
        const session = sessionFor(input, numbers);
        const steps = walk(session, elimination(variables));
        for (const { lines, cancelled } of steps.flatMap(({ sum }) => sum ?? [])) {
          const parts = lines.map(({ factor, terms }) => multiply(number(factor), valueOf(terms[cancelled])));
          expect(parts[0]).not.toEqual(ZERO);
          expect(formatRational(parts.reduce(add))).toBe('0');
          for (const { factor, relation } of lines) if (relation !== '=') expect(factor).not.toContain('−');
        }
        for (const sum of steps.flatMap(({ sum }) => sum ?? [])) expectToAddUp(sum);
        const shadow = eliminate(input, variables, { method: 'generators' }).representation;
        const kept = range(input.ambientDimension).filter((j) => !variables.includes(j));
        const widened = (row) => [
          row[0],
          ...range(input.ambientDimension).map((j) => (kept.includes(j) ? row[kept.indexOf(j) + 1] : ZERO)),
        ];
        expect(listed(steps.at(-1))).toEqual(textsOf(session, { ...shadow, rows: shadow.rows.map(widened) }));
      }),
      { numRuns: 100 },
    );
  });

  it('traces the rows of a later round back to the text', () => {
    const steps = walk(sessionOf('variables x, y, z\nz >= 0\ny >= z\ny <= x\nx <= 9'), elimination([2, 1]));
    const pair = steps.findLast(({ sum }) => sum);
    expect(plain(pair.sentence)).toBe('y ≥ 0 (A1) and y ≤ x (row 3) give x ≥ 0, which is free of y.');
    expect(pair.rows).toEqual([0, 1, 2]);
  });

  it('stops before a round with too many pairs', () => {
    const rows = range(50).flatMap((k) => [`y >= ${2 * k} x - ${k * k}`, `y <= ${2 * k} x + ${k * k + 1}`]);
    const session = sessionOf(`variables x, y\n${rows.join('\n')}`);
    expect(last(session, elimination()).sentence).toContain('would make 2,500 rows');
  });
});

describe('a model with names and decimals', () => {
  const DIET = `minimize cost: 0.6 oats + 0.35 milk
energy: 110 oats + 160 milk >= 507
protein: 4 oats + 2 milk >= 15
fibre: 5 oats + milk >= 17.4
least_oats: oats >= 0
least_milk: milk >= 0`;
  const plans = [
    conversion(),
    ...SIMPLEX_METHODS.map((method) => simplex('dantzig', { method })),
    elimination([0, 1]),
  ];

  it.each(plans)('has no row by its number in any step of $algorithm $method', (plan) => {
    const shown = JSON.stringify(walk(sessionOf(DIET), plan), (_, value) =>
      typeof value === 'bigint' ? 0 : value,
    );
    expect(shown).toContain('energy');
    expect(shown).not.toMatch(/\b[Rr]ows? \d|\bs\d|Energy|Protein|Fibre/);
  });

  it('quotes rows as typed, and names the coordinates of points', () => {
    const steps = walk(sessionOf(DIET), conversion());
    expect([steps[1].title, plain(steps[1].sentence)]).toEqual([
      'energy comes in',
      expect.stringMatching(/^110 oats \+ 160 milk ≥ 507 cuts/),
    ]);
    const texts = steps.at(-1).groups[0].items.map(({ text }) => [text.exact, text.rounded ?? ''].map(plain));
    expect(texts).toContainEqual(['(oats = 3.3, milk = 0.9)', '']);
    expect(texts).toContainEqual(['(oats = 507/110, milk = 0)', '(oats ≈ 4.60909, milk = 0)']);
  });

  it.each([
    ['decimals', '(oats = 3.3, milk = 0.9) is optimal with cost = 2.295'],
    ['fractions', '(oats = 33/10, milk = 9/10) is optimal with cost = 459/200'],
  ])('ends the simplex method in %s', (numbers, ending) => {
    expect(plain(last(sessionOf(DIET, EXACT, numbers), simplex('dantzig')).sentence)).toContain(ending);
  });

  it('has a dictionary in the order typed, with slacks named for their rows', () => {
    const session = sessionOf(
      'maximize profit: 2 tables + 1.5 chairs\nwood: 3 tables + chairs <= 7.5\nchairs, tables >= 0',
    );
    const { lines } = at(session, { plan: simplex('dantzig', { layout: 'dictionary' }), index: 1 }).tableau;
    const read = ({ name, constant, entries }) => [
      name,
      constant,
      ...entries.map((term) => term.sign + term.size + term.name),
    ];
    expect(lines.map(read)).toEqual([
      ['s[wood]', '7.5', '−3tables', '−chairs'],
      ['profit', '0', '+2tables', '+1.5chairs'],
    ]);
  });

  it('refutes it by whole multiples of named rows', () => {
    const { sentence, sum } = last(
      sessionOf('maximize x\nbudget: 0.5x <= 1\ndemand: x >= 3.5'),
      simplex('dantzig'),
    );
    expect(plain(sentence)).toContain('multiples of budget and demand add up to 0 ≥ 1.5.');
    expect(sum.lines.map(({ name, factor }) => `${factor} ${name}`)).toEqual(['2 budget', '1 demand']);
  });

  it('gives a combination a name that no row has', () => {
    const [, pair] = walk(sessionOf('A1: y >= 0\nA2: y <= x'), elimination());
    expect(pair.groups.at(-1).items[0].name).toBe('A1′');
  });
});

describe('the end of a simplex walk over a larger set than the text’s', () => {
  it.each([
    ['max x + y\nx < 4\ny <= 1\nx, y >= 0', 'Optimal in the closure', 'strictness in row 1'],
    ['max x\n2x <= 3\nx >= 0\nx integer', 'Optimal in the relaxation', 'integrality'],
    ['max x\n2x - 2y = 1\nx, y >= 0\nx, y integer', 'Unbounded in the relaxation', 'integrality'],
    ['max x\nx >= 0\ny > 0\ny < 0', 'Unbounded in the closure', 'strictness in rows 2 and 3'],
  ])('says so for %j', (text, outcome, ignored) => {
    const { callout, sentence } = last(sessionOf(text), simplex('dantzig'));
    expect(callout.text).toBe(outcome);
    expect(plain(sentence)).toContain(`The method ignores ${ignored}, so`);
  });
});
