#!/usr/bin/env node
import { causeOf, EXIT } from './io.ts';
import { run } from './program.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen all it wants.
  if (error.code === 'EPIPE') process.exit(EXIT.answer);
  process.stderr.write(`facetry: error: Cannot write the result: ${causeOf(error)}.\n`);
  process.exit(EXIT.badInput);
});

// Setting the status, instead of exiting, lets a long output drain.
process.exitCode = await run(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  isTerminal: () => process.stderr.isTTY,
  stdin: () => process.stdin,
});
