import type { Term, TypedRow } from '../../../model/model.ts';
import { RowBuilder, toDenseRow, type SparseRow } from '../../../model/sparse-rows.ts';
import { add, MINUS_ONE, negate, ONE, ZERO, type Rational } from '../../../numbers/rational.ts';
import type { Rows } from '../rows.ts';
import { between } from '../source.ts';
import type { Context } from './context.ts';
import { linearPieces, scaled, times, type Maximum, type Part } from './forms.ts';
import type { Columns } from './names.ts';
import type { Comparison, Constraint } from './system.ts';

const builders = new WeakMap<Columns, RowBuilder>();

function sumOf(context: Context, columns: Columns, parts: readonly Part[]): SparseRow {
  let builder = builders.get(columns);
  if (!builder) builders.set(columns, (builder = new RowBuilder(columns.variables.length + 1)));
  for (const { name, value, scale } of parts) {
    const column = columns.columnOf.get(name) ?? 0;
    const sum = builder.get(column);
    const entry = times(value, scale);
    builder.set(column, sum === ZERO ? entry : context.checked(add(sum, entry)));
  }
  return builder.take();
}

/** `(c0, c1, .., cd)` of a sum of parts. */
export function toRow(context: Context, columns: Columns, parts: readonly Part[]): Rational[] {
  return toDenseRow(sumOf(context, columns, parts), columns.variables.length + 1);
}

/** One row for each comparison, or for each linear piece of one with absolute values. */
export function addRows(context: Context, columns: Columns, constraint: Constraint, into: Rows): void {
  for (const comparison of constraint.comparisons) {
    for (const parts of piecesOf(context, comparison)) {
      if (constraint.comparisons.length > 1) context.spend(parts.length, constraint);
      const typed = typedRow(comparison, constraint, parts, columns);
      const row = sumOf(context, columns, parts);
      into.addSparse(row, columns.variables.length + 1, constraint, comparison.relation === '=', typed);
    }
  }
}

/** The bounds of a domain such as `x ∈ [0, 1]` have no sides, and so no terms. */
function typedRow(
  { left, relation, strict, right }: Comparison,
  { name }: Constraint,
  parts: readonly Part[],
  { columnOf }: Columns,
): TypedRow {
  const toTerm = ({ start, end, name, value, scale }: Part): Term => ({
    start,
    end,
    column: columnOf.get(name) ?? 0,
    value,
    scale,
  });
  const typed: TypedRow =
    left.end > left.start
      ? { relation, sides: [between(left, left), between(right, right)], terms: parts.map(toTerm) }
      : { relation, terms: [] };
  return strict || name !== undefined
    ? { ...typed, ...(name !== undefined && { name }), ...(strict && { strict }) }
    : typed;
}

const negated = (parts: readonly Part[]) =>
  parts.map(({ start, end, name, value, scale }) => ({
    start,
    end,
    name,
    value,
    scale: scale === ONE ? MINUS_ONE : negate(scale),
  }));

/** `lesser - greater <= 0` holds when it does for each linear function of which that is the maximum. */
function piecesOf(context: Context, { left, relation, right }: Comparison): (readonly Part[])[] {
  const { stream } = context;
  const [a, b] = [left.form, right.form];
  if (a.maxima.length + b.maxima.length === 0)
    return [relation === '>=' ? [...a.parts, ...negated(b.parts)] : [...negated(a.parts), ...b.parts]];
  const [first, second] = relation === '>=' ? [scaled(a, MINUS_ONE), b] : [a, scaled(b, MINUS_ONE)];
  const excess = { parts: [...first.parts, ...second.parts], maxima: [...first.maxima, ...second.maxima] };
  const notConvex = (maximum: Maximum): never => {
    const typed = stream.quoted(maximum);
    const cause =
      relation === '='
        ? 'in an equation'
        : `bounded from ${/^\\?min/i.test(stream.typed(maximum)) ? 'above' : 'below'}`;
    const message = `${typed} is ${cause}, which allows either of two cases. That set need not be convex, so it is no polyhedron. Solve each case apart.`;
    return stream.reader.fail('non-linear', maximum, message);
  };
  if (relation === '=') notConvex(excess.maxima[0]);
  const spend = (functions: number, parts: number, maximum: Maximum) => {
    stream.reader.checkLimit('expansion', functions, maximum);
    context.spend(parts, maximum);
  };
  return linearPieces(excess, ONE, { notConvex, spend }).map(negated);
}
