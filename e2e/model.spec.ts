import { planningModel } from '../bench/lp-planning-inputs.js';
import { expect, test } from './workbench.ts';

test.use({ webgl: false, monaco: 'when needed' });

test('a large model shows its conflict with no click, and once mended its matrix, ranges and shadow', async ({
  workbench,
  page,
}) => {
  const stage = page.getByTestId('scene');
  await workbench.paste(planningModel(100, { conflict: true }));
  const mistyped = stage
    .getByRole('list', { name: 'Constraints in the conflict' })
    .getByRole('button', { name: /^demand_/ })
    .first();
  await mistyped.click();
  await expect(workbench.card.getByRole('heading')).toHaveText(await mistyped.innerText());
  await expect(workbench.sentence).toHaveText('The feasible region is empty.');

  await workbench.paste(planningModel(100));
  await expect(workbench.panel).toContainText('unlikely to finish');
  await expect(stage.getByRole('group', { name: 'Legend' })).toContainText('binding at the optimum');
  await stage.getByRole('application').press('v');
  await expect(stage.getByRole('region', { name: 'Selected variable' })).toContainText(
    'make_0_0 is in demand_0_0',
  );
  await stage.getByRole('radio', { name: 'Ranges' }).check();
  await stage.getByRole('searchbox').fill('stock_0_0');
  await expect(stage.getByRole('row').last()).toHaveText(/^stock_0_0.*\d/);
  await workbench.expectAccessible('[data-testid=scene]');
  await stage.getByRole('radio', { name: 'Shadow' }).check();
  await expect(stage.getByTestId('caption')).toContainText('All the values that');
});
