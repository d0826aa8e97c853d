import { CUBE } from './inputs.ts';
import { expect, test } from './workbench.ts';

test.use({ webgl: false, monaco: 'when needed' });

test('an empty, a flat and an unbounded set each say why', async ({ workbench, page }) => {
  const { diagnosis, sentence } = workbench;
  await workbench.type('x >= 1\ny <= 5\ny >= 1\nx + y <= 1');
  await expect(sentence).toHaveText('Empty');
  await expect(diagnosis).toContainText('Rows 1, 3 and 4 contradict each other.');
  await diagnosis.getByText('Why?').click();
  await expect(diagnosis.getByRole('row')).toHaveText([
    'row 11 ×x>=1',
    'row 31 ×y>=1',
    'row 4-1 ×x + y<=1',
    'Sum0>=1',
  ]);
  await workbench.needMonaco();
  await expect(workbench.editor.locator('.row-mark')).toHaveText(['conflict', 'conflict', 'conflict']);

  await workbench.paste('0 <= x <= 3\nx + y >= 2\n2x + 2y <= 4');
  await expect(diagnosis).toContainText('Flat. Rows 34 force x + y = 2');
  await expect(diagnosis.getByRole('row').last()).toHaveText('Sum0<=0');
  await workbench.openPanel('Diagnose');
  await workbench.idle();
  await page.getByRole('button', { name: 'Canonicalize' }).click();
  await expect(diagnosis).toContainText('Flat. Row 1 states x + y = 2');

  await workbench.type('x >= 0\ny >= x\nx + y >= 2');
  await expect(sentence).toHaveText(
    'An unbounded 2-dimensional polyhedron in R^2 with 2 vertices, 2 rays and 3 facets',
  );
  await expect(diagnosis.getByRole('button')).toHaveText(['ray (0, 1)', 'ray (1, 1)']);

  await workbench.paste('0 <= wood <= 1\n0 <= steel <= 1\n0 <= glass <= 1\npower >= steel');
  await expect(diagnosis).toContainText('Nothing bounds power from above.');
  await workbench.openPanel('Result');
  await expect(workbench.panel.getByTestId('heads')).toHaveText('Typewoodsteelglasspower');

  await workbench.selectAllText();
  await page.keyboard.press('Delete');
  await expect(sentence).toHaveText('A blank page');
  await expect(workbench.rows).toHaveCount(0);
});

test('the headline names the optimum, in numbers that follow the switch and are copied exactly', async ({
  workbench,
  page,
}) => {
  const { optimum } = workbench;
  const diet = (energy: number) =>
    `minimize cost: 0.6 oats + 0.35 milk\nenergy: 110 oats + 160 milk >= ${energy}\nprotein: 4 oats + 2 milk >= 15\noats, milk >= 0`;
  await workbench.paste(diet(507));
  await expect(optimum).toHaveText('Minimum cost 2.295 at oats = 3.3, milk = 0.9');
  await expect(workbench.sentence).toContainText('An unbounded');
  await expect(workbench.diagnosis).toBeHidden();

  await workbench.paste(diet(500));
  await expect(optimum).toHaveText('Minimum cost ≈2.29167 at oats ≈ 3.33333, milk ≈ 0.833333');
  await expect(optimum.getByText('≈2.29167')).toHaveAttribute('title', 'Exactly 55/24');
  await optimum.click({ position: { x: 5, y: 5 } });
  await optimum.selectText();
  await page.keyboard.press('ControlOrMeta+c');
  expect(await workbench.clipboard()).toBe('Minimum cost 55/24 at oats = 10/3, milk = 5/6');
  await page.getByRole('radio', { name: 'Fractions' }).check();
  await expect(optimum).toHaveText('Minimum cost 55/24 at oats = 10/3, milk = 5/6');

  const crops = 'wheat, barley, maize, sorghum, millet, lentils';
  await workbench.paste(`maximize ${crops.replaceAll(',', ' +')}\n0 <= ${crops} <= 1`);
  await optimum.getByRole('button', { name: 'and 2 more' }).click();
  await expect(page.getByRole('dialog').getByRole('listitem').last()).toHaveText('lentils 1');
});

test('a conflict is named, and its proof is on the screen once', async ({ workbench, page }) => {
  const sum = ['budget2 ×12.5 chairs<=400', 'demand-25 ×chairs>=35', 'Sum0<=-75'];
  await workbench.paste('maximize chairs\nbudget: 12.5 chairs <= 400\ndemand: chairs >= 35');
  await expect(workbench.optimum).toHaveText('No solution: budget and demand contradict each other');
  await workbench.diagnosis.getByText('Why?').click();
  await expect(workbench.diagnosis.getByRole('row')).toHaveText(sum);
  await workbench.openPanel('Diagnose');
  await expect(workbench.panel.getByRole('row')).toHaveText(sum);
  await expect(page.getByRole('table')).toHaveCount(1);
});

test('a linear program shows its value, its proof and its whole optimal face', async ({
  workbench,
  page,
}) => {
  const { panel } = workbench;
  const optimize = async (form: string) => {
    await page.getByRole('textbox', { name: 'Objective' }).fill(form);
    await page.keyboard.press('Enter');
  };
  await workbench.paste('x + 2y <= 4\n0 <= x <= 5/2\ny >= 0');
  await workbench.openPanel('Optimize');
  await optimize('3x + 2y');
  await expect(panel).toContainText('Maximum9');
  const values = panel.getByRole('list', { name: 'Variables' }).getByRole('listitem');
  await expect(values).toHaveText(['x 5/2 2.5', 'y 3/4 0.75']);
  await panel.getByText('Why nothing does better').click();
  await expect(panel.getByRole('row')).toHaveText(['row 11 ×x + 2y<=4', 'row 32 ×x<=5/2', 'Sum3x + 2y<=9']);
  await expect(workbench.row('y >= 0')).toHaveText('4y >= 0 3/4 0');
  await expect(workbench.line('maximize 3x + 2y')).toBeVisible();

  await optimize('3x + 2q');
  await expect(panel.getByRole('alert')).toContainText('x, y');
  await optimize('x + 2y');
  await workbench.idle();
  await expect(workbench.optimum).toContainText('Not unique: a whole edge');
  await panel.getByRole('button', { name: 'a whole edge' }).click();
  await expect(workbench.card.getByRole('button', { name: /^\(/ })).toHaveText(['(0, 2)', '(5/2, 3/4)']);

  await workbench.paste('minimize x - 2y\nx >= 0\ny = x');
  await expect(panel).toContainText('the objective falls without end as x and y grow.Along(1, 1)');
  await expect(values).toHaveText(['x 0', 'y 0']);
  await workbench.paste('max x\nx >= 2\nx <= 1');
  await expect(panel.getByRole('row').last()).toHaveText('Sum0<=-1');
});

test('the interior point, the probe, its ray and a restricted face', async ({ workbench, page }) => {
  const { panel } = workbench;
  const enter = async (name: string, text: string) => {
    await workbench.idle();
    await page.getByRole('textbox', { name }).fill(text);
    await page.keyboard.press('Enter');
  };
  await workbench.paste(CUBE);
  await workbench.openPanel('Diagnose');
  await panel.getByText('Interior point, probe and ray').click();
  await expect(panel).toContainText('Point(1/2, 1/2, 1/2)');
  await enter('Probe point', '2, 0.5, -1');
  await expect(panel).toContainText('Outside. It violates rows 25');
  await enter('Probe point', '(1, 1/2, 0)');
  await expect(panel).toContainText('on an edge with tight rows 25');
  await enter('Probe point', '1/2 1/2');
  await expect(panel.getByRole('alert')).toHaveText('Type 3 coordinates, not 2.');
  await enter('Probe point', '1/2 1/2 1/2');
  await expect(panel).toContainText('Inside');
  await enter('Direction of the ray', '1, 2, 0');
  await expect(panel).toContainText('First row hit4At(3/4, 1, 1/2)');

  await panel.getByText('Restricted face').click();
  await page.getByRole('button', { name: 'Row 2 tight' }).click();
  await page.getByRole('button', { name: 'Row 3 strict' }).click();
  await expect(panel).toContainText(/Yes: \(1, [1-9]/);
  await page.getByRole('button', { name: 'Row 1 tight' }).click();
  await expect(panel).toContainText('These rows cannot all be tight.');
  await expect(panel.getByRole('row').last()).toHaveText('Sum0<=-1');
});

test('volume and set families of a simplex', async ({ workbench, page }) => {
  const { panel } = workbench;
  await workbench.paste('x, y, z >= 0\nx + 2y + 3z <= 6');
  await workbench.openPanel('Result');
  await expect(panel).toContainText('Volume6Centroid(3/2, 3/4, 1/2)');

  await workbench.openPanel('Faces');
  await workbench.unfold('Incidence and adjacency');
  const sets = panel.locator('details').getByRole('listbox').getByRole('option');
  await expect(sets).toHaveText([
    '1x >= 0 3 1, 2, 3',
    '2y >= 0 3 1, 2, 4',
    '3z >= 0 3 1, 3, 4',
    '4x + 2y + 3z <= 6 3 2, 3, 4',
  ]);
  await page.getByRole('combobox', { name: 'Family' }).selectOption({ label: 'Weak adjacency' });
  await page.getByRole('checkbox', { name: 'Compressed' }).check();
  await expect(sets).toContainText([1, 2, 3, 4].map((row) => `3 all but ${row}`));
  await panel.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => workbench.clipboard()).toContain('\n4 4\n1 -3 : 1\n');
});

const ROUNDED_ROOF = `(0, 0, 0)\n(1, 0, 0)\n(0, 1, 0)\n(1, 1, 0)
(0, 0, 1)\n(1, 0, 1.333333)\n(0, 1, 1.333333)\n(1, 1, 1.666667)`;

test('rounded input is pointed out, and mended by a tolerance or by rationalizing', async ({
  workbench,
  page,
}) => {
  const advice = page.getByRole('group', { name: 'Rounding' });
  await workbench.paste(ROUNDED_ROOF);
  await expect(advice).toContainText(/7 facets exactly, 6 within 1e-[56]/);
  await expect(advice.getByRole('button', { name: /^Row/ })).toHaveText(['5', '6', '7', '8']);
  await advice.getByRole('button', { name: 'Use tolerance' }).click();
  await expect(workbench.sentence).toContainText('6 facets');
  await page.getByRole('button', { name: 'Floating point, tolerance' }).click();
  await page.getByRole('combobox', { name: 'Insertion order' }).selectOption('max-cutoff');
  await page.getByRole('radio', { name: 'Exact' }).check();
  await expect(workbench.sentence).toContainText('7 facets');
  await workbench.idle();
  await advice.getByRole('button', { name: 'Rationalize' }).click();
  await expect(workbench.sentence).toContainText('6 facets');
  await expect(workbench.line('(1, 1, 5/3)')).toBeVisible();
  await expect(advice).toHaveCount(0);
});
