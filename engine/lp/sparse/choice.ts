import type { Representation } from '../../model/representation.ts';
import { countNonzeros, sparseRows } from '../../model/sparse-rows.ts';
import type { ArithmeticOptions } from '../../numbers/arithmetic.ts';

/** Up to this many variables the dense solver is quick, whatever the rows. */
const MAX_DENSE_VARIABLES = 50;
/** It also suits rows that are mostly nonzero, up to this many variables, or with this many rows for each. */
const MAX_VARIABLES_IF_FULL = 100;
const ROWS_PER_VARIABLE = 20;
const DENSITY = 1 / 4;
/** Only the dense solver has a floating-point mode. Past this many variables, an exact answer comes sooner. */
const MAX_FLOAT_VARIABLES = 1000;

/** Whether a polyhedron is a job for the sparse solver, whose answers are always exact. */
export function suitsSparseSolver(polyhedron: Representation, { arithmetic }: ArithmeticOptions): boolean {
  const { kind, rows, ambientDimension } = polyhedron;
  if (kind !== 'H' || !(ambientDimension > MAX_DENSE_VARIABLES)) return false;
  if (arithmetic?.kind === 'float' && ambientDimension <= MAX_FLOAT_VARIABLES) return false;
  if (ambientDimension > MAX_VARIABLES_IF_FULL && rows.length < ROWS_PER_VARIABLE * ambientDimension)
    return true;
  return countNonzeros(sparseRows(polyhedron)) <= DENSITY * rows.length * ambientDimension;
}
