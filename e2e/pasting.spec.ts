import { expect, test } from './workbench.ts';

test.use({ webgl: false });

const MPS =
  'NAME\nROWS\n N cost\n L wood\n L spare\nCOLUMNS\n x cost -1 wood 1\n x spare 1\nRHS\n rhs wood 4 spare 9\nENDATA';

test("another program's text opens with its name, its colours and its row marks", async ({ workbench }) => {
  const heading = workbench.editor.getByRole('heading');
  for (const [text, format] of [
    ['max: x;\n/* the rows */\nwood: x <= 4;\nspare: x <= 9;', 'lp_solve'],
    [MPS, 'MPS'],
    ['linprog([-1], A_ub=[[1],\n  [1]], b_ub=[4, 9])', 'SciPy'],
    ['\\begin{cases} 0 \\le x \\le 4 \\\\\n x \\le 9 \\end{cases}', 'LaTeX'],
  ]) {
    await workbench.paste(text);
    await expect(heading).toContainText(format);
    await expect(workbench.sentence).toContainText('2 vertices');
    await expect(workbench.editor.locator('.row-mark')).toHaveText([/redundant/]);
  }
  // A backslash starts a comment in one format only, and a comment is a single token.
  await workbench.paste('\\ two words\nMaximize\n x\nSubject To\n x <= 4\nEnd');
  await expect(workbench.line('two words').locator('[class^=mtk]')).toHaveCount(1);
});

test('a doubtful reading is a question, and either answer is one click', async ({ workbench, page }) => {
  await workbench.paste('0 <= x <= 60[2]');
  await expect(workbench.editor).toContainText('could be a label or a factor');
  await workbench.idle();
  await page.getByRole('button', { name: 'It is a label' }).click();
  await expect(workbench.rows).toContainText(['0', '60']);
});

test('an irrational number offers floating point, where a dodecahedron has 12 facets', async ({
  workbench,
  page,
}) => {
  await workbench.paste('(±1, ±1, ±1), (0, ±1/φ, ±φ), (±1/φ, ±φ, 0), (±φ, 0, ±1/φ)\nφ = (1 + sqrt(5))/2');
  await expect(workbench.editor).toContainText('"sqrt(5)" is irrational');
  await workbench.idle();
  await page.getByRole('button', { name: 'Use floating point' }).click();
  await expect(workbench.sentence).toContainText('20 vertices and 12 facets');
  await expect(page.getByRole('button', { name: /^Approximate/ })).toBeVisible();
});

test('a closure and a relaxation are labelled, and free variables are offered their signs', async ({
  workbench,
  page,
}) => {
  await workbench.paste('x < 1\nx >= 1');
  await expect(page.getByRole('group', { name: 'Strict inequalities' })).toContainText(
    'Only the closure has a point',
  );

  await workbench.paste('max x\n0 <= 2x <= 3\nx integer');
  await workbench.openPanel('Optimize');
  await expect(page.getByTestId('sentence')).toContainText('Linear relaxation:');
  await expect(page.getByTestId('optimum')).toHaveText('Integer maximum 1 at x = 1');
  await expect(workbench.panel).toContainText(/Integer maximum1.*Relaxed maximum3\/2/);

  await workbench.paste('min x + y\nx + 2y >= -4\n');
  await expect(workbench.panel).toContainText('Variables are free here');
  await workbench.idle();
  await page.getByRole('button', { name: 'Add x, y ≥ 0' }).click();
  await expect(workbench.panel).toContainText('Minimum0');
  await workbench.expectText('min x + y\nx + 2y >= -4\nx >= 0\ny >= 0\n');
});
