import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { cube, CUBE, ENDLESS, polyhedraText } from './inputs.ts';
import { expect, test, Workbench } from './workbench.ts';

test.use({ webgl: false });

test('it opens on a solid, and a typed cube has its eight vertices', async ({ workbench }) => {
  await expect(workbench.sentence).toHaveText(/3-dimensional .* 24 vertices and 14 facets/);
  await workbench.type(CUBE);
  await expect(workbench.sentence).toHaveText(
    'A bounded 3-dimensional polyhedron in R^3 with 8 vertices and 6 facets',
  );
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => `${n + 1}${n >> 2}${(n >> 1) & 1}${n & 1}`);
  await expect(workbench.panel.getByTestId('heads')).toHaveText('xyz');
  await expect(workbench.rows).toHaveText(corners);
});

test('the result can be copied, downloaded and moved into the editor', async ({ workbench, page }) => {
  await workbench.paste('x >= 0\ny >= 0\n2x + y <= 1');
  await expect(workbench.row('point (1/2, 0)')).toBeVisible();
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => workbench.clipboard()).toBe('point (0, 0)\npoint (0, 1)\npoint (1/2, 0)\n');

  await page.getByRole('radio', { name: 'Polyhedra format' }).check();
  await expect(workbench.row('1 1/2 0')).toBeVisible();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  const text = 'V-representation\nbegin\n3 3 rational\n1 0 0\n1 0 1\n1 1/2 0\nend\n';
  expect(file.suggestedFilename()).toMatch(/\.ext$/);
  expect(await readFile(await file.path(), 'utf8')).toBe(text);

  await page.getByRole('button', { name: 'Move into the editor' }).click();
  await expect(workbench.row('1 -2 -1')).toBeVisible();
  await workbench.expectText(text);
  await workbench.undo();
  await workbench.expectText('x >= 0\ny >= 0\n2x + y <= 1');
});

test('decimal input has a decimal result, which is copied exactly unless asked otherwise', async ({
  workbench,
  page,
}) => {
  await workbench.paste('3 oats + 0.5 milk <= 1\noats >= 0\nmilk >= 0');
  await expect(workbench.panel.getByTestId('heads')).toHaveText('oatsmilk');
  await expect(workbench.rows).toHaveText(['100', '2≈0.3333330', '302']);
  await expect(workbench.panel.getByTitle('Exactly 1/3').first()).toHaveText('≈0.333333');
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect.poll(() => workbench.clipboard()).toContain('point (1/3, 0)');
  await page.getByRole('button', { name: 'Copy rounded' }).click();
  await expect.poll(() => workbench.clipboard()).toBe('oats\tmilk\n0\t0\n0.333333\t0\n0\t2\n');
});

test('a syntax error is marked, the last answer stays as out of date, and a repair restores it', async ({
  workbench,
  page,
}) => {
  await workbench.paste('0 <= x <= 1\n0 <= y <= 1');
  await expect(workbench.sentence).toContainText('4 vertices');
  await page.keyboard.insertText('\nx + y <=');
  await expect(workbench.editor.getByRole('alert').first()).toContainText('Line 3');
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(page.getByText('Out of date: the text has an error')).toBeVisible();
  await expect(workbench.sentence).toHaveAttribute('data-stale', 'true');
  await expect(workbench.sentence).toContainText('4 vertices');
  await page.keyboard.type(' 3/2');
  await expect(workbench.sentence).toContainText('5 vertices');
  await expect(page.getByText(/out of date/i)).toHaveCount(0);
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
});

test('a long conversion shows progress and can be cancelled, while linear programs still answer', async ({
  workbench,
  page,
}) => {
  await workbench.paste(`${ENDLESS}maximize 0 1 ${'0 '.repeat(13)}`);
  await page.getByRole('button', { name: 'Convert anyway' }).first().click();
  await expect(page.getByText(/\d+ of 6\d rows, [\d,]+ rays/)).toBeVisible();
  await expect(workbench.sentence).toHaveText('A polyhedron of dimension 14 in R^14');
  await page.getByRole('button', { name: 'Cancel' }).first().click();
  await expect(page.getByText('The conversion was cancelled.')).toBeVisible();
  await workbench.openPanel('Optimize');
  await expect(workbench.panel).toContainText('Maximum');
  await workbench.openPanel('Diagnose');
  await expect(workbench.panel).toContainText('Every row is needed.');

  await page.getByRole('button', { name: 'Run again' }).first().click();
  await expect(page.getByRole('progressbar', { name: 'The conversion' })).toBeVisible();
  await workbench.type('0 <= x <= 1');
  await expect(workbench.sentence).toContainText('2 vertices');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('a crashed worker is reported and replaced, and the text survives', async ({ workbench, page }) => {
  await workbench.paste(CUBE);
  await expect(workbench.sentence).toContainText('8 vertices');
  await page.route('**/faces.queries-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("boom")' }),
  );
  await workbench.openPanel('Faces');
  await expect(page.getByText('The engine crashed and has been replaced.')).toBeVisible();
  // The list of the faces has another worker, which crashes too.
  const again = workbench.panel
    .locator('div', { hasText: /^The count of the faces stopped/ })
    .getByRole('button', { name: 'Run again' });
  await expect(again).toBeVisible();
  await page.unrouteAll();
  await again.click();
  await expect(workbench.panel).toContainText('(8, 12, 6)');
  await workbench.expectText(CUBE);
});

test('a long result is listed a window at a time, and its last row can be reached', async ({
  workbench,
  page,
}) => {
  await workbench.paste(cube(13));
  await expect(workbench.sentence).toContainText('8,192 vertices');
  await expect(workbench.row(`(${Array(13).fill(0).join(', ')})`)).toBeVisible();
  await workbench.panel.getByRole('listbox').focus();
  await page.keyboard.press('End');
  await expect(workbench.row(`8192${'1'.repeat(13)}`)).toBeInViewport();
  expect(await workbench.rows.count()).toBeLessThan(100);
});

test('typing works before Monaco has loaded, and it takes over the text, the caret and the undo history', async ({
  page,
}) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/MonacoEditor-*.js', (route) => released.then(() => route.continue()));
  const workbench = new Workbench(page);
  await workbench.open();
  await workbench.editor.getByRole('textbox').fill(
    polyhedraText('V', [
      [1, 0],
      [1, 2],
    ]),
  );
  await expect(workbench.row('x <= 2')).toBeVisible();
  await page.getByRole('button', { name: 'Move into the editor' }).click();
  await expect(workbench.row('point (2)')).toBeVisible();
  await workbench.editor.getByRole('textbox').press('ControlOrMeta+End');
  release();
  await expect(workbench.line('x <= 2')).toBeVisible();
  await page.keyboard.insertText('x<=1');
  await expect(workbench.row('point (1)')).toBeVisible();
  await workbench.undo();
  await workbench.undo();
  await expect(workbench.line('V-representation')).toBeVisible();
  expect(workbench.errors).toEqual([]);
});

test('the first picture takes at most 330 kB of gzipped script, and waits for neither Monaco nor three', async ({
  page,
}) => {
  const scripts = new Set<string>();
  page
    .context()
    .on('requestfinished', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.route(/\/(MonacoEditor|WebGlLayer)-[^/]*\.js$/, () => undefined);
  const workbench = new Workbench(page);
  await workbench.open();
  await expect(page.locator('[data-painter]')).toBeVisible();
  await workbench.idle();
  const bodies = await Promise.all([...scripts].map(async (url) => (await page.request.get(url)).body()));
  expect([...scripts].filter((url) => url.includes('engine.worker'))).toHaveLength(1);
  expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThanOrEqual(330_000);
});

test('a served file opens under its name, whatever its encoding and line ends', async ({ page }) => {
  const body = Buffer.from('\ufeff0 <= x <= 2\r\n0 <= y <= 3\r\n', 'utf16le');
  await page.route('**/served-file', (route) =>
    route.fulfill({ body, headers: { 'X-Facetry-Name': 'my%20box.txt' } }),
  );
  const workbench = new Workbench(page);
  await workbench.open('./?open=served');
  await expect(page).toHaveTitle('my box.txt – Facetry');
  await expect(workbench.row('point (2, 3)')).toBeVisible();
});
