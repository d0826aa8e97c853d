#!/usr/bin/env node
// The `facetry` bin. Compiling the bundle takes longer than most conversions, so it is run from the bytecode
// that the build saved. Under any other Node or machine there is no such file, and it is compiled as usual.
import { existsSync, readFileSync } from 'node:fs';
import { Module } from 'node:module';
import { Script } from 'node:vm';

type CommonJsBody = (
  exports: unknown,
  load: (id: string) => unknown,
  filename: string,
  dirname: string,
) => void;

const bundle = `${__dirname}/${process.argv[2] === 'convert' ? 'main-convert' : 'main'}`;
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
