import { Option, type Command } from 'commander';
import {
  canonicalize,
  canonicalizeLinearity,
  checkLinearity,
  checkRedundancy,
  checkStrongRedundancy,
  classifyRows,
  explainRow,
  findInfeasibleSubset,
  findLinearity,
  removeRedundancy,
  type Implication,
  type RowRole,
} from '../../../engine/index.ts';
import { wholeNumber } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { fromOne, representationJson } from '../../json.ts';
import { answerWith, rowNumbers, type Answer, type Question } from './question.ts';

const HALVES = { linearity: canonicalizeLinearity, redundancy: removeRedundancy };

export function registerRows(program: Command, io: Io): void {
  const oneRow = () =>
    new Option('--row <number>', 'test just this row, and give the evidence').argParser(wholeNumber(1));

  const redundancy = inputCommand(program, 'redundancy', 'say which rows are needed, redundant or repeated')
    .addOption(oneRow())
    .option('--strong', 'with --row: test for strong redundancy')
    .addOption(new Option('--explain', 'give the evidence for every row').conflicts('row'));
  answerWith<{ row?: number; strong?: boolean; explain?: boolean }>(redundancy, io, (question, flags) => {
    if (flags.row !== undefined)
      return (flags.strong ? strongVerdict : verdict)(question, question.rowIndex(flags.row));
    if (flags.strong)
      throw usageError('--strong needs --row. The list of all rows already marks the strongly redundant.');
    return allRoles(question, flags.explain);
  });

  const linearity = inputCommand(
    program,
    'linearity',
    'find the rows that are forced to be equations, or lines',
  );
  answerWith<{ row?: number }>(linearity.addOption(oneRow()), io, (question, { row }) =>
    row === undefined ? allLinearity(question) : linearityVerdict(question, question.rowIndex(row)),
  );

  const conflict = inputCommand(program, 'conflict', 'find a few rows that make the set empty');
  answerWith(conflict, io, (question) => {
    const found = findInfeasibleSubset(question.polyhedron, question.options);
    return found.empty
      ? question.empty(found.conflict)
      : { json: () => found, text: () => ['Not empty: no rows conflict.'] };
  });

  const half = new Option('--only <half>', "do one half, and keep the input's own rows").choices(
    Object.keys(HALVES),
  );
  const canonical = inputCommand(
    program,
    'canonicalize',
    'write the same kind of representation, minimal and unique',
  );
  answerWith<{ only?: keyof typeof HALVES }>(canonical.addOption(half), io, (question, { only }) => {
    const result = (only ? HALVES[only] : canonicalize)(question.polyhedron, question.options);
    return {
      json: () => ({
        ...representationJson(result.representation, question.variables),
        ...(result.empty ? question.empty(result.conflict).json() : { empty: false }),
        implicit: fromOne(result.implicit),
        redundant: fromOne(result.redundant),
        positions: result.positions.map((place) => (place === null ? null : place + 1)),
      }),
      text: () => question.file(result.representation),
    };
  });
}

function allRoles(question: Question, explain = false): Answer {
  const { polyhedron, variables, options } = question;
  const found = classifyRows(polyhedron, options);
  if (found.empty) return question.empty(found.conflict);
  const explanation = (row: number) => (explain ? explainRow(polyhedron, found, row, variables) : undefined);
  const label = (role: RowRole) =>
    role.role === 'duplicate' ? `duplicate of row ${role.of + 1}` : role.role.replace('-', ' ');
  return {
    json: () => ({
      empty: false,
      removable: fromOne(found.removable),
      roles: found.roles.map((role, row) => ({
        ...role,
        ...('of' in role && { of: role.of + 1 }),
        ...explanation(row),
      })),
    }),
    text: () => [
      `Removable rows (${found.removable.length} of ${found.roles.length}): ${rowNumbers(found.removable)}`,
      ...found.roles.flatMap((role, row) => {
        const reason = explanation(row)?.reason;
        if (!reason && (role.role === 'needed' || role.role === 'linearity')) return [];
        return [`${question.row(row)}  [${label(role)}]`, ...(reason ? [`  ${reason}`] : [])];
      }),
    ],
  };
}

function implication(question: Question, row: number, found: Implication): string {
  const sum = question.sum(found.multipliers);
  if (found.proof === 'contradiction') return `${sum} gives 0 <= -1 without it`;
  const spare = found.spare.num > 0n ? `, with ${question.number(found.spare)} to spare` : '';
  const reverse = found.reverse ? `, and -row ${row + 1} = ${question.sum(found.reverse)}` : '';
  return `row ${row + 1} = ${sum}${spare}${reverse}`;
}

function rowAnswer(question: Question, row: number, found: object, sentence: string): Answer {
  return { json: () => ({ row: row + 1, ...found }), text: () => [question.row(row), sentence] };
}

function verdict(question: Question, row: number): Answer {
  const found = checkRedundancy(question.polyhedron, row, question.options);
  const sentence = found.redundant
    ? `Redundant: ${implication(question, row, found)}.`
    : `Needed: ${question.witness(found)} fits every row but this one.`;
  return rowAnswer(question, row, found, sentence);
}

function strongVerdict(question: Question, row: number): Answer {
  const found = checkStrongRedundancy(question.polyhedron, row, question.options);
  if (found.stronglyRedundant)
    return rowAnswer(question, row, found, `Strongly redundant: ${implication(question, row, found)}.`);
  const cause =
    found.proof === 'linearity'
      ? 'it is a linearity row'
      : `it is tight or violated on ${question.witness(found)}`;
  return rowAnswer(question, row, found, `Not strongly redundant: ${cause}.`);
}

function linearityVerdict(question: Question, row: number): Answer {
  const found = checkLinearity(question.polyhedron, row, question.options);
  if (!found.linear)
    return rowAnswer(question, row, found, `Not linear: it is strict on ${question.witness(found)}.`);
  const sum = question.sum(found.multipliers);
  const cause =
    found.proof === 'contradiction'
      ? `the set is empty, since ${sum} gives 0 <= -1`
      : `-row ${row + 1} = ${sum}`;
  return rowAnswer(
    question,
    row,
    found,
    `Linear: ${question.polyhedron.linearity.includes(row) ? 'it is stated so' : cause}.`,
  );
}

function allLinearity(question: Question): Answer {
  const found = findLinearity(question.polyhedron, question.options);
  if (found.empty) return question.empty(found.conflict);
  return {
    json: () => ({ ...found, implicit: fromOne(found.implicit), basis: fromOne(found.basis) }),
    text: () => [
      `implicit: ${rowNumbers(found.implicit)}`,
      `basis: ${rowNumbers(found.basis)}`,
      ...found.dependencies.map((multipliers) => `because: ${question.sum(multipliers)} = 0`),
    ],
  };
}
