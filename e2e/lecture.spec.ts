import { expect, test } from './workbench.ts';

test.use({ webgl: false, monaco: 'when needed' });

const PROGRAM = 'let b = 18 in [6, 30]\nmax 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= b\nx, y >= 0\n';

test('a slider edits its number, the answer follows in a still frame, and a drag is one undo step', async ({
  workbench,
  page,
}) => {
  await workbench.paste(PROGRAM);
  await expect(workbench.optimum).toContainText('36');
  await workbench.idle();
  const tick = page.getByTestId('scene').locator('text').getByText('4', { exact: true }).first();
  const before = await tick.boundingBox();
  const slider = page.getByRole('slider', { name: 'b', exact: true });
  const { x, y, width, height } = (await slider.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 5, y + height / 2, { steps: 4 });
  await expect(workbench.optimum).toContainText('15');
  await workbench.idle();
  expect(await tick.boundingBox()).toEqual(before);
  await page.mouse.up();
  await workbench.expectText(PROGRAM.replace('18', '6'));
  await slider.press('ArrowRight');
  await workbench.expectText(PROGRAM.replace('18', '7'));
  await workbench.undo();
  await workbench.undo();
  await workbench.expectText(PROGRAM);
});
