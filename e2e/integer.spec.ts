import { readFileSync } from 'node:fs';
import { expect, test } from './workbench.ts';

test.use({ webgl: false });

test('an integer program is solved and drawn, and a student finishes its tree', async ({
  workbench,
  page,
}) => {
  const { panel } = workbench;
  await workbench.paste(readFileSync(new URL('../examples/branch-and-bound.txt', import.meta.url), 'utf8'));
  await expect(page.getByTestId('optimum')).toHaveText('Integer maximum 25 at x = 5, y = 0');
  await expect(page.getByTestId('relaxed-optimum')).toHaveText('Relaxed maximum 163/6 at x = 29/6, y = 1/3');
  await expect(page.locator('[data-shows=integer-hull]')).not.toHaveCount(0);

  await workbench.openPanel('Steps');
  await panel.getByRole('combobox', { name: 'Rule' }).selectOption('student');
  const nodes = panel.getByRole('list', { name: 'Branch-and-bound tree' }).getByRole('button');
  const branch = (name: RegExp) =>
    panel.getByRole('group', { name: 'Your choice' }).getByRole('button', { name }).click();
  await branch(/^P0 on y/);
  await expect(nodes).toHaveText([/split/, /best so far/, /open/]);
  await nodes.last().click();
  await expect(page.getByTestId('steps').locator('[data-shows=selected]')).not.toHaveCount(0);
  await branch(/^P2 on x/);
  await branch(/^P3 on y/);
  await expect(nodes).toHaveText([
    /split/,
    /best so far/,
    /split/,
    /split/,
    /infeasible/,
    /integer/,
    /pruned/,
  ]);
  await page.getByRole('button', { name: 'Forward' }).click();
  await expect(page.getByTestId('step-sentence')).toContainText('the optimum is z = 25 at (5, 0)');
});
