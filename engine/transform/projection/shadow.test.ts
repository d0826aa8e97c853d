import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contains } from '../../analyze/containment.ts';
import { convert } from '../../convert/convert.ts';
import { createRepresentation } from '../../model/representation.ts';
import { range } from '../../numbers/row-sets.ts';
import { anySmallRepresentation, smallRepresentation } from '../../testing/arbitraries.ts';
import { padded } from '../construction.ts';
import { project } from './project.ts';
import { findShadow } from './shadow.ts';

const byConversion = (set, keep) => {
  const generators = project(set.kind === 'V' ? set : convert(set).output, keep);
  return convert(generators).output;
};

test('a shadow is that of the generators, for empty, flat and unbounded sets too', () => {
  fc.assert(
    fc.property(anySmallRepresentation(), (set) => {
      const keep = range(set.ambientDimension).reverse().slice(0, 2);
      const inequalities = byConversion(set, keep);
      expect(findShadow(set, keep)).toEqual({
        inequalities,
        generators: convert(inequalities).output,
        complete: true,
      });
    }),
  );
});

test('the sparse solver casts the same shadow', () => {
  fc.assert(
    fc.property(smallRepresentation('H'), (set) => {
      const keep = range(set.ambientDimension).slice(0, 3);
      const wide = padded(set, 0, 60);
      const { rows } = byConversion(set, keep);
      expect(findShadow(wide, keep).inequalities.rows).toEqual(rows);
      expect(project(wide, keep).rows).toEqual(rows);
    }),
  );
});

test('at a limit it is an inner approximation, and says so', () => {
  const parabola = createRepresentation(
    'H',
    range(41).map((k) => [(k - 20) ** 2, -2 * (k - 20), 1, 0]),
  );
  const stages = [];
  const whole = findShadow(parabola, [0, 1], { onGrowth: (inner) => stages.push(inner) });
  const part = findShadow(parabola, [0, 1], { limits: { rays: 12 } });
  expect([whole.complete, part.complete]).toEqual([true, false]);
  expect(part.generators.rows.length).toBeGreaterThan(2);
  expect(part.generators.rows.length).toBeLessThan(whole.generators.rows.length);
  expect(stages.length).toBeGreaterThan(2);
  for (const { generators } of [part, ...stages])
    expect(contains(whole.inequalities, generators).contains).toBe(true);
});
