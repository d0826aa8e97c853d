import type { Model, Relation, TypedRow } from '../model/model.ts';
import { checkRowIndex, type Objective } from '../model/representation.ts';
import { compactRow } from '../model/sparse-rows.ts';
import { constantTerm, sparseRow } from '../model/sparse-rows.ts';
import { add, MINUS_ONE, negate, ZERO, type Rational } from '../numbers/rational.ts';
import { constraintFacing, constraintOf, objectiveText, rowText, type Notation } from './describe-row.ts';

/** A strict row has `<` or `>`. */
export function relationAsTyped(relation: Relation, typed?: TypedRow): Relation | '<' | '>' {
  return typed?.strict && relation !== '=' ? (relation === '<=' ? '<' : '>') : relation;
}

/**
 * Whether the row `b + a.x >= 0` was typed as `-a.x <= b`, once its variables are gathered on the left.
 * Where they are all on the right, the sides change places: `1 <= x` is `x >= 1`, and not `-x <= -1`.
 */
export function isTypedAsUpper({ relation, sides, terms }: TypedRow): boolean {
  const variables = terms.filter(({ column }) => column > 0);
  const isOnRight =
    sides !== undefined &&
    variables.length > 0 &&
    variables.every(({ start, end }) => start >= sides[1].start && end <= sides[1].end);
  return (relation !== '>=') !== isOnRight;
}

/** The notation with these variables ahead of the others. */
function startingWith(first: readonly number[], notation: Notation): Notation {
  return { ...notation, order: [...new Set([...first, ...(notation.order ?? notation.names.keys())])] };
}

export interface TypedConstraint {
  readonly left: string;
  readonly relation: Relation | '<' | '>';
  readonly right: string;
}

/** An H row of the input, unscaled: its terms in the order typed, gathered on the left, and its own relation. */
export function constraintAsTyped(
  { representation, typedRows }: Pick<Model, 'representation' | 'typedRows'>,
  row: number,
  notation: Notation,
): TypedConstraint {
  const { entries, used } = compactRow(representation, row);
  const places = new Map(used.map((j, place) => [j, place]));
  const among = (variables: readonly number[]) =>
    variables.filter((j) => places.has(j)).flatMap((j) => places.get(j) ?? []);
  const names = used.map((j) => notation.names[j]);
  const compact = { ...notation, names, order: notation.order && among(notation.order) };
  const linear = representation.linearity.includes(row);
  const typed = typedRows.at(row);
  if (!typed?.relation) return constraintOf(entries, linear, compact);
  const variables = among(typed.terms.map(({ column }) => column - 1));
  const constraint = constraintFacing(
    isTypedAsUpper(typed),
    entries,
    linear,
    startingWith(variables, compact),
  );
  return { ...constraint, relation: relationAsTyped(constraint.relation, typed) };
}

/** The right side of that constraint, once `shift` has been added to the row's constant term. */
export function rightSideAsTyped(
  { representation, typedRows }: Pick<Model, 'representation' | 'typedRows'>,
  row: number,
  shift = ZERO,
): Rational {
  const entries = sparseRow(representation, row);
  const typed = typedRows.at(row);
  const leading = entries.values.find((_, k) => entries.columns[k] > 0) ?? MINUS_ONE;
  const constant = add(constantTerm(entries), shift);
  return (typed?.relation ? isTypedAsUpper(typed) : leading.num < 0n) ? constant : negate(constant);
}

/** A row of the input, without its name: `2 oats + milk > 4`, or `point (1, 2)`. */
export function rowAsTyped(
  model: Pick<Model, 'representation' | 'typedRows'>,
  row: number,
  notation: Notation,
): string {
  const { representation } = model;
  checkRowIndex(representation, row);
  if (representation.kind === 'V')
    return rowText('V', representation.rows[row], representation.linearity.includes(row), notation);
  const { left, relation, right } = constraintAsTyped(model, row, notation);
  return `${left} ${relation} ${right}`;
}

/** `minimize 0.6 oats + 0.35 milk`, with the terms in the order of the model's own objective. */
export function objectiveAsTyped(
  { objectiveOrder = [] }: Pick<Model, 'objectiveOrder'>,
  objective: Objective,
  notation: Notation,
): string {
  return objectiveText(objective, startingWith(objectiveOrder, notation));
}
