import type { Model } from '../../../../engine/model/model.ts';
import type { Kind } from '../../../../engine/model/representation.ts';
import { ZERO } from '../../../../engine/numbers/rational.ts';
import { opposite, toPrimitive, type Vector } from '../../../../engine/numbers/vectors.ts';

/** An operand whose rows may pass into a result unchanged. */
export type Origin = Pick<Model, 'representation' | 'variables' | 'typedRows'>;

/** A row of an operand, at the scale at which it was typed, in the variables of the result. */
export interface Survivor {
  readonly row: Vector;
  readonly name?: string;
}

/** The row with its entries for the given columns of variables. One that is -1 gets 0. */
export function inColumns(row: Vector, columns: readonly number[]): Vector {
  return [row[0], ...columns.map((j) => (j < 0 ? ZERO : row[j + 1]))];
}

/**
 * Finds the operand's row that a row of a result is a multiple of. Variables are paired by name. An inequality
 * survives in any space that has the variables it uses, and a generator only in its own space.
 */
export function survivorFinder(origins: readonly Origin[], kind: Kind, variables: readonly string[]) {
  const found = new Map<string, Survivor>();
  const keyOf = (row: readonly bigint[], linear: boolean) => `${linear} ${row.join()}`;
  for (const { representation, variables: own, typedRows } of origins) {
    const columns = variables.map((name) => own.indexOf(name));
    const lost = own.flatMap((name, j) => (variables.includes(name) ? [] : j));
    if (representation.kind !== kind || (kind === 'V' && (lost.length > 0 || columns.includes(-1)))) continue;
    const linearity = new Set(representation.linearity);
    representation.rows.forEach((entries, index) => {
      if (lost.some((j) => entries[j + 1].num !== 0n)) return;
      const survivor = { row: inColumns(entries, columns), name: typedRows.at(index)?.name };
      const [whole, linear] = [toPrimitive(survivor.row), linearity.has(index)];
      for (const multiple of linear ? [whole, opposite(whole)] : [whole]) {
        const key = keyOf(multiple, linear);
        if (found.get(key)?.name === undefined) found.set(key, survivor);
      }
    });
  }
  return (row: Vector, linear: boolean) => found.get(keyOf(toPrimitive(row), linear));
}
