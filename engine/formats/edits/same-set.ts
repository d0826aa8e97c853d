import type { Model } from '../../model/model.ts';
import type { Representation } from '../../model/representation.ts';
import { sparseRows } from '../../model/sparse-rows.ts';
import { hasRow } from '../../numbers/row-sets.ts';
import { opposite, toPrimitive } from '../../numbers/vectors.ts';
import { isSameObjective } from './checked.ts';

/** Each half-space once, whatever its scale. An equation is two. */
function halfSpaces(system: Representation): Set<string> {
  return new Set(
    sparseRows(system).flatMap(({ columns, values }, row) => {
      const entries = toPrimitive(values);
      const sides = hasRow(system.linearity, row) ? [entries, opposite(entries)] : [entries];
      return sides.map((side) => `${columns.join()}:${side.join()}`);
    }),
  );
}

/**
 * Whether two H models have the same variables, integers, objective and half-spaces. Their rows may differ in order
 * and in number, since a solver's format lists bounds by variable, and makes one equation of two that meet.
 */
export function hasSameHalfSpaces(first: Model, second: Model): boolean {
  const outline = ({ representation, variables, integers }: Model) =>
    JSON.stringify([representation.kind, variables, integers]);
  if (outline(first) !== outline(second)) return false;
  const [mine, theirs] = [first, second].map(({ representation }) => halfSpaces(representation));
  return (
    isSameObjective(first.representation.objective, second.representation.objective) &&
    mine.size === theirs.size &&
    [...mine].every((key) => theirs.has(key))
  );
}
