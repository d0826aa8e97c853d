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

/** Whether the words are `convert FILE` and flags that need no other format, and FILE is plainly in the Polyhedra format. */
function convertsPolyhedra([command, file = '', ...flags]: readonly string[]): boolean {
  if (
    command !== 'convert' ||
    file.startsWith('-') ||
    flags.some((flag) => /^--(?:from|append|decimal)/.test(flag))
  )
    return false;
  try {
    // What is read from a pipe is gone.
    if (!statSync(file).isFile()) return false;
    const [descriptor, head] = [openSync(file, 'r'), Buffer.alloc(HEAD_BYTES)];
    const length = readSync(descriptor, head);
    closeSync(descriptor);
    const text = head.toString('latin1', 0, length);
    return /^[ \t]*begin[ \t]*[\r\n]/m.test(text) && !text.includes('\0');
  } catch {
    // The whole program says what is wrong with the file.
    return false;
  }
}

const bundle = `${__dirname}/${convertsPolyhedra(process.argv.slice(2)) ? 'main-convert' : 'main'}`;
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
