import { fstatSync, writeSync } from 'node:fs';
import { causeOf, EXIT } from './io.ts';
import { run, type CommandGroup } from './program.ts';

const [STDOUT, STDERR] = [1, 2];

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader such as `head` has seen all it wants.
  if (error.code === 'EPIPE') process.exit(EXIT.answer);
  process.stderr.write(`facetry: error: Cannot write the result: ${causeOf(error)}.\n`);
  process.exit(EXIT.badInput);
}

/** Node's streams take milliseconds to load, so they serve only a Windows console and a pipe that will not wait. */
function writerTo(descriptor: number, open: () => NodeJS.WriteStream, onError: (error: Error) => void) {
  let stream: NodeJS.WriteStream | undefined;
  return (text: string | Uint8Array): void => {
    let rest = text;
    try {
      while (rest.length > 0 && !stream && process.platform !== 'win32') {
        const written = typeof rest === 'string' ? writeSync(descriptor, rest) : writeSync(descriptor, rest);
        if (written === Buffer.byteLength(rest)) return;
        rest = (typeof rest === 'string' ? Buffer.from(rest) : rest).subarray(written);
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return onError(error as Error);
    }
    if (rest.length > 0) (stream ??= open().on('error', onError)).write(rest);
  };
}

/** Runs the command line of this process. */
export function runProcess(groups: readonly CommandGroup[]): void {
  void run(groups, process.argv.slice(2), {
    out: writerTo(STDOUT, () => process.stdout, stopWriting),
    // There is nowhere left to say that this failed.
    err: writerTo(
      STDERR,
      () => process.stderr,
      () => undefined,
    ),
    isTerminal: () => fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY,
    stdin: () => process.stdin,
    // Setting the status, instead of exiting, lets a long output drain.
  }).then((status) => (process.exitCode = status));
}
