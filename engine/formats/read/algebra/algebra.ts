import type { TypedRow } from '../../../model/model.ts';
import { toRowSet } from '../../../numbers/row-sets.ts';
import { replaceWith, type Reader, type Reading } from '../reader.ts';
import { Rows } from '../rows.ts';
import { quote } from '../wording.ts';
import type { Context } from './context.ts';
import { checkLeads } from './doubtful-leads.ts';
import {
  checkAmounts,
  checkMagnitudes,
  checkRanges,
  checkRoundIndices,
  checkTimesSigns,
} from './doubtful-numbers.ts';
import { expandFamilies } from './families.ts';
import { withLingoBounds } from './lingo.ts';
import { addRows, toRow } from './matrix.ts';
import { resolveNames, type Columns } from './names.ts';
import type { TypedObjective } from './objective.ts';
import { open } from './open.ts';
import { noteAssignments } from './parameter-doubts.ts';
import { Statements } from './statements.ts';
import type { Typing } from './system.ts';
import type { Usage } from './usage.ts';

/** Text → tokens → statements → families written out → variables → rows. */
export function readAlgebra(reader: Reader): Reading {
  const { context, usage, declaration, dialect } = open(reader, 'algebra');
  checkMagnitudes(context.stream);
  checkTimesSigns(context.stream);
  checkRanges(context.stream);
  if (!declaration) {
    checkRoundIndices(context.stream);
    checkAmounts(context.stream, usage);
  }
  checkLeads(context.stream, usage);
  const statements = new Statements(context, usage);
  const { objective } = statements;
  const declared = (declaration ?? statements.coordinates)?.names;
  if (reader.failed) reader.stop();
  if (context.mentions.size === 0 && statements.constraints.length === 0 && !declared && !objective)
    reader.fail('empty', reader.line(0), 'There is no constraint yet. Type one, such as x + 2y <= 4.');
  const stated = expandFamilies(context, statements, objective?.form, declared ?? []);
  if (reader.failed) reader.stop();
  const columns = resolveNames(context, stated, declared);
  if (reader.failed) reader.stop();
  const isLingo = objective?.isAssigned === true && context.stream.tokens.some(({ text }) => text === ';');
  const system = isLingo ? withLingoBounds(context, stated, columns, objective) : stated;
  reader.checkLimit('columns', columns.variables.length + 1, system.constraints.at(-1) ?? reader.line(0));
  if (objective && !declared) checkLoneWord(context, usage, objective, system.constraints.length);
  const named = context.parameters?.finish(context, columns.variables);
  noteAssignments(context.stream);
  const rows = new Rows(reader);
  context.stream.release();
  // Each statement is let go as soon as it has its rows.
  const waiting = system.constraints.splice(0).reverse();
  for (let next; (next = waiting.pop());) addRows(context, columns, next, rows);
  if (objective) checkObjectiveName(context, objective, columns);
  const variablesWhere = (test: (typing: Typing) => unknown) =>
    toRowSet(
      system.typings
        .filter(test)
        .flatMap(({ names }) => names.map((name) => (columns.columnOf.get(name) ?? 0) - 1)),
    );
  const integerTyping = system.typings.find(({ integer }) => integer);
  const reading = rows.finish('H', columns.variables.length);
  return withObjective(context, columns, objective, {
    ...reading,
    ...named,
    ...(!declared && { appearance: orderOfAppearance(columns, objective, reading.typedRows ?? []) }),
    variables: columns.variables,
    integers: variablesWhere(({ integer }) => integer),
    binaries: variablesWhere(({ binary }) => binary),
    free: variablesWhere(({ free }) => free),
    ...(integerTyping && { integerSpan: reader.span(integerTyping) }),
    ...(declaration && { variablesSpan: reader.span(declaration) }),
    ...((isLingo || dialect) && { dialect: isLingo ? 'LINGO' : dialect }),
  });
}

export function withObjective(
  context: Context,
  columns: Columns,
  typed: TypedObjective | undefined,
  reading: Reading,
): Reading {
  if (!typed) return reading;
  const objective = { sense: typed.sense, coefficients: toRow(context, columns, typed.form.parts) };
  return {
    ...reading,
    representation: { ...reading.representation, objective },
    objectiveSpan: context.stream.reader.span(typed),
    objectiveOrder: variablesOf(columns, typed),
    ...(typed.name !== undefined && { objectiveName: typed.name }),
  };
}

/** From 0, each once, as typed. */
function variablesOf({ columnOf }: Columns, { form }: TypedObjective): number[] {
  const typed = form.parts.map(({ name }) => (columnOf.get(name) ?? 0) - 1);
  return [...new Set(typed)].filter((variable) => variable >= 0);
}

function orderOfAppearance(
  columns: Columns,
  objective: TypedObjective | undefined,
  typedRows: readonly TypedRow[],
): number[] {
  const seen = new Set(objective && variablesOf(columns, objective));
  for (const { terms } of typedRows) {
    if (seen.size === columns.variables.length) break;
    for (const { column } of terms) if (column > 0) seen.add(column - 1);
  }
  columns.variables.forEach((_, variable) => seen.add(variable));
  return [...seen];
}

/** In "Maximize profit", with no row that mentions it, the word describes an objective that is somewhere else. */
function checkLoneWord(context: Context, usage: Usage, { form }: TypedObjective, rows: number): void {
  const token = form.parts.length === 1 ? context.mentions.get(form.parts[0].name) : undefined;
  if (
    rows === 0 ||
    token?.type !== 'name' ||
    !/^\p{L}{2,}$/u.test(token.text) ||
    !usage.isUsedOnce(token.text) ||
    form.parts[0].end > form.parts[0].start
  )
    return;
  const message = `The objective is ${quote(token.text)}, which no row mentions. Write its expression here, as in "maximize 3x + 2y".`;
  context.stream.reader.error('objective', token, message);
}

/** In `max z = 3x + 2y` with a row `z <= 10`, z is either the objective's value or a third coordinate. */
function checkObjectiveName(context: Context, objective: TypedObjective, { columnOf }: Columns): void {
  const { equated, form } = objective;
  if (!equated || !context.mentions.has(equated.name) || !columnOf.has(equated.name)) return;
  if (
    form.parts.some(({ name }) => name === equated.name) ||
    context.mentions.get(equated.name)?.type === 'quoted'
  )
    return;
  const { reader } = context.stream;
  const typed = reader.original.slice(equated.start, equated.end);
  reader.error(
    'ambiguous',
    equated,
    `${quote(equated.name)} names the objective, and is also a variable of the rows. Give the objective another name, or make this line an equation.`,
    replaceWith(
      `The rows' ${equated.name} is the objective's value`,
      equated,
      `${equated.name}${reader.newline}${typed}`,
    ),
    replaceWith(`The rows' ${equated.name} is another variable`, equated, ''),
  );
}
