import { readFile } from 'node:fs/promises';
import { STEP_LINK } from '../app/core/storage/testing/frozen.ts';
import { expect, test } from './workbench.ts';
import { snapshot } from './snapshot.ts';

test.use({ webgl: false, monaco: 'when needed' });

const PROGRAM = 'let b = 18 in [6, 30]\nmax 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= b\nx, y >= 0\n';

test('a slider edits its number, the answer follows in a still frame, and a drag is one undo step', async ({
  workbench,
  page,
}) => {
  await workbench.paste(PROGRAM);
  await expect(workbench.optimum).toContainText('36');
  await workbench.idle();
  const look = () => snapshot(page, { ticks: '[data-testid=scene] text', sliders: 'input[type=range]' });
  const tickOf = ({ ticks }: Awaited<ReturnType<typeof look>>) =>
    ticks.filter(({ text }) => text === '4')[0].box;
  const before = await look();
  const slider = page.getByRole('slider', { name: 'b', exact: true });
  const [{ box }] = before.sliders.filter(({ attributes }) => attributes['aria-label'] === 'b');
  const { x, y, width, height } = box;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 5, y + height / 2, { steps: 4 });
  await expect(workbench.optimum).toContainText('15');
  await workbench.idle();
  expect(tickOf(await look())).toEqual(tickOf(before));
  await page.mouse.up();
  await workbench.expectText(PROGRAM.replace('18', '6'));
  await slider.press('ArrowRight');
  await workbench.expectText(PROGRAM.replace('18', '7'));
  await workbench.undo();
  await workbench.undo();
  await workbench.expectText(PROGRAM);
});

test('a link and an embed reopen a walk at its step, in its notation and with its selection', async ({
  workbench,
  page,
}) => {
  const counter = page.getByTestId('step-counter');
  await workbench.open(`./${STEP_LINK}`);
  await expect(counter).toHaveText('3 / 4');
  await page.getByRole('button', { name: 'Back' }).click();
  await workbench.unfold('How to read it');
  await workbench.idle();
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  await page.goto('about:blank');
  await page.goto(link);
  await expect(counter).toHaveText('2 / 4');
  await expect(workbench.panel.getByRole('group', { name: 'Dictionary' })).toBeVisible();
  await expect(workbench.panel.locator('details[open] > summary')).toHaveText(['How to read it']);
  await expect(workbench.card).toContainText('3x + 2y');
  await page.goto(link.replace('#', '?embed=picture#'));
  await expect(counter).toHaveText('2 / 4');
});

test('on a small projector the picture has half the screen, also with Steps open', async ({
  workbench,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await workbench.paste(PROGRAM);
  await page.getByRole('button', { name: 'Present with large type' }).click();
  const share = async (pane: string) => {
    const { views } = await snapshot(page, { views: `[data-testid=${pane}] [role=application]` });
    const box = views.at(0)?.box;
    return box ? (box.width * box.height) / (1280 * 720) : 0;
  };
  await expect(workbench.optimum).toContainText('36');
  await workbench.idle();
  await expect.poll(() => share('scene')).toBeGreaterThanOrEqual(0.5);
  await workbench.openPanel('Steps');
  await page.getByRole('button', { name: 'Forward' }).click();
  await expect(workbench.panel.getByRole('group', { name: 'Tableau' })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('slider', { name: 'b', exact: true })).toBeInViewport();
  expect(await share('steps')).toBeGreaterThanOrEqual(0.5);
  await page.getByRole('slider', { name: 'b', exact: true }).press('ArrowRight');
  await expect(workbench.panel.getByRole('row').last()).toContainText('19');
  await expect(page.getByTestId('step-counter')).toHaveText('2 / 4');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export all the steps as LaTeX' }).click();
  await page.getByRole('menuitem', { name: 'All the steps as beamer slides' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('\\pivot{2}');
});
