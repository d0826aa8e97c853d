import { Option, type Command } from 'commander';
import { OUTPUT_FORMATS, write, type OutputFormat } from '../../engine/index.ts';
import {
  addArithmeticFlags,
  arithmeticOf,
  DECIMALS_FLAG,
  type ArithmeticFlags,
  type DecimalsFlags,
} from '../flags.ts';
import { inputCommand, readInput, type InputFlags } from '../input.ts';
import { usageError, type Io } from '../io.ts';

type RewriteFlags = InputFlags & ArithmeticFlags & DecimalsFlags & { readonly to: OutputFormat };

export function registerRewrite(program: Command, io: Io): void {
  addArithmeticFlags(inputCommand(program, 'rewrite', 'write the same rows in another format'))
    .addOption(
      new Option('--to <format>', 'the format to write').choices(OUTPUT_FORMATS).default('polyhedra'),
    )
    .addOption(
      new Option(DECIMALS_FLAG[0], 'write algebra in decimals, with ≈ before each that is rounded').implies({
        to: 'algebra',
      }),
    )
    .action(async (file: string, flags: RewriteFlags) => {
      if (flags.decimals && flags.to !== 'algebra')
        throw usageError(
          `--decimals writes only algebra: in ${flags.to}, a rounded number would pass for an exact one.`,
        );
      const model = await readInput(file, flags, io, {});
      const { representation, variables, comments, rowSpans } = model;
      const heading = comments.filter(({ span }) => span.line < (rowSpans.at(0)?.line ?? Infinity));
      const onWarning = (message: string) => flags.quiet || io.err(`facetry: warning: ${message}\n`);
      if (model.parameters) onWarning('Each parameter is written as its value.');
      io.out(
        write(representation, flags.to, {
          variables,
          comments: heading.map(({ text }) => text),
          model,
          decimals: flags.decimals,
          arithmetic: arithmeticOf(flags),
          onWarning,
        }),
      );
    });
}
