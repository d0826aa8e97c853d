import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { FENCED_BLOCK, readPages, ROOT } from './pages.js';

const pages = new Map([...readPages()].map(([path, text]) => [path, text.replace(FENCED_BLOCK, '')]));

/** As GitHub makes them: a repeated one gets -1, -2 and so on. */
function anchorsOf(text) {
  const slugs = [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, place) => {
    const earlier = slugs.slice(0, place).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

const anchors = new Map([...pages].map(([path, text]) => [path, anchorsOf(text)]));
const links = [...pages].flatMap(([page, text]) =>
  [...text.replace(/`[^`]*`/g, '').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(
    ([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), file) : page,
      anchor,
    }),
  ),
);

test('every relative link and picture resolves, down to its heading', () => {
  const resolves = ({ target, anchor }) =>
    anchor === undefined ? existsSync(join(ROOT, target)) : anchors.get(target)?.includes(anchor);
  assert.deepEqual(
    links.filter((link) => !resolves(link)),
    [],
  );
});

test('the README leads to every page', () => {
  const listed = links.filter(({ page }) => page === 'README.md').map(({ target }) => target);
  assert.deepEqual(
    [...pages.keys()].filter((page) => !listed.includes(page)),
    ['README.md'],
  );
});

test('every path of the source that a page names exists', () => {
  const paths = [...pages.values()].flatMap((text) =>
    [...text.matchAll(/`((?:app|engine|cli|e2e|examples|scripts|bench)\/[\w./-]*)`/g)].map(
      ([, path]) => path,
    ),
  );
  assert.deepEqual(
    paths.filter((path) => !existsSync(join(ROOT, path))),
    [],
  );
});
