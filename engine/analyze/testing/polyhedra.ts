import fc from 'fast-check';
import { convert } from '../../convert/convert.ts';
import { writePolyhedra } from '../../formats/write/polyhedra.ts';
import { distorted } from '../../lp/testing/programs.ts';
import { negate, ONE, rational } from '../../numbers/rational.ts';
import { anySmallRepresentation } from '../../testing/arbitraries.ts';

/** Appends copies and negatives of some rows, which makes duplicates and implicit linearity common. */
function withEchoes(systems) {
  const echoes = fc.array(fc.tuple(fc.nat(20), fc.boolean()), { maxLength: 2 });
  return fc.tuple(systems, echoes).map(([system, picks]) => {
    if (system.rows.length === 0) return system;
    const added = picks.map(([pick, turned]) => {
      const row = system.rows[pick % system.rows.length];
      return turned && (system.kind === 'H' || row[0].num === 0n) ? row.map(negate) : row;
    });
    return { ...system, rows: [...system.rows, ...added] };
  });
}

export const tamePolyhedra = withEchoes(anySmallRepresentation());

/** One in ten is beyond the range and precision of doubles. */
export const polyhedra = fc.oneof(
  { weight: 9, arbitrary: tamePolyhedra },
  { weight: 1, arbitrary: distorted(withEchoes(anySmallRepresentation({ maxDimension: 3, maxRows: 6 }))) },
);

/**
 * Checks a law on seeded polyhedra. The law returns the cases it met, and each of `cases` must come up.
 * Set RUNS to try more inputs.
 */
export function forAll(arbitraries, law, cases = [], numRuns = 300) {
  const met = new Set();
  const property = fc.property(...arbitraries, (...values) => {
    for (const name of [law(...values)].flat()) met.add(name);
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? numRuns) });
  const missed = cases.filter((name) => !met.has(name));
  if (missed.length > 0) throw new Error(`No input was of the kind: ${missed.join(', ')}`);
}

export const minimal = (kind, polyhedron) => {
  const other = convert(polyhedron).output;
  return other.kind === kind ? other : convert(other).output;
};

/** Equal for two representations exactly when they describe one set. */
export const fingerprint = (polyhedron) =>
  writePolyhedra({ ...minimal('H', polyhedron), objective: undefined });

/** A witness as a vector to multiply rows by. */
export const vectorOf = (witness) =>
  witness.proof === 'point' ? [ONE, ...witness.point] : witness.inequality;

export const numbers = (...values) => values.map(rational);
