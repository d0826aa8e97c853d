import { ALL_COMMANDS } from '../commands/all.ts';
import { run } from '../program.ts';

/** Runs a command line in this process. `stdin`, a string or bytes, is what the file `-` holds. */
export async function facetry(words, stdin = '', { terminal = false } = {}) {
  let stdout = '';
  let stderr = '';
  const status = await run(ALL_COMMANDS, words, {
    out: (text) => (stdout += Buffer.from(text).toString()),
    err: (text) => (stderr += text),
    isTerminal: () => terminal,
    async *stdin() {
      yield Buffer.from(stdin);
    },
  });
  return { status, stdout, stderr };
}

/** The parsed answer of a command line, run with `--json`, that must succeed. */
export async function facetryJson(words, stdin = '') {
  const { status, stdout, stderr } = await facetry([...words, '--json'], stdin);
  if (status !== 0) throw new Error(`Exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
