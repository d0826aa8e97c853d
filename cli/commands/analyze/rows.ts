import { Option, type Command } from 'commander';
import {
  add,
  canonicalize,
  canonicalizeLinearity,
  checkLinearity,
  checkRedundancy,
  checkStrongRedundancy,
  classifyRows,
  explainRow,
  findLinearity,
  multiply,
  rational,
  removeRedundancy,
  type Implication,
  type RowExplanation,
  type RowLinearity,
  type RowRole,
} from '../../../engine/index.ts';
import { addMemoryFlag, wholeNumber } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { fromOne, representationJson } from '../../json.ts';
import { Words } from '../../words.ts';
import { registerConflict } from './conflict.ts';
import { answerWith, type Answer, type Question } from './question.ts';

const HALVES = { linearity: canonicalizeLinearity, redundancy: removeRedundancy };

export function registerRows(program: Command, io: Io): void {
  const oneRow = () =>
    new Option('--row <number>', 'test just this row, and give the evidence').argParser(wholeNumber(1));

  const redundancy = inputCommand(program, 'redundancy', 'say which rows are needed, redundant or repeated')
    .addOption(oneRow())
    .option('--strong', 'with --row: test for strong redundancy')
    .addOption(new Option('--explain', 'give the evidence for every row').conflicts('row'));
  answerWith<{ row?: number; strong?: boolean; explain?: boolean }>(
    addMemoryFlag(redundancy),
    io,
    (question, flags) => {
      if (flags.row !== undefined)
        return (flags.strong ? strongVerdict : verdict)(question, question.rowIndex(flags.row));
      if (flags.strong)
        throw usageError('--strong needs --row. The list of all rows already marks the strongly redundant.');
      return allRoles(question, flags.explain);
    },
  );

  const linearity = inputCommand(
    program,
    'linearity',
    'find the rows that are forced to be equations, or lines',
  );
  answerWith<{ row?: number }>(addMemoryFlag(linearity.addOption(oneRow())), io, (question, { row }) =>
    row === undefined ? allLinearity(question) : linearityVerdict(question, question.rowIndex(row)),
  );

  registerConflict(program, io);

  const half = new Option('--only <half>', "do one half, and keep the input's own rows").choices(
    Object.keys(HALVES),
  );
  const canonical = inputCommand(
    program,
    'canonicalize',
    'write the same kind of representation, minimal and unique',
  );
  answerWith<{ only?: keyof typeof HALVES }>(
    addMemoryFlag(canonical.addOption(half)),
    io,
    (question, { only }) => {
      const result = (only ? HALVES[only] : canonicalize)(question.polyhedron, question.options);
      return {
        json: () => ({
          ...representationJson(result.representation, question.variables),
          ...(result.empty ? question.empty(result.conflict).json() : { empty: false }),
          implicit: fromOne(result.implicit),
          redundant: fromOne(result.redundant),
          positions: result.positions.map((place) => (place === null ? null : place + 1)),
        }),
        text: { file: () => question.file(result.representation) },
      };
    },
  );
}

function allRoles(question: Question, explain = false): Answer {
  const { polyhedron, variables, options } = question;
  const found = classifyRows(polyhedron, options);
  if (found.empty) return question.empty(found.conflict);
  const explanations = found.roles.map((_, row) =>
    explain ? explainRow(polyhedron, found, row, variables) : undefined,
  );
  const entry = (words: Words, role: RowRole, row: number) => {
    const explanation = explanations[row];
    if (!explanation && (role.role === 'needed' || role.role === 'linearity')) return [];
    const label =
      role.role === 'duplicate' ? `duplicate of ${words.label(role.of)}` : role.role.replace('-', ' ');
    return [`${words.row(row)}  [${label}]${explanation ? `\n  ${reason(words, row, explanation)}` : ''}`];
  };
  const plain = new Words(question.model, { arithmetic: question.arithmetic });
  // The engine's own sentence stands, unless names or decimals have something to change in it.
  const reason = (words: Words, row: number, { reason, evidence }: RowExplanation) => {
    const worded = evidenceText(question, words, row, evidence);
    return worded === evidenceText(question, plain, row, evidence) ? reason : worded;
  };
  return {
    json: () => ({
      empty: false,
      removable: fromOne(found.removable),
      roles: found.roles.map((role, row) => ({
        ...role,
        ...('of' in role && { of: role.of + 1 }),
        ...explanations[row],
      })),
    }),
    text: (words) => [
      `Removable rows (${found.removable.length} of ${found.roles.length}): ${words.rows(found.removable)}`,
      ...found.roles.flatMap((role, row) => entry(words, role, row)),
    ],
  };
}

function evidenceText(
  question: Question,
  words: Words,
  row: number,
  found: RowExplanation['evidence'],
): string {
  if (found.proof === 'point' || found.proof === 'inequality')
    return `${words.witness(found)} fits the other rows that stay, but not ${words.label(row)}`;
  if ('redundant' in found) return implication(question, words, row, found);
  if (found.proof === 'contradiction') return linearityCause(words, row, found);
  const { multipliers } = words.scaled(found.multipliers.with(row, add(found.multipliers[row], rational(1))));
  const effect = question.polyhedron.kind === 'H' ? 'always holds with equality' : 'lies along a line';
  return `${words.sum(multipliers)} = 0, so ${words.label(row)} ${effect}`;
}

function implication({ polyhedron }: Question, words: Words, row: number, found: Implication): string {
  if (found.proof === 'contradiction') return `${words.contradiction(found.multipliers)} without it`;
  // The weights of a point stay as they are, to show that they add up to 1.
  const { multipliers, factor } =
    polyhedron.kind === 'H'
      ? words.scaled(found.multipliers, { wholeFactor: true })
      : { multipliers: found.multipliers, factor: rational(1) };
  const implied = words.sum(multipliers.map((_, other) => (other === row ? factor : rational(0))));
  const spare = found.spare.num > 0n ? `, with ${words.number(multiply(found.spare, factor))} to spare` : '';
  const reverse = found.reverse ? `, and -${words.label(row)} = ${words.sum(found.reverse)}` : '';
  return `${implied} = ${words.sum(multipliers)}${spare}${reverse}`;
}

function linearityCause(words: Words, row: number, found: Extract<RowLinearity, { linear: true }>): string {
  return found.proof === 'contradiction'
    ? `the set is empty, since ${words.contradiction(found.multipliers)}`
    : `-${words.label(row)} = ${words.sum(found.multipliers)}`;
}

function rowAnswer(row: number, found: object, sentence: (words: Words) => string): Answer {
  return { json: () => ({ row: row + 1, ...found }), text: (words) => [words.row(row), sentence(words)] };
}

function verdict(question: Question, row: number): Answer {
  const found = checkRedundancy(question.polyhedron, row, question.options);
  return rowAnswer(row, found, (words) =>
    found.redundant
      ? `Redundant: ${implication(question, words, row, found)}.`
      : `Needed: ${words.witness(found)} fits every row but this one.`,
  );
}

function strongVerdict(question: Question, row: number): Answer {
  const found = checkStrongRedundancy(question.polyhedron, row, question.options);
  return rowAnswer(row, found, (words) => {
    if (found.stronglyRedundant) return `Strongly redundant: ${implication(question, words, row, found)}.`;
    const cause =
      found.proof === 'linearity'
        ? 'it is a linearity row'
        : `it is tight or violated on ${words.witness(found)}`;
    return `Not strongly redundant: ${cause}.`;
  });
}

function linearityVerdict({ polyhedron, options }: Question, row: number): Answer {
  const found = checkLinearity(polyhedron, row, options);
  return rowAnswer(row, found, (words) => {
    if (!found.linear) return `Not linear: it is strict on ${words.witness(found)}.`;
    return `Linear: ${polyhedron.linearity.includes(row) ? 'it is stated so' : linearityCause(words, row, found)}.`;
  });
}

function allLinearity(question: Question): Answer {
  const found = findLinearity(question.polyhedron, question.options);
  if (found.empty) return question.empty(found.conflict);
  return {
    json: () => ({ ...found, implicit: fromOne(found.implicit), basis: fromOne(found.basis) }),
    text: (words) => [
      `implicit: ${words.rows(found.implicit)}`,
      `basis: ${words.rows(found.basis)}`,
      ...found.dependencies.map(
        (multipliers) => `because: ${words.sum(words.scaled(multipliers).multipliers)} = 0`,
      ),
    ],
  };
}
