#!/usr/bin/env node
// The `facetry` bin. Compiling the bundle takes longer than most conversions, so it is run from the bytecode
// that the build saved. Under any other Node or machine there is no such file, and it is compiled as usual.
import { existsSync, readFileSync } from 'node:fs';
import { Module } from 'node:module';
import { Script } from 'node:vm';

type CommonJsBody = (exports: unknown, load: NodeJS.Require, filename: string, dirname: string) => void;

const filename = require.resolve('./main.js');
export const bytecodeFile = `${__dirname}/main-${process.version}-${process.platform}-${process.arch}.bytecode`;

export const script = new Script(
  `(function (exports, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`,
  { filename, cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined },
);

// The server's bundle requires this one, which must not then run a second time.
const main = (require.cache[filename] = Object.assign(new Module(filename), { loaded: true }));
(script.runInThisContext() as CommonJsBody)(main.exports, require, filename, __dirname);
