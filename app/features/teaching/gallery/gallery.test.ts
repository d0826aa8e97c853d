import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../../../engine/transform/families/families.ts';
import { EXAMPLES } from '../../../../examples/catalog.ts';
import { documentOf, LESSONS } from '../../../../examples/lessons.ts';
import { readView } from '../../../core/view.ts';
import { PALETTES } from '../../../ui/theme/palette.ts';
import { familyText, findRow, thumbnail } from '../worker/gallery.queries.ts';
import { picture } from '../../../parts/worker/scene.queries.ts';
import { sessionOf } from '../../../core/worker/testing/sessions.ts';
import { matches } from './search.ts';

const examples = EXAMPLES.map(({ id, file, show }) => ({
  id,
  show,
  text: readFileSync(new URL(`../../../../examples/${file}`, import.meta.url), 'utf8'),
}));
const steps = LESSONS.flatMap((lesson) =>
  lesson.steps.map(({ title, document, show = {} }) => ({
    id: title,
    show,
    text: documentOf(lesson, document),
  })),
);

test.each([...examples, ...steps])('$id asks for a view that exists and suits it', ({ show, text }) => {
  const session = sessionOf(text);
  const view = readView(show.view);
  expect(view).toMatchObject(show.view ?? {});
  expect(picture(session, view).picture.lens).toMatchObject(view.lens ?? {});
  expect(show.row ?? 0).toBeLessThanOrEqual(session.input.rows.length);
  if (show.select) expect(findRow(session, show.select)).toBeDefined();
});

test.each(examples)('$id has a thumbnail', (example) => {
  const svg = thumbnail(null, { ...example, theme: 'dark' });
  expect(svg).toContain('<path');
  expect(svg).toContain(PALETTES.dark.canvas);
  expect(svg).not.toMatch(/NaN|<text/);
});

test.each(Object.keys(FAMILIES))('the text of the family %s can be read', (family) => {
  expect(sessionOf(familyText(null, { family, values: {} })).conversion.shape.dimension).toBeGreaterThan(2);
});

test('a search takes words in any order, case, accent or number', () => {
  const found = (query) => matches(query, ["Farkas' lemma", 'The Klee-Minty cube']);
  expect(['', 'lemma FARKAS', 'klée–min', 'cubes', 'ube', 'cube cone'].map(found)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});
