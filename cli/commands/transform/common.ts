import type { Command } from 'commander';
import {
  type Arithmetic,
  type Construction,
  type ConstructionOptions,
  type ParsedDocument,
  type Vector,
} from '../../../engine/index.ts';
import {
  addArithmeticFlags,
  addLimitFlags,
  arithmeticOf,
  DECIMALS_FLAG,
  workOptions,
  type ArithmeticFlags,
  type DecimalsFlags,
  type LimitFlags,
} from '../../flags.ts';
import { inputCommand, type InputFlags } from '../../input.ts';
import type { Io } from '../../io.ts';
import { JSON_FLAG, numberText, printJson, representationJson, type JsonFlags } from '../../json.ts';
import { polyhedronText } from '../../output.ts';

export interface WorkFlags extends InputFlags, ArithmeticFlags, LimitFlags, JsonFlags, DecimalsFlags {
  readonly raw?: boolean;
}

/** A command that reads a polyhedron and works on it in either arithmetic. */
export function workCommand(program: Command, name: string, description: string): Command {
  return addLimitFlags(addArithmeticFlags(inputCommand(program, name, description)))
    .option(...JSON_FLAG)
    .option(...DECIMALS_FLAG);
}

/** A command whose result is another polyhedron. */
export function constructionCommand(program: Command, name: string, description: string): Command {
  return workCommand(program, name, description).option('--raw', 'keep the redundant rows of the result');
}

export function optionsOf(flags: WorkFlags, io: Io): ConstructionOptions {
  return { ...workOptions(flags, io), arithmetic: arithmeticOf(flags), minimal: !flags.raw };
}

/** The names of the variables, if the text chose them. */
export function namesOf({ format, variables, variablesSpan }: ParsedDocument): readonly string[] | undefined {
  const areDefaults = variables.every((name) => /^([xyz]|x\d+)$/.test(name));
  return areDefaults && !variablesSpan && format !== 'algebra' ? undefined : variables;
}

export function printConstruction(
  io: Io,
  { json, decimals }: JsonFlags & DecimalsFlags,
  { representation, arithmetic, ...more }: Construction,
  variables?: readonly string[],
  comments?: readonly string[],
): void {
  if (!json) return io.out(polyhedronText(representation, { arithmetic, decimals, variables, comments }));
  // A construction repeats the fields of its representation, with the rows numbered from 0.
  const fields = representationJson(representation, variables);
  printJson(io, { ...fields, arithmetic, ...more, ...fields });
}

export function vectorText(vector: Vector, arithmetic?: Arithmetic): string {
  return `(${vector.map((entry) => numberText(entry, arithmetic)).join(', ')})`;
}

export function printLines(io: Io, lines: readonly string[], arithmetic?: Arithmetic): void {
  if (arithmetic?.kind === 'float')
    io.out(`* floating-point result (tolerance ${arithmetic.tolerance}), not exact\n`);
  io.out(lines.map((line) => `${line}\n`).join(''));
}
