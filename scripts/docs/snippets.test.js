// Runs the commands and snippets of the users' pages against the build.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { FENCED_BLOCK, readPages, ROOT } from './pages.js';

const cwd = mkdtempSync(join(tmpdir(), 'facetry-docs-'));
after(() => rmSync(cwd, { recursive: true }));
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(ROOT, join(cwd, 'node_modules/facetry'));
symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'));

const env = { ...process.env, FACETRY: join(ROOT, 'dist/cli/facetry.js') };
const run = (program, words) => execFileSync(program, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const shell = (line) => run('bash', ['-o', 'pipefail', '-c', `facetry() { node "$FACETRY" "$@"; }\n${line}`]);

/** The server never ends. */
const COMMAND = /(?:^ *|\| )facetry (?!serve)[a-z]/;

for (const [page, text] of readPages()) {
  if (page.includes('developers')) continue;
  for (const [, , language, code] of text.matchAll(FENCED_BLOCK)) {
    const lines = code.split('\n');
    if (language === 'console') {
      test(`${page}: ${lines[0]}`, () => assert.equal(shell(lines[0].slice(2)), lines.slice(1).join('\n')));
    } else if (language === 'sh') {
      for (const line of lines.filter((line) => COMMAND.test(line)))
        test(`${page}: ${line}`, () => void shell(line));
    } else if (language === 'js') {
      test(`${page}: ${lines[0]}`, () => {
        const printed = run(process.execPath, ['--input-type=module', '--eval', code]);
        // A comment after a call of console.log is what it prints.
        for (const [, shown] of code.matchAll(/console\.log\(.*\);\s+\/\/ (.*)/g))
          assert.ok(printed.split('\n').includes(shown), `${shown} is not in ${printed}`);
      });
    }
  }
}
