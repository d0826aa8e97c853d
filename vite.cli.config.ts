import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type BuildEnvironmentOptions, type EnvironmentOptions, type Plugin } from 'vite';

const OUT = 'dist/cli';

// V8 compiles a function when it is first called, so the bytecode is saved after a run that calls most of
// what matters: on a cross-polytope, which is degenerate, cut by a row of long numbers.
const signsOf = (bits: number) => Array.from({ length: 8 }, (_, j) => ((bits >> j) & 1 ? 1 : -1)).join(' ');
const WARM_UP = `H-representation
begin
257 9 rational
${Array.from({ length: 256 }, (_, bits) => `3/2 ${signsOf(bits)}`).join('\n')}
1e20 100000000000000000001 0.7e20 3 0 0 0 0 0
end`;
// And on a ring of variables in fixed MPS, for that reader and, if it is large, the sparse solver.
const card = (...fields: (string | number)[]) =>
  fields
    .map((field, k) => String(field).padEnd([4, 10, 10, 15, 10, 12][k]))
    .join('')
    .trimEnd();
function ringProgram(size: number): string {
  const ring = (line: (j: number) => string) => Array.from({ length: size }, (_, j) => line(j)).join('\n');
  return `NAME          RING
ROWS
 N  COST
${ring((j) => card(j % 2 ? ' E' : ' L', `R${j}`))}
COLUMNS
${ring((j) => `${card('', `X${j}`, `R${j}`, 3 + j / 8, `R${(j + 1) % size}`, 0.37)}\n${card('', `X${j}`, 'COST', -1)}`)}
RHS
${ring((j) => card('', 'RHS', `R${j}`, 10 + j))}
BOUNDS
${card(' UP', 'BOUND', 'X0', 100)}
ENDATA`;
}
const SAVE_BYTECODE = `
  const { script, bytecodeFile } = require(process.argv[1]);
  process.on('exit', () => require('node:fs').writeFileSync(bytecodeFile, script.createCachedData()));`;

/** Each run starts from the bytecode of the last, and adds to it. */
function saveBytecode(input: string, command: string, ...flags: string[]): void {
  const file = resolve(OUT, 'warm-up');
  writeFileSync(file, input);
  execFileSync(process.execPath, ['-e', SAVE_BYTECODE, resolve(OUT, 'facetry.js'), command, file, ...flags], {
    stdio: 'pipe',
  });
  rmSync(file);
}

/** CommonJS with its dependencies inside is what Node starts soonest. Names stay, for the sake of stack traces. */
function bundle(input: Record<string, string>, more: BuildEnvironmentOptions): EnvironmentOptions {
  const names = { entryFileNames: '[name].js', chunkFileNames: '[name].js' };
  const minify = { mangle: false, compress: false };
  return {
    consumer: 'server',
    resolve: { noExternal: true },
    build: {
      outDir: OUT,
      target: 'node20',
      rolldownOptions: {
        input,
        output: { format: 'cjs', comments: false, minify, ...names },
        // So that a bundle leaves out the modules of the engine that it does not call.
        treeshake: { moduleSideEffects: (id) => !/\/engine\//.test(id) },
      },
      ...more,
    },
  };
}

/** Gives one bundle a single reader. */
function onlyFormat(environment: string, format: string): Plugin {
  return {
    name: `${format}-only`,
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === environment,
    resolveId: (id) =>
      id === './read/detect.ts' ? resolve(`engine/formats/read/detect-${format}.ts`) : null,
  };
}

export default defineConfig({
  publicDir: false,
  plugins: [onlyFormat('convert', 'polyhedra'), onlyFormat('lp', 'mps')],
  environments: {
    all: bundle({ facetry: 'cli/launch.ts', main: 'cli/main.ts' }, { license: { fileName: 'licenses.md' } }),
    convert: bundle({ 'main-convert': 'cli/main-convert.ts' }, { emptyOutDir: false }),
    lp: bundle({ 'main-lp': 'cli/main-lp.ts' }, { emptyOutDir: false }),
  },
  builder: {
    async buildApp(builder) {
      await builder.build(builder.environments.all);
      await builder.build(builder.environments.convert);
      await builder.build(builder.environments.lp);
      writeFileSync(`${OUT}/package.json`, '{ "type": "commonjs" }\n');
      saveBytecode(WARM_UP, 'convert');
      saveBytecode(WARM_UP, 'lp', '--maximize', '0 1 2 3 4 5 6 7 8');
      saveBytecode(ringProgram(60), 'interior', '--json', '--quiet');
      for (const size of [9, 60]) saveBytecode(ringProgram(size), 'lp', '--json');
    },
  },
});
