import { snapshot } from './snapshot.ts';
import { expect, test } from './workbench.ts';

test.use({ webgl: false });

test('the gallery is searched, and opens an example with its view and its two sentences', async ({
  workbench,
  page,
}) => {
  const gallery = page.getByRole('dialog', { name: 'Gallery' });
  await page.getByRole('button', { name: 'Gallery' }).click();
  await expect(gallery.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('degenerate vertex');
  await expect(gallery.getByRole('link', { name: 'Cube', exact: true })).toHaveCount(0);
  await expect(gallery.locator('img').first()).toHaveJSProperty('naturalWidth', 264);
  await workbench.expectAccessible('dialog');
  await gallery.getByRole('link', { name: 'A degenerate vertex', exact: true }).click();

  const notice = page.getByRole('region', { name: 'What to notice' });
  await expect(notice).toContainText('The apex (0, 0, 3) lies on 4 facets');
  await expect(workbench.card).toContainText('(0, 0, 3)');
  await expect(page.getByTestId('diagram').locator('[data-both] circle')).toHaveCount(4);
  await expect(page).toHaveURL(/\?example=pyramid$/);
  await workbench.paste('0 <= x <= 1');
  await expect(notice).toContainText('Before your changes');
  await expect(page).not.toHaveURL(/example/);
});

test('a family opens with its parameters, or says why not', async ({ workbench, page }) => {
  await workbench.open('./?gallery');
  const form = page.getByRole('form', { name: 'Cyclic polytope' });
  await form.getByLabel('dimension').fill('7');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('must be less than');
  await form.getByLabel('dimension').fill('4');
  await form.getByLabel('points').fill('8');
  await page.keyboard.press('Enter');
  await expect(workbench.sentence).toContainText('8 vertices and 20 facets');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a student finishes the lesson on duality', async ({ workbench, page }) => {
  const lesson = page.getByRole('region', { name: 'Lesson', exact: true });
  const verdict = lesson.getByRole('status');
  const press = (name: string) => lesson.getByRole('button', { name, exact: true }).click();
  const multiplier = (row: number) => lesson.getByLabel(`Multiplier of row ${row}`);
  await workbench.open('./?lesson=duality');

  await expect(lesson).toContainText('Bounds from below');
  await workbench.openPanel('Result');
  await workbench.idle();
  await workbench.row('(0, 5)').click();
  await expect(verdict).toHaveText(/Not the point \(0,\s5\)/);
  await workbench.row('(3, 4)').click();
  await expect(verdict).toContainText('Right.');
  await press('Next');

  await multiplier(2).fill('3');
  await expect(lesson.getByTestId('sum')).toHaveText('3x + 3y <= 21');
  await press('Hint');
  await expect(verdict).toContainText('use row 4');
  await multiplier(4).fill('1');
  await expect(verdict).toContainText('Right.');
  await workbench.expectAccessible('[aria-label=Lesson]');
  await press('Next');

  await expect(page).toHaveURL(/\?lesson=duality&step=3$/);
  await page.reload();
  await press('Show me');
  await expect(lesson.getByTestId('sum')).toHaveText('2x + 3y <= 18');
  await press('Next');
  await expect(workbench.optimum).toContainText('u = 1/2, v = 3/2, w = 0');
  await press('Next');

  await press('Row 1');
  await expect(verdict).toHaveText('That makes the best value 37/2.');
  await press('Row 2');
  await expect(verdict).toContainText('Right.');
  await press('Finish');
  await workbench.expectAnnounced('You have finished');
  await expect(lesson).toHaveCount(0);
});

test('a lesson judges what is typed, and a wrong address says so', async ({ workbench, page }) => {
  const verdict = page.getByRole('group', { name: 'Task' }).getByRole('status');
  await workbench.open('./?lesson=h-and-v&step=4');
  await expect(workbench.sentence).toContainText('4 vertices');
  await workbench.selectAllText();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('(2, 4)');
  await expect(verdict).toHaveText(/Your set holds \(2,\s4\), and should not/);
  await workbench.paste('(0, 0)\n(4, 0)\n(4, 2)\n(2, 3)\n(0, 2)\n(1, 1)');
  await expect(verdict).toContainText('Right.');
  await workbench.open('./?example=nonesuch');
  await workbench.expectAnnounced('There is no example called “nonesuch”.');
});

test('presenting enlarges the text, the sentence and the labels on a small projector', async ({
  workbench,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const sizes = async () => {
    const { lines, sentence, labels } = await snapshot(page, {
      lines: '.view-line',
      sentence: '[data-testid=sentence]',
      labels: '[data-testid=scene] text',
    });
    const line = lines.find(({ text }) => text.includes('-2 <= x'));
    return [line?.fontSize ?? 0, sentence[0].fontSize, labels.at(0)?.box.height ?? 0];
  };
  // The editor and the picture arrive after the sentence.
  let before: number[] = [];
  await expect.poll(async () => (before = await sizes()).every((size) => size > 0)).toBe(true);
  const toggle = page.getByRole('button', { name: 'Present with large type' });
  await toggle.click();
  await expect
    .poll(async () => (await sizes()).map((size, part) => size > 1.25 * before[part]))
    .toEqual([true, true, true]);
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  await toggle.click();
  await expect(workbench.panel).toBeVisible();
});
