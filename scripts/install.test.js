// Installs Facetry outside the checkout, from a tarball and from git, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'facetry-install-'));
const source = join(scratch, 'source');
const TRIANGLE = 'x >= 0\ny >= 0\nx + 2y <= 1\n';
const PROGRAM = `
import { convert, parse, write, type Representation } from 'facetry';

const result = parse('{"A": [[-1], [2]], "b": [0, 0.5]}');
if (!result.ok) throw new Error(result.diagnostics[0].message);
const output: Representation = convert(result.document.representation).output;
console.log(write(output, 'algebra'));
// @ts-expect-error: the types are real, so they refuse an unknown format.
export const wrong = () => write(output, 'papyrus');
`;

// A user's shell has none of the variables that `npm test` sets, except the user's own settings.
const OURS = /^(npm_(package_|lifecycle_|command|config_local_prefix)|INIT_CWD|NODE_TEST_CONTEXT|GIT_)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));
const run = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

before(() => {
  const built = /^(node_modules|dist|\.git|test-results|playwright-report)$/;
  cpSync(checkout, source, { recursive: true, filter: (path) => !built.test(relative(checkout, path)) });
  run(source, 'git', 'init', '--quiet');
  run(source, 'git', 'add', '--all');
  const identity = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  run(
    source,
    'git',
    ...identity.flatMap((setting) => ['-c', setting]),
    'commit',
    '--quiet',
    '--message',
    'Snapshot',
  );
});

after(() => rmSync(scratch, { recursive: true, force: true }));

const ROUTES = {
  tarball() {
    symlinkSync(join(checkout, 'node_modules'), join(source, 'node_modules'));
    const name = run(source, 'npm', 'pack', '--pack-destination', scratch).trim().split('\n').at(-1);
    return join(scratch, name);
  },
  git: () => `git+${pathToFileURL(source)}`,
};

for (const [route, locate] of Object.entries(ROUTES)) {
  describe(`installed from ${route}`, () => {
    const project = join(scratch, route);
    const bin = join(project, 'node_modules/.bin/facetry');
    const printsTheSegment = (script) =>
      assert.match(run(project, 'node', script), /^point \(0\)\npoint \(1\/4\)$/m);

    before(() => {
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      writeFileSync(join(project, 'triangle.txt'), TRIANGLE);
      writeFileSync(join(project, 'program.ts'), PROGRAM);
      run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', locate());
    });

    it('brings neither React nor three, and no sources', () => {
      assert.deepEqual(
        readdirSync(join(project, 'node_modules')).filter((name) => /react|three|monaco/.test(name)),
        [],
      );
      assert.equal(existsSync(join(project, 'node_modules/facetry/engine')), false);
    });

    it('converts', () => {
      const rows = run(project, bin, 'convert', 'triangle.txt').match(/^1 .*/gm);
      assert.deepEqual(rows.sort(), ['1 0 0', '1 0 1/2', '1 1 0']);
    });

    it('serves the workbench and the named file', async () => {
      const server = spawn(bin, ['serve', 'triangle.txt', '--port', '0'], {
        cwd: project,
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      try {
        const lines = createInterface(server.stdout);
        const [line = 'no address'] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
        const address = line.split(' ').at(-1);
        const page = await (await fetch(address)).text();
        const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address));
        assert.match(script.headers.get('content-type'), /javascript/);
        assert.equal(await (await fetch(new URL('served-file', address))).text(), TRIANGLE);
      } finally {
        server.kill();
      }
    });

    it('is imported in Node, with types', () => {
      const compiler = join(checkout, 'node_modules/typescript/bin/tsc');
      run(project, 'node', compiler, '--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts');
      printsTheSegment('program.js');
    });

    it('is bundled for a browser with nothing but its own library', async () => {
      const lib = { entry: 'program.ts', formats: ['es'], fileName: 'bundle' };
      const [{ output }] = await build({
        root: project,
        configFile: false,
        logLevel: 'error',
        build: { lib },
      });
      const foreign = output
        .flatMap(({ moduleIds = [] }) => moduleIds)
        .filter((id) => !/program\.ts$|facetry\/dist\/lib\//.test(id));
      assert.deepEqual(foreign, []);
      printsTheSegment('dist/bundle.js');
    });
  });
}
