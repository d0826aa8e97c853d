import { expect, test } from './workbench.ts';

test.use({ webgl: false, viewport: { width: 1280, height: 720 } });

test('corners, ranges, the plot and the dual of a linear program', async ({ workbench, page }) => {
  const { panel } = workbench;
  const lines = (name: string) => panel.getByRole('listbox', { name }).getByRole('option');
  await workbench.paste('max 3x + 5y\nx <= 4\n2y <= 12\nshop: 3x + 2y <= 18\nx, y >= 0');
  await workbench.openPanel('Optimize');
  await workbench.unfold('Sensitivity');
  await expect(lines('shadow price').nth(2)).toHaveText('3shop 0 1 [12, 24]');
  const ranged = panel.getByRole('listbox', { name: 'shadow price' });
  await expect(ranged).toHaveAttribute('data-overflows', 'false');

  await workbench.unfold('each corner');
  await workbench.idle();
  await lines('Corners').filter({ hasText: 'best' }).click();
  await expect(workbench.card).toContainText('(2, 6)');

  await workbench.unfold('The dual');
  await workbench.unfold('against');
  await workbench.idle();
  await lines('its dual').filter({ hasText: 'shop = 1' }).click();
  await expect(panel.getByRole('img', { name: 'Right side of shop. Now 18, with optimum 36' })).toBeVisible();
  await workbench.expectAccessible('[role=tabpanel]');

  await page.getByRole('button', { name: 'Open the dual as a document' }).click();
  await expect(workbench.optimum).toContainText('Minimum 36 at u1 = 0, u2 = 3/2, shop = 1');
});
