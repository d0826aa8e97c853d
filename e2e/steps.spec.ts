import { readFileSync } from 'node:fs';
import { snapshot } from './snapshot.ts';
import { expect, test as base, type Workbench } from './workbench.ts';

const LIT_LINES = '.view-overlays .row-selected';

const example = (name: string) => readFileSync(new URL(`../examples/${name}.txt`, import.meta.url), 'utf8');

function stepsOf(workbench: Workbench) {
  const { page, panel, editor } = workbench;
  const player = page.getByRole('group', { name: 'Walk-through' });
  const choose = (name: string, value: string) => panel.getByRole('combobox', { name }).selectOption(value);
  return {
    player,
    choose,
    sentence: page.getByTestId('step-sentence'),
    counter: page.getByTestId('step-counter'),
    litLines: editor.locator(LIT_LINES),
    table: (name: string) => page.getByRole('group', { name, exact: true }).getByRole('row'),
    items: (name: string) => panel.getByRole('group', { name, exact: true }).getByRole('listitem'),
    drawn: (role: string) => page.getByTestId('steps').locator(`[data-shows=${role}]`),
    forward: () => player.getByRole('button', { name: 'Forward' }).click(),
    scrub: (step: number) => player.getByRole('slider').fill(String(step)),
    async begin(text: string, method: string) {
      await workbench.paste(text);
      await workbench.openPanel('Steps');
      await choose('Method', method);
      await workbench.idle();
    },
  };
}

const test = base.extend<{ steps: ReturnType<typeof stepsOf> }>({
  steps: ({ workbench }, use) => use(stepsOf(workbench)),
});

test.use({ webgl: false });

test('inequalities cut the plane down to a polygon, by mouse and keyboard', async ({
  workbench,
  steps,
  page,
}) => {
  await steps.begin('x >= 0\ny >= 0\nx <= 2\ny <= 2\nx + 2y <= 4', 'conversion');
  await expect(steps.sentence).toContainText('Begin with the whole space');
  await expect(steps.counter).toHaveText('1 / 10');
  await steps.scrub(8);
  await expect(steps.sentence).toContainText('x + 2y ≤ 4 cuts off 1 vertex');
  await expect(steps.items('Cut')).toHaveText(['(2, 2)']);
  await expect(steps.items('Tight')).toHaveText(['(0, 2)']);
  await expect(steps.items('Kept')).toHaveText(['(0, 0)', '(2, 0)']);
  await expect(steps.drawn('discarded')).not.toHaveCount(0);
  await expect(steps.drawn('created')).toHaveCount(0);
  const litTexts = async () => {
    const { lit, lines } = await snapshot(page, { lit: LIT_LINES, lines: '.view-line' });
    return lit.map(({ box }) => lines.find((line) => line.box.y === box.y)?.text);
  };
  await expect.poll(litTexts).toEqual([expect.stringContaining('x + 2y')]);

  await steps.forward();
  await expect(steps.items('New')).toContainText(['(2, 1)']);
  await expect(steps.drawn('created')).not.toHaveCount(0);
  await workbench.panel.getByText('Compare the insertion orders').click();
  await expect(workbench.panel.getByRole('button', { name: 'As written 4' })).toBeVisible();
  await workbench.expectAccessible();

  await steps.player.press('End');
  await expect(steps.items('Points and rays')).toHaveText(['(0, 0)', '(0, 2)', '(2, 0)', '(2, 1)']);
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(steps.counter).toHaveText('8 / 10');
  await page.keyboard.press('Space');
  await expect(steps.sentence).toContainText('the polyhedron has 4 vertices');
  await expect(steps.player.getByRole('button', { name: 'Play' })).toBeVisible();

  await workbench.paste('x >= 0\nx <= 1');
  await expect(steps.counter).toHaveText('1 / 5');
  await steps.forward();
  await expect(steps.litLines).toHaveCount(1);
  await workbench.openPanel('Result');
  await expect(steps.litLines).toHaveCount(0);
});

test('a point sees facets of the hull, and new ones rise from the horizon', async ({ workbench, steps }) => {
  await steps.begin('(0, 0, 0)\n(2, 0, 0)\n(0, 2, 0)\n(0, 0, 2)\n(2, 2, 0)', 'conversion');
  await expect(steps.counter).toHaveText('1 / 8');
  await steps.scrub(6);
  await expect(steps.items('Visible')).toHaveText(['x + y + z ≤ 2']);
  await expect(steps.items('Coplanar')).toHaveText(['z ≥ 0']);
  await expect(steps.drawn('horizon')).not.toHaveCount(0);
  await steps.forward();
  await expect(steps.sentence).toContainText('2 new facets rise from the horizon');
  await expect(steps.items('New').filter({ hasText: /^[xy]\s\+\sz\s≤\s2/ })).toHaveCount(2);

  await steps.choose('Method', 'simplex');
  await workbench.panel.getByRole('button', { name: 'Convert to inequalities' }).click();
  await workbench.panel.getByRole('button', { name: 'Maximize x + 2 y + 3 z' }).click();
  await expect(steps.player).toContainText('Standard form');
  await steps.forward();
  await expect(steps.sentence).toContainText('z has the best rate, 3, and enters');
});

test('Dantzig’s rule tours the Klee-Minty cube, and cycles on Beale’s example', async ({
  workbench,
  steps,
}) => {
  await steps.begin(example('klee-minty'), 'simplex');
  await steps.forward();
  await workbench.unfold('Notation');
  await steps.choose('Layout', 'dictionary');
  await expect(steps.table('Dictionary')).toHaveText([
    's1=5−x5',
    's2=25−4x−y25/4',
    's3=125−8x−4y−z125/8',
    'f=0+4x+2y+z',
  ]);
  for (const vertex of ['0, 0, 0', '5, 0, 0', '5, 5, 0', '0, 25, 0', '0, 25, 25', '5, 5, 65', '5, 0, 85']) {
    await expect(steps.sentence).toContainText(`At (${vertex})`);
    await steps.forward();
  }
  await expect(steps.sentence).toContainText(
    '(0, 0, 125) is optimal with f = 125, after 7 pivots and 8 vertices',
  );

  await workbench.paste(example('beale-cycling'));
  await expect(steps.player).toContainText('Standard form');
  await steps.forward();
  await expect(steps.player).toContainText('Degenerate pivot');
  await expect(workbench.page.getByTestId('steps').getByRole('group', { name: 'Dictionary' })).toBeVisible();
  await workbench.page.getByRole('button', { name: 'Show the picture' }).click();
  await expect(workbench.page.getByTestId('step-caption')).toContainText('shadow of 4 dimensions');
  await steps.scrub(8);
  await expect(steps.player).toContainText('Cycling');
  await workbench.panel.getByRole('button', { name: 'Try Bland’s rule' }).click();
  await expect(steps.player).toContainText('Standard form');
  await workbench.idle();
  await steps.player.press('End');
  await expect(steps.sentence).toContainText('optimal with z = 0.05');
});

test('a program opens on the simplex method, and goes through both phases', async ({ workbench, steps }) => {
  await workbench.paste('minimize 2x + 3y\nx + y >= 4\nx + 3y >= 6\nx, y >= 0');
  await workbench.openPanel('Steps');
  await expect(steps.table('Standard form').last()).toHaveText('row 2x+3y−e2+a2=6');
  await steps.scrub(3);
  await expect(steps.player).toContainText('Pivot 1, phase one');
  await expect(steps.table('Tableau')).toHaveText([
    'basisxye1e2a1a2rhsratio',
    'w24−1−10010',
    'a111−101044',
    'a2130−10162',
  ]);
  await expect(steps.drawn('discarded')).not.toHaveCount(0);
  await workbench.expectAccessible();
  await steps.player.press('End');
  await expect(steps.sentence).toContainText('(3, 1) is optimal with z = 9, after 2 pivots');
});

test('a student picks pivots, practises, and gets their own text back', async ({ workbench, steps }) => {
  const { panel } = workbench;
  const pick = (name: string) => panel.getByRole('button', { name }).click();
  await steps.begin(example('lp-one-optimum'), 'simplex');
  await steps.choose('Rule', 'student');
  await expect(workbench.optimum).toBeHidden();
  await steps.forward();
  await pick('x enters, s1 leaves');
  await expect(panel).toContainText('s3 falls to 0 before s1 does, at x = 6');
  await workbench.expectAccessible();
  await pick('x enters, s3 leaves');
  await expect(steps.sentence).toContainText('At (6, 0)');
  await steps.player.getByRole('button', { name: 'Back' }).click();
  await expect(steps.sentence).toContainText('At (0, 0)');
  await pick('y enters, s1 leaves');
  await expect(steps.sentence).toContainText('At (0, 5)');
  await pick('Optimal');
  await expect(panel).toContainText('Some variable still improves z');
  await pick('x enters, s2 leaves');
  await expect(steps.sentence).toContainText('At (3, 4)');
  await pick('Optimal');
  await expect(steps.sentence).toContainText('(3, 4) is optimal with z = 18, after 2 pivots');

  await workbench.unfold('Practice');
  await pick('Start the problem');
  await expect(workbench.editor).toContainText('Practice problem 1');
  await pick('Next problem');
  await expect(workbench.editor).toContainText('Practice problem 2');
  await pick('Back to my document');
  await workbench.expectText(example('lp-one-optimum'));
});

test('Fourier-Motzkin pairs the bounds, drops a redundant result and casts the shadow', async ({
  workbench,
  steps,
}) => {
  await steps.begin('variables x, y\ny >= 0\n2y <= x\nx + y <= 6\nx <= 4', 'elimination');
  await expect(steps.items('Positive rows: lower bounds')).toHaveText(['row 1y ≥ 0']);
  await expect(steps.items('Negative rows: upper bounds')).toHaveText(['row 2y ≤ 1/2 x', 'row 3y ≤ −x + 6']);
  await steps.forward();
  const sum = workbench.panel.getByRole('group', { name: 'Sum' }).getByRole('row');
  await expect(sum).toHaveText(['row 12 ×y≥0', 'row 21 ×x−2y≥0', 'Sumx≥0']);
  await expect(steps.litLines).toHaveCount(2);
  await workbench.expectAccessible();
  await steps.forward();
  await expect(steps.sentence).toContainText('give x ≤ 6, which the other results imply');
  await steps.forward();
  await expect(steps.items('Redundant')).toHaveText(['A2x ≤ 6']);
  await steps.forward();
  await expect(steps.items('The shadow')).toHaveText(['x ≥ 0', 'x ≤ 4']);
  await expect(steps.drawn('shadow')).not.toHaveCount(0);
});

test('the switch of numbers keeps the step, and a wide tableau is shown whole', async ({ steps, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const products = ['armchairs', 'bookcases', 'cupboards', 'wardrobes', 'sideboards', 'footstools'];
  const all = products.join(' + ');
  await steps.begin(`maximize profit: ${all}\nwood: ${all} <= 2.5\n${products.join(', ')} >= 0`, 'simplex');
  await steps.scrub(3);
  await expect(steps.sentence).toContainText('(armchairs = 2.5, the rest 0) is optimal with profit = 2.5');
  await page.getByRole('radio', { name: 'Fractions' }).check();
  await expect(steps.sentence).toContainText('is optimal with profit = 5/2');
  const frame = '[aria-label=Tableau]';
  const { frames, cells } = await snapshot(page, { frames: frame, cells: `${frame} td` });
  const [edge, ...ends] = [...frames, ...cells].map(({ box }) => box.x + box.width);
  expect(ends.length).toBeGreaterThan(products.length);
  expect(Math.max(...ends)).toBeLessThanOrEqual(edge);
});
