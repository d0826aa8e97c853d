import { echelon, orthogonalComplement, rankOf } from '../../numbers/linear-algebra.ts';
import { dot, opposite, toPrimitive, unitVector } from '../../numbers/vectors.ts';
import { canonicalRows, emptySet } from '../canonical.ts';

function* subsets(items, size) {
  if (size === 0) return yield [];
  for (let i = 0; i + size <= items.length; i++) {
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
  }
}

/** The other representation by definition: an extreme ray is a feasible solution of D - 1 independent rows. */
export function bruteForce(input) {
  const { kind, ambientDimension, linearity } = input;
  const other = kind === 'H' ? 'V' : 'H';
  if (kind === 'V' && input.rows.length === 0) return emptySet(other, ambientDimension);
  const columns = ambientDimension + 1;
  const all = input.rows.map(toPrimitive);
  if (kind === 'H' || all.every((row) => row[0] === 0n)) all.push(unitVector(columns, 0));
  const inequalities = all.filter((_, row) => !linearity.includes(row));
  const lines = orthogonalComplement(echelon(all), columns);
  const fixed = [...linearity.map((row) => all[row]), ...lines];
  const size = columns - rankOf(fixed) - 1;
  const rays = new Map();
  for (const chosen of size < 0 ? [] : subsets(inequalities, size)) {
    const solutions = orthogonalComplement(echelon([...fixed, ...chosen]), columns);
    if (solutions.length !== 1) continue;
    for (const ray of [solutions[0], opposite(solutions[0])]) {
      if (inequalities.every((row) => dot(row, ray) >= 0n)) rays.set(ray.join(), ray);
    }
  }
  if (kind === 'H' && [...rays.values()].every((ray) => ray[0] === 0n))
    return emptySet(other, ambientDimension);
  return canonicalRows(other, ambientDimension, lines, [...rays.values()]);
}
