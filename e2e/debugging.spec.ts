import { expect, test } from './workbench.ts';

test.use({ webgl: false, monaco: 'when needed' });

test('an empty model is repaired around the rows that are trusted, in one undo step', async ({
  workbench,
  page,
}) => {
  const { panel, optimum } = workbench;
  await workbench.open('./?example=bakery-typo');
  await expect(optimum).toContainText('sales_tue');
  await panel.getByText('Rows that you trust').click();
  await panel.getByRole('checkbox', { name: 'oven_tue' }).check();
  await expect(panel).toContainText('given the rows that you trust');
  const moves = panel.getByRole('listbox', { name: 'The right sides to move' });
  await expect(moves.getByRole('option')).toHaveText([/sales_tue\s*1200\s*150\s*-1050/]);
  await workbench.idle();
  await panel.getByRole('button', { name: 'Apply' }).click();
  await expect(optimum).toContainText('Minimum cost');

  await page.getByRole('searchbox', { name: 'Search the rows' }).fill('oven');
  await expect(workbench.rows).toHaveText([/^4oven_mon/, /^5oven_tue/, /^6oven_wed/]);
  await workbench.undo();
  await expect(optimum).toContainText('No solution');
});
