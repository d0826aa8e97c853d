import { Option, type Command } from 'commander';
import {
  canonicalize,
  convert,
  FacetryError,
  findMissingSigns,
  findRunaway,
  findStrictConflict,
  LP_METHODS,
  optimalFace,
  solveLp,
  type LpMethod,
  type LpSolution,
  type Runaway,
  type Vector,
} from '../../../engine/index.ts';
import { addLimitFlags, wholeNumber } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { fromOne, representationJson } from '../../json.ts';
import type { NamedWords, Words } from '../../words.ts';
import { integerAnswer, type IntegerFlags } from './integer-program.ts';
import {
  nonnegativeOption,
  objectiveOf,
  objectiveOptions,
  withSigns,
  type ObjectiveFlags,
} from './objective.ts';
import { answerWith, type Answer, type Question, type QuestionFlags } from './question.ts';
import { runawayJson, runawayLines } from './runaway.ts';

interface LpFlags extends ObjectiveFlags, IntegerFlags {
  readonly method: LpMethod;
  readonly face?: boolean;
  readonly relax?: boolean;
  readonly nonnegative?: boolean;
}

const MAX_NAMED = 6;

function lpOptions(): Option[] {
  return [
    ...objectiveOptions(),
    new Option('--method <method>', 'the pivoting method').choices(LP_METHODS).default('dual-simplex'),
    new Option('--exact-pivots', 'use no floating point, even to find the basis').conflicts([
      'float',
      'tolerance',
    ]),
    new Option('--relax', 'solve the linear relaxation of an integer program'),
    nonnegativeOption(),
    new Option('--face', 'also give all the optimal points, by equations and by generators'),
    new Option('--max-nodes <count>', 'the most nodes of branch and bound (default: 100000)')
      .argParser(wholeNumber(1))
      .helpGroup('Limits:'),
  ];
}

export function registerLp(program: Command, io: Io): void {
  const command = inputCommand(
    program,
    'lp',
    'solve a linear program, with a proof of the outcome, or an integer one',
  );
  for (const option of lpOptions()) command.addOption(option);
  answerWith<LpFlags>(addLimitFlags(command), io, (question, flags) => solve(question, flags, io), {
    integers: ({ relax }) => ({ solves: !relax }),
    prepare: (model, { nonnegative }) => (nonnegative ? withSigns(model) : model),
  });
}

function solve(question: Question, flags: LpFlags & QuestionFlags, io: Io): Answer {
  const { model, polyhedron, variables, options } = question;
  const { method, exactPivots } = flags;
  const objective = objectiveOf(question, flags);
  if (model.integers.length > 0 && !flags.relax) {
    const linearOnly = flags.float
      ? '--float'
      : flags.face
        ? '--face'
        : method === 'criss-cross' && '--method';
    if (linearOnly)
      throw usageError(
        `${linearOnly} is for linear programs, and this is an integer program. Leave it out, or add --relax.`,
      );
    return integerAnswer(question, objective, flags);
  }
  const solution = solveLp(polyhedron, { ...options, objective, method, exactPivots });
  const face = flags.face && solution.status === 'optimal' ? faceOf(question, solution) : undefined;
  const unattained = solution.status === 'optimal' && !isAttained(question, solution);
  if (solution.status === 'unbounded' && !flags.quiet) noteMissingSigns(question, solution.direction, io);
  const runaway = runawayOf(question, solution);
  const objectiveName = objective === polyhedron.objective ? model.objectiveName : undefined;
  const contradiction = solution.status === 'infeasible' &&
    polyhedron.kind === 'H' && {
      sequel: (names: NamedWords) => question.contradictionSequel(names, solution.multipliers),
    };
  return {
    json: () => ({
      ...solution,
      ...(unattained && { attained: false }),
      basis: fromOne(solution.basis),
      face: face && {
        ...face,
        inequalities: representationJson(face.inequalities, variables),
        generators: representationJson(face.generators, variables),
      },
      objectiveName,
      runaway: runaway && runawayJson(runaway),
    }),
    text: (words) => [
      words.objective(objective),
      ...outcomeLines(question, solution, words, words.objectiveName(objective)),
      ...(unattained ? ['not attained: every optimal point breaks a strict inequality'] : []),
      `basis: ${words.rows(solution.basis)}`,
      `pivots: ${pivotSummary(solution)}`,
      ...(face ? [faceLines(face, words).join('\n')] : []),
      ...(runaway ? runawayLines(runaway, variables) : []),
    ],
    ...contradiction,
  };
}

/** The answer is whole without it, so a limit only leaves it out. */
function runawayOf(
  { polyhedron, options }: Question,
  { status, objective, arithmetic }: LpSolution,
): Runaway | undefined {
  if (status !== 'unbounded' || polyhedron.kind === 'V' || arithmetic.kind === 'float') return undefined;
  try {
    return findRunaway(polyhedron, { ...options, objective });
  } catch (error) {
    if (error instanceof FacetryError && error.code === 'limit') return undefined;
    throw error;
  }
}

function noteMissingSigns({ model }: Question, direction: Vector, io: Io): void {
  const names = findMissingSigns(model, direction)?.variables.map((j) => model.variables[j]);
  if (!names) return;
  const listed = names.length > MAX_NAMED ? `${names.length} of them` : names.join(', ');
  io.err(
    `facetry: note: Variables are free here: no row keeps ${listed} from being negative. To add x >= 0 for each, pass --nonnegative.\n`,
  );
}

function isAttained({ model, polyhedron, options }: Question, solution: LpSolution): boolean {
  if (!model.typedRows.some(({ strict }) => strict)) return true;
  return (
    findStrictConflict({ ...model, representation: optimalFace(polyhedron, solution) }, options).length === 0
  );
}

function faceOf({ polyhedron, options }: Question, solution: LpSolution) {
  const own = {
    ...canonicalize(optimalFace(polyhedron, solution), options).representation,
    objective: undefined,
  };
  const { output, shape } = convert(own, options);
  const [inequalities, generators] = own.kind === 'H' ? [own, output] : [output, own];
  return { dimension: shape.dimension, inequalities, generators };
}

function faceLines(
  { dimension, inequalities, generators }: ReturnType<typeof faceOf>,
  words: Words,
): string[] {
  const rows = [inequalities, generators].flatMap(({ kind, rows, linearity }) =>
    rows.map((row, index) => `  ${words.derivedRow(kind, row, linearity.includes(index))}`),
  );
  return [`optimal face, of dimension ${dimension}:`, ...rows];
}

function outcomeLines(question: Question, solution: LpSolution, words: Words, objective: string): string[] {
  const overRows = question.polyhedron.kind === 'H';
  if (solution.status === 'infeasible') {
    return [
      'status: infeasible',
      `proof: ${overRows ? words.contradiction(solution.multipliers) : 'there are no generators'}`,
    ];
  }
  const point = words.pointLine('point:', solution.point);
  if (solution.status === 'unbounded')
    return ['status: unbounded', point, words.pointLine('direction:', solution.direction)];
  const value = words.number(solution.value);
  const bound = `${objective} = ${value} ${solution.objective.sense === 'maximize' ? '-' : '+'} (${words.sum(solution.multipliers)})`;
  return [
    'status: optimal',
    `value: ${value}`,
    point,
    `proof: ${overRows ? bound : 'no generator does better'}`,
  ];
}

function pivotSummary({ pivots }: LpSolution): string {
  const phases = [
    [pivots.setup, 'to set up'],
    [pivots.phaseOne, 'in phase one'],
    [pivots.phaseTwo, 'in phase two'],
    [pivots.crissCross, 'criss-cross'],
    [pivots.repair, 'to repair the floating-point basis'],
  ] as const;
  return phases.flatMap(([count, phase]) => (count > 0 ? [`${count} ${phase}`] : [])).join(', ') || 'none';
}
