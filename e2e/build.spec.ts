import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { Picture } from './scene-picture.ts';
import { snapshot } from './snapshot.ts';
import { expect, test, type Workbench } from './workbench.ts';

const SQUARE = '-1 <= x <= 1\n-1 <= y <= 1\n';
const CUBE = `${SQUARE}-1 <= z <= 1\n`;

/** One picture of a construction, by the first name in its legend. */
class Pane extends Picture {
  readonly name: string;

  constructor(page: Page, name: string) {
    super(page);
    this.name = name;
  }

  protected override get selector() {
    return `figure[aria-label="${this.name}"]`;
  }
}

async function start(workbench: Workbench, text: string, tool: string) {
  await workbench.paste(text);
  await workbench.openPanel('Build');
  await switchTo(workbench, tool);
}

async function switchTo(workbench: Workbench, tool: string) {
  const { panel } = workbench;
  await workbench.idle();
  const back = panel.getByRole('button', { name: 'All tools' });
  await back
    .or(panel.getByRole('button', { name: tool }))
    .first()
    .waitFor();
  if (await back.isVisible()) await back.click();
  await panel.getByRole('button', { name: tool }).click();
}

const built = ({ panel }: Workbench) => panel.getByTestId('built');
const typeB = ({ panel }: Workbench, rows: string) =>
  panel.getByRole('textbox', { name: 'The rows of B' }).fill(rows);

async function openResult(workbench: Workbench) {
  await workbench.idle();
  await workbench.panel.getByRole('button', { name: 'Open as a new document' }).click();
}

async function expectResult({ page }: Workbench, ...rows: string[]) {
  const row = '[aria-label="The rows of the result"] [role=listitem]';
  const shown = async () => {
    const { items, cells } = await snapshot(page, { items: row, cells: `${row} > span` });
    const width = cells.length / items.length;
    const texts = cells.map(({ text }) => text);
    return items
      .map((_, k) =>
        texts
          .slice(k * width, (k + 1) * width)
          .join(' ')
          .trim(),
      )
      .sort();
  };
  await expect.poll(shown).toEqual(rows.sort());
}

test.use({ webgl: false, monaco: 'when needed' });

test('the polar is linked face to face both ways, and its polar is the original', async ({
  workbench,
  page,
}) => {
  await start(workbench, '-1 <= x <= 2\n-1 <= y <= 1\n', 'Polar dual');
  const [original, polar] = [new Pane(page, 'A'), new Pane(page, 'Polar of A')];
  await expectResult(workbench, '-1 0', '0 -1', '0 1', '1/2 0');
  const expectLit = async (pane: Pane, role: string, points: [number, number][]) => {
    const matches = async () => {
      const places = await Promise.all(points.map((point) => pane.placeOf(...point)));
      const discs = await pane.discs(role);
      return discs.map(([x, y]) => places.some((at) => Math.hypot(at[0] - x, at[1] - y) < 4));
    };
    await expect.poll(matches).toEqual(points.map(() => true));
  };

  await expect(workbench.sentence).toContainText('4 vertices');
  await expect(polar.label('(1/2, 0)')).toBeVisible();
  await page.mouse.move(...(await original.placeOf(2, 0.3)));
  await expectLit(polar, 'hovered', [[0.5, 0]]);
  await page.mouse.click(...(await polar.placeOf(0.25, 0.5)));
  await expectLit(original, 'selected', [[2, 1]]);
  await expectLit(polar, 'selected', [
    [0.5, 0],
    [0, 1],
  ]);
  await expect(workbench.card).toContainText('(2, 1)');
  await workbench.expectAccessible();

  await openResult(workbench);
  await expect(workbench.line('# Polar of')).toBeVisible();
  await switchTo(workbench, 'Polar dual');
  await expectResult(workbench, 'x <= 2', 'x >= -1', 'y <= 1', 'y >= -1');
});

test('an elimination keeps the names, draws the shadow and moves into the editor', async ({
  workbench,
  page,
}) => {
  const { panel } = workbench;
  await start(workbench, 'x, y, z >= 0\nwood: x + 2y + 3z <= 6\nlid: 2z <= 3', 'Eliminate variables');
  await expect(built(workbench)).toHaveText('The shadow on x and y has 3 inequalities');
  for (const name of ['y', 'z']) await panel.getByRole('button', { name, exact: true }).click();
  await expectResult(workbench, 'x >= 0', 'z >= 0', 'x + 3z <= 6', 'lid 2z <= 3');
  await expect(new Pane(page, 'Shadow of A').label('(6, 0)')).toBeVisible();
  await workbench.expectAccessible();
  await panel.getByRole('button', { name: 'Move into the editor' }).click();
  await expect(workbench.sentence).toContainText('with 4 vertices');
  await expect(workbench.line('lid: 2z <= 3')).toBeVisible();
});

test('a polar from outside offers the translation, as one undo step', async ({ workbench }) => {
  const text = '(2, 2) # corner\n(4, 2)\n(4, 4)\n(2, 4)\n';
  await start(workbench, text, 'Polar dual');
  await expect(workbench.panel).toContainText('The origin is outside A');
  await workbench.panel.getByRole('button', { name: 'Translate A by (-3, -3)' }).click();
  await expect(built(workbench)).toContainText('A bounded 2-dimensional');
  await workbench.expectText('(-1, -1) # corner\n(1, -1)\n(1, 1)\n(-1, 1)\n');
  await workbench.undo();
  await workbench.expectText(text);
});

test('each construction with a second operand has the right rows', async ({ workbench }) => {
  await start(workbench, SQUARE, 'Intersection');
  const expectRows = (...rows: string[]) => expectResult(workbench, ...rows);
  await typeB(workbench, 'x + y <= 0');
  await expectRows('x >= -1', 'y >= -1', 'x + y <= 0');
  await switchTo(workbench, 'Hull of the union');
  await typeB(workbench, '(3, 0)');
  await expectRows('-1 -1', '-1 1', '1 -1', '1 1', '3 0');
  await switchTo(workbench, 'Minkowski sum');
  await expectRows('2 -1', '2 1', '4 -1', '4 1');
  await switchTo(workbench, 'Product');
  await typeB(workbench, '0 <= t <= 1/2');
  await expectRows('x >= -1', 'x <= 1', 'y >= -1', 'y <= 1', 't >= 0', 't <= 1/2');
  await openResult(workbench);
  await expect(workbench.sentence).toContainText('8 vertices and 6 facets');
  await expect(workbench.line('variables x, y, t')).toBeVisible();
});

test('B can be an example or a saved document, and a mismatch is explained', async ({ workbench }) => {
  const { panel } = workbench;
  await start(workbench, CUBE, 'Intersection');
  await panel.getByRole('radio', { name: 'Example' }).check();
  await panel.getByRole('combobox', { name: 'Example' }).selectOption('pentagon.txt');
  await expect(panel).toContainText('A has 3 variables (x, y, z) and B has 2 (x, y)');
  await panel.getByRole('combobox', { name: 'Example' }).selectOption('octahedron.ext');
  await expect(built(workbench)).toContainText('6 vertices and 8 facets');
  await openResult(workbench);
  await expect(workbench.sentence).toContainText('6 vertices and 8 facets');

  await switchTo(workbench, 'Compare');
  await panel.getByRole('radio', { name: 'Document' }).check();
  await panel.getByRole('combobox', { name: 'Saved document' }).selectOption({ label: 'Untitled' });
  await expect(built(workbench)).toHaveText('A is strictly contained in B');
  await panel.getByRole('radio', { name: 'Typed' }).check();
  await typeB(workbench, 'a + b + c <= 1');
  await expect(panel).toContainText('The variables of A are x, y, z, and those of B are a, b, c.');
  await panel.getByRole('button', { name: 'Pair them in this order' }).click();
  await expect(built(workbench)).toHaveText('A is strictly contained in B');
});

test('a comparison draws its witnesses', async ({ workbench, page }) => {
  await start(workbench, '(0, 0)\n(2, 0)\n(0, 2)\n', 'Compare');
  await typeB(workbench, 'x >= 0\ny >= 0\nx + y <= 2');
  await expect(built(workbench)).toHaveText('A and B are equal');
  await typeB(workbench, '(0, 0)\n(2, 0)\n(2, 2)');
  await expect(built(workbench)).toHaveText('Neither contains the other');
  await expect(new Pane(page, 'A').label('(0, 2) only in A')).toBeVisible();
  await expect(new Pane(page, 'A').label('(2, 2) only in B')).toBeVisible();
  await expect(workbench.panel).toContainText('It breaks x + y <= 2, which holds on A.');
  await workbench.expectAccessible();
});

test('affine image, integer hull and recession cone', async ({ workbench, page }) => {
  const { panel } = workbench;
  await start(workbench, '(0, 0)\n(5/2, 0)\n(0, 5/2)\n', 'Affine image');
  await expectResult(workbench, '0 0', '5/2 0', '5/2 5/2');
  await panel.getByRole('textbox', { name: 'Matrix' }).fill('0.4 1 1');
  await expect(panel).toContainText('Row 1 of the matrix has 3 numbers. It needs 2');
  await panel.getByRole('textbox', { name: 'Matrix' }).fill('0.4 0');
  await panel.getByRole('textbox', { name: 'Offset' }).fill('1/3');
  await expectResult(workbench, '1/3', '4/3');

  await switchTo(workbench, 'Integer hull');
  await expect(built(workbench)).toHaveText('6 lattice points');
  await expectResult(workbench, '0 0', '0 2', '2 0');
  await expect.poll(() => new Pane(page, 'Integer hull').discs('lattice')).toHaveLength(6);

  await start(workbench, '(1, 1)\n(3, 0)\nray (2, 1)\n', 'Recession cone');
  await expectResult(workbench, 'point 0 0', 'ray 2 1');
});

test('the normal fan is linked to the faces, in the plane and in space', async ({ workbench, page }) => {
  await start(workbench, '(0, 0)\n(4, 0)\n(0, 2)\n', 'Normal fan');
  const fan = new Pane(page, 'Normal fan of A');
  await expect(built(workbench)).toHaveText('A fan of 3 rays and 3 cones of dimension 2');
  // The objective (-1, 1) is greatest at (0, 2).
  await page.mouse.click(...(await fan.middle(-30, -30)));
  await expect(workbench.card).toContainText('(0, 2)');

  await workbench.paste(CUBE);
  await expect(built(workbench)).toHaveText(
    'A fan of 6 rays, 12 cones of dimension 2 and 8 cones of dimension 3',
  );
  await workbench.idle();
  await new Pane(page, 'A').view.press('v');
  await expect(workbench.card).toContainText('(-1, -1, -1)');
  for (const ray of ['(−1, 0, 0)', '(0, −1, 0)', '(0, 0, −1)']) await expect(fan.label(ray)).toBeVisible();
  await expect(fan.label('(1, 0, 0)')).toHaveCount(0);

  const download = page.waitForEvent('download');
  await fan.choose('Export this picture', 'SVG drawing');
  expect(await readFile(await (await download).path(), 'utf8')).toContain('(0, 0, −1)');
});
