#!/usr/bin/env node
// The `facetry` bin. Compiling the bundle takes longer than most conversions, so it is run from the bytecode
// that the build saved. Under any other Node or machine there is no such file, and it is compiled as usual.
import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { Module } from 'node:module';
import { Script } from 'node:vm';

type CommonJsBody = (
  exports: unknown,
  load: (id: string) => unknown,
  filename: string,
  dirname: string,
) => void;

const HEAD_BYTES = 16_384;

/** Commands with a small bundle of their own, for a file that is plainly in one format and flags that read no other. */
const SHORT_CUTS = [
  { command: 'convert', format: /^[ \t]*begin[ \t]*[\r\n]/m, reading: /^--(?:from|append)/ },
  {
    command: 'lp',
    format: /^(?:(?:\*.*|NAME\b.*)?\r?\n)*ROWS\s+[NLGE] /,
    reading: /^--(?:from|maximize|minimize)/,
  },
];

function bundleFor([command, file = '', ...flags]: readonly string[]): string {
  const shortCut = SHORT_CUTS.find((known) => known.command === command);
  if (!shortCut || file.startsWith('-') || flags.some((flag) => shortCut.reading.test(flag))) return 'main';
  try {
    // What is read from a pipe is gone.
    if (!statSync(file).isFile()) return 'main';
    const [descriptor, head] = [openSync(file, 'r'), Buffer.alloc(HEAD_BYTES)];
    const length = readSync(descriptor, head);
    closeSync(descriptor);
    const text = head.toString('latin1', 0, length);
    return shortCut.format.test(text) && !text.includes('\0') ? `main-${command}` : 'main';
  } catch {
    // The whole program says what is wrong with the file.
    return 'main';
  }
}

const bundle = `${__dirname}/${bundleFor(process.argv.slice(2))}`;
const filename = require.resolve(`${bundle}.js`);
export const bytecodeFile = `${bundle}-${process.version}-${process.platform}-${process.arch}.bytecode`;

export const script = new Script(
  `(function (exports, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`,
  { filename, cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined },
);

/** Commander asks for a large module that only its external subcommands use, so that is loaded at its first use. */
function load(id: string): unknown {
  const exported = () => module.require(id) as Record<PropertyKey, unknown>;
  return id === 'node:child_process' ? new Proxy({}, { get: (_, name) => exported()[name] }) : exported();
}

// The server's bundle requires this one, which must not then run a second time.
const main = (require.cache[filename] = Object.assign(new Module(filename), { loaded: true }));
(script.runInThisContext() as CommonJsBody)(main.exports, load, filename, __dirname);
