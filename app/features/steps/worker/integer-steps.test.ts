import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { at } from './steps.queries.ts';
import { layOut } from './tree-layout.ts';

const NOTATION = { layout: 'tableau', objectiveRow: 'z-c', naming: 'rows' };
const BRANCHING = { algorithm: 'branch-and-bound', nodeRule: 'best-bound', branches: [], node: null };
const CUTTING = { algorithm: 'gomory', cutRule: 'largest-fraction', cutLines: [], ...NOTATION };
const EXAMPLE = readFileSync(new URL('../../../../examples/branch-and-bound.txt', import.meta.url), 'utf8');

const plain = (text) => text.replaceAll('\u00a0', ' ');

function walk(text, plan) {
  const session = sessionOf(text);
  const { count } = at(session, { plan, index: 0 });
  return Array.from({ length: count }, (_, index) => at(session, { plan, index }));
}

test.each([
  [EXAMPLE, 'Optimal'],
  ['max 2x + y\n2x + 2y <= 5\n4x - y <= 5\nx, y >= 0\nx integer', 'Optimal'],
  ['max x + y + z\n2x + 2y + 2z < 6\nx, y, z >= 0\nx, y, z integer', 'Optimal'],
  ['max a + b + c + d\n2a + 2b + 2c + 2d <= 3\na, b, c, d >= 0\na, b, c, d integer', 'Optimal'],
  ['max x + y\nx + y < 3\nx, y >= 0\nx integer', 'Optimal in the closure'],
  ['min x\n2x >= 1\nx integer', 'Optimal'],
  ['min x + y\n1 <= 3x <= 2\ny >= 0\nx, y integer', 'Infeasible'],
  ['max x\nx <= -1\nx >= 0\nx integer', 'Infeasible'],
  ['max x + y\nx - y <= 1/2\nx, y >= 0\nx, y integer', 'No bound'],
])('both methods are told to the end (%#)', (text, ending) => {
  for (const steps of [walk(text, BRANCHING), walk(text, CUTTING)]) {
    expect(steps.at(-1).callout.text).toBe(ending);
    const words = steps.map(({ title, sentence, tree, groups }) => [title, sentence, tree, groups]);
    expect(JSON.stringify(words)).not.toMatch(/undefined|NaN/);
  }
});

test('the example’s tree closes nodes for each of the three reasons', () => {
  const { nodes } = walk(EXAMPLE, BRANCHING).at(-1).tree;
  expect(nodes.map(({ verdict }) => verdict)).toEqual(
    expect.arrayContaining(['optimal', 'pruned', 'infeasible']),
  );
});

test('a cut is derived from its row, and rewritten in the variables', () => {
  const [choice, derivation] = walk('max x\ncap: x + y <= 3/2\nx, y >= 0\nx, y integer', CUTTING);
  expect(choice.tableau.notes.join()).toContain('multiply cap by 2');
  expect(derivation.groups[0].items.map(({ text }) => plain(text.exact))).toEqual([
    'x + y + (1/2) s[cap] = 3/2',
    'x + y − 1 = 1/2 − (1/2) s[cap]',
    '(1/2) s[cap] ≥ 1/2',
    's[cap] = 3 − 2x − 2y',
    'x + y ≤ 1',
  ]);
});

test('a student is offered each fractional row, and the walk waits', () => {
  const [first, ...rest] = walk(EXAMPLE, { ...CUTTING, cutRule: 'student' });
  expect([first.options.choices.length, first.hidesAnswer, rest]).toEqual([2, true, []]);
  const cutLines = [first.options.choices[1].choice];
  expect(walk(EXAMPLE, { ...CUTTING, cutRule: 'student', cutLines })[1].title).toMatch(/^Cut 1/);
});

test('nodes of one depth never overlap', () => {
  const holds = (picks) => {
    const [parents, depths, leaves] = [[undefined], [0], [0]];
    for (const pick of picks) {
      const [parent] = leaves.splice(pick % leaves.length, 1);
      for (let half = 0; half < 2; half++) {
        leaves.push(parents.push(parent) - 1);
        depths.push(depths[parent] + 1);
      }
    }
    const places = layOut(parents);
    const clash = (x, a) => places.some((y, b) => a < b && depths[a] === depths[b] && Math.abs(x - y) < 1);
    expect(Math.min(...places)).toBeCloseTo(0);
    expect(places.some(clash)).toBe(false);
  };
  fc.assert(fc.property(fc.array(fc.nat(), { maxLength: 12 }), holds));
});
