import fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectRows } from '../model/representation.ts';
import { intersectRows, range } from '../numbers/row-sets.ts';
import { rationalDot } from '../numbers/vectors.ts';
import { anySmallRepresentation, smallRepresentation } from '../testing/arbitraries.ts';
import { inputAdjacency, outputAdjacency } from './adjacency.ts';
import { appendRows, convert } from './convert.ts';
import { inputIncidence, inputRoles, outputIncidence } from './incidence.ts';

const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), { numRuns: 400 });
const withEquations = (system, rows) => ({
  ...system,
  linearity: [...new Set([...system.linearity, ...rows])],
});

test('incidence is a zero dot product, also after appending', () => {
  holds(anySmallRepresentation(), (input) => {
    const rows = range(input.rows.length);
    const appended = appendRows(
      convert(selectRows(input, rows.slice(0, 3))),
      selectRows(input, rows.slice(3)),
    );
    for (const conversion of [convert(input), appended]) {
      const tight = (row, others) =>
        range(others.length).filter((k) => rationalDot(row, others[k]).num === 0n);
      const { output } = conversion;
      expect(inputIncidence(conversion).sets).toEqual(input.rows.map((row) => tight(row, output.rows)));
      expect(outputIncidence(conversion).sets).toEqual(output.rows.map((row) => tight(row, input.rows)));
    }
  });
});

test('two inequalities are adjacent exactly when they are distinct facets that share a ridge', () => {
  holds(smallRepresentation('H', { maxRows: 7 }), (input) => {
    const conversion = convert(input);
    const { essential } = inputRoles(conversion);
    const { dimension } = conversion.shape;
    const isRidge = (a, b) =>
      dimension >= 2 && convert(withEquations(input, [a, b])).shape.dimension === dimension - 2;
    const expected = input.rows.map((_, a) =>
      essential.includes(a) ? essential.filter((b) => isRidge(a, b)) : [],
    );
    expect(inputAdjacency(conversion).sets).toEqual(expected);
  });
});

test('two vertices are adjacent exactly when their common rows leave an edge', () => {
  holds(smallRepresentation('H', { maxDimension: 3, maxRows: 7 }), (input) => {
    const conversion = convert(input);
    const { points, lines } = conversion.shape;
    const tight = outputIncidence(conversion).sets;
    const graph = outputAdjacency(conversion).sets;
    for (let a = lines; a < lines + points; a++) {
      const face = (b) => convert(withEquations(input, intersectRows(tight[a], tight[b]))).shape;
      expect(graph[a]).toEqual(
        range(tight.length).filter((b) => b >= lines && face(b).dimension === lines + 1),
      );
    }
  });
});

test('the adjacency of an output is the same when it is the input', () => {
  holds(anySmallRepresentation({ maxDimension: 5, maxRows: 12 }), (input) => {
    const conversion = convert(input);
    expect(inputAdjacency(convert(conversion.output))).toEqual(outputAdjacency(conversion));
  });
});

test('the essential and linear rows give the same polyhedron, and each essential row is needed', () => {
  holds(anySmallRepresentation(), (input) => {
    const conversion = convert(input);
    const { linear, essential, repeats } = inputRoles(conversion);
    const from = (rows) => convert(selectRows(input, [...linear, ...rows])).output;
    if (input.rows.length === 0 || (input.kind === 'V' && input.rows.every((row) => row[0].num === 0n)))
      return;
    expect(from(essential)).toEqual(conversion.output);
    for (const row of essential.filter((row) => input.kind === 'H' || input.rows[row][0].num === 0n)) {
      expect(from(essential.filter((other) => other !== row))).not.toEqual(conversion.output);
    }
    for (const [later, first] of repeats) {
      expect(later).toBeGreaterThan(first);
      expect(from(essential.map((row) => (row === first ? later : row)))).toEqual(conversion.output);
    }
  });
});
