import { InvalidArgumentError, Option } from 'commander';
import {
  concatenate,
  FacetryError,
  findMissingSigns,
  formatRational,
  parse,
  type Objective,
  type ParsedDocument,
  type Rational,
} from '../../../engine/index.ts';
import { numberList } from '../../flags.ts';
import { usageError } from '../../io.ts';
import type { Question } from './question.ts';

export interface ObjectiveFlags {
  readonly maximize?: string;
  readonly minimize?: string;
}

export function objectiveOptions(): Option[] {
  return [
    new Option(
      '--maximize <objective>',
      'such as "5 + 3x - y", or its coefficients "5 3 -1" (default: the objective in the file)',
    ).conflicts('minimize'),
    new Option('--minimize <objective>', 'likewise'),
  ];
}

export function nonnegativeOption(): Option {
  return new Option('--nonnegative', 'add x >= 0 for each variable that has no lower bound, after the rows');
}

/** The model as `--nonnegative` leaves it. */
export function withSigns(model: ParsedDocument): ParsedDocument {
  const { representation } = model;
  const missing = findMissingSigns(model);
  return missing ? { ...model, representation: concatenate(representation, missing.rows) } : model;
}

/** The objective of a flag, or else the file's own. */
export function objectiveOf(
  { polyhedron, model }: Question,
  { maximize, minimize }: ObjectiveFlags,
): Objective {
  const text = maximize ?? minimize;
  if (text === undefined) {
    if (polyhedron.objective) return polyhedron.objective;
    throw new FacetryError('missing-objective', 'The input has no objective. Pass --maximize or --minimize.');
  }
  const sense = maximize === undefined ? 'minimize' : 'maximize';
  const coefficients = numbersIn(text);
  if (!coefficients) return readAlgebra(`${sense} ${text}`, model);
  const needed = polyhedron.ambientDimension + 1;
  if (coefficients.length !== needed) {
    const advice = `it needs ${needed}: the constant term, then one for each variable`;
    throw new FacetryError(
      'dimension',
      `The objective is a list of length ${coefficients.length}, but ${advice}.`,
    );
  }
  return { sense, coefficients };
}

/** Nothing if the text is not a list of numbers, and may name variables. */
function numbersIn(text: string): Rational[] | undefined {
  try {
    return numberList(text);
  } catch (error) {
    if (!(error instanceof InvalidArgumentError)) throw error;
    if (/[\p{L}_"]/u.test(text)) return undefined;
    throw usageError(error.message);
  }
}

function readAlgebra(statement: string, { variables, parameters = [] }: ParsedDocument): Objective {
  const declaration = `variables: ${variables.map((name) => JSON.stringify(name)).join(', ')}`;
  const values = parameters.map(
    ({ name, value }) => `let ${JSON.stringify(name)} = ${formatRational(value)}`,
  );
  const result = parse(`${[declaration, ...values, statement].join('\n')}\n`, { format: 'algebra' });
  const { objective, rows } = result.ok ? result.document.representation : { objective: undefined, rows: [] };
  if (objective && rows.length === 0) return objective;
  const cause = result.diagnostics.find(({ severity }) => severity === 'error')?.message;
  throw usageError(`Cannot read "${statement}". ${cause ?? 'Give one linear expression.'}`);
}
