import { fstatSync, writeSync } from 'node:fs';
import { causeOf, EXIT } from './io.ts';
import { run } from './program.ts';

const [STDOUT, STDERR] = [1, 2];
let stream: NodeJS.WriteStream | undefined;

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader such as `head` has seen all it wants.
  if (error.code === 'EPIPE') process.exit(EXIT.answer);
  process.stderr.write(`facetry: error: Cannot write the result: ${causeOf(error)}.\n`);
  process.exit(EXIT.badInput);
}

/** Node's stream takes milliseconds to load, so it serves only a Windows console and a pipe that will not wait. */
function out(text: string | Uint8Array): void {
  let rest = typeof text === 'string' ? Buffer.from(text) : text;
  try {
    while (rest.length > 0 && !stream && process.platform !== 'win32')
      rest = rest.subarray(writeSync(STDOUT, rest));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') stopWriting(error as Error);
  }
  if (rest.length > 0) (stream ??= process.stdout.on('error', stopWriting)).write(rest);
}

void run(process.argv.slice(2), {
  out,
  err: (text) => process.stderr.write(text),
  isTerminal: () => fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY,
  stdin: () => process.stdin,
  // Setting the status, instead of exiting, lets a long output drain.
}).then((status) => (process.exitCode = status));
