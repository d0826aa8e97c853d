import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../../convert/convert.ts';
import { createRepresentation } from '../../model/representation.ts';
import { EXACT, floatingPoint } from '../../numbers/arithmetic.ts';
import { ONE } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { rationalDot } from '../../numbers/vectors.ts';
import { anySmallRepresentation } from '../../testing/arbitraries.ts';
import { faceSpannedBy, faceWhereTight, pointInFace } from './closure.ts';
import { faceLattice } from './faces.ts';

const facesOf = (conversion) =>
  faceLattice(conversion)
    .faces.slice(1)
    .map(({ dimension, inputRows, outputRows }) =>
      conversion.input.kind === 'H'
        ? { dimension, inequalities: inputRows, generators: outputRows }
        : { dimension, inequalities: outputRows, generators: inputRows },
    );

test.each([EXACT, floatingPoint()])('every face of the lattice is its own closure ($kind)', (arithmetic) => {
  const property = fc.property(anySmallRepresentation(), (representation) => {
    const conversion = convert(representation, { arithmetic });
    for (const face of facesOf(conversion)) {
      expect(faceWhereTight(conversion, face.inequalities)).toEqual(face);
      expect(faceSpannedBy(conversion, face.generators)).toEqual(face);
    }
  });
  fc.assert(property, { numRuns: 150 });
});

test('the point in a face is tight on the inequalities of the face and on no others', () => {
  const property = fc.property(anySmallRepresentation(), (representation) => {
    const conversion = convert(representation);
    const { rows } = representation.kind === 'H' ? representation : conversion.output;
    for (const face of facesOf(conversion)) {
      const point = [ONE, ...pointInFace(conversion, face)];
      const tight = range(rows.length).filter((row) => rationalDot(rows[row], point).num === 0n);
      expect(tight).toEqual(face.inequalities);
    }
  });
  fc.assert(property, { numRuns: 150 });
});

test('an inequality that meets only rays defines the empty face', () => {
  const quadrant = createRepresentation('H', [
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 1],
  ]);
  expect(faceWhereTight(convert(quadrant), [2])).toEqual({ generators: [], inequalities: [], dimension: -1 });
});

test('opposite corners of a square span all of it', () => {
  const square = createRepresentation('V', [
    [1, 0, 0],
    [1, 1, 0],
    [1, 1, 1],
    [1, 0, 1],
  ]);
  expect(faceSpannedBy(convert(square), [0, 2])).toEqual({
    generators: [0, 1, 2, 3],
    inequalities: [],
    dimension: 2,
  });
});
