// Writes the pages of the reference that are made from the source. With --check, fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { apiPage } from './api.js';
import { commandsPage } from './commands.js';
import { ROOT } from './pages.js';

const PAGES = { 'docs/reference/api.md': apiPage, 'docs/reference/commands.md': commandsPage };
const NOTICE = '<!-- Written by `npm run docs`. Change the source, not this file. -->';

for (const [name, compose] of Object.entries(PAGES)) {
  const filepath = join(ROOT, name);
  const options = { ...(await resolveConfig(filepath)), filepath };
  const text = await format([NOTICE, ...(await compose())].join('\n\n'), options);
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${name} is out of date. Run "npm run docs".`);
    process.exitCode = 1;
  }
}
