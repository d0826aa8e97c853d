import { ONE } from '../numbers/rational.ts';
import { range, type RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import type { Model } from './model.ts';
import type { HRepresentation } from './representation.ts';
import { countVariables, denseRows, sparseRows } from './sparse-rows.ts';

/**
 * The variables, from 0, that `findMissingSigns` found without a lower bound, and the rows that would give them one.
 */
export interface MissingSigns {
  readonly variables: RowSet;
  /** `x >= 0` for each. */
  readonly rows: HRepresentation;
}

/**
 * Textbooks and solvers take x >= 0 for granted, and a polyhedron does not. These are the variables that may be
 * free by that oversight: they have no lower bound of their own, and were not said to be free.
 *
 * @param direction of an unbounded program. If some variables have their bound, the others are then named only if
 *   one of them decreases along it.
 */
export function findMissingSigns(
  { representation, free = [] }: Pick<Model, 'representation' | 'free'>,
  direction?: Vector,
): MissingSigns | undefined {
  const { kind, linearity, ambientDimension } = representation;
  if (kind === 'V') return undefined;
  const linear = new Set(linearity);
  const settled = new Set(free);
  sparseRows(representation).forEach((row, index) => {
    const last = row.columns.length - 1;
    if (countVariables(row) === 1 && (row.values[last].num > 0n || linear.has(index)))
      settled.add(row.columns[last] - 1);
  });
  const variables = range(ambientDimension).filter((j) => !settled.has(j));
  if (
    variables.length === 0 ||
    (direction && settled.size > 0 && !variables.some((j) => direction[j].num < 0n))
  )
    return undefined;
  const signs = variables.map((j) => ({ columns: [j + 1], values: [ONE] }));
  const rows = denseRows(signs, ambientDimension + 1);
  return { variables, rows: { kind, ambientDimension, rows, linearity: [] } };
}
