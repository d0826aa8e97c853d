import { Command, CommanderError } from 'commander';
import { FacetryError } from '../engine/index.ts';
import { version } from '../package.json';
import { spellDecimals } from './flags.ts';
import { Exit, EXIT, type Io } from './io.ts';
import { erasingProgress } from './progress.ts';

/** Adds some commands to the program. */
export type CommandGroup = (program: Command, io: Io) => void;

/** Runs one command line and returns its exit status. */
export async function run(
  groups: readonly CommandGroup[],
  words: readonly string[],
  streams: Io,
): Promise<number> {
  const io = erasingProgress(streams);
  const program = new Command('facetry')
    .description('A polyhedron workbench. With no command, it serves the workbench to your browser.')
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: io.out, writeErr: io.err })
    .showHelpAfterError('Add --help for usage.');
  const line = words.length === 0 || /^--port\b/.test(words[0]) ? ['serve', ...words] : words;
  for (const register of groups) {
    register(program, io);
    // Describing every command takes longer than a small conversion.
    if (program.commands.some((command) => command.name() === line[0])) break;
  }
  try {
    await program.parseAsync(spellDecimals(line), { from: 'user' });
    return EXIT.answer;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badUsage;
    if (!(error instanceof Exit || error instanceof FacetryError)) throw error;
    if (error.message) io.err(`facetry: error: ${error.message}\n`);
    return error instanceof Exit ? error.status : EXIT.badInput;
  }
}
