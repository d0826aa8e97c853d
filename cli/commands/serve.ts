import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { wholeNumber } from '../flags.ts';
import type { Io } from '../io.ts';

const DEFAULT_PORT = 4747;

export function registerServe(program: Command, io: Io): void {
  program
    .command('serve')
    .description('serve the workbench to the browsers of this machine')
    .argument('[file]', 'a file to open in it, or - for standard input')
    .option(
      '--port <number>',
      `0 for any free port (default: ${DEFAULT_PORT}, or the next free one)`,
      wholeNumber(0, 65535),
    )
    .action(async (file: string | undefined, { port }: { port?: number }) => {
      // Loaded here so that no other command waits for the HTTP server.
      const { serve } = await import('../server.ts');
      // Every bundle of the command line is in dist/cli, beside dist/site.
      const site = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
      const { address } = await serve(
        { site, file, port: port ?? DEFAULT_PORT, movesOn: port === undefined },
        io,
      );
      io.out(`Facetry is at ${address}\n`);
      if (io.isTerminal()) io.err('Press Ctrl+C to stop.\n');
    });
}
