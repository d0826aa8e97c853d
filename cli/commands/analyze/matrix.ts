import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  concatenate,
  formatRational,
  matrixRank,
  rationalizeRows,
  removeRows,
  selectRows,
  toNumber,
  writePolyhedra,
  type Rational,
} from '../../../engine/index.ts';
import { DECIMALS_FLAG, numberList, rowList, type DecimalsFlags } from '../../flags.ts';
import { inputCommand, readInput, type InputFlags } from '../../input.ts';
import type { Io } from '../../io.ts';
import { fromOne, JSON_FLAG, printJson, representationJson, type JsonFlags } from '../../json.ts';
import { polyhedronText, rowNamesJson } from '../../output.ts';
import { NamedWords, Words } from '../../words.ts';
import { answerWith } from './question.ts';

interface RowsFlags extends InputFlags, JsonFlags, DecimalsFlags {
  readonly append?: string[];
  readonly keep?: string;
  readonly remove?: string;
}

interface RationalizeFlags extends InputFlags, JsonFlags {
  readonly tolerance?: Rational;
}

export function registerMatrix(program: Command, io: Io): void {
  inputCommand(program, 'rows', 'append, select or remove rows')
    .option('--append <files...>', 'first add the rows of these files')
    .addOption(
      new Option('--keep <rows>', 'then keep these, in this order, such as 3,1,5-7').conflicts('remove'),
    )
    .option('--remove <rows>', 'or remove these')
    .option(...DECIMALS_FLAG)
    .option(...JSON_FLAG)
    .action(async (file: string, flags: RowsFlags) => {
      const { representation, variables } = await readInput(file, flags, io);
      let result = representation;
      for (const more of flags.append ?? [])
        result = concatenate(result, (await readInput(more, flags, io)).representation);
      if (flags.keep !== undefined) result = selectRows(result, rowList(flags.keep, result.rows.length));
      if (flags.remove !== undefined) result = removeRows(result, rowList(flags.remove, result.rows.length));
      if (flags.json) printJson(io, representationJson(result, variables));
      else io.out(polyhedronText(result, { variables, decimals: flags.decimals }));
    });

  answerWith(
    inputCommand(program, 'rank', 'find the rank of the matrix, and a basis of its rows'),
    io,
    ({ polyhedron, options }) => {
      const { rank, basis } = matrixRank(polyhedron, options);
      return {
        json: () => ({ rank, basis: fromOne(basis) }),
        text: (words) => [`rank: ${rank}`, `basis: ${words.rows(basis)}`],
      };
    },
  );

  inputCommand(program, 'rationalize', 'replace rounded decimals by simple fractions')
    .option('--tolerance <size>', 'how far a number may move (default: 1e-6)', parseDistance)
    .option(...JSON_FLAG)
    .action(async (file: string, flags: RationalizeFlags) => {
      const document = await readInput(file, flags, io);
      const { representation, changed, largestChange, tolerance } = rationalizeRows(
        document.representation,
        flags.tolerance,
      );
      const [numbers, names] = [Words, NamedWords].map((Kind) => new Kind(document, {}).rows(changed));
      const comments = [
        `rationalized within ${toNumber(tolerance) || formatRational(tolerance)}; changed rows: ${numbers}`,
        ...(names === numbers ? [] : [`by name: ${names}`]),
      ];
      if (flags.json)
        printJson(io, {
          ...representationJson(representation, document.variables),
          changed: fromOne(changed),
          largestChange,
          tolerance,
          ...rowNamesJson(document),
        });
      else io.out(writePolyhedra(representation, { variables: document.variables, comments }));
    });
}

function parseDistance(text: string): Rational {
  const numbers = numberList(text);
  if (numbers.length !== 1 || numbers[0].num < 0n)
    throw new InvalidArgumentError('Give one number of at least 0, such as 1e-6.');
  return numbers[0];
}
