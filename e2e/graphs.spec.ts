import { readFile } from 'node:fs/promises';
import { expect, test, type Workbench } from './workbench.ts';

test.use({ webgl: false, monaco: 'when needed' });

const PYRAMID = 'z >= 0\n3x + 2z <= 6\n-3x + 2z <= 6\n3y + 2z <= 6\n-3y + 2z <= 6\nz <= 9\n';

const fact = ({ panel }: Workbench, name: string) => panel.locator(`dt:text-is("${name}") + dd`);

async function choose(workbench: Workbench, name: string) {
  await workbench.panel.getByRole('combobox', { name: 'Diagram' }).selectOption({ label: name });
  await workbench.idle();
}

test('the faces, the graphs, the matrix and the lattice of a pyramid share the selection', async ({
  workbench,
  page,
}) => {
  const diagram = page.getByTestId('diagram');
  const selected = (kind: string) => diagram.locator(`[data-${kind}][data-lit=selection]`);
  await workbench.paste(PYRAMID);
  await workbench.openPanel('Faces');
  await workbench.idle();

  await test.step('f-vector and list, beside the usual picture', async () => {
    await expect(workbench.panel.getByRole('group', { name: 'f-vector' })).toHaveText(
      '5 vertices, 8 edges and 5 facetsf = (5, 8, 5)',
    );
    await expect(diagram).toHaveCount(0);
    await workbench.panel.getByRole('combobox', { name: 'Faces to list' }).selectOption('1');
    await expect(workbench.rows).toHaveCount(8);
    await workbench.idle();
    await workbench.rows.first().click();
    await expect(workbench.card).toContainText('Edge');
    await page.keyboard.press('End');
    await expect(workbench.rows.last()).toHaveAttribute('aria-selected', 'true');
  });

  await test.step('vertex graph', async () => {
    await workbench.unfold('Graphs');
    await expect(diagram.locator('[data-node]')).toHaveCount(5);
    await expect(fact(workbench, 'Edges')).toHaveText('8');
    await expect(fact(workbench, 'Degrees')).toContainText('3 to 4');
    await expect(fact(workbench, 'Diameter')).toHaveText('2');
    await workbench.clickLine('z >= 0');
    await expect(selected('node')).toHaveCount(4);
    await expect(selected('edge')).toHaveCount(4);
    await diagram.locator('[data-node="point (0, 0, 3)"]').click();
    await expect(workbench.card).toContainText('(0, 0, 3)');
    await workbench.expectAccessible();
  });

  await test.step('facet graph, with weak adjacency and over the shape', async () => {
    await choose(workbench, 'Facet graph');
    await expect(selected('node')).toHaveCount(4);
    await expect(diagram.locator('[data-node]')).toHaveCount(5);
    await workbench.panel.getByLabel('Weak adjacency').check();
    await expect(diagram.locator('[data-edge=weak]')).toHaveCount(2);
    await expect(fact(workbench, 'Diameter')).toHaveText('1');
    await workbench.panel.getByLabel('The graph over the shape').check();
    await expect(page.getByTestId('scene').locator('path[data-shows^=graph]').first()).toBeAttached();
    const saved = page.waitForEvent('download');
    await workbench.panel.getByRole('button', { name: 'Download as .dot' }).click();
    expect((await readFile(await (await saved).path(), 'utf8')).match(/ -- /g)).toHaveLength(10);
  });

  await test.step('matrix', async () => {
    await choose(workbench, 'Incidence matrix');
    await expect(diagram.locator('circle')).toHaveCount(16);
    await expect(diagram.locator('[data-both] circle')).toHaveCount(4);
    await diagram.locator('[data-cell="1 1"]').click();
    await expect(diagram.getByRole('status')).toHaveText('z >= 0 and point (-2, -2, 0): tight.');
    await expect(workbench.card).toContainText('(-2, -2, 0)');
    await page.keyboard.press('ArrowLeft');
    await expect(workbench.card).toContainText('Facet');
  });

  await test.step('lattice', async () => {
    await choose(workbench, 'Face lattice');
    await expect(fact(workbench, 'Euler')).toHaveText('5 - 8 + 5 = 2');
    await expect(selected('face')).toHaveCount(11);
    await diagram.locator('[data-face="1"]').first().click();
    await expect(workbench.card).toContainText('Edge');
    await expect(selected('face')).toHaveCount(7);
    await page.keyboard.press('ArrowDown');
    await expect(workbench.card).toContainText('Vertex');
  });
});

test('unbounded, empty and large sets say what they are', async ({ workbench, page }) => {
  const diagram = page.getByTestId('diagram');
  await workbench.openPanel('Faces');
  await workbench.unfold('Graphs');
  await workbench.paste('x >= 0\ny >= 0\nx + y >= 1\n');
  await expect(fact(workbench, 'Edges')).toHaveText('1 bounded, 2 unbounded');
  await workbench.idle();
  await diagram.getByRole('application').press('e');
  await expect(workbench.card).toContainText('(1/2, 1/2)');
  await workbench.paste('x >= 1\nx <= 0\n');
  await expect(diagram).toContainText('The empty set has no vertices');

  await workbench.paste(Array.from({ length: 10 }, (_, j) => `0 <= x${j + 1} <= 1`).join('\n'));
  await expect(diagram).toContainText('1,024 nodes, too many to read');
  await expect(fact(workbench, 'Diameter')).toHaveText('10');
  await choose(workbench, 'Incidence matrix');
  await diagram.locator('[data-cell="2 2"]').hover();
  await page.mouse.wheel(30_000, 0);
  await expect(diagram.locator('[data-cell="2 1024"] circle')).toBeVisible();
  expect(await diagram.locator('[data-cell]').count()).toBeLessThan(1000);
});
