import { expect, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { test as base } from './workbench.ts';

type Point = readonly [number, number];

/** The picture as a user sees it: by its pixels, its labels and its ticks. */
export class Picture {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get pane() {
    return this.page.getByTestId('scene');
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

  /** The lines and fills of one role, or `hidden` or `cut`. */
  shapes(name: string) {
    return this.view.locator(`path[data-shows=${name}]`);
  }

  async settled() {
    await expect(this.pane).toHaveAttribute('data-status', 'ready');
    await expect(this.pane.locator('[data-stale=true]')).toHaveCount(0);
  }

  async choose(menu: string, item: string) {
    await this.pane.getByRole('button', { name: menu }).click();
    await this.pane.getByRole('menu', { name: menu }).getByText(item, { exact: true }).click();
  }

  /** Where a point of the plane is in the window, read off the ticks. */
  async placeOf(...point: Point): Promise<Point> {
    const ticks = await this.view.locator('[data-text=tick]').evaluateAll((texts) =>
      texts.map((text) => {
        const { x, y, width, height } = text.getBoundingClientRect();
        return { value: Number(text.textContent.replaceAll('−', '-')), at: [x + width / 2, y + height / 2] };
      }),
    );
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
    const { x, y, width, height } = await this.view.evaluate((view) => view.getBoundingClientRect().toJSON());
    return [x + width / 2 + dx, y + height / 2 + dy];
  }

  /** The centres of the discs of one role, in the window. */
  async discs(name: string): Promise<Point[]> {
    return this.shapes(name).evaluateAll((paths) =>
      paths.flatMap((path) => {
        const { x, y } = path.closest('svg').getBoundingClientRect();
        const found = [...path.getAttribute('d').matchAll(/M([-\d.]+) ([-\d.]+)a([\d.]+)/g)];
        return found.map(
          ([, left, top, radius]) => [x + Number(left) + Number(radius), y + Number(top)] as const,
        );
      }),
    );
  }

  async drag(from: Point, to: Point) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 6 });
    await this.page.mouse.up();
  }

  async handle(name: string): Promise<Point> {
    const box = await this.view
      .getByRole('button', { name: `Move the ${name}` })
      .evaluate((button) => button.getBoundingClientRect().toJSON());
    return [box.x + box.width / 2, box.y + box.height / 2];
  }

  /** The shares of the pixels in the view, or around a point, that are the shape's blue or a mark's orange. */
  async colours(around?: Point) {
    const clip = around
      ? { x: around[0] - 4, y: around[1] - 4, width: 8, height: 8 }
      : await this.view.boundingBox();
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

export const test = base.extend<{ picture: Picture }>({
  picture: async ({ workbench }, use) => {
    const picture = new Picture(workbench.page);
    await picture.settled();
    await use(picture);
  },
});

export { expect };
