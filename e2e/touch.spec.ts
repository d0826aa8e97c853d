import { expect, test, type Picture } from './scene-picture.ts';
import type { Point } from './snapshot.ts';

const grip = (picture: Picture, name: string) => picture.view.getByRole('button', { name, exact: true });

const gap = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

test.use({ webgl: false });

test('a polygon is drawn by clicking in an empty document', async ({ workbench, picture, page }) => {
  await workbench.selectAllText();
  await page.keyboard.press('Delete');
  await picture.pane.getByRole('button', { name: 'Draw a polygon' }).click();
  await expect(picture.caption).toContainText('Click to add a point');
  // All the places are read first: the paper must not move as the polygon grows.
  const corners: Point[] = [
    [-3, -2],
    [4, -1],
    [1, 3],
    [-2, 2],
  ];
  for (const [x, y] of await Promise.all(corners.map((corner) => picture.placeOf(...corner)))) {
    await page.mouse.click(x + 5, y - 5);
    await picture.settled();
  }
  await expect(workbench.sentence).toContainText('4 vertices and 4 facets');
  await workbench.expectAccessible();
  // Nor between a change of the sentence and the next frame, when a click may come.
  const shift = await page.evaluate(async () => {
    const sentence = document.querySelector('[data-testid=sentence]');
    const top = () => document.querySelector('[role=application]').getBoundingClientRect().top;
    const before = top();
    const added = sentence.appendChild(
      Object.assign(document.createElement('span'), { innerText: '\n.\n.' }),
    );
    await Promise.resolve();
    const after = top();
    added.remove();
    return after - before;
  });
  expect(shift).toBe(0);

  await page.mouse.move(...(await picture.placeOf(0, -2)));
  await grip(picture, 'Add the point (0, −2)').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(workbench.sentence).toContainText('5 vertices');
  await page.mouse.move(...(await picture.placeOf(-2, 2)));
  await grip(picture, 'Move row 4').click();
  await page.keyboard.press('Delete');
  await expect(workbench.sentence).toContainText('4 vertices');
  await picture.pane.getByRole('button', { name: 'Done' }).click();
  await page.mouse.click(...(await picture.placeOf(4, 4)));
  await workbench.idle();
  expect((await workbench.text()).match(/\(.*\)/g)).toEqual(['(-3, -2)', '(4, -1)', '(1, 3)', '(1, -4)']);
});

test('a vertex follows the pointer, through being no vertex, as one undo step', async ({
  workbench,
  picture,
  page,
}) => {
  const text = '# a square\n(0, 0)\n(4, 0)\nC = (4, 4) # this one\n(0, 4)\n';
  await workbench.paste(text);
  await expect(workbench.sentence).toContainText('4 vertices');
  await picture.settled();
  const [from, inside, to] = await Promise.all([
    picture.placeOf(4, 4),
    picture.placeOf(1, 1),
    picture.placeOf(3.5, 2.5),
  ]);
  await page.mouse.move(...from);
  await grip(picture, 'Move C').waitFor();
  await page.mouse.down();
  await page.mouse.move(...inside, { steps: 8 });
  await expect(workbench.sentence).toContainText('3 vertices');
  await page.mouse.move(...to, { steps: 8 });
  await page.mouse.up();
  await expect(workbench.line('(7/2, 5/2)')).toBeVisible();
  await workbench.idle();
  await page.keyboard.press('ArrowUp');
  await expect(workbench.line('(7/2, 11/4)')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await workbench.expectText(text.replace('(4, 4)', '(7/2, 5/2)'));
  await expect.poll(async () => gap(await picture.placeOf(4, 4), from)).toBeLessThan(1);
  await workbench.undo();
  await workbench.expectText(text);
});

test('a constraint slides through redundancy and emptiness in a still frame', async ({
  workbench,
  picture,
  page,
}) => {
  const text = '0 <= x <= 4  # width\n0 <= y <= 4\nx + y <= 7\n';
  await workbench.paste(text);
  await expect(workbench.sentence).toContainText('5 vertices');
  await picture.settled();
  const [from, empty, redundant, to] = await Promise.all(
    [4, -0.5, 7.5, 2.5].map((x) => picture.placeOf(x, 1)),
  );
  await page.mouse.move(...from);
  await grip(picture, 'Slide row 2').waitFor();
  await page.mouse.down();
  await page.mouse.move(...empty, { steps: 8 });
  await expect(workbench.diagnosis).toContainText('contradict');
  await expect.poll(async () => gap(await picture.placeOf(4, 1), from)).toBeLessThan(1);
  await page.mouse.move(...redundant, { steps: 8 });
  await expect(workbench.card).toContainText(/x <= 15\/2.*redundant/);
  await page.mouse.move(...to, { steps: 8 });
  await page.mouse.up();
  await expect(workbench.line('x <= 5/2')).toBeVisible();
  await workbench.expectText(text.replace('x <= 4', 'x <= 5/2'));
  await workbench.undo();
  await workbench.expectText(text);
});

test('in space a drag turns the solid, and only the knob of a selected facet slides it', async ({
  workbench,
  picture,
  page,
}) => {
  const text = await workbench.text();
  const before = await picture.discs('body');
  await picture.drag(await picture.middle(), await picture.middle(20, 0));
  await expect.poll(() => picture.discs('body')).not.toEqual(before);
  await workbench.expectText(text);

  await page.keyboard.press('ArrowLeft');
  await workbench.clickLine('<= z', { x: 95, y: 8 });
  await expect(workbench.card).toContainText('z <= 2');
  await expect(picture.shapes('selected').first()).toBeAttached();
  const [x, y] = await picture.handle('Slide row 6');
  const { parts: ticks } = await picture.look('[data-text=tick]');
  const [two, one] = ['2', '1'].map((tick) =>
    Math.min(...ticks.filter(({ text }) => text === tick).map(({ box }) => box.y)),
  );
  await picture.drag([x, y], [x + 25, y + one - two]);
  await expect(workbench.line('-2 <= z <= 1')).toBeVisible();
  await workbench.expectText(text.replace('z <= 2', 'z <= 1'));
  await workbench.undo();
  await workbench.expectText(text);
});

test('a vertex in space moves along one axis, by keys, and back on Escape', async ({
  workbench,
  picture,
  page,
}) => {
  await workbench.paste('V-representation\nbegin\n4 4 integer\n1 0 0 0\n1 4 0 0\n1 0 4 0\n1 0 0 4\nend\n');
  await expect(workbench.sentence).toContainText('4 vertices');
  await workbench.clickLine('1 0 0 4');
  const [x, y] = await picture.handle('Move row 4 along z');
  await workbench.expectAccessible();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 100, { steps: 5 });
  await expect(workbench.line('1 0 0 4')).toHaveCount(0);
  await expect(workbench.editor.locator('.view-line').nth(6)).toHaveText(/^1\s0\s0\s[\d/]+/);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(workbench.line('1 0 0 4')).toBeVisible();

  await workbench.clickLine('1 0 0 4');
  await grip(picture, 'Move row 4').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect(workbench.line('1 0 1/2 15/4')).toBeVisible();
  await expect(workbench.line('rational')).toBeVisible();
  await workbench.undo();
  await expect(workbench.line('1 0 0 4')).toBeVisible();
  await expect(workbench.line('integer')).toBeVisible();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a tap on a line selects its row, and a finger drags its handle', async ({
    workbench,
    picture,
    page,
  }) => {
    await workbench.paste('(0, 0)\n(4, 0)\n(0, 4)\n');
    await expect(workbench.sentence).toContainText('3 vertices');
    await picture.settled();
    await workbench.line('(4, 0)').tap();
    await expect(workbench.card).toContainText('(4, 0)');
    const [from, to] = [await picture.handle('Move row 2'), await picture.placeOf(3, 2)];
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...points: Point[]) =>
      screen.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
    await touch('touchStart', from);
    await touch('touchMove', [from[0] - 30, from[1] - 30]);
    await touch('touchMove', to);
    await touch('touchEnd');
    await expect(workbench.line('(3, 2)')).toBeVisible();
  });
});
