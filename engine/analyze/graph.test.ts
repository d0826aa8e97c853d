import { expect, test } from 'vitest';
import { inputAdjacency } from '../convert/adjacency.ts';
import { convert } from '../convert/convert.ts';
import { inputRoles } from '../convert/incidence.ts';
import { isPoint } from '../lp/generators.ts';
import { signOf } from '../lp/testing/proofs.ts';
import { floatingPoint } from '../numbers/arithmetic.ts';
import { rationalDot } from '../numbers/vectors.ts';
import { findAdjacency, findWeakAdjacency } from './graph.ts';
import { forAll, polyhedra, tamePolyhedra } from './testing/polyhedra.ts';

test('adjacency by LP is that of a conversion', () => {
  const law = (system) => {
    const { sets } = findAdjacency(system);
    expect(sets).toEqual(inputAdjacency(convert(system)).sets);
    return `${system.kind} ${sets.some((set) => set.length > 2)}`;
  };
  forAll([polyhedra], law, ['H true', 'V true']);
});

test('weakly adjacent rows are tight at one vertex, or lie on one facet', () => {
  const law = (system) => {
    const conversion = convert(system);
    const { essential } = inputRoles(conversion);
    const { rows, linearity } = conversion.output;
    const meetings = rows.filter((row, index) =>
      system.kind === 'H' ? isPoint(row) : !linearity.includes(index),
    );
    const on = (row, meeting) => signOf(rationalDot(system.rows[row], meeting)) === 0;
    const hasApex =
      !system.rows.some((row, index) => isPoint(row) && system.linearity.includes(index)) &&
      system.rows.some(isPoint);
    const atInfinity = (row) => system.kind === 'V' && hasApex && !isPoint(system.rows[row]);
    const meet = (a, b) =>
      (atInfinity(a) && atInfinity(b)) || meetings.some((meeting) => on(a, meeting) && on(b, meeting));
    const expected = system.rows.map((_, a) =>
      essential.includes(a) ? essential.filter((b) => a !== b && meet(a, b)) : [],
    );
    expect(findWeakAdjacency(system).sets).toEqual(expected);
  };
  forAll([polyhedra], law);
});

test('floating point gives the exact graphs on small integers', () => {
  const law = (system) => {
    for (const find of [findAdjacency, findWeakAdjacency]) {
      expect(find(system, { arithmetic: floatingPoint() }).sets).toEqual(find(system).sets);
    }
  };
  forAll([tamePolyhedra], law, [], 150);
});
