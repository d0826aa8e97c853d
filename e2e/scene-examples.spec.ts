import { readdirSync, readFileSync } from 'node:fs';
import { parse } from '../engine/formats/parse.ts';
import { expect, test } from './scene-picture.ts';

const FOLDER = new URL('../examples/', import.meta.url);

const examples = readdirSync(FOLDER)
  .filter((file) => /\.(txt|ine|ext)$/.test(file))
  .map((file) => ({ file, text: readFileSync(new URL(file, FOLDER), 'utf8') }))
  .filter(({ text }) => {
    const parsed = parse(text);
    return !parsed.ok || parsed.document.representation.ambientDimension <= 4;
  });

test('every example of dimension 4 or less is drawn', async ({ page, workbench, picture }) => {
  test.slow();
  expect(examples.length).toBeGreaterThan(30);
  await page.setViewportSize({ width: 1100, height: 620 });
  for (const [index, { file, text }] of examples.entries()) {
    await test.step(file, async () => {
      // Once the editor shows this comment, the picture of the last example is marked stale.
      const lines = workbench.editor.locator('.view-lines');
      await workbench.paste(`${text}\n#${index}#`);
      await page.keyboard.press('ControlOrMeta+End');
      await expect(lines).toContainText(`#${index}#`);
      await picture.settled();
      const { blue, orange } = await picture.colours();
      expect(blue + orange).toBeGreaterThan(0.001);
      expect(workbench.errors).toEqual([]);
    });
  }
});
