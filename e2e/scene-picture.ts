import { expect, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { snapshot, type Point } from './snapshot.ts';
import { test as base } from './workbench.ts';

/** The picture as a user sees it: by its pixels, its labels and its ticks. */
export class Picture {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  protected get selector() {
    return '[data-testid=scene]';
  }

  get pane() {
    return this.page.locator(this.selector);
  }

  get view() {
    return this.pane.getByRole('application');
  }

  get caption() {
    return this.pane.getByTestId('caption');
  }

  label(text: string | RegExp) {
    return this.view.locator('text').getByText(text, { exact: true });
  }

  /** The lines and fills of one role, or `hidden` or `cut`. WebGL leaves none for the shape itself. */
  shapes(name: string) {
    return this.view.locator(`path[data-shows=${name}]`);
  }

  async settled() {
    await expect(this.page.locator('html')).toHaveAttribute('data-working', 'false');
    await expect(this.pane).toHaveAttribute('data-status', 'ready');
    await expect(this.pane.locator('[data-stale=true]')).toHaveCount(0);
  }

  /**
   * The view and some of its parts, at a moment when they are at rest: every answer is in, and the picture has been
   * drawn for the size that those answers left it. That takes a frame longer.
   */
  async look(parts = 'svg', { least = 0 } = {}) {
    const view = `${this.selector} [role=application]`;
    const selectors = { root: 'html', view, sheet: `${view} > svg`, parts: `${view} ${parts}` };
    let seen: Awaited<ReturnType<typeof snapshot<keyof typeof selectors>>>;
    const state = async () => {
      seen = await snapshot(this.page, selectors);
      const [[root], [view], [sheet]] = [seen.root, seen.view, seen.sheet];
      if (root.attributes['data-working'] !== 'false') return 'working';
      const size = view?.inner.map((pixels) => pixels / (root.fontSize / 16));
      if (!sheet || sheet.attributes.viewBox !== `0 0 ${size.join(' ')}`) return 'not drawn for its size';
      return seen.parts.length < least ? `without ${parts}` : 'at rest';
    };
    await expect.poll(state).toBe('at rest');
    return { view: seen.view[0], parts: seen.parts };
  }

  async choose(menu: string, item: string) {
    await this.pane.getByRole('button', { name: menu }).click();
    await this.pane.getByRole('menu', { name: menu }).getByText(item, { exact: true }).click();
  }

  /** Where a point of the plane is in the window, read off the ticks. */
  async placeOf(...point: Point): Promise<Point> {
    const { parts } = await this.look('[data-text=tick]', { least: 4 });
    const ticks = parts.map(({ text, centre }) => ({ value: Number(text.replaceAll('−', '-')), at: centre }));
    const lowest = Math.max(...ticks.map(({ at }) => at[1]));
    const [x, y] = point.map((value, j) => {
      const own = ticks.filter(({ at }) => at[1] > lowest - 1 === (j === 0));
      const [first, last] = [own[0], own[own.length - 1]];
      return first.at[j] + ((value - first.value) * (last.at[j] - first.at[j])) / (last.value - first.value);
    });
    return [x, y];
  }

  /** So many pixels from the middle of the view. */
  async middle(dx = 0, dy = 0): Promise<Point> {
    const [x, y] = (await this.look()).view.centre;
    return [x + dx, y + dy];
  }

  /** The centres of the discs of one role, in the window. */
  async discs(name: string): Promise<Point[]> {
    const { view, parts } = await this.look(`path[data-shows=${name}]`);
    return parts
      .flatMap(({ attributes }) => [...attributes.d.matchAll(/M([-\d.]+) ([-\d.]+)a([\d.]+)/g)])
      .map(([, left, top, radius]) => [view.box.x + Number(left) + Number(radius), view.box.y + Number(top)]);
  }

  async drag(from: Point, to: Point) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 6 });
    await this.page.mouse.up();
  }

  /** The centre of the handle with this name. */
  async handle(name: string): Promise<Point> {
    const { parts } = await this.look(`button[aria-label="${name}"]`, { least: 1 });
    expect(parts).toHaveLength(1);
    return parts[0].centre;
  }

  /** The shares of the pixels in the view, or around a point, that are the shape's blue or a mark's orange. */
  async colours(around?: Point) {
    const clip = around
      ? { x: around[0] - 4, y: around[1] - 4, width: 8, height: 8 }
      : (await this.look()).view.box;
    return coloursOf(await this.page.screenshot({ clip }));
  }

  async expectColour(colour: 'blue' | 'orange', least: number, around?: Point) {
    await expect.poll(async () => (await this.colours(around))[colour]).toBeGreaterThan(least);
  }
}

export function coloursOf(png: Buffer) {
  const { data } = PNG.sync.read(png);
  const shares = { blue: 0, orange: 0 };
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 2] - data[i] > 28) shares.blue += 4 / data.length;
    if (data[i] - data[i + 2] > 28) shares.orange += 4 / data.length;
  }
  return shares;
}

/** The share of the squares of 3 by 3 pixels that differ in colour. Two ways of smoothing a line even out in one. */
export function shareThatDiffers(first: Buffer, second: Buffer): number {
  const [a, b] = [first, second].map((png) => PNG.sync.read(png));
  const square = [0, 1, 2].flatMap((y) => [0, 1, 2].map((x) => 4 * (y * a.width + x)));
  const gap = (at: number) =>
    Math.abs(square.reduce((sum, i) => sum + a.data[at + i] - b.data[at + i], 0)) / 9;
  let share = 0;
  for (let y = 0; y + 3 <= a.height; y += 3) {
    for (let x = 0; x + 3 <= a.width; x += 3) {
      if ([0, 1, 2].some((j) => gap(4 * (y * a.width + x) + j) > 20)) share += 9 / (a.width * a.height);
    }
  }
  return share;
}

export const test = base.extend<{ picture: Picture }>({
  picture: async ({ workbench }, use) => {
    const picture = new Picture(workbench.page);
    await picture.settled();
    await use(picture);
  },
});

export { expect };

/** A lost context has no extensions, so the one that restores it is kept from before. */
export function changeContext(page: Page, change: 'loseContext' | 'restoreContext') {
  return page.evaluate((change) => {
    const canvas = document.querySelector<HTMLCanvasElement>('[data-testid=scene] canvas');
    (canvas['loser'] ??= canvas.getContext('webgl2').getExtension('WEBGL_lose_context'))[change]();
  }, change);
}
