import { Command, CommanderError } from 'commander';
import { FacetryError } from '../engine/index.ts';
import { version } from '../package.json';
import { registerAnalyze } from './commands/analyze.ts';
import { registerConvert } from './commands/convert.ts';
import { registerRewrite } from './commands/rewrite.ts';
import { registerServe } from './commands/serve.ts';
import { registerTransform } from './commands/transform.ts';
import { Exit, EXIT, type Io } from './io.ts';
import { erasingProgress } from './progress.ts';

const COMMAND_GROUPS = [registerServe, registerConvert, registerRewrite, registerAnalyze, registerTransform];

/** Runs one command line and returns its exit status. */
export async function run(words: readonly string[], streams: Io): Promise<number> {
  const io = erasingProgress(streams);
  const program = new Command('facetry')
    .description('A polyhedron workbench. With no command, it serves the workbench to your browser.')
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: io.out, writeErr: io.err })
    .showHelpAfterError('Add --help for usage.');
  const line = words.length === 0 || /^--port\b/.test(words[0]) ? ['serve', ...words] : words;
  for (const register of COMMAND_GROUPS) {
    register(program, io);
    // Describing every command takes longer than a small conversion.
    if (program.commands.some((command) => command.name() === line[0])) break;
  }
  try {
    await program.parseAsync(line, { from: 'user' });
    return EXIT.answer;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badUsage;
    if (!(error instanceof Exit || error instanceof FacetryError)) throw error;
    if (error.message) io.err(`facetry: error: ${error.message}\n`);
    return error instanceof Exit ? error.status : EXIT.badInput;
  }
}
