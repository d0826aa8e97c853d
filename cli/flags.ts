import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  DEFAULT_LIMITS,
  FacetryError,
  floatingPoint,
  rational,
  type Arithmetic,
  type Rational,
  type WorkOptions,
} from '../engine/index.ts';
import { usageError, type Io } from './io.ts';
import { progressReporter } from './progress.ts';

export interface ArithmeticFlags {
  readonly float?: boolean;
  readonly tolerance?: number;
}

export function addArithmeticFlags(command: Command): Command {
  const tolerance = new Option('--tolerance <size>', 'what counts as zero; implies --float (default: 1e-7)');
  return command
    .setOptionValue('hasFloat', true)
    .option('--float', 'compute in floating point instead of exactly')
    .addOption(tolerance.argParser(parseTolerance).implies({ float: true }));
}

export function arithmeticOf({ float, tolerance }: ArithmeticFlags): Arithmetic {
  return float ? floatingPoint(tolerance) : { kind: 'exact' };
}

function parseTolerance(text: string): number {
  const tolerance = Number(text);
  if (!(tolerance > 0 && tolerance < 1))
    throw new InvalidArgumentError('Give a number between 0 and 1, such as 1e-7.');
  return tolerance;
}

export interface DecimalsFlags {
  readonly decimals?: boolean;
}

/** For `command.option(...DECIMALS_FLAG)`. */
export const DECIMALS_FLAG = [
  '--decimals',
  'print decimals, with ≈ before each that is rounded, and a polyhedron as algebra; JSON stays exact',
] as const;

/** `--decimal point` and `--decimal comma` say how to read. With neither word after it, it means `--decimals`. */
export function spellDecimals(words: readonly string[]): string[] {
  const isBare = (place: number) =>
    !['point', 'comma'].includes(words[place + 1]) && !words.slice(0, place).includes('--');
  return words.map((word, place) => (word === '--decimal' && isBare(place) ? '--decimals' : word));
}

export interface LimitFlags {
  readonly maxRays?: number;
  readonly maxMemory?: number;
}

function addLimit(command: Command, flag: string, description: string): Command {
  return command.addOption(new Option(flag, description).argParser(wholeNumber(1)).helpGroup('Limits:'));
}

export function addLimitFlags(command: Command): Command {
  const description = `the most rows of any intermediate result (default: ${DEFAULT_LIMITS.rays})`;
  return addMemoryFlag(addLimit(command, '--max-rays <count>', description));
}

/** The one limit of a command that solves linear programs and converts nothing. */
export function addMemoryFlag(command: Command): Command {
  return addLimit(
    command,
    '--max-memory <MB>',
    `the most working memory (default: ${DEFAULT_LIMITS.megabytes})`,
  );
}

/** The limits that the flags set, and progress if standard error is a terminal. */
export function workOptions({ maxRays, maxMemory }: LimitFlags, io: Io): WorkOptions {
  return { limits: { rays: maxRays, megabytes: maxMemory }, onProgress: progressReporter(io) };
}

/** A parser for commander. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+(e\d+)?$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

const items = (list: string) => list.split(/[\s,]+/).filter((item) => item !== '');

/** A parser for commander: exact numbers, separated by commas or spaces, and perhaps in brackets as answers print them. */
export function numberList(list: string): Rational[] {
  try {
    return items(list.replace(/^\s*(?:\((.*)\)|\[(.*)\])\s*$/, '$1$2')).map(rational);
  } catch (error) {
    throw error instanceof FacetryError ? new InvalidArgumentError(error.message) : error;
  }
}

/** `1,3,5-7` as indices from 0, in the order given. */
export function rowList(list: string, rowCount: number): number[] {
  return items(list).flatMap((item) => indices(item, 'row', rowCount));
}

/** The same for variables, which may also be named: `x,z` or `1,3`. */
export function variableList(list: string, variables: readonly string[]): number[] {
  const names = variables.includes(list) ? [list] : items(list);
  return names.flatMap((item) => {
    if (/^\d+(-\d+)?$/.test(item)) return indices(item, 'variable', variables.length);
    if (variables.includes(item)) return [variables.indexOf(item)];
    throw new FacetryError('variable-index', `There is no variable "${item}" among ${variables.join(', ')}.`);
  });
}

function indices(item: string, noun: 'row' | 'variable', available: number): number[] {
  const match = /^(\d+)(?:-(\d+))?$/.exec(item);
  const [first, last] = [Number(match?.[1]), Number(match?.[2] ?? match?.[1])];
  if (!(first <= last)) throw usageError(`"${item}" is not a ${noun} number or a range such as 2-5.`);
  if (first < 1 || last > available) {
    const message = `There is no ${noun} ${first < 1 ? first : last}: the input has ${available}, numbered from 1.`;
    throw new FacetryError(`${noun}-index`, message);
  }
  return Array.from({ length: last - first + 1 }, (_, step) => first - 1 + step);
}
