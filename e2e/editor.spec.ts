import { CUBE, polyhedraText } from './inputs.ts';
import { expect, test } from './workbench.ts';

test.use({ webgl: false });

const TRIANGLE = polyhedraText('H', [
  [4, -1, -2],
  [0, 1, 0],
  [0, 0, 1],
]);

test('hints read out the rows that need it, marks go by name, and the text can be rewritten', async ({
  workbench,
  page,
}) => {
  await workbench.paste('V-representation\nlinearity 1 3\nbegin\n3 3 integer\n2 2 4\n0 0 1\n0 1 1\nend');
  await expect(workbench.line('2 2 4')).toContainText('point (1, 2)');
  await expect(workbench.line('0 0 1')).toContainText('ray (0, 1)');
  await expect(workbench.line('0 1 1')).toContainText('line (1, 1)');

  await workbench.paste(TRIANGLE);
  await expect(workbench.line('4 -1 -2')).toContainText('x + 2y <= 4');
  await workbench.idle();
  await page.getByRole('button', { name: 'Text options' }).click();
  await page.getByRole('menuitem', { name: 'Rewrite as algebra' }).click();
  await workbench.expectText('x + 2y <= 4\nx >= 0\ny >= 0\n');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('y <= 0.5(x + 1)\nwidth: 0 <= x <= 9');
  await expect(workbench.editor.locator('.row-hint')).toHaveText(['y - 0.5x <= 0.5']);
  await expect(workbench.editor.locator('.row-mark').last()).toHaveText('width (upper): strongly redundant');
});

test('a wrong size line has a one-click fix, and can be kept right', async ({ workbench, page }) => {
  const addRow = async (row: string) => {
    await workbench.clickLine('end');
    await page.keyboard.press('Home');
    await page.keyboard.press('Enter');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.type(row);
    await workbench.idle();
  };
  await workbench.paste(TRIANGLE);
  await addRow('3 -1 0');
  await page.getByRole('group', { name: 'Problems' }).getByRole('button', { name: /\b4\b/ }).last().click();
  await expect(workbench.sentence).toContainText('4 vertices');
  await addRow('3 0 -2');
  await page.getByRole('button', { name: 'Keep it right automatically' }).click();
  await expect(workbench.sentence).toContainText('5 vertices');
  await addRow('-1 2 2');
  await expect(workbench.sentence).toContainText('6 vertices');
  await expect(workbench.line('6 3 rational')).toBeVisible();
});

test('an ambiguous text is asked about, and the answer does not carry over to another', async ({
  workbench,
  page,
}) => {
  const question = page.getByRole('group', { name: 'Problems' });
  await workbench.paste('[[0, 0], [2, 0], [0, 2]]');
  await workbench.idle();
  await question.getByRole('button', { name: /^points/i }).click();
  await expect(workbench.row('x + y <= 2')).toBeVisible();
  await workbench.paste('[[1, 3], [-1, 7]]');
  await workbench.idle();
  await expect(question.getByRole('button', { name: /^points/i })).toBeVisible();
});

test('one selection lights up the text, the result and the card', async ({ workbench, page }) => {
  const lit = (why: string) => workbench.panel.locator(`[data-lit=${why}]`);
  const expectLit = async (why: string, points: string[]) => {
    for (const point of points) await expect(workbench.row(point)).toHaveAttribute('data-lit', why);
    await expect(lit(why)).toHaveCount(points.length);
  };
  await workbench.paste(TRIANGLE.replace('4 -1 -2', '4 -3 -2'));
  await expect(workbench.row('(4/3, 0)')).toBeVisible();
  await workbench.idle();
  await workbench.line('4 -3 -2').hover();
  await expectLit('hover', ['(0, 2)', '(4/3, 0)']);

  await workbench.row('(0, 0)').hover();
  await expect(page.locator('.view-overlays .row-hovered')).toHaveCount(2);
  await workbench.row('(4/3, 0)').click();
  await expect(workbench.card).toContainText('Vertex');
  await expect(workbench.card).toContainText('≈ (1.33333, 0)');
  await expect(workbench.card.getByRole('button', { name: /^Row/ })).toHaveText(['1', '3']);
  await expect(workbench.card.getByRole('button', { name: /^\(/ })).toHaveText(['(0, 0)', '(0, 2)']);
  await expect(page.locator('.view-overlays .row-selected')).toHaveCount(2);

  await workbench.card.getByRole('button', { name: 'Row 1' }).click();
  await expect(workbench.card).toContainText('3x + 2y <= 4');
  await expect(workbench.card).toContainText('Interior point(2/3, 1)');
  await workbench.clickLine('4 -3 -2');
  await page.keyboard.press('ArrowDown');
  await expectLit('selection', ['(0, 0)', '(0, 2)']);

  await workbench.row('(0, 2)').click();
  await workbench.paste(CUBE);
  await expect(workbench.sentence).toContainText('8 vertices');
  await expect(lit('selection')).toHaveCount(0);
});

const REDUNDANT = `* a square
H-representation
linearity 1 8
begin
8 4 integer
 1 -1 0 0
 0 1 0 0
 1 0 -1 0
 0 0 1 0
 2 -1 -1 0
 7 -2 -3 0
 2 -2 0 0
* flat on purpose
 0 0 0 1
end`;

test('redundant rows are named with their reason, and removed in one undo step', async ({
  workbench,
  page,
}) => {
  await workbench.paste(REDUNDANT);
  await expect(workbench.editor.locator('.row-mark')).toHaveText([
    'redundant',
    'strongly redundant',
    'duplicate',
  ]);
  await workbench.idle();
  await workbench.line('7 -2 -3 0').getByText('-3').first().hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText(
    'row 6 = 2 row 1 + 3 row 3, with 2 to spare',
  );
  await workbench.clickLine('0 1 0 0');
  await expect(workbench.card).toContainText(/needed \(-\d.*\) satisfies the other rows but not row 2/);

  await workbench.clickLine('2 -1 -1 0');
  await expect(workbench.card).toContainText('row 5 = row 1 + row 3');
  // Monaco looks for fixes by itself 250 ms after the caret moves, which cancels a request still under way.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Remove row 5');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(workbench.line('5 4 integer')).toBeVisible();
  const text = await workbench.text();
  expect(text).toContain('* flat on purpose');
  expect(text).toContain('linearity 1 5');
  await workbench.undo();
  await workbench.expectText(REDUNDANT);
});

test('the gutter switches a row off and on', async ({ workbench, page }) => {
  const text = 'x >= 0\ny >= 0\nx + y <= 1';
  await workbench.paste(text);
  await workbench.idle();
  await expect(page.locator('.row-switch-on')).toHaveCount(3);
  await page.locator('.row-switch-on').last().click();
  await expect(workbench.sentence).toContainText('unbounded');
  await workbench.idle();
  await page.locator('.row-switch-off').click();
  await expect(workbench.sentence).toContainText('3 vertices');
  await workbench.expectText(text);
});

test('a name that looks like markup stays text in a hover', async ({ workbench, page }) => {
  const name = '"<b>**a**</b> [b](c) $(x)"';
  await workbench.paste(`variables ${name}\n(0)\n(77)`);
  await expect(workbench.sentence).toContainText('2 vertices');
  await workbench.idle();
  await workbench.line('(77)').getByText('77', { exact: true }).hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText(name);
});

test('the margin of a large paste shows row numbers, and never a stray word', async ({ workbench, page }) => {
  await workbench.paste(Array.from({ length: 3000 }, (_, i) => `(${i}, ${i % 7})`).join('\n'));
  await expect(workbench.editor.locator('.line-numbers', { hasText: '3000' })).toBeVisible();
  // What Monaco does to a line that its overlays were not prepared for.
  const [numbers, stray] = await page.evaluate(() => {
    const line = document.querySelector('.margin-view-overlays > div:has(.line-numbers)') as Element;
    const nodes = [line.querySelector('.line-numbers')?.firstChild, line.appendChild(new Text('undefined'))];
    return nodes.map((node) => {
      const range = new Range();
      range.selectNode(node as Node);
      return range.getBoundingClientRect().width;
    });
  });
  expect(numbers).toBeGreaterThan(0);
  expect(stray).toBe(0);
});
