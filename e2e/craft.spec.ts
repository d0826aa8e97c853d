import { snapshot } from './snapshot.ts';
import { expect, test } from './workbench.ts';

test.use({ webgl: false });

const EDITOR = 'section[aria-label=Text]';
const MODEL = 'maximize 3x + 2y\nx + 2y <= 4\n0 <= x <= 5/2\ny >= 0\nx + y <= 9';

for (const [colorScheme, panels] of [
  ['light', ['Optimize', 'Faces']],
  ['dark', ['Diagnose', 'Build']],
] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('axe finds nothing serious', async ({ workbench, page }) => {
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await workbench.paste(MODEL);
      await workbench.clickLine('x + y <= 9');
      await expect(workbench.card).toContainText('to spare');
      await workbench.expectAccessible();
      await workbench.paste(`${MODEL}\nx >= 3`);
      await expect(workbench.optimum).toContainText('contradict');
      for (const name of panels) {
        await workbench.openPanel(name);
        await expect(workbench.panel.getByRole('heading').first()).toBeVisible();
        await workbench.expectAccessible('[role=tabpanel], [aria-label=Diagnosis]');
      }
    });
  });
}

test('the theme can be chosen, and is remembered', async ({ workbench, page }) => {
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await workbench.open();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the keyboard leaves the editor, resizes the panes and opens a panel', async ({ workbench, page }) => {
  await workbench.selectAllText();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('separator', { name: 'Width of the text' })).toBeFocused();
  const width = async () => (await snapshot(page, { editor: EDITOR })).editor[0].box.width;
  const before = await width();
  await page.keyboard.press('ArrowRight');
  await expect.poll(width).toBeGreaterThan(before);

  await page.getByRole('tab', { name: 'Result' }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(workbench.panel).toContainText('Every row is needed.');
  await page.keyboard.press('Enter');
  await expect(workbench.panel).toHaveCount(0);
});

test('the settings open beside the answer that they change, and close on Escape', async ({
  workbench,
  page,
}) => {
  const button = page.getByRole('button', { name: 'Settings', exact: true });
  const settings = page.getByRole('dialog', { name: 'Settings' });
  await workbench.paste('0 <= x <= 0.3333333');
  await button.click();
  await settings.getByRole('radio', { name: 'Floating point' }).check();
  await settings.getByLabel('Tolerance').fill('1e-9');
  await workbench.expectAccessible('[role=dialog]');
  await workbench.sentence.click();
  await expect(settings).toBeHidden();
  await page.getByRole('button', { name: 'Floating point, tolerance 1e-9' }).click();
  await settings.getByRole('radio', { name: 'Exact' }).check();
  await workbench.idle();
  await settings.getByRole('button', { name: 'Rationalize' }).click();
  await expect(workbench.line('x <= 1/3')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();
  await expect(settings).toBeHidden();
});

test.describe('on a laptop', () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test('wide algebra gets a wide pane, which stands still under typing and keeps a width it is given', async ({
    workbench,
    page,
  }) => {
    const width = async () => Math.round((await snapshot(page, { editor: EDITOR })).editor[0].box.width);
    const wide = 'labour: 12 chairs + 30 tables + 8 chairs <= 900';
    await workbench.paste(`${wide}\nchairs, tables >= 0`);
    await expect(workbench.line(wide)).toBeVisible();
    await workbench.idle();
    const fitted = await width();
    await page.keyboard.insertText(' # nothing is ever unmade');
    await page.keyboard.insertText(', nor is it sold before it is made');
    await workbench.idle();
    expect(await width()).toBe(fitted);

    await page.getByRole('separator', { name: 'Width of the text' }).press('ArrowLeft');
    await expect.poll(width).toBeLessThan(fitted);
    const given = await width();
    await workbench.paste(`x + y${' + 0 x'.repeat(10)} <= 1`);
    await workbench.openPanel('Optimize');
    await workbench.idle();
    expect(await width()).toBe(given);
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('the headline and the picture stay in view with the text, a panel or a keyboard', async ({
    workbench,
    page,
  }) => {
    /** The parts lie one under another, each with room of its own, above this height. */
    const expectStacked = (control: string, bottom = 844) =>
      expect(async () => {
        const parts = await snapshot(page, {
          sentence: '[data-testid=sentence]',
          picture: '[data-painter]',
          control,
        });
        const [sentence, picture, last] = Object.values(parts).map(([{ box }]) => box);
        expect(sentence.y).toBeGreaterThanOrEqual(0);
        expect(picture.y).toBeGreaterThanOrEqual(sentence.y + sentence.height);
        expect(picture.height).toBeGreaterThan(bottom / 5);
        expect(last.y).toBeGreaterThanOrEqual(picture.y + picture.height - 1);
        expect(last.height).toBeGreaterThan(bottom / 6);
        expect(last.y + last.height).toBeLessThanOrEqual(bottom + 1);
      }).toPass({ timeout: 30_000 });
    const setVisibleHeight = (value: number) =>
      page.evaluate((value) => {
        Object.defineProperty(visualViewport, 'height', { value, configurable: true });
        visualViewport?.dispatchEvent(new Event('resize'));
      }, value);

    await workbench.paste(MODEL);
    await expectStacked(EDITOR);
    await setVisibleHeight(420);
    await expectStacked(EDITOR, 420);
    await setVisibleHeight(844);
    await page.getByRole('tab', { name: 'Optimize' }).tap();
    await expect(workbench.panel).toContainText(/Maximum\s*9/);
    await expectStacked('[role=tabpanel]');
    await page.getByRole('tab', { name: 'Steps' }).tap();
    // A simplex walk gives the stage to its tableau, or on request to its picture.
    const steps = page.getByTestId('steps');
    await expect(steps.getByRole('table')).toBeInViewport({ ratio: 1 });
    await expect(steps.getByRole('slider')).toBeInViewport({ ratio: 1 });
    await steps.getByRole('button', { name: 'Show the picture' }).tap();
    await expect(steps.getByRole('application')).toBeInViewport({ ratio: 1 });
    await expect(steps.getByRole('slider')).toBeInViewport({ ratio: 1 });
    await expect(workbench.panel.getByRole('combobox', { name: 'Method' })).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('radio', { name: 'Decimals' })).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('button', { name: 'Settings' })).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
