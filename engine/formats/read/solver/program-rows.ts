import type { Relation, Term } from '../../../model/model.ts';
import { RowBuilder, toDenseRow } from '../../../model/sparse-rows.ts';
import { compare, MINUS_ONE, negate, ONE, ZERO, type Rational } from '../../../numbers/rational.ts';
import type { Choice } from '../../diagnostics.ts';
import type { Reading } from '../reader.ts';
import { Rows } from '../rows.ts';
import { quote } from '../wording.ts';
import { impliedBound, scaled, type Bound, type Program, type Variable } from './program.ts';
import { undoExport } from './undo-export.ts';

const AS_ALGEBRA: Choice = {
  title: 'Read it as algebra, where variables are free',
  options: { format: 'algebra' },
  flag: '--from algebra',
};
const NAMES_LISTED = 3;

/**
 * The model of a program: its constraints in order, then the finite bounds of each variable. `mayBeAlgebra` says
 * that the text has few marks of its dialect, so that its author may not know of the default x >= 0.
 */
export function finishProgram(program: Program, dialect: string, mayBeAlgebra = false): Reading {
  const { reader } = program;
  undoExport(program);
  const { variables, goal } = program;
  const whole = reader.piece(0, reader.text.length);
  if (variables.length === 0 && !reader.failed) reader.fail('empty', whole, 'This model has no variables.');
  addDefaultBounds(program, dialect, mayBeAlgebra);
  const constraints = program.constraints.flat();
  const bounds = variables.flatMap(finiteBounds);
  const width = variables.length + 1;
  const builder = new RowBuilder(width);
  const rowOf = (terms: readonly Term[]) => {
    for (const term of terms) builder.set(term.column, program.plus(builder.get(term.column), term));
    return builder.take();
  };
  const rows = new Rows(reader);
  for (const { terms: sum, range, ...facts } of constraints) {
    const terms = (facts.relation === '>=' ? sum : scaled(sum, MINUS_ONE)).toSorted(
      (a, b) => a.start - b.start,
    );
    rows.addSparse(rowOf(terms), width, range, facts.relation === '=', { ...facts, terms });
  }
  for (const { column, relation, value, bound } of bounds) {
    const isLower = relation === '>=';
    builder.set(0, isLower ? negate(value) : value);
    builder.set(column, isLower ? ONE : MINUS_ONE);
    const terms = isLower ? scaled(bound.terms, MINUS_ONE) : bound.terms;
    const sides = bound.sides && { sides: bound.sides };
    rows.addSparse(builder.take(), width, bound.range, relation === '=', {
      relation,
      bound: true,
      ...sides,
      terms,
    });
  }
  const reading = rows.finish('H', variables.length);
  const objective = {
    sense: goal?.sense ?? 'minimize',
    coefficients: toDenseRow(rowOf(goal?.terms ?? []), width),
  };
  const firstInteger = variables.find(({ integer }) => integer)?.integer;
  const those = (test: (variable: Variable) => unknown) =>
    variables.filter(test).map(({ column }) => column - 1);
  return {
    ...reading,
    representation: { ...reading.representation, objective },
    dialect,
    variables: variables.map(({ name }) => name),
    integers: those(({ integer }) => integer),
    binaries: those(isBinary),
    free: those(({ lower }) => !lower?.value),
    ...(firstInteger && { integerSpan: reader.span(firstInteger) }),
    ...(goal && { objectiveSpan: reader.span(goal.range) }),
    ...(goal?.name !== undefined && { objectiveName: goal.name }),
  };
}

/** A later bound may have widened it again. */
function isBinary({ binary, lower, upper }: Variable): boolean | undefined {
  return binary && lower?.value && upper?.value && lower.value.num >= 0n && compare(upper.value, ONE) <= 0;
}

function addDefaultBounds({ reader, variables }: Program, dialect: string, mayBeAlgebra: boolean): void {
  const unbounded = variables.filter(({ lower }) => !lower);
  if (unbounded.length === 0) return;
  for (const variable of unbounded) {
    const { name, upper, firstUse } = variable;
    variable.lower = impliedBound(ZERO, firstUse);
    if (!upper?.value || upper.value.num >= 0n) continue;
    const message = `${quote(name)} keeps its default lower bound of 0, so nothing meets this negative upper bound. Give it a lower bound.`;
    reader.report('warning', 'assumed', upper.range, message);
  }
  const names = unbounded.slice(0, NAMES_LISTED).map(({ name }) => quote(name));
  const more = unbounded.length > NAMES_LISTED ? ` and ${unbounded.length - NAMES_LISTED} more` : '';
  const message = `In ${dialect}, a variable with no lower bound is nonnegative, so a row >= 0 is added for ${names.join(', ')}${more}.`;
  if (mayBeAlgebra && reader.options.format === undefined)
    reader.assume(unbounded[0].firstUse, message, [AS_ALGEBRA]);
  else reader.report('note', 'assumed', unbounded[0].firstUse, message);
}

interface BoundRow {
  readonly column: number;
  readonly relation: Relation;
  readonly value: Rational;
  readonly bound: Bound;
}

function finiteBounds({ column, lower, upper }: Variable): BoundRow[] {
  const row = (relation: Relation, bound?: Bound) =>
    bound?.value ? [{ column, relation, value: bound.value, bound }] : [];
  const fixed = lower?.value && upper?.value && compare(lower.value, upper.value) === 0;
  return fixed ? row('=', upper) : [...row('>=', lower), ...row('<=', upper)];
}
