import { MINUS_ONE, ONE, subtract, ZERO } from '../../../numbers/rational.ts';
import { range } from '../../../numbers/row-sets.ts';
import { rationalDot } from '../../../numbers/vectors.ts';
import type { Range } from '../../diagnostics.ts';
import { numberedVariables } from '../../variables.ts';
import type { Reader, Reading } from '../reader.ts';
import { negatedEntry, Rows, valueOf, type Entry, type RowFacts } from '../rows.ts';
import { readItems, type Item, type NormalizInput } from './normaliz-items.ts';
import { unitEntries, type MatrixRow } from './normaliz-matrices.ts';

const GENERATOR = /^(?:cone|integral_closure|subspace|polytope|vertices|polyhedron)$/;
const CONSTRAINT = /(?:inequalities|equations|constraints|signs|nonnegative)$/;
const INHOMOGENEOUS = /^(?:inhom_|strict_|vertices|polyhedron|polytope)/;

/** The input files of Normaliz. */
export function readNormaliz(reader: Reader): Reading {
  const input = readItems(reader);
  const { items } = input;
  const generators = items.filter(({ keyword }) => GENERATOR.test(keyword.text));
  checkCombination(reader, input, generators);
  const space = spaceOf(reader, input);
  const rows = new Rows(reader);
  if (generators.length > 0) addGenerators(reader, generators, space, rows);
  else addSystem(reader, input, space, rows);
  for (const { keyword } of items.filter(({ keyword }) => /^(?:grading|total_degree)$/.test(keyword.text))) {
    const message =
      'The grading has no effect here: the set is not cut at degree 1, as "dehomogenization" would cut it.';
    reader.report('note', 'option', keyword, message);
  }
  const kept = range(input.dimension).filter((axis) => axis !== space.dropped);
  const names = numberedVariables(input.dimension);
  const marks = only(reader, items, 'projection_coordinates')?.rows[0].entries;
  return {
    ...rows.finish(generators.length > 0 ? 'V' : 'H', kept.length),
    variables: kept.map((axis) => names[axis]),
    ...(marks && { project: kept.flatMap((axis, j) => (valueOf(marks[axis]).num === 0n ? [] : [j])) }),
  };
}

function only(reader: Reader, items: readonly Item[], type: string): Item | undefined {
  const found = items.filter(({ keyword }) => keyword.text === type);
  if (found.length > 1) reader.fail('syntax', found[1].keyword, `"${type}" is given twice. Remove one.`);
  return found.at(0);
}

function isConstraint({ keyword }: Item): boolean {
  return CONSTRAINT.test(keyword.text) && keyword.text !== 'convert_equations';
}

function checkCombination(
  reader: Reader,
  { items, heading }: NormalizInput,
  generators: readonly Item[],
): void {
  if (items.length === 0)
    reader.fail('empty', heading, 'Nothing follows the dimension. Add generators or constraints.');
  if (generators.length === 0) return;
  const [{ keyword }] = generators;
  const constraint = items.find(
    (item) => isConstraint(item) && (item.rows.length > 0 || item.keyword.text === 'nonnegative'),
  );
  if (constraint) {
    const message = `Generators mixed with constraints are not read: Normaliz intersects "${keyword.text}" with "${constraint.keyword.text}". Convert the generators first, then add the constraints.`;
    reader.fail('unsupported', constraint.keyword, message);
  }
  if (generators.every(({ rows }) => rows.length === 0))
    reader.fail('empty', keyword, `"${keyword.text}" has no rows. Give at least one generator.`);
  const other = generators.find((item) => item.keyword.text !== 'polytope');
  if (other && generators.some((item) => item.keyword.text === 'polytope')) {
    const message = `Normaliz does not combine "polytope" with "${other.keyword.text}". Use "vertices" for the points.`;
    reader.fail('syntax', other.keyword, message);
  }
}

/**
 * Where the set lives. A dehomogenization is a form that is 1 on the set. If it is a single coordinate, as it
 * is in effect for `polytope`, that coordinate is dropped.
 */
interface Space {
  readonly form?: MatrixRow;
  readonly dropped?: number;
}

function spaceOf(reader: Reader, { items, dimension }: NormalizInput): Space {
  const item = only(reader, items, 'dehomogenization');
  if (!item)
    return items.some(({ keyword }) => keyword.text === 'polytope') ? { dropped: dimension - 1 } : {};
  const rival = items.find(isInhomogeneous);
  if (rival) {
    const message = `Normaliz does not combine "dehomogenization" with this "${rival.keyword.text}", which is inhomogeneous already.`;
    reader.fail('syntax', rival.keyword, message);
  }
  const [form] = item.rows;
  const values = form.entries.map(valueOf);
  const axes = range(dimension).filter((axis) => values[axis].num !== 0n);
  const isAxis = axes.length === 1 && subtract(values[axes[0]], ONE).num === 0n;
  const message = isAxis
    ? `The set is the cone's cross-section at x${axes[0] + 1} = 1, in the other coordinates.`
    : "The set is the cone's cross-section where this form is 1.";
  reader.report('note', 'assumed', item.keyword, message);
  return { form, ...(isAxis && { dropped: axes[0] }) };
}

function isInhomogeneous({ keyword, rows }: Item): boolean {
  if (keyword.text !== 'constraints') return INHOMOGENEOUS.test(keyword.text);
  return rows.some(
    (row) => ('strict' in row && row.strict) || valueOf(row.entries.at(-1) ?? ZERO).num !== 0n,
  );
}

/** The row of the Polyhedra format whose first entry is `lead`, or else the dropped coordinate. */
function rowIn({ dropped }: Space, lead: Entry, entries: readonly Entry[]): Entry[] {
  return dropped === undefined ? [lead, ...entries] : [entries[dropped], ...entries.toSpliced(dropped, 1)];
}

function addGenerators(reader: Reader, items: readonly Item[], space: Space, into: Rows): void {
  const form = space.form?.entries.map(valueOf);
  let hasPoint = false;
  for (const { keyword, rows } of items) {
    const type = keyword.text;
    for (const row of rows) {
      const { entries } = row;
      if (type === 'polytope') into.addGenerator('point', entries, row);
      else if (type === 'vertices' || type === 'polyhedron') {
        const denominator = entries[entries.length - 1];
        if (valueOf(denominator).num < (type === 'vertices' ? 1n : 0n)) {
          const message = `The last number of a row of "${type}" is its denominator. Make it positive.`;
          reader.error('negative-lead', row, message);
        }
        into.add([denominator, ...entries.slice(0, -1)], row);
      } else {
        const level = form ? rationalDot(form, entries.map(valueOf)) : ZERO;
        if (level.num < 0n || (level.num > 0n && type === 'subspace')) {
          const message = 'The dehomogenization must not be negative on the cone, but this row makes it so.';
          reader.error('negative-lead', row, message);
        }
        hasPoint ||= level.num > 0n;
        into.add(rowIn(space, level, entries), row, type === 'subspace');
      }
    }
  }
  if (space.form && !hasPoint && !reader.failed)
    reader.fail(
      'empty',
      space.form,
      'The dehomogenization is 0 on every generator, so the set has no point.',
    );
}

function addSystem(reader: Reader, input: NormalizInput, space: Space, into: Rows): void {
  const { dimension, items, heading } = input;
  const add = (constant: Entry, normal: readonly Entry[], place: Range, linear = false, facts?: RowFacts) =>
    into.add(rowIn(space, constant, normal), place, linear, facts);
  const addSign = (axis: number, sign: bigint, constant: Entry, place: Range) => {
    const unit = unitEntries(dimension, axis);
    if (axis === space.dropped && sign > 0n) return;
    add(constant, sign > 0n ? unit : unit.map(negatedEntry), place, false, {
      relation: sign > 0n ? '>=' : '<=',
      bound: true,
    });
  };
  const addOrthant = (place: Range) => range(dimension).forEach((axis) => addSign(axis, 1n, ZERO, place));
  for (const { keyword, rows } of items.filter(isConstraint)) {
    const type = keyword.text;
    const gap = type.startsWith('strict_') ? MINUS_ONE : ZERO;
    const firstStrict = gap === ZERO ? rows.find((row) => 'strict' in row && row.strict) : keyword;
    if (firstStrict && rows.length > 0) {
      const message =
        'As in Normaliz, which counts lattice points, a strict inequality a > b is read as a >= b + 1.';
      reader.report('note', 'assumed', firstStrict, message);
    }
    if (type === 'nonnegative') addOrthant(keyword);
    for (const row of rows) {
      const { entries } = row;
      const last = entries[entries.length - 1];
      if (type.endsWith('signs'))
        signsOf(reader, row).forEach((sign, axis) => sign !== 0n && addSign(axis, sign, gap, row));
      else if ('relation' in row) {
        const { relation, sides, strict } = row;
        const constant = strict ? subtract(valueOf(last), ONE) : last;
        if (type === 'hom_constraints') add(ZERO, entries, row, relation === '=', { relation });
        else
          add(constant, entries.slice(0, -1), row, relation === '=', {
            relation,
            ...(sides && !strict && { sides }),
          });
      } else if (type.startsWith('inhom_')) add(last, entries.slice(0, -1), row, type.endsWith('equations'));
      else add(gap, entries, row, type === 'equations');
    }
  }
  if (!items.some(liftsOrthant)) {
    const message =
      'With no inequalities or generators, Normaliz takes every variable to be nonnegative, so those rows are added. "inequalities 0" leaves them free.';
    reader.report('note', 'assumed', heading, message);
    addOrthant(heading);
  }
  if (space.form && space.dropped === undefined) add(MINUS_ONE, space.form.entries, space.form, true);
}

function signsOf(reader: Reader, row: MatrixRow): bigint[] {
  const signs = row.entries.map(valueOf);
  if (signs.some(({ num, den }) => den !== 1n || num * num > 1n))
    reader.fail('number', row, 'Each sign must be 1, -1 or 0.');
  return signs.map(({ num }) => num);
}

/** Whether an item keeps Normaliz from assuming the positive orthant. A matrix does so even with no rows. */
function liftsOrthant({ keyword, rows }: Item): boolean {
  if (keyword.text.endsWith('constraints'))
    return rows.some((row) => 'relation' in row && row.relation !== '=');
  if (keyword.text.endsWith('signs')) return rows[0].entries.some((entry) => valueOf(entry).num !== 0n);
  return /inequalities$|^(?:nonnegative|no_pos_orth_def|convert_equations)$/.test(keyword.text);
}
