import { ONE } from '../numbers/rational.ts';
import { dot, toPrimitive, type Vector } from '../numbers/vectors.ts';
import type { Representation } from './representation.ts';
import { sparseRow } from './sparse-rows.ts';

/** The exact sign of b + a.x for any H row, from its nonzeros. Over one denominator, no sum needs reducing. */
export function signsAt(system: Representation, point: Vector): (row: number) => number {
  const whole = toPrimitive([ONE, ...point]);
  return (row) => {
    const { columns, values } = sparseRow(system, row);
    const product = dot(
      toPrimitive(values),
      columns.map((column) => whole[column]),
    );
    return Number(product > 0n) - Number(product < 0n);
  };
}
