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

/** Runs one command line and returns its exit status. */
export async function run(words: readonly string[], streams: Io): Promise<number> {
  const io = erasingProgress(streams);
  const program = new Command('facetry')
    .description('A polyhedron workbench. With no command, it serves the workbench to your browser.')
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: io.out, writeErr: io.err })
    .showHelpAfterError('Add --help for usage.');
  for (const register of [
    registerServe,
    registerConvert,
    registerRewrite,
    registerAnalyze,
    registerTransform,
  ])
    register(program, io);
  try {
    await program.parseAsync(words.length === 0 || /^--port\b/.test(words[0]) ? ['serve', ...words] : words, {
      from: 'user',
    });
    return EXIT.answer;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badUsage;
    if (!(error instanceof Exit || error instanceof FacetryError)) throw error;
    if (error.message) io.err(`facetry: error: ${error.message}\n`);
    return error instanceof Exit ? error.status : EXIT.badInput;
  }
}
