import fc from 'fast-check';
import { anySmallRepresentation } from '../../testing/arbitraries.ts';
import { divide, fraction, multiply, negate } from '../../numbers/rational.ts';

const factor = fc.oneof(
  { weight: 4, arbitrary: fc.constant(fraction(1n, 1n)) },
  fc.constantFrom(fraction(1n, 3n), fraction(1234n, 1000n), fraction(5n, 2n), fraction(1000n, 1n)),
  fc.constantFrom(fraction(2n ** 53n + 1n, 1n), fraction(10n ** 320n, 7n), fraction(1n, 10n ** 20n)),
);

const AWKWARD = [
  'e',
  'e1',
  'max',
  'st',
  'ray',
  'begin',
  'hull',
  'unit cost',
  'a,b',
  '=1+1',
  'a#b',
  'α',
  'x₁',
  'xy',
  'a"b',
  'a–b',
  '2nd',
  "x'",
  'x[1,2]',
  'DIM',
  'end',
  's',
  'E',
];

/** A representation with long numbers and perhaps an objective, and names that invite misreading. */
export const namedRepresentation = anySmallRepresentation({ maxRows: 5 }).chain((small) => {
  const d = small.ambientDimension;
  const factors = fc.array(factor, { minLength: d + 1, maxLength: d + 1 });
  const coefficients = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: d + 1, maxLength: d + 1 });
  const objective = fc.option(fc.record({ sense: fc.constantFrom('maximize', 'minimize'), coefficients }));
  const variables = fc.oneof(
    fc.constant(['x', 'y', 'z', 'w'].slice(0, d)),
    fc.shuffledSubarray([...AWKWARD, 'x', 'y'], { minLength: d, maxLength: d }),
  );
  return fc.tuple(factors, objective, variables).map(([scale, goal, names]) => {
    const scaled = (row) => row.map((entry, j) => multiply(entry, scale[j]));
    const costs = goal && scaled(goal.coefficients.map((entry) => fraction(BigInt(entry), 1n)));
    const representation = {
      ...small,
      rows: small.rows.map(scaled),
      ...(goal && { objective: { sense: goal.sense, coefficients: costs } }),
    };
    return { representation, variables: names };
  });
});

/** Evens out what words cannot show: the sign of an equation, and the first entry of a point. */
export function normalized(representation) {
  const { kind, rows, linearity } = representation;
  const normal = (row, index) => {
    if (kind === 'V') return row[0].num === 0n ? row : row.map((entry) => divide(entry, row[0]));
    return linearity.includes(index) && row.find(({ num }) => num !== 0n)?.num < 0n ? row.map(negate) : row;
  };
  return { ...representation, rows: rows.map(normal) };
}
