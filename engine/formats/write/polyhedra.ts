import type { Model } from '../../model/model.ts';
import type { Arithmetic } from '../../numbers/arithmetic.ts';
import { formatRational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import {
  checkLength,
  checkRepresentation,
  type Objective,
  type Representation,
} from '../../model/representation.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { Notation } from '../describe-row.ts';
import { isMark } from '../export-marks.ts';
import { areDefaultVariables, defaultVariables, quoteName } from '../variables.ts';
import { nearFraction, roundedDecimal, type NumberWriter } from './numbers.ts';

/** What a file may say beside its rows: names, comments and the facts of the model that they came from. */
export interface WriteOptions {
  readonly variables?: readonly string[];
  readonly comments?: readonly string[];
  /** A floating-point result is labelled, and written in decimals where the format allows. */
  readonly arithmetic?: Arithmetic;
  /** What was read with these same rows: their names and senses, and the integer variables. */
  readonly model?: Pick<Model, 'typedRows' | 'integers' | 'binaries' | 'objectiveName'>;
  /**
   * Decimals for people, in algebra only. Each rounded number is marked ≈, which no reader takes. Inequalities are
   * scaled to read well, unless they are those of a `model`.
   */
  readonly decimals?: boolean;
  /** Told of whatever the format cannot hold, such as integrality or a number that must be rounded. */
  readonly onWarning?: (message: string) => void;
  /** @internal How algebra spells its numbers and orders its terms. */
  readonly notation?: Notation;
  /** @internal Gives PORTA a point of the set, or nothing if the set is empty. */
  readonly findPoint?: (system: Representation) => Vector | undefined;
}

export function numberWriter({ arithmetic }: WriteOptions): NumberWriter {
  return arithmetic?.kind === 'float' ? roundedDecimal : formatRational;
}

/** Exact builds of cddlib, and lrs, refuse the type `real`, and misread a decimal under any other. */
export function polyhedraNumberWriter({ arithmetic }: WriteOptions): NumberWriter {
  return arithmetic?.kind === 'float' ? (value) => formatRational(nearFraction(value)) : formatRational;
}

/** The comments, a line each, after the label of a floating-point result. */
export function commentLines({ comments = [], arithmetic }: WriteOptions): string[] {
  const label =
    arithmetic?.kind === 'float'
      ? [`floating-point result (tolerance ${arithmetic.tolerance}), not exact`]
      : [];
  const lines = comments.flatMap((comment) => comment.split(/\r\n|[\n\r\u2028\u2029]/));
  return [...label, ...lines.filter((line) => !isMark(line.trim()))];
}

export function variablesOf(dimension: number, { variables }: WriteOptions): readonly string[] {
  if (variables) checkLength(variables, dimension, 'The list of variables');
  return variables ?? defaultVariables(dimension);
}

export function linearityLine(linearity: RowSet): string {
  return `linearity ${linearity.length} ${linearity.map((row) => row + 1).join(' ')}`;
}

export function objectiveLine(
  { sense, coefficients }: Objective,
  write: NumberWriter = formatRational,
): string {
  return `${sense} ${coefficients.map(write).join(' ')}`;
}

/** cddlib acts on these words even inside a comment, unless something is joined to their front. */
const KEYWORDS = /(?<=^|\s)(?:begin|[HV]-representation|linearity|equality|partial_enum)[^\s,]*/g;

export function variablesComment(variables: readonly string[]): string {
  const harmless = (name: string) =>
    name.search(KEYWORDS) < 0 ? quoteName(name) : JSON.stringify(name).replaceAll(' ', '\\u0020');
  return `* variables: ${variables.map(harmless).join(', ')}`;
}

/** The lines before the first of `count` rows. */
export function polyhedraHead(
  { kind, ambientDimension, linearity }: Omit<Representation, 'rows'>,
  count: number,
  options: WriteOptions,
): string {
  const variables = variablesOf(ambientDimension, options);
  const head = [
    ...commentLines(options).map((line) => `* ${line.replace(KEYWORDS, '"$&"')}`.trimEnd()),
    ...(areDefaultVariables(variables) ? [] : [variablesComment(variables)]),
    `${kind}-representation`,
    ...(linearity.length > 0 ? [linearityLine(linearity)] : []),
    'begin',
    `${count} ${ambientDimension + 1} rational`,
  ];
  return `${head.join('\n')}\n`;
}

/** The text of an .ine (H) or .ext (V) file in the Polyhedra format, which cddlib and lrs read. */
export function writePolyhedra(representation: Representation, options: WriteOptions = {}): string {
  const write = polyhedraNumberWriter(options);
  const { rows, objective } = checkRepresentation(representation);
  const lines = [
    ...rows.map((row) => row.map(write).join(' ')),
    'end',
    ...(objective ? [objectiveLine(objective, write)] : []),
  ];
  return `${polyhedraHead(representation, rows.length, options)}${lines.join('\n')}\n`;
}
