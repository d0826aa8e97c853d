import { describe, expect, test } from 'vitest';
import { equals } from '../../../../engine/analyze/containment.ts';
import { incidenceOf } from '../../../../engine/convert/incidence.ts';
import { positionsOf } from '../../../../engine/drawing/drawing.ts';
import { EXACT, floatingPoint } from '../../../../engine/numbers/arithmetic.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { partnersLitBy } from '../partners.ts';
import { presetsFor } from '../presets.ts';
import { TOOL_GROUPS } from '../tools.ts';
import { centre, preview, rows, suggestion, text } from './build.queries.ts';
import { highlight } from '../../../core/worker/selection.queries.ts';
import { sessionOf, textAfter } from '../../../core/worker/testing/sessions.ts';
import { createSession } from '../../../core/worker/create-session.ts';

const SQUARE = '-1 <= x <= 1\n-1 <= y <= 1';
const CUBE = `${SQUARE}\n-1 <= z <= 1`;
const typed = (tool, rows, more = {}) => ({ tool, operand: { text: rows, typed: true, ...more } });
const saved = (tool, rows, more = {}) => typed(tool, rows, { typed: false, ...more });
const eliminating = (keep, more = {}) => ({
  tool: 'eliminate',
  keep,
  method: 'auto',
  minimal: true,
  ...more,
});
const built = (source, task) => text(sessionOf(source), { task, form: 'readable' });
const expectSame = (a, b) => {
  expect(sessionOf(a).document.variables).toEqual(sessionOf(b).document.variables);
  expect(equals(sessionOf(a).input, sessionOf(b).input).equal).toBe(true);
};

function partnerOf(source, tool, target, arithmetic) {
  const session = sessionOf(source, arithmetic);
  const { panes, inputKind } = preview(session, { tool });
  return partnersLitBy(highlight(session, target), panes[1].picture.drawing, inputKind, 'selected');
}

const PLAN = `maximize 2 tables + chairs + 3 desks
wood: 0.5 tables + 1.5 chairs <= 6
labour: 3 tables + 7 desks <= 10
order: desks >= 1.1
chairs, tables >= 0`;
const listed = (session, task) => rows(session, { task, start: 0, end: 50 });

describe('an elimination', () => {
  test.each(['auto', 'fourier', 'block', 'generators', 'lp'])('by %s gives the shadow', (method) => {
    const [source, task] = ['x, y, z >= 0\nx + 2y + 3z <= 6', eliminating(['x', 'z'], { method })];
    expectSame(built(source, task), 'x, z >= 0\nx + 3z <= 6');
    const { sentence, panes } = preview(sessionOf(source), task);
    expect(sentence).toBe('The shadow on x and z has 3 inequalities');
    expect(panes.map(({ axisNames }) => axisNames)).toEqual([
      ['x', 'y', 'z'],
      ['x', 'z'],
    ]);
  });

  test('can keep its redundant rows, and takes points whatever the method', () => {
    const size = (source, more) => preview(sessionOf(source), eliminating(['x'], more)).result.rows;
    const source = 'y >= 0\ny <= x\nx + y <= 6\nx <= 4';
    expect([size(source), size(source, { minimal: false })]).toEqual([2, 3]);
    expect(size('(0, 0)\n(1, 5)\n(2, 0)', { method: 'fourier' })).toBe(2);
  });

  test.each([
    ['x <= y', ['x'], { sentence: 'The shadow on x is the whole space' }],
    ['x <= y\nx >= y + 1', ['x'], { sentence: 'The shadow on x is empty' }],
    ['x <= y', [], { refused: 'Keep at least one variable.' }],
  ])('of %j on %j says what is left', (source, keep, expected) => {
    expect(preview(sessionOf(source), eliminating(keep))).toMatchObject(expected);
  });

  test('writes exactly, in the order of the user, with the rows that survive as they were typed', () => {
    const task = eliminating(['tables', 'chairs']);
    const lines = (numbers) => text(sessionOf(PLAN, EXACT, numbers), { task, form: 'readable' }).split('\n');
    expect(lines('decimals')).toEqual(
      expect.arrayContaining([
        'variables tables, chairs',
        'wood: 0.5 tables + 1.5 chairs <= 6',
        '30 tables <= 23',
      ]),
    );
    expect(lines('fractions')).toContain('wood: 1/2 tables + 3/2 chairs <= 6');
    expectSame(lines('decimals').join('\n'), text(sessionOf(PLAN), { task, form: 'polyhedra' }));
  });
});

describe('a result', () => {
  test('keeps the names of both operands, even one that two rows share', () => {
    const task = typed('intersection', 'cap: 0.5b <= 0.25');
    const written = sessionOf(built('band: 0 <= b - a <= 1\nfloor: a >= 0\nloose: a >= -1', task));
    expect(written.parsed.diagnostics).toEqual([]);
    expect(written.document.variables).toEqual(['b', 'a']);
    expect(written.document.typedRows.map(({ name }) => name).sort()).toEqual(['band', 'cap', 'floor']);
    const range = sessionOf(built('band: 0 <= a <= 1', typed('product', 'lid: 0 <= t <= 1')));
    expect(range.parsed.diagnostics).toEqual([]);
    expect(range.document.typedRows.map(({ name }) => name).sort()).toEqual(['band', 'band', 'lid', 'lid']);
  });

  test('lists points under their variables, rounded only for show', () => {
    const source = 'tables <= 0.3\nchairs <= 2\ntables >= -1\nchairs >= -1';
    const { variables, items } = listed(sessionOf(source), { tool: 'polar' });
    expect(variables).toEqual(['tables', 'chairs']);
    expect(items.map(({ cells }) => cells)).toContainEqual([
      { exact: '10/3', rounded: '≈3.33333' },
      { exact: '0' },
    ]);
    expect(built(source, { tool: 'polar' })).toContain('point (10/3, 0)');
  });

  test('of a comparison names the row that its witness breaks', () => {
    const { witnesses } = preview(sessionOf('cap: 0.5 oats <= 1\noats >= 0'), typed('compare', '(0)\n(2.5)'));
    expect(witnesses).toEqual([
      { onlyIn: 'B', point: { exact: 'oats = 2.5' }, name: 'cap', breaks: { exact: '0.5 oats <= 1' } },
    ]);
  });

  test('of a map that drops a variable keeps the names of the others', () => {
    const task = { tool: 'affine', map: { matrix: '0 1', offset: '' } };
    expect(sessionOf(built('0 <= a <= 1\n0 <= b <= 2', task)).document.variables).toEqual(['b']);
  });
});

describe('the polar', () => {
  test('of the polar is the original', () => {
    const source = 'variables a, b\n(-1, 0)\n(3, 1)\n(1/2, -2)';
    expectSame(built(built(source, { tool: 'polar' }), { tool: 'polar' }), source);
  });

  test.each([undefined, floatingPoint()])(
    'has a vertex for a facet and a facet for a vertex',
    (arithmetic) => {
      const vertex = partnerOf(CUBE, 'polar', { kind: 'input', row: 1 }, arithmetic);
      expect([vertex.polygons, vertex.strokes, vertex.dots.map(({ label }) => label)]).toEqual([
        [],
        [],
        ['(1, 0, 0)'],
      ]);
      const facet = partnerOf(CUBE, 'polar', { kind: 'output', row: 0 }, arithmetic);
      expect([facet.polygons.length, facet.strokes.length]).toEqual([1, 3]);
      expect(facet.dots.map(({ label }) => label).sort()).toEqual(['(0, 0, −1)', '(0, −1, 0)', '(−1, 0, 0)']);
    },
  );

  test('has no partner for a row that is never tight', () => {
    expect(positionsOf(partnerOf(`${SQUARE}\nx <= 5`, 'polar', { kind: 'input', row: 4 }))).toEqual([]);
  });

  test.each([
    ['# kept\n(1, 1) # too\n(5, 1)\n(1, 6)', 'outside'],
    ['0 <= x <= 1/7\n0 <= y <= 1', 'boundary'],
    ['ray (1, 0)\nray (1, 1)', 'boundary'],
    ['x + y + z = 1\nx >= 0\ny >= 0\nz >= 0', 'outside'],
  ])('offers a translation that makes the origin interior: %s', (source, origin) => {
    expect(preview(sessionOf(source), { tool: 'polar' }).offCentre.origin).toBe(origin);
    const moved = textAfter(source, centre);
    expect(preview(sessionOf(moved), { tool: 'polar' }).offCentre).toBeUndefined();
    expect(moved.match(/#.*/g)).toEqual(source.match(/#.*/g));
  });
});

test('a translation keeps the form of the text', () => {
  expect(textAfter('0 <= x <= 4\n2 <= y <= 4\n-x + y <= 9', centre)).toMatch(
    /^-\d <= x <= \d\n-1 <= y <= 1\n-x \+ y <= \d$/,
  );
});

describe('the normal fan', () => {
  test.each([
    CUBE,
    '(0, 0)\n(4, 1)\n(1, 3)',
    'x >= 0\ny >= 0\nx + y >= 1',
    '(1, 0, 0)\n(0, 2, 0)\n(0, 0, 3)',
    '(0, 0)\n(2, 1)',
  ])('draws only objectives that are greatest on the linked face: %s', (source) => {
    const session = sessionOf(source);
    const { drawing } = preview(session, { tool: 'fan' }).panes[1].picture;
    const rows = incidenceOf(session.conversion).V.rows.map((row) => row.map(Number));
    const valueAt = (at, [t, x, y, z = 0]) => vec.dot(at, [x, y, z]) / (t || 1);
    const pieces = [...drawing.polygons, ...drawing.strokes, ...drawing.dots];
    expect(pieces.length).toBeGreaterThan(4);
    for (const piece of pieces) {
      const point = piece.link.generators.map((row) => rows[row]).find(([t]) => t > 0);
      for (const at of piece.corners ?? [piece.at ?? piece.to]) {
        for (const row of rows)
          expect(valueAt(at, row)).toBeLessThan((row[0] > 0 ? valueAt(at, point) : 0) + 1e-9);
      }
    }
  });

  test('gives a vertex of the cube the octant between three rays', () => {
    const { labels, polygons } = partnerOf(CUBE, 'fan', { kind: 'output', row: 7 });
    expect(labels.map(({ text }) => text).sort()).toEqual(['(0, 0, 1)', '(0, 1, 0)', '(1, 0, 0)']);
    expect(polygons).toHaveLength(3);
  });
});

describe('a second operand', () => {
  test('that is typed may leave variables out, but not bring its own', () => {
    expectSame(built(CUBE, typed('intersection', 'z >= 0')), `${SQUARE}\n0 <= z <= 1`);
    expect(preview(sessionOf(CUBE), typed('intersection', 'w >= 0')).refused).toMatch(/B uses w/);
  });

  test('in another space is refused', () => {
    expect(preview(sessionOf(CUBE), saved('sum', SQUARE))).toMatchObject({
      refused: expect.stringContaining('A has 3 variables (x, y, z) and B has 2 (x, y)'),
      byPosition: false,
    });
  });

  test('is paired by name, and by position only with consent', () => {
    expectSame(built(SQUARE, saved('sum', 'variables y, x\n(5, 0)')), '-1 <= x <= 1\n4 <= y <= 6');
    const other = 'a = 5\nb = 0';
    expect(preview(sessionOf(SQUARE), saved('sum', other)).byPosition).toBe(true);
    expectSame(built(SQUARE, saved('sum', other, { byPosition: true })), '4 <= x <= 6\n-1 <= y <= 1');
  });

  test('with an error is refused at its line', () => {
    expect(preview(sessionOf(SQUARE), typed('hull', 'x <= 1\ny <= ')).refused).toMatch(/Line 2/);
  });

  test('of a product gives up names that are taken', () => {
    expectSame(built(SQUARE, typed('product', '-1 <= x <= 1')), CUBE);
    expect(sessionOf(built('0 <= a <= 1', typed('product', '0 <= a <= 2'))).document.variables).toEqual([
      'a',
      "a'",
    ]);
  });

  test.each([
    ['(1, 1)\n(1, -1)\n(-1, 1)\n(-1, -1)', 'A and B are equal', []],
    ['(0, 0)', 'B is strictly contained in A', ['A']],
    ['x <= 1', 'A is strictly contained in B', ['B']],
    ['(3, 0)', 'Neither contains the other', ['A', 'B']],
  ])('is compared with %s', (rows, sentence, onlyIn) => {
    const found = preview(sessionOf(SQUARE), typed('compare', rows));
    expect([found.sentence, found.witnesses.map((witness) => witness.onlyIn)]).toEqual([sentence, onlyIn]);
    expect(found.panes[0].overlay.dots.filter(({ role }) => role === 'probe')).toHaveLength(onlyIn.length);
  });
});

test.each([
  ['1 2\n3', '', /Row 2 of the matrix has 1 number\. It needs 2/],
  ['1 q', '', /“q” is not a number/],
  ['1 0; 0 1', '1', /offset has 1 number\. It needs 2/],
])('a bad affine map is refused with its cause: %s', (matrix, offset, message) => {
  expect(preview(sessionOf(SQUARE), { tool: 'affine', map: { matrix, offset } }).refused).toMatch(message);
});

test('an affine map is read exactly', () => {
  const map = { matrix: '[[0.1, 0], [0, 1/3]]', offset: '(1, 0)' };
  expectSame(built(SQUARE, { tool: 'affine', map }), '9/10 <= x <= 11/10\n-1/3 <= y <= 1/3');
});

test('a search for too many lattice points stops and says so', () => {
  expect(preview(sessionOf('0 <= x <= 1e9\n0 <= y <= 1e9'), { tool: 'lattice' }).refused).toMatch(
    /too large/,
  );
});

test.each([
  'x >= 1\nx <= 0\ny >= 0',
  'generators\nvariables x, y',
  'variables x, y',
  '(1, 2, 3)',
  'x + y <= 1',
  'ray (1, 0, 0)\nline (0, 1, 1)',
  '0 <= x <= 3/2',
  'x1 + x2 + x3 + x4 + x5 = 1\nx1 >= 0\nx2 >= 0\nx3 >= 0\nx4 >= 0\nx5 >= 0',
  `${CUBE}\n-1 <= w <= 1`,
])('every construction answers on its suggested arguments, in text that can be read: %s', (source) => {
  const session = sessionOf(source);
  const { dimension, ambientDimension } = session.conversion.shape;
  for (const { id: tool, title } of TOOL_GROUPS.flatMap(({ tools }) => tools)) {
    const task = {
      ...typed(tool, suggestion(session, tool)),
      ...eliminating(session.document.variables.slice(0, 1)),
      tool,
      map: presetsFor(session.document.variables)[0],
    };
    const found = preview(session, task);
    expect('refused' in found, tool).toBe(tool === 'fan' && (dimension < 0 || ambientDimension > 3));
    if (title) expect(sessionOf(built(source, task)).input.rows, tool).toHaveLength(found.result.rows);
  }
});

test('inequalities are intersected and compared although their vertices are too many to list', () => {
  const box = (low, high) =>
    Array.from({ length: 30 }, (_, j) => `${low} <= x${j + 1} <= ${high}`).join('\n');
  const session = sessionOf(box(0, 2));
  const both = preview(session, typed('intersection', box(1, 3)));
  expect([both.sentence, both.panes[2].caption]).toEqual([
    'A polyhedron in R³⁰ with 60 constraints',
    'Too large for a preview.',
  ]);
  expect(preview(session, typed('compare', box(0, 1))).sentence).toBe('B is strictly contained in A');
});

test.each([
  [{ tool: 'fan' }, 1, 'at (1/2, 1)', 'at (0.5, 1)'],
  [{ tool: 'recession' }, 0, '(1/2, 1)', '(0.5, 1)'],
  [{ tool: 'polar' }, 0, '(1/2, 1)', '(0.5, 1)'],
  [eliminating(['x']), 1, '1/2', '0.5'],
  [typed('sum', 'x = 1\ny = 0'), 1, '(3/2, 1)', '(1.5, 1)'],
])('the labels of %j follow the switch to decimals', (task, pane, fraction, decimal) => {
  const labelsIn = (session) =>
    preview(session, task).panes[pane].picture.drawing.dots.map(({ label }) => label);
  const first = sessionOf('-1 <= 2x <= 1\n-1 <= y <= 1');
  expect(labelsIn(first)).toContain(fraction);
  const settings = { ...first.settings, numbers: 'decimals' };
  expect(labelsIn(createSession({ text: first.text, settings }, undefined, first))).toContain(decimal);
});
