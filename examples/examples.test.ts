import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../engine/convert/convert.ts';
import { EXAMPLES, TOPICS } from './catalog.ts';
import { checkClaims, numbersIn, read } from './testing/claims.ts';

const textOf = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');

test.each(EXAMPLES)('the claims of $id hold', ({ file, claims }) => {
  checkClaims(claims, convert(read(textOf(file), file)), textOf(file));
});

test.each(EXAMPLES)('$id has two sentences, whose numbers come from its claims or its text', (example) => {
  const { notice, claims, file } = example;
  expect(notice.match(/\.( |$)/g)).toHaveLength(2);
  const known = numbersIn(JSON.stringify(claims) + textOf(file));
  expect(numbersIn(notice).filter((number) => !known.includes(number))).toEqual([]);
});

test('the manifest lists every file once, grouped by topic', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => /\.(ine|ext|txt)$/.test(name));
  expect(EXAMPLES.map(({ file }) => file).sort()).toEqual(files.sort());
  expect(new Set(EXAMPLES.map(({ id }) => id)).size).toBe(files.length);
  const groups = EXAMPLES.map(({ topic }) => topic).filter((topic, i, all) => topic !== all[i - 1]);
  expect(groups).toEqual(TOPICS.map(({ id }) => id));
});
