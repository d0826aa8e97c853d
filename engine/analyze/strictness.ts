import type { Model } from '../model/model.ts';
import { strictRows } from '../model/strict-rows.ts';
import type { ArithmeticOptions } from '../numbers/arithmetic.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import { findRestrictedFace } from './restricted-face.ts';

/**
 * The strict rows that keep every point of a polyhedron out of the set as it was typed, with `<` and `>`.
 * None if some point satisfies them all strictly, or if the polyhedron is itself empty.
 *
 * On the optimal face of a program, these are the reason why its optimum is approached but not attained.
 */
export function findStrictConflict(
  { representation, typedRows }: Pick<Model, 'representation' | 'typedRows'>,
  options: ArithmeticOptions = {},
): RowSet {
  const strict = strictRows({ typedRows });
  if (strict.length === 0) return [];
  const linear = new Set(representation.linearity);
  const face = findRestrictedFace(
    representation,
    { strict: strict.filter((row) => !linear.has(row)) },
    options,
  );
  if (face.exists) return strict.filter((row) => linear.has(row));
  return face.row === undefined
    ? []
    : strict.filter((row) => row === face.row || face.multipliers[row].num > 0n);
}
