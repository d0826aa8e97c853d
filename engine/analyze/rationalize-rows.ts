import {
  bare,
  checkRepresentation,
  represented,
  type Kind,
  type Representation,
  type Represented,
} from '../model/representation.ts';
import {
  compare,
  magnitude,
  rational,
  subtract,
  ZERO,
  type Rational,
  type RationalLike,
} from '../numbers/rational.ts';
import { DEFAULT_RATIONALIZE_TOLERANCE, rationalize } from '../numbers/rationalize.ts';
import type { RowSet } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';

/** The representation that `rationalizeRows` made, the rows that changed, and by how much. */
export interface Rationalized<K extends Kind = Kind> extends Represented<K> {
  readonly changed: RowSet;
  /** How far any entry moved, of a row or of the objective. */
  readonly largestChange: Rational;
  readonly tolerance: Rational;
}

/** Replaces each entry by a simple fraction within `tolerance` of it. A point never becomes a ray. */
export function rationalizeRows<K extends Kind>(
  source: Representation<K>,
  within: RationalLike = DEFAULT_RATIONALIZE_TOLERANCE,
): Rationalized<K> {
  const { kind, objective } = checkRepresentation(source);
  const tolerance = rational(within);
  let largestChange = ZERO;
  const simplify = (vector: Vector, generator: boolean) =>
    vector.map((entry, j) => {
      const simple = rationalize(entry, tolerance);
      if (generator && j === 0 && simple.num === 0n) return entry;
      const change = magnitude(subtract(simple, entry));
      if (compare(change, largestChange) > 0) largestChange = change;
      return simple;
    });
  const rows = source.rows.map((row) => simplify(row, kind === 'V'));
  const changed = [...rows.keys()].filter((i) =>
    rows[i].some((entry, j) => compare(entry, source.rows[i][j]) !== 0),
  );
  const representation = {
    ...bare(source),
    rows,
    ...(objective && { objective: { ...objective, coefficients: simplify(objective.coefficients, false) } }),
  };
  return { ...represented(representation), changed, largestChange, tolerance };
}
