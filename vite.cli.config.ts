import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const OUT = 'dist/cli';

// V8 compiles a function when it is first called, so the bytecode is saved after a conversion that calls most of
// the kernel: a cross-polytope, which is degenerate, cut by a row of long numbers.
const signsOf = (bits: number) => Array.from({ length: 8 }, (_, j) => ((bits >> j) & 1 ? 1 : -1)).join(' ');
const WARM_UP = `H-representation
begin
257 9 rational
${Array.from({ length: 256 }, (_, bits) => `3/2 ${signsOf(bits)}`).join('\n')}
1e20 100000000000000000001 0.7e20 3 0 0 0 0 0
end`;
const SAVE_BYTECODE = `
  const { script, bytecodeFile } = require(process.argv[1]);
  process.on('exit', () => require('node:fs').writeFileSync(bytecodeFile, script.createCachedData()));`;

const quickStart: Plugin = {
  name: 'quick-start',
  writeBundle() {
    writeFileSync(`${OUT}/package.json`, '{ "type": "commonjs" }\n');
    execFileSync(process.execPath, ['-e', SAVE_BYTECODE, resolve(OUT, 'facetry.js'), 'convert', '-'], {
      input: WARM_UP,
    });
  },
};

// The command line is one CommonJS bundle with its dependencies, which is what Node starts soonest.
export default defineConfig({
  publicDir: false,
  plugins: [quickStart],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: OUT,
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { facetry: 'cli/launch.ts', main: 'cli/main.ts' },
      output: { format: 'cjs', comments: false, entryFileNames: '[name].js', chunkFileNames: '[name].js' },
    },
  },
});
