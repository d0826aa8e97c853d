import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faceLattice } from '../analyze/faces/faces.ts';
import { convert } from '../convert/convert.ts';
import { solveLp } from '../lp/solve.ts';
import { floatingPoint } from '../numbers/arithmetic.ts';
import { rankOf } from '../numbers/linear-algebra.ts';
import { add, ONE, ZERO } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { rationalDot, toPrimitive } from '../numbers/vectors.ts';
import { anySmallRepresentation } from '../testing/arbitraries.ts';
import { translate } from './affine.ts';
import { hullOfUnion } from './combinations.ts';
import { generate } from './families/families.ts';
import { normalFan } from './normal-fan.ts';
import { polar, polarFaces } from './polar.ts';
import { canonical, expectSameSet, hullOf, membership, smallPolytope, V } from './testing/sets.ts';

const originOf = ({ ambientDimension }) => range(ambientDimension).map(() => 0);

function centred(source) {
  const { translation } = polar(source);
  return translation ? translate(source, translation).representation : source;
}

test('the polar of the cube is the cross-polytope', () => {
  const expected = canonical('V', generate('cross-polytope', { dimension: 4 }));
  expect(polar(generate('cube', { dimension: 4 }))).toMatchObject({
    origin: 'interior',
    representation: expected,
  });
});

test('the polar of the polar is the hull of the original and the origin', () => {
  const property = fc.property(anySmallRepresentation(), fc.boolean(), (source, minimal) => {
    const twice = polar(polar(source, { minimal }).representation).representation;
    expect(twice.kind).toBe(source.kind);
    expectSameSet(twice, hullOfUnion(source, hullOf([originOf(source)])).representation);
  });
  fc.assert(property, { numRuns: 200 });
});

test('the outcome says where the origin is, and the translation offered moves it inside', () => {
  const seen = new Set();
  const property = fc.property(anySmallRepresentation(), (source) => {
    const { rows, linearity } = canonical('H', source);
    const onFacet = rows.some(([b], row) => b.num === 0n && !linearity.includes(row));
    const place = !membership(source)(originOf(source)) ? 'outside' : onFacet ? 'boundary' : 'interior';
    const isEmpty = convert(source).shape.dimension < 0;
    seen.add(polar(source).origin);
    expect(polar(source).origin).toBe(isEmpty ? 'empty' : place);
    expect(polar(centred(source)).origin).toBe(isEmpty ? 'empty' : 'interior');
  });
  fc.assert(property, { numRuns: 200 });
  expect(seen.size).toBe(4);
});

test('floating point places the origin as exact arithmetic does, whatever the scale of a row', () => {
  const arithmetic = floatingPoint();
  const line = V(
    [
      [0, 0, 1e12],
      [1, 1, 0],
      [1, 2, 0],
    ],
    { linearity: [0] },
  );
  const rays = V([
    [0, 0, 1e12],
    [0, 0, -2e12],
    [0, 1, 0],
  ]);
  expect([line, rays].map((source) => polar(source, { arithmetic }).origin)).toEqual(['outside', 'boundary']);
});

test('polarity pairs the faces of a polytope, and reverses their order', () => {
  const property = fc.property(smallPolytope(), (polytope) => {
    const source = centred(polytope);
    const [lattice, dual] = [source, polar(source).representation].map((side) => faceLattice(side));
    const [there, back] = [polarFaces(lattice, dual), polarFaces(dual, lattice)];
    expect(there.map((face) => back[face])).toEqual(range(lattice.faces.length));
    lattice.faces.forEach(({ above }, face) => {
      expect(above.map((other) => there[other]).sort((a, b) => a - b)).toEqual(dual.faces[there[face]].below);
    });
  });
  fc.assert(property, { numRuns: 60 });
});

test('an objective inside a normal cone is greatest on exactly its face', () => {
  const property = fc.property(anySmallRepresentation({ maxDimension: 3 }), (source) => {
    const { rays, lines, cones, lattice } = normalFan(source);
    expect(cones).toHaveLength(lattice.faces.length - 1);
    for (const cone of cones) {
      const span = [...cone.rays.map((ray) => rays[ray]), ...lines];
      expect(rankOf(span.map(toPrimitive))).toBe(cone.dimension);
      const normal = range(source.ambientDimension).map((j) => span.reduce((sum, v) => add(sum, v[j]), ZERO));
      const coefficients = [ZERO, ...normal];
      const { value } = solveLp(source, { objective: { sense: 'maximize', coefficients } });
      const { point, above } = lattice.faces[cone.face];
      expect(rationalDot(coefficients, [ONE, ...point])).toEqual(value);
      for (const face of above) expect(rationalDot(normal, lattice.faces[face].point)).not.toEqual(value);
    }
  });
  fc.assert(property, { numRuns: 150 });
});
