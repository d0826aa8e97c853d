import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writePolyhedra } from '../../engine/formats/write/polyhedra.ts';
import { smallRepresentation } from '../../engine/testing/arbitraries.ts';
import { extent } from '../features/diagnose/worker/diagnosis.queries.ts';
import { restrict } from '../features/diagnose/worker/interior.queries.ts';
import { answer } from '../features/optimize/worker/lp.queries.ts';
import { advice } from '../features/diagnose/worker/rounding.queries.ts';
import { picture } from '../parts/worker/scene.queries.ts';
import { runaways } from '../core/worker/shape.queries.ts';
import { outline } from '../core/worker/text.queries.ts';
import { sessionOf } from '../core/worker/testing/sessions.ts';

const read = ({ left, relation, right }) => `${left} ${relation} ${right}`;

test('the sums shown read 0 <= -1 for an empty set, and 0 <= 0 for a flat one', () => {
  const property = fc.property(smallRepresentation('H'), (system) => {
    const found = extent(sessionOf(writePolyhedra(system)));
    if (found.empty) expect(read(found.sum.total)).toBe('0 <= -1');
    else for (const sum of found.sums) expect(read(sum.total)).toBe('0 <= 0');
  });
  fc.assert(property, { numRuns: 200 });
});

test('the variables without a bound are named, and the first picture has one of them', () => {
  const session = sessionOf('0 <= a, b, c <= 1\n0 <= d <= 1\ne >= a\nf <= 2\ng - g <= 1');
  expect(runaways(session)).toEqual({ above: ['e', 'g'], below: ['f', 'g'] });
  const { lens } = picture(session, { lens: null, frame: null, equalScales: false }).picture;
  expect(lens).toEqual({ kind: 'projection', keep: [0, 1, 4] });
});

test('the proof of a minimum adds up to the objective, with an equation turned to suit', () => {
  const { value, sum, constant } = answer(sessionOf('minimize 2x + y + 10\nx >= 1\nx + y = 3'), {});
  expect([value.exact, constant]).toEqual(['14', '10']);
  expect([...sum.terms, sum.total].map(read)).toEqual(['x >= 1', 'x + y = 3', '2x + y >= 4']);
});

test('the proof that a row cannot be strict ends in 0 < 0', () => {
  const { row, sum } = restrict(sessionOf('x >= 0\ny >= 0\nx + y <= 1\nx <= 1'), { tight: [3], strict: [1] });
  expect([row, read(sum.total)]).toEqual([1, '0 < 0']);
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
