import { Option, type Command } from 'commander';
import {
  appendRows,
  convert,
  describeShape,
  inputAdjacency,
  inputIncidence,
  INSERTION_ORDERS,
  outputAdjacency,
  outputChunks,
  outputIncidence,
  writeSetFamily,
  type Conversion,
  type InsertionOrder,
  type ParsedDocument,
  type Representation,
  type WriteOptions,
} from '../../engine/index.ts';
import {
  addArithmeticFlags,
  addLimitFlags,
  arithmeticOf,
  DECIMALS_FLAG,
  wholeNumber,
  workOptions,
  type ArithmeticFlags,
  type DecimalsFlags,
  type LimitFlags,
} from '../flags.ts';
import { inputCommand, readInput, type InputFlags } from '../input.ts';
import type { Io } from '../io.ts';
import {
  fromOne,
  JSON_FLAG,
  printJson,
  relaxationJson,
  relaxationLabel,
  representationJson,
  type JsonFlags,
} from '../json.ts';

/** Named like cddlib's files: by the kind of row that they describe, whichever side of the conversion it is on. */
const SET_FAMILIES = [
  {
    flag: 'ecd',
    kind: 'V',
    relation: 'Incidence',
    meaning: 'for each generator, the inequalities tight on it',
  },
  {
    flag: 'icd',
    kind: 'H',
    relation: 'Incidence',
    meaning: 'for each inequality, the generators tight on it',
  },
  { flag: 'ead', kind: 'V', relation: 'Adjacency', meaning: 'the adjacency of the generators' },
  { flag: 'iad', kind: 'H', relation: 'Adjacency', meaning: 'the adjacency of the inequalities' },
] as const;

const COMPUTE = { inputIncidence, outputIncidence, inputAdjacency, outputAdjacency };

function requestedFamilies(conversion: Conversion, flags: FamilyFlags) {
  return SET_FAMILIES.filter(({ flag }) => flags[flag]).map(({ flag, kind, relation, meaning }) => {
    const field = `${kind === conversion.input.kind ? 'input' : 'output'}${relation}` as const;
    return { flag, meaning, field, family: COMPUTE[field](conversion) };
  });
}

type FamilyFlags = Partial<Record<(typeof SET_FAMILIES)[number]['flag'] | 'compressed', boolean>>;

interface ConvertFlags
  extends InputFlags, ArithmeticFlags, LimitFlags, JsonFlags, DecimalsFlags, FamilyFlags {
  readonly order: InsertionOrder;
  readonly seed?: number;
  readonly append?: string[];
  readonly describe?: boolean;
}

/** Names and decimals. The light bundle does without: a Polyhedra file names no row, and --decimals is not sent to it. */
export interface ForPeople {
  readonly polyhedronText: (representation: Representation, options: WriteOptions) => string;
  readonly rowKey: (model: ParsedDocument) => string[];
  readonly rowNamesJson: (model: ParsedDocument) => object;
}

export function registerConvert(program: Command, io: Io, forPeople?: ForPeople): void {
  const command = inputCommand(program, 'convert', 'write the other representation, minimal')
    .addOption(new Option('--order <order>', 'the insertion order').choices(INSERTION_ORDERS).default('auto'))
    .option('--seed <number>', 'the seed of the random order', wholeNumber(0, 2 ** 32 - 1))
    .option('--append <file>', 'then add the rows of this file; may be repeated', collect)
    .option('--describe', 'begin with a comment that says what the polyhedron is');
  for (const { flag, meaning } of SET_FAMILIES) command.option(`--${flag}`, `also write ${meaning}`);
  command.option('--compressed', 'list the complement of a set where that is shorter');
  command.option(...JSON_FLAG).option(...DECIMALS_FLAG);

  addLimitFlags(addArithmeticFlags(command)).action(async (file: string, flags: ConvertFlags) => {
    const options = { order: flags.order, seed: flags.seed, ...workOptions(flags, io) };
    const model = await readInput(file, flags, io);
    let conversion = convert(model.representation, { ...options, arithmetic: arithmeticOf(flags) });
    for (const more of flags.append ?? []) {
      conversion = appendRows(conversion, (await readInput(more, flags, io)).representation, options);
    }
    (flags.json ? printAsJson : printAsText)(conversion, model, flags, io, forPeople);
  });
}

function collect(file: string, earlier: string[] = []): string[] {
  return [...earlier, file];
}

function printAsText(
  conversion: Conversion,
  model: ParsedDocument,
  flags: ConvertFlags,
  io: Io,
  forPeople?: ForPeople,
): void {
  const key = SET_FAMILIES.some(({ flag }) => flags[flag]) ? (forPeople?.rowKey(model) ?? []) : [];
  const comments = [
    ...relaxationLabel(model),
    ...(flags.describe ? [describeShape(conversion.shape)] : []),
    ...key.map((line) => `input ${line}`),
  ];
  const options = { variables: model.variables, comments };
  if (flags.decimals && forPeople) {
    const { output, arithmetic } = conversion;
    io.out(forPeople.polyhedronText(output, { ...options, arithmetic, decimals: true }));
  } else for (const chunk of outputChunks(conversion, options)) io.out(chunk);
  for (const { flag, meaning, family } of requestedFamilies(conversion, flags)) {
    io.out(`* .${flag}: ${meaning}\n${writeSetFamily(family, flags)}`);
  }
}

function printAsJson(
  conversion: Conversion,
  model: ParsedDocument,
  flags: ConvertFlags,
  io: Io,
  forPeople?: ForPeople,
): void {
  const { output, shape, arithmetic } = conversion;
  const families = requestedFamilies(conversion, flags).map(
    ({ field, family }) => [field, family.sets.map(fromOne)] as const,
  );
  printJson(io, {
    ...representationJson(output, model.variables),
    ...relaxationJson(model),
    arithmetic,
    description: describeShape(shape),
    shape,
    ...Object.fromEntries(families),
    ...(families.length > 0 && forPeople?.rowNamesJson(model)),
  });
}
