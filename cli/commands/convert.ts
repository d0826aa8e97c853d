import { Option, type Command } from 'commander';
import {
  appendRows,
  convert,
  describeShape,
  inputAdjacency,
  inputIncidence,
  INSERTION_ORDERS,
  outputAdjacency,
  outputIncidence,
  writeOutput,
  writeSetFamily,
  type Conversion,
  type InsertionOrder,
} from '../../engine/index.ts';
import {
  addArithmeticFlags,
  addLimitFlags,
  arithmeticOf,
  wholeNumber,
  workOptions,
  type ArithmeticFlags,
  type LimitFlags,
} from '../flags.ts';
import { inputCommand, readInput, type InputFlags } from '../input.ts';
import type { Io } from '../io.ts';
import { fromOne, JSON_FLAG, printJson, type JsonFlags } from '../json.ts';

const FAMILIES = [
  {
    flag: 'ecd',
    field: 'outputIncidence',
    meaning: 'for each output row, the input rows tight with it',
    compute: outputIncidence,
  },
  {
    flag: 'icd',
    field: 'inputIncidence',
    meaning: 'for each input row, the output rows tight with it',
    compute: inputIncidence,
  },
  {
    flag: 'ead',
    field: 'outputAdjacency',
    meaning: 'the adjacency of the output rows',
    compute: outputAdjacency,
  },
  {
    flag: 'iad',
    field: 'inputAdjacency',
    meaning: 'the adjacency of the input rows',
    compute: inputAdjacency,
  },
] as const;

type FamilyFlags = Partial<Record<(typeof FAMILIES)[number]['flag'] | 'compressed', boolean>>;

interface ConvertFlags extends InputFlags, ArithmeticFlags, LimitFlags, JsonFlags, FamilyFlags {
  readonly order: InsertionOrder;
  readonly seed?: number;
  readonly append?: string[];
  readonly describe?: boolean;
}

export function registerConvert(program: Command, io: Io): void {
  const command = inputCommand(program, 'convert', 'write the other representation, minimal')
    .addOption(new Option('--order <order>', 'the insertion order').choices(INSERTION_ORDERS).default('auto'))
    .option('--seed <number>', 'the seed of the random order', wholeNumber(0, 2 ** 32 - 1))
    .option('--append <file>', 'then add the rows of this file; may be repeated', collect)
    .option('--describe', 'begin with a comment that says what the polyhedron is');
  for (const { flag, meaning } of FAMILIES) command.option(`--${flag}`, `also write ${meaning}`);
  command.option('--compressed', 'list the complement of a set where that is shorter').option(...JSON_FLAG);

  addLimitFlags(addArithmeticFlags(command)).action(async (file: string, flags: ConvertFlags) => {
    const options = { order: flags.order, seed: flags.seed, ...workOptions(flags, io) };
    const { representation, variables } = await readInput(file, flags, io);
    let conversion = convert(representation, { ...options, arithmetic: arithmeticOf(flags) });
    for (const more of flags.append ?? []) {
      conversion = appendRows(conversion, (await readInput(more, flags, io)).representation, options);
    }
    (flags.json ? printAsJson : printAsText)(conversion, variables, flags, io);
  });
}

function collect(file: string, earlier: string[] = []): string[] {
  return [...earlier, file];
}

function printAsText(
  conversion: Conversion,
  variables: readonly string[],
  flags: ConvertFlags,
  io: Io,
): void {
  io.out(
    writeOutput(conversion, { variables, comments: flags.describe ? [describeShape(conversion.shape)] : [] }),
  );
  for (const { flag, meaning, compute } of FAMILIES) {
    if (flags[flag]) io.out(`* .${flag}: ${meaning}\n${writeSetFamily(compute(conversion), flags)}`);
  }
}

function printAsJson(
  conversion: Conversion,
  variables: readonly string[],
  flags: ConvertFlags,
  io: Io,
): void {
  const { output, shape, arithmetic } = conversion;
  const families = FAMILIES.filter(({ flag }) => flags[flag]).map(
    ({ field, compute }) => [field, compute(conversion).sets.map(fromOne)] as const,
  );
  printJson(io, {
    kind: output.kind,
    variables,
    rows: output.rows,
    linearity: fromOne(output.linearity),
    arithmetic,
    description: describeShape(shape),
    shape,
    ...Object.fromEntries(families),
  });
}
