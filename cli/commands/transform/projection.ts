import { Option, type Command } from 'commander';
import {
  eliminate,
  FacetryError,
  project,
  PROJECTION_METHODS,
  rational,
  slice,
  type ParsedDocument,
  type ProjectionMethod,
  type Rational,
} from '../../../engine/index.ts';
import { variableList } from '../../flags.ts';
import { readInput } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { constructionCommand, optionsOf, printConstruction, type WorkFlags } from './common.ts';

interface ProjectionFlags extends WorkFlags {
  readonly keep?: string;
  readonly remove?: string;
  readonly method: ProjectionMethod;
}

function others({ variables }: ParsedDocument, chosen: readonly number[]): number[] {
  return [...variables.keys()].filter((variable) => !chosen.includes(variable));
}

function namesAt({ variables }: ParsedDocument, kept: readonly number[]): string[] {
  return kept.map((variable) => variables[variable]);
}

function distinctVariables(list: string, { variables }: ParsedDocument): number[] {
  const chosen = variableList(list, variables);
  const repeated = chosen.find((variable, place) => chosen.indexOf(variable) < place);
  if (repeated !== undefined) throw usageError(`The variable ${variables[repeated]} is given twice.`);
  return chosen;
}

/** The flag, or else the command's own option line, or else the complement of the other line. */
function chosenVariables(
  document: ParsedDocument,
  name: 'project' | 'eliminate',
  flag: string,
  list?: string,
) {
  if (list !== undefined) return distinctVariables(list, document);
  const opposite = document[name === 'project' ? 'eliminate' : 'project'];
  const chosen = document[name] ?? (opposite && others(document, opposite));
  if (!chosen)
    throw usageError(`Say which variables with ${flag}, or with the option line "${name}" in the file.`);
  return chosen;
}

function methodOption(): Option {
  return new Option('--method <method>', 'how to eliminate').choices(PROJECTION_METHODS).default('auto');
}

function exactNumber(text: string): Rational {
  try {
    return rational(text);
  } catch (error) {
    throw error instanceof FacetryError ? usageError(error.message) : error;
  }
}

/** `z=1/2,x=0` */
function assignments(list: string, document: ParsedDocument) {
  const pairs = list.split(',').map((item) => {
    const [name, value, ...rest] = item.split('=').map((side) => side.trim());
    if (!name || !value || rest.length > 0) throw usageError(`"${item}" is not of the form z=1/2.`);
    return { name, value: exactNumber(value) };
  });
  const variables = distinctVariables(pairs.map(({ name }) => name).join(), document);
  if (variables.length !== pairs.length) {
    throw usageError('Give one variable before each "=".');
  }
  return variables.map((variable, i) => ({ variable, value: pairs[i].value }));
}

export function registerProjection(program: Command, io: Io): void {
  constructionCommand(program, 'project', 'project onto some of the variables')
    .option('--keep <variables>', 'the variables to keep, such as 1,2,3 or x,z (default: from the file)')
    .addOption(methodOption())
    .action(async (file: string, flags: ProjectionFlags) => {
      const document = await readInput(file, flags, io);
      const keep = chosenVariables(document, 'project', '--keep', flags.keep);
      const result = project(document.representation, keep, {
        ...optionsOf(flags, io),
        method: flags.method,
      });
      printConstruction(io, flags, result, namesAt(document, keep));
    });

  constructionCommand(program, 'eliminate', 'eliminate some of the variables')
    .option('--remove <variables>', 'the variables to eliminate, such as 4-6 or y,z (default: from the file)')
    .addOption(methodOption())
    .action(async (file: string, flags: ProjectionFlags) => {
      const document = await readInput(file, flags, io);
      const removed = chosenVariables(document, 'eliminate', '--remove', flags.remove);
      const result = eliminate(document.representation, removed, {
        ...optionsOf(flags, io),
        method: flags.method,
      });
      printConstruction(io, flags, result, namesAt(document, others(document, removed)));
    });

  constructionCommand(program, 'slice', 'give some of the variables fixed values')
    .requiredOption('--fix <values>', 'such as z=1/2, or 1=0,4=-2')
    .action(async (file: string, flags: WorkFlags & { fix: string }) => {
      const document = await readInput(file, flags, io);
      const fixed = assignments(flags.fix, document);
      const result = slice(document.representation, fixed, optionsOf(flags, io));
      printConstruction(
        io,
        flags,
        result,
        namesAt(
          document,
          others(
            document,
            fixed.map(({ variable }) => variable),
          ),
        ),
      );
    });
}
