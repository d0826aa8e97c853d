import { Option, type Command } from 'commander';
import {
  createWording,
  dualProgram,
  FacetryError,
  optimumCurve,
  sensitivity,
  writeDual,
  type CostOrRightSide,
  type ParsedDocument,
} from '../../../engine/index.ts';
import { addLimitFlags, variableList } from '../../flags.ts';
import { inputCommand } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { fromOne, relaxationLabel, representationJson } from '../../json.ts';
import { NamedWords } from '../../words.ts';
import {
  nonnegativeOption,
  objectiveOf,
  objectiveOptions,
  withSigns,
  type ObjectiveFlags,
} from './objective.ts';
import { answerWith, type Answer, type Question } from './question.ts';
import { curveLines, reportLines } from './sensitivity-lines.ts';

interface ProgramFlags extends ObjectiveFlags {
  readonly relax?: boolean;
  readonly nonnegative?: boolean;
}

interface SensitivityFlags extends ProgramFlags {
  readonly cost?: string;
  readonly rhs?: string;
}

function programCommand(program: Command, name: string, summary: string): Command {
  const command = inputCommand(program, name, summary);
  for (const option of [...objectiveOptions(), nonnegativeOption()]) command.addOption(option);
  return command.option('--relax', 'answer for the linear relaxation of an integer program');
}

/** @param lacks what an integer program does not have */
function reading(lacks: string) {
  const refusal = `An integer program has no ${lacks}. Pass --relax to answer for its linear relaxation.`;
  return {
    integers: ({ relax }: ProgramFlags) => (relax ? {} : { refusal }),
    prepare: (model: ParsedDocument, { nonnegative }: ProgramFlags) =>
      nonnegative ? withSigns(model) : model,
  };
}

export function registerDuality(program: Command, io: Io): void {
  const dual = programCommand(program, 'dual', 'write the dual of a linear program');
  answerWith<ProgramFlags>(dual, io, dualAnswer, reading('dual'));

  const ranging = programCommand(program, 'sensitivity', 'reduced costs, shadow prices and their ranges')
    .addOption(
      new Option('--cost <variable>', 'give the optimum as a function of this cost').conflicts('rhs'),
    )
    .option('--rhs <row>', 'likewise for the right side of a row, by its name or number');
  answerWith<SensitivityFlags>(addLimitFlags(ranging), io, sensitivityAnswer, reading('shadow prices'));
}

function dualAnswer(question: Question, flags: ProgramFlags): Answer {
  const { model, decimals } = question;
  const objective = objectiveOf(question, flags);
  const comments = relaxationLabel(model).map((label) => `# dual of the ${label}\n`);
  return {
    json: () => {
      const { model: dual, primalRows, primalVariables } = dualProgram(model, { objective });
      return {
        dual: representationJson(dual.representation, dual.variables),
        primalRows: fromOne(primalRows),
        primalVariables: fromOne(primalVariables),
        text: writeDual(model, { objective }),
      };
    },
    text: { file: () => comments.join('') + writeDual(model, { objective, decimals }) },
  };
}

function chosenNumber(question: Question, { cost, rhs }: SensitivityFlags): CostOrRightSide | undefined {
  if (cost !== undefined) {
    const variables = variableList(cost, question.variables);
    if (variables.length !== 1) throw usageError('--cost takes one variable.');
    return { kind: 'cost', variable: variables[0] };
  }
  if (rhs === undefined) return undefined;
  if (/^[1-9]\d*$/.test(rhs)) return { kind: 'rhs', row: question.rowIndex(Number(rhs)) };
  const { rowName } = createWording(question.model);
  const rows = [...question.polyhedron.rows.keys()];
  const row = rows.find((index) => rowName(index) === rhs);
  if (row !== undefined) return { kind: 'rhs', row };
  const sharing = rows.filter((index) => question.model.typedRows.at(index)?.name === rhs);
  const choices = sharing.map((index) => `"${rowName(index)}"`).join(' or ');
  throw new FacetryError(
    'row-index',
    choices ? `Several rows are named "${rhs}". Give ${choices}.` : `There is no row "${rhs}".`,
  );
}

function sensitivityAnswer(question: Question, flags: SensitivityFlags): Answer {
  const { model, variables } = question;
  const objective = objectiveOf(question, flags);
  const options = { ...question.options, objective };
  const words = new NamedWords(model, question);
  // No program reads these lines by number, so they are given once, by name.
  const once = (json: object, lines: () => string[]): Answer => ({
    json: () => json,
    text: () => [words.objective(objective), ...lines()],
    sequel: () => [],
  });

  const number = chosenNumber(question, flags);
  if (number) {
    const curve = optimumCurve(model, number, options);
    const [fields, subject] =
      number.kind === 'cost'
        ? [{ variable: variables[number.variable] }, `the cost of ${variables[number.variable]}`]
        : [{ row: number.row + 1 }, `the right side of ${words.label(number.row)}`];
    return once({ ...fields, ...curve }, () => curveLines(curve, subject, words));
  }
  const report = sensitivity(model, options);
  if (report.status !== 'optimal') {
    return once({ ...report, variables: [], rows: [] }, () => [
      `status: ${report.status}`,
      'Without an optimum there are no prices or ranges. "facetry lp" gives the proof.',
    ]);
  }
  const rows = report.rows.map((item) => ({ ...item, row: item.row + 1 }));
  return once({ ...report, rows }, () => reportLines(report, model, words));
}
