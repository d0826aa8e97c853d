import { Option, type Command } from 'commander';
import {
  FacetryError,
  findRanges,
  findRunaway,
  solveLp,
  type LpSolution,
  type ParsedDocument,
  type Ranges,
} from '../../../engine/index.ts';
import { addMemoryFlag, variableList } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import type { Io } from '../../io.ts';
import { fromOne } from '../../json.ts';
import type { NamedWords } from '../../words.ts';
import { objectiveOf, type ObjectiveFlags } from './objective.ts';
import { answerWith, type Answer, type Question } from './question.ts';
import { runawayJson, runawayLines } from './runaway.ts';

interface RangeFlags extends ObjectiveFlags {
  readonly optimal?: boolean;
  readonly variables?: string;
}

export function registerRanges(program: Command, io: Io): void {
  const optimal = { optimal: true };
  const command = inputCommand(
    program,
    'ranges',
    'find the least and greatest value of each variable, and the rows that never bind',
  )
    .option('--variables <variables>', 'only these, such as 1,2,3 or x,z, and no rows')
    .option('--optimal', 'over the optimal points, not over the whole set')
    .addOption(
      new Option('--maximize <objective>', 'the objective of --optimal (default: the one in the file)')
        .conflicts('minimize')
        .implies(optimal),
    )
    .addOption(new Option('--minimize <objective>', 'likewise').implies(optimal));
  answerWith<RangeFlags>(addMemoryFlag(command), io, answer, { exact: true });
}

function answer(question: Question, flags: RangeFlags): Answer {
  const { model, polyhedron, options } = question;
  const chosen = flags.variables === undefined ? undefined : variableList(flags.variables, model.variables);
  const optimum = flags.optimal ? optimumOf(question, flags) : undefined;
  const rows = chosen || polyhedron.kind === 'V' ? undefined : typedInequalities(model);
  const found = findRanges(polyhedron, { ...options, variables: chosen, rows, optimum });
  if (found.empty) return question.empty(found.conflict);
  const isUnbounded = found.ranges.some(({ low, high }) => !low || !high);
  const runaway = isUnbounded && rows && !optimum ? findRunaway(polyhedron, options) : undefined;
  return {
    json: () => ({
      empty: false,
      value: optimum?.value,
      ranges: found.ranges.map(({ variable, low, high }) => ({
        variable: variable + 1,
        name: model.variables[variable],
        low,
        high,
      })),
      forced: fromOne(found.forced),
      neverBinding: rows && found.neverBinding.map(({ row, slack }) => ({ row: row + 1, slack })),
      runaway: runaway && runawayJson(runaway),
    }),
    text: () => [],
    sequel: (names) => [
      ...(optimum
        ? [
            `over the optimal points, where ${names.objectiveName(optimum.objective)} = ${names.number(optimum.value)}:`,
          ]
        : []),
      ...table(found, model.variables, names),
      ...(rows ? neverBindingLines(found, names) : []),
      ...(runaway ? runawayLines(runaway, model.variables) : []),
    ],
  };
}

/** Nothing for an empty set, which `findRanges` then explains. */
function optimumOf(
  question: Question,
  flags: RangeFlags,
): Extract<LpSolution, { status: 'optimal' }> | undefined {
  const objective = objectiveOf(question, flags);
  const solution = solveLp(question.polyhedron, { ...question.options, objective });
  if (solution.status === 'unbounded')
    throw new FacetryError(
      'undefined',
      'The objective is unbounded, so no point is optimal. The command lp says why.',
    );
  return solution.status === 'optimal' ? { ...solution, objective } : undefined;
}

/** That a bound which nobody typed never binds is no news. */
function typedInequalities({ representation, typedRows }: ParsedDocument): number[] {
  const equations = new Set(representation.linearity);
  const isImplied = (row: number) => typedRows.at(row)?.bound && typedRows[row].terms.length === 0;
  return [...representation.rows.keys()].filter((row) => !equations.has(row) && !isImplied(row));
}

function table({ ranges, forced }: Ranges, variables: readonly string[], names: NamedWords): string[] {
  const isForced = new Set(forced);
  const width = ranges.reduce((widest, { variable }) => Math.max(widest, variables[variable].length), 0);
  return ranges.map(({ variable, low, high }) => {
    const [least, most] = [low, high].map((end) => end && names.number(end));
    const oneSided = least ? `at least ${least}` : most ? `at most ${most}` : 'any value';
    const text = isForced.has(variable)
      ? `forced to ${least}`
      : least && most
        ? `${least} to ${most}`
        : oneSided;
    return `${variables[variable].padEnd(width)}  ${text}`;
  });
}

function neverBindingLines({ neverBinding }: Ranges, names: NamedWords): string[] {
  if (neverBinding.length === 0) return ['Every inequality binds somewhere.'];
  return [
    'never binding:',
    ...neverBinding.map(
      ({ row, slack }) => `  ${names.typedRow(row)}  [slack at least ${names.number(slack)}]`,
    ),
  ];
}
