import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';

const root = resolve(import.meta.dirname, '../..');
// The project's own configuration, less what needs the file to exist.
const eslint = new ESLint({
  cwd: root,
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === 'facetry/layers',
});

async function complaints(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: resolve(root, file) });
  return messages.map(({ message }) => message).join('\n');
}

const FORMS = [
  (path) => `import { a } from '${path}';`,
  (path) => `import type { A } from '${path}';`,
  (path) => `export * from '${path}';`,
  (path) => `const load = () => import('${path}');`,
  (path) => `type A = typeof import('${path}');`,
  (path) => `new Worker(new URL(\`${path}\`, import.meta.url));`,
];

for (const [file, path, expected] of [
  ['app/features/steps/a.tsx', '../optimize/b.tsx', /steps may not use optimize/],
  ['app/features/steps/worker/a.test.ts', '../../faces/worker/b.ts', /steps may not use faces/],
  ['app/core/a.ts', '../parts/b.tsx', /one way/],
  ['app/scene/view/a.ts', '../../features/picture/b.ts', /one way/],
  ['app/features/steps/a.ts', '../../shell/b.ts', /one way/],
  ['app/ui/a.ts', '../../engine/index.ts', /nothing of polyhedra/],
  ['engine/convert/a.ts', '../lp/b.ts', /one way/],
  ['engine/lp/a.ts', '../index.ts', /one way/],
  ['engine/lp/a.ts', '../../app/core/b.ts', /does not use app/],
  ['cli/a.ts', '../engine/lp/b.ts', /over engine\/index/],
  ['app/features/steps/a.ts', './worker/b.ts', /^$/],
  ['app/features/steps/a.ts', '../../scene/b.ts', /^$/],
  ['app/shell/a.ts', '../features/steps/b.ts', /^$/],
  ['engine/lp/a.ts', '../errors.ts', /^$/],
]) {
  test(`${file} ${expected.test('') ? 'may' : 'may not'} use ${path}, in any form`, async () => {
    for (const form of FORMS) assert.match(await complaints(file, form(path)), expected);
  });
}

test('asking a query counts as importing its file', async () => {
  const code = "useAnswer('steps.at', null);";
  assert.match(await complaints('app/features/faces/a.ts', code), /faces may not use steps/);
  assert.equal(await complaints('app/features/steps/a.ts', code), '');
});

test('a folder outside the plan is refused', async () => {
  assert.match(await complaints('app/helpers/a.ts', 'export {};'), /none of the layers/);
});
