import type { Representation } from '../model/representation.ts';
import { add, multiply, rational, type RationalLike } from '../numbers/rational.ts';
import { complement } from '../numbers/row-sets.ts';
import {
  checkVariables,
  finish,
  inKind,
  keepColumns,
  type Construction,
  type ConstructionOptions,
} from './construction.ts';

/** A variable, and the value that `slice` gives it. */
export interface FixedVariable {
  /** From 0. */
  readonly variable: number;
  readonly value: RationalLike;
}

/**
 * The part of a polyhedron where some variables have given values, in the coordinates that remain. With
 * `minimal: false`, row i of the result is row i of H input with those values put in.
 */
export function slice(
  source: Representation,
  fixed: readonly FixedVariable[],
  options: ConstructionOptions = {},
): Construction<'H'> {
  const variables = fixed.map(({ variable }) => variable);
  checkVariables(source, variables);
  const values = fixed.map(({ value }) => rational(value));
  const system = inKind('H', source, options);
  const rows = system.rows.map((row) =>
    row.with(
      0,
      variables.reduce((sum, variable, i) => add(sum, multiply(row[variable + 1], values[i])), row[0]),
    ),
  );
  return finish(keepColumns({ ...system, rows }, complement(variables, source.ambientDimension)), options);
}
