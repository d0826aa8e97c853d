import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const OUT = 'dist/cli';

// V8 compiles a function when it is first called, so the bytecode is saved after a conversion: of an octahedron.
const WARM_UP = `H-representation
begin
8 4 rational
${Array.from({ length: 8 }, (_, signs) => `3/2 ${[1, 2, 4].map((bit) => (signs & bit ? 1 : -1)).join(' ')}`).join('\n')}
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
