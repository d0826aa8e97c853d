import type { Command } from 'commander';
import {
  FacetryError,
  wholeMultipliers,
  type AnalysisOptions,
  type Arithmetic,
  type Conflict,
  type ParsedDocument,
  type ParsedText,
  type Representation,
  type Vector,
} from '../../../engine/index.ts';
import {
  addArithmeticFlags,
  arithmeticOf,
  DECIMALS_FLAG,
  workOptions,
  type ArithmeticFlags,
  type DecimalsFlags,
  type LimitFlags,
} from '../../flags.ts';
import { readSource, type InputFlags, type IntegerPolicy } from '../../input.ts';
import { Exit, EXIT, type Io } from '../../io.ts';
import {
  fromOne,
  JSON_FLAG,
  printJson,
  relaxationJson,
  relaxationLabel,
  type JsonFlags,
} from '../../json.ts';
import { namesJson, polyhedronText } from '../../output.ts';
import { answerLines, byName, type NamedWords, type Text } from '../../words.ts';

export type QuestionFlags = InputFlags & ArithmeticFlags & LimitFlags & JsonFlags & DecimalsFlags;

/** One answer in both forms. Only the one that is asked for is worked out. */
export interface Answer {
  readonly json: () => object;
  /** Lines for people, or a file that carries its own label of arithmetic. */
  readonly text: Text | { readonly file: () => string };
  /** What follows the lines. By default, those that the user's names change are given again by name. */
  readonly sequel?: (names: NamedWords) => readonly string[];
  /** It is about the integer points, so it is not labelled as a relaxation. */
  readonly keepsIntegers?: boolean;
  /** The limit that stopped the work. What was found is printed, and then this, as an error. */
  readonly unfinished?: string;
}

/** A polyhedron that has been read, and how to compute with it. */
export class Question {
  /** As it was read, before any flag changed the model. */
  readonly source: ParsedText;
  readonly model: ParsedDocument;
  readonly polyhedron: Representation;
  readonly variables: readonly string[];
  readonly arithmetic: Arithmetic;
  readonly options: AnalysisOptions;
  readonly decimals: boolean;

  constructor(source: ParsedText, model: ParsedDocument, flags: QuestionFlags, io: Io) {
    const { representation, variables } = model;
    this.source = source;
    this.model = model;
    this.polyhedron = representation;
    this.variables = variables;
    this.arithmetic = arithmeticOf(flags);
    this.decimals = flags.decimals ?? false;
    this.options = { ...workOptions(flags, io), arithmetic: this.arithmetic };
  }

  file(representation: Representation): string {
    const { variables, arithmetic, decimals, model } = this;
    return polyhedronText(representation, {
      variables,
      arithmetic,
      decimals,
      comments: relaxationLabel(model),
    });
  }

  /** The row that a flag numbers from 1. */
  rowIndex(number: number): number {
    const { length } = this.polyhedron.rows;
    if (number > length)
      throw new FacetryError(
        'row-index',
        `There is no row ${number}: the input has ${length}, numbered from 1.`,
      );
    return number - 1;
  }

  /** The answer to any question about an empty set. */
  empty({ rows, multipliers }: Conflict, fields: object = {}): Answer {
    return {
      json: () => ({ empty: true, ...fields, conflict: { rows: fromOne(rows), multipliers } }),
      text: (words) =>
        rows.length === 0
          ? ['Empty: there are no generators.']
          : [`Empty: ${words.contradiction(multipliers)}.`, ...rows.map((row) => `  ${words.row(row)}`)],
      sequel: (names) => this.contradictionSequel(names, multipliers),
    };
  }

  /** The rows that contradict each other, by name and as typed. If they have no names, just simpler multipliers. */
  contradictionSequel(names: NamedWords, multipliers: Vector): string[] {
    const rows = multipliers.flatMap(({ num }, row) => (num === 0n ? [] : [row]));
    const whole = wholeMultipliers(multipliers);
    const sum = names.contradiction(multipliers, whole);
    if (rows.some((row) => names.isNamed(row))) {
      const verdict = `${names.listRows(rows)} ${rows.length === 1 ? 'can never hold' : 'contradict each other'}`;
      if (this.decimals) return [`${verdict}.`];
      return byName([`${verdict}:`, ...rows.map((row) => `  ${names.typedRow(row)}`), sum]);
    }
    const isSimpler = !this.decimals && whole.factor.num !== whole.factor.den;
    return isSimpler ? [`With whole multipliers, ${sum}.`] : [];
  }
}

interface Reading<Flags> {
  /** The command has no floating-point mode. */
  readonly exact?: boolean;
  readonly integers?: (flags: Flags) => IntegerPolicy;
  /** The model to ask about, if the flags change it. */
  readonly prepare?: (model: ParsedDocument, flags: Flags) => ParsedDocument;
}

/** Gives a command the flags for arithmetic and JSON, and the action that reads its file and prints its answer. */
export function answerWith<Flags>(
  command: Command,
  io: Io,
  ask: (question: Question, flags: Flags & QuestionFlags) => Answer | Promise<Answer>,
  { exact, integers, prepare = (model) => model }: Reading<Flags> = {},
): void {
  command.option(...JSON_FLAG).option(...DECIMALS_FLAG);
  (exact ? command : addArithmeticFlags(command)).action(async (file: string) => {
    const flags = command.opts<Flags & QuestionFlags>();
    const source = await readSource(file, flags, io, integers?.(flags));
    const question = new Question(source, prepare(source.document, flags), flags, io);
    const answer = await ask(question, flags);
    if (flags.json) printJson(io, jsonOf(question, answer));
    else io.out(textOf(question, answer));
    if (answer.unfinished) throw new Exit(EXIT.badInput, answer.unfinished);
  });
}

function jsonOf({ model, arithmetic }: Question, answer: Answer): object {
  const fields = { ...answer.json(), arithmetic, ...(!answer.keepsIntegers && relaxationJson(model)) };
  // The names come last, and give way to any that the answer has of its own.
  return { ...fields, ...namesJson(model), ...fields };
}

function textOf(question: Question, { text, sequel, keepsIntegers }: Answer): string {
  if ('file' in text) return text.file();
  const { model, arithmetic } = question;
  const labels = [
    ...(arithmetic.kind === 'float'
      ? [`floating-point result (tolerance ${arithmetic.tolerance}), not exact`]
      : []),
    ...(keepsIntegers ? [] : relaxationLabel(model)),
  ];
  const lines = answerLines(model, question, text, sequel);
  return `${[...labels.map((label) => `* ${label}`), ...lines].join('\n')}\n`;
}
