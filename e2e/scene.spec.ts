import { readFileSync } from 'node:fs';
import { spherePoints } from '../engine/drawing/testing/shapes.ts';
import { changeContext, coloursOf, expect, shareThatDiffers, test } from './scene-picture.ts';

const CUBE = '0 <= x <= 2\n0 <= y <= 2\n0 <= z <= 2\n';
const POLYGON = 'x >= 0\ny >= 0\nx + 2y <= 4\n3x + y <= 6\n';

// SVG tells where it has drawn each piece. The tests at the end show that WebGL paints the same.
test.use({ webgl: false });

test('without WebGL the page says so, and a solid still turns and zooms, and the camera stays put while typing', async ({
  page,
  workbench,
  picture,
}) => {
  await expect(picture.pane).toContainText('WebGL is not available');
  await picture.expectColour('blue', 0.12);
  await expect.poll(() => picture.discs('body')).toHaveLength(24);

  await workbench.paste(CUBE.replaceAll('0 <=', '-2 <='));
  await expect(workbench.sentence).toContainText('8 vertices');
  await picture.settled();
  const home = await picture.discs('body');
  await picture.drag(await picture.middle(), await picture.middle(70, 30));
  await expect.poll(() => picture.discs('body')).not.toEqual(home);
  const dragged = await picture.discs('body');
  await page.mouse.wheel(0, 200);
  await expect.poll(() => picture.discs('body')).not.toEqual(dragged);
  await page.mouse.move(0, 0);
  const turned = (await picture.discs('body')).map(String);

  await workbench.selectAllText();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('x + y + z <= 5');
  await expect(workbench.sentence).toContainText('10 vertices');
  await picture.settled();
  const near = (a: string, b: readonly number[]) =>
    a.split(',').every((x, j) => Math.abs(Number(x) - b[j]) < 0.1);
  const now = await picture.discs('body');
  expect(turned.filter((vertex) => now.some((other) => near(vertex, other)))).toHaveLength(7);

  await page.keyboard.type(' +');
  await expect(picture.pane.locator('[data-stale=true]')).toHaveCount(1);
  await expect.poll(() => picture.discs('body')).toHaveLength(10);

  await workbench.paste('1000000000000 <= cost, time, risk <= 1000000000000.000000001');
  await expect(picture.label('cost − 1e12')).toBeVisible();
  await expect(picture.label('1e−9').first()).toBeVisible();
  await picture.expectColour('blue', 0.15);
});

test('an unbounded region of the plane lies where the ticks say, and is found again when lost', async ({
  page,
  workbench,
  picture,
}) => {
  await workbench.paste('x >= 0\ny >= 0\nx + y >= 1\nx - y <= 2');
  await expect(picture.label('(2, 0)')).toBeVisible();
  await expect(workbench.diagnosis).toContainText('Unbounded');
  await picture.expectColour('blue', 0.9, await picture.placeOf(2.2, 2.2));
  for (const outside of [await picture.placeOf(0.3, 0.3), await picture.placeOf(2.8, 0.3)]) {
    expect((await picture.colours(outside)).blue).toBe(0);
  }

  await page.mouse.click(...(await picture.placeOf(2.6, 0.6)));
  await expect(workbench.card).toContainText('x - y <= 2');
  await expect(workbench.card).toContainText('ray (1, 1)');
  await page.keyboard.press('Escape');

  for (let i = 0; i < 40; i++) await page.keyboard.press('ArrowLeft');
  await picture.pane.getByRole('button', { name: 'Fit', exact: true }).click();
  await expect(picture.label('(2, 0)')).toBeVisible();
});

test('facets, edges and vertices are linked to the text both ways, by mouse and by keys', async ({
  page,
  workbench,
  picture,
}) => {
  await workbench.paste(`${CUBE}x + y + z <= 9`);
  await expect(picture.label('row 7: never tight')).toBeVisible();
  const front = await picture.middle(-60, 60);
  await page.mouse.move(...front);
  await picture.expectColour('orange', 0.9, front);
  await page.mouse.click(...front);
  await expect(workbench.card).toContainText('x <= 2');

  const corners = (await picture.discs('body')).toSorted((a, b) => a[0] - b[0]);
  const [top, bottom] = corners.slice(0, 2).toSorted((a, b) => a[1] - b[1]);
  await page.mouse.click(...top);
  await expect(workbench.card).toContainText('(2, 0, 2)');
  await page.mouse.click(top[0], (top[1] + bottom[1]) / 2);
  await expect(workbench.card).toContainText('Edge');
  await expect(workbench.card).toContainText('(2, 0, 1)');

  await workbench.idle();
  await workbench.row('(2, 0, 0)').hover();
  await expect
    .poll(async () => (await picture.discs('hovered')).map((at) => at.map(Math.round)))
    .toEqual([bottom.map(Math.round)]);

  await workbench.clickLine('x + y + z <= 9', { x: 30, y: 8 });
  await expect(picture.shapes('boundary').first()).toBeAttached();
  await expect(picture.shapes('selected').filter({ visible: true })).not.toHaveCount(0);

  await page.mouse.move(0, 0);
  await picture.settled();
  await picture.view.press('v');
  await expect(workbench.card).toContainText('Vertex');
  await picture.view.press('f');
  await expect(workbench.card).toContainText('Facet');
  await workbench.expectAccessible('[data-testid=scene]');
});

test('a needed row shows what it keeps out, and an empty set why it is empty', async ({
  page,
  workbench,
  picture,
}) => {
  await workbench.paste('0 <= x <= 2\n0 <= y <= 2\nx + y <= 3\n2x <= 4');
  await expect(picture.label('row 6: same as 2')).toBeVisible();
  await page.mouse.click(...(await picture.placeOf(1.3, 1.7)));
  await expect(picture.label('gained without row 5')).toBeVisible();
  await expect(picture.label('witness (2, 2)')).toBeVisible();

  await workbench.paste('x >= 1\nx <= 7\ny >= 1\nx + y <= 1');
  await expect(picture.caption).toHaveText('All that rows 1 and 3 allow is ruled out by row 4.');
  await expect(workbench.diagnosis).toContainText('contradict');
  await picture.expectColour('blue', 0.5, await picture.placeOf(1.25, 1.25));
  await picture.expectColour('orange', 0.05, await picture.placeOf(0.4, 0.6));
});

test('the objective is dragged as one undo step, and its level slides', async ({ workbench, picture }) => {
  await workbench.paste(`${POLYGON}max x + y`);
  await expect(picture.label('max 14/5')).toBeVisible();
  const slider = picture.pane.getByRole('slider', { name: 'Level' });
  await slider.press('Home');
  for (let i = 0; i < 20; i++) await slider.press('ArrowRight');
  await expect(picture.label('level 1')).toBeVisible();

  // The arrow starts at the mean of the vertices.
  await picture.drag(await picture.handle('Move the objective'), await picture.placeOf(0.9 + 0.4, 0.8 + 0.8));
  await expect(workbench.line('x + 2y').last()).toContainText('max');
  await expect(picture.label('max 4')).toBeVisible();
  await expect.poll(() => picture.discs('optimal')).toHaveLength(2);
  await workbench.undo();
  await workbench.expectText(`${POLYGON}max x + y`);

  await workbench.paste('x >= 0\n0 <= y <= 1\nmax x');
  await expect(picture.label('improves for ever')).toBeVisible();
});

test('a probe is dragged and shoots a ray; the interior point and the graphs are marked', async ({
  workbench,
  picture,
}) => {
  await workbench.paste(POLYGON);
  await expect(picture.label('(8/5, 6/5)')).toBeVisible();
  await picture.choose('Show in the picture', 'Ray from the probe');
  await picture.drag(await picture.handle('Move the probe'), await picture.placeOf(0.5, 0.6));
  await expect(picture.label('hits row 4 at (9/5, 3/5)')).toBeVisible();
  await picture.drag(await picture.handle('Move the probe'), await picture.placeOf(1, 1.9));
  await expect(picture.label('violates row 3')).toBeVisible();

  await workbench.paste(CUBE);
  await expect(workbench.sentence).toContainText('8 vertices');
  await picture.choose('Show in the picture', 'Relative interior point');
  await expect(picture.label('interior (1, 1, 1), dimension 3')).toBeVisible();
  await picture.choose('Show in the picture', 'Facet graph');
  await expect.poll(() => picture.discs('graph')).toHaveLength(6);
  await picture.choose('Show in the picture', 'Vertex graph');
  await picture.choose('Show in the picture', 'Weak adjacency too');
  await expect.poll(() => picture.discs('graph')).toHaveLength(8);
  await expect(picture.shapes('weak').first()).toBeAttached();
});

test('higher dimensions are shown through a lens that is named, and stay linked', async ({
  page,
  workbench,
  picture,
}) => {
  await workbench.paste('x, y, z, w >= 0\nx + y + z + w = 1');
  await expect(picture.caption).toContainText('its own 3-dimensional affine hull');
  await expect(picture.label('(0, 0, 1, 0)')).toBeVisible();

  await workbench.paste('x, y, z, w >= 0\nx + y + z + w <= 4');
  await expect(picture.caption).toHaveText('Schlegel diagram: seen through the facet x >= 0.');
  await picture.pane.getByLabel('Facet to look through').selectOption('4');
  await expect(picture.caption).toContainText('x + y + z + w <= 4');
  const vertices = await picture.discs('wire');
  const mean = [0, 1].map((j) => vertices.reduce((sum, at) => sum + at[j] / 5, 0));
  await page.mouse.click(mean[0], mean[1]);
  await expect(workbench.card).toContainText('x = 0, y = 0, z = 0, w = 0');

  await picture.pane.getByLabel('View', { exact: true }).selectOption('slice');
  await picture.settled();
  await picture.pane.getByLabel('Third axis').selectOption('');
  await picture.pane.getByRole('slider', { name: 'z' }).press('Home');
  await picture.pane.getByRole('slider', { name: 'w' }).fill('20');
  await expect(picture.caption).toHaveText('Slice at z = 0 and w = 1.');
  await expect(picture.label('(3, 0)')).toBeVisible();
  await page.mouse.click(...(await picture.placeOf(1.5, 1.5)));
  await expect(workbench.card).toContainText('2-dimensional face');
  await expect(workbench.card).toContainText('x = 4/3, y = 4/3, z = 0, w = 4/3');

  await picture.pane.getByLabel('View', { exact: true }).selectOption('projection');
  await picture.settled();
  await picture.pane.getByLabel('First axis').selectOption('3');
  await expect(picture.caption).toHaveText('Projection on w, y and z.');
  await picture.expectColour('blue', 0.04);
});

test('the picture is exported in five formats', async ({ page, workbench, picture }) => {
  await workbench.paste('cost, y, z >= 0');
  await expect(picture.caption).toContainText('dotted cut');
  await expect(workbench.diagnosis).toContainText('Unbounded');
  await picture.look();
  const exported = async (item: string) => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      picture.choose('Export the picture', item),
    ]);
    return readFileSync(await download.path());
  };
  expect(coloursOf(await exported('PNG image')).blue).toBeGreaterThan(0.1);
  const svg = String(await exported('SVG drawing'));
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    svg,
  );
  await expect(picture.view.locator('text')).toHaveText(texts);
  expect(String(await exported('TikZ for LaTeX'))).toContain('{cost};');
  expect(String(await exported('OFF mesh'))).toMatch(/^OFF\n8 6 12\n/);
  expect(String(await exported('STL for printing')).match(/endfacet/g)).toHaveLength(12);
  await workbench.expectAnnounced('was clipped to a box');
});

test.describe('with WebGL', () => {
  test.use({ webgl: true });

  test('it paints what SVG paints, which takes over while the context is lost', async ({
    page,
    workbench,
    picture,
  }) => {
    await page.setViewportSize({ width: 1100, height: 620 });
    await page.addStyleTag({ content: '[data-testid=scene] [role=status] { display: none }' });
    await expect(picture.view).toHaveAttribute('data-painter', 'webgl');
    const paintedBy = async (painter: string) => {
      await expect(picture.view).toHaveAttribute('data-painter', painter);
      return page.screenshot({ clip: (await picture.look()).view.box });
    };
    const compare = async () => {
      const byWebGl = await paintedBy('webgl');
      await expect(picture.shapes('body')).toHaveCount(0);
      await changeContext(page, 'loseContext');
      expect(shareThatDiffers(byWebGl, await paintedBy('svg'))).toBeLessThan(0.0005);
      await changeContext(page, 'restoreContext');
      return byWebGl;
    };
    const parallel = await compare();
    await picture.choose('Direction of view', 'Perspective');
    await picture.choose('Show in the picture', 'Numbers of vertices');
    await expect(picture.label(/\b24\b/)).toBeVisible();
    expect(shareThatDiffers(parallel, await compare())).toBeGreaterThan(0.01);
    await workbench.paste(POLYGON);
    await expect(picture.label('3: (8/5, 6/5)')).toBeVisible();
    await compare();
  });

  test('a hull that is too large for SVG is drawn, picked and turned', async ({
    page,
    workbench,
    picture,
  }) => {
    await workbench.paste(spherePoints(6000));
    await expect(workbench.sentence).toContainText('6,000 vertices');
    await picture.settled();
    await expect(picture.view).toHaveAttribute('data-painter', 'webgl');
    const middle = await picture.middle();
    await picture.expectColour('blue', 0.9, await picture.middle(60, 60));

    /** Of the vertex in the middle of the view, by the coordinates on its card. */
    const expectNearest = async (fits: (direction: number[]) => boolean) => {
      await page.mouse.move(...middle);
      await expect(picture.shapes('hovered').first()).toBeAttached();
      await page.mouse.click(...middle);
      await expect(picture.shapes('selected').first()).toBeAttached();
      await expect
        .poll(async () => {
          const found = /\((-?\d+), (-?\d+), (-?\d+)\)/.exec(await workbench.card.innerText());
          return found !== null && fits(found.slice(1).map((entry) => Number(entry) / 1e6));
        })
        .toBe(true);
      await page.keyboard.press('Escape');
      await page.mouse.move(0, 0);
    };
    const towards = (degrees: number) => (direction: number[]) =>
      Math.abs((Math.atan2(direction[1], direction[0]) * 180) / Math.PI - degrees) < 5;
    await expectNearest(towards(27));
    await page.mouse.move(middle[0] + 150, middle[1]);
    await page.mouse.down();
    await page.mouse.move(middle[0] - 50, middle[1]);
    await page.mouse.up();
    await expectNearest(towards(27 + 80));

    await changeContext(page, 'loseContext');
    await expect(picture.pane).toContainText('no more than 15,000 vertices and facets');
  });

  test('the GPU holds no more buffers after many edits, compiles nothing twice, and is idle between them', async ({
    page,
    workbench,
    picture,
  }) => {
    await page.addInitScript(() => {
      const counts = {
        createBuffer: 0,
        deleteBuffer: 0,
        createTexture: 0,
        deleteTexture: 0,
        clear: 0,
        linkProgram: 0,
      };
      Object.assign(window, { counts });
      for (const name of Object.keys(counts)) {
        const real = WebGL2RenderingContext.prototype[name];
        WebGL2RenderingContext.prototype[name] = function (...all) {
          counts[name]++;
          return real.apply(this, all);
        };
      }
    });
    await workbench.open();
    const counts = () =>
      page.evaluate(async () => {
        for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
        return window['counts'];
      });
    const heldAfter = async (height: number) => {
      await workbench.paste(`${CUBE}z <= 1.${height}\nmax z`);
      await expect(picture.label(`max 1.${height}`)).toBeVisible();
      await expect(picture.view).toHaveAttribute('data-painter', 'webgl');
      await picture.look();
      const { createBuffer, deleteBuffer, createTexture, deleteTexture } = await counts();
      return createBuffer - deleteBuffer + createTexture - deleteTexture;
    };
    const first = await heldAfter(1);
    const { linkProgram } = await counts();
    await heldAfter(3);
    await workbench.paste('0 <= x <= 1');
    await expect(picture.view).toHaveAttribute('data-painter', 'svg');
    await heldAfter(7);
    expect(await heldAfter(9)).toBe(first);
    expect(first).toBeGreaterThan(0);
    expect((await counts()).linkProgram).toBe(linkProgram);
    expect((await counts()).clear).toBe((await counts()).clear);
  });
});
