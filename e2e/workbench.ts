import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';

/** The plain editor takes seconds to lay out a longer text. */
const MAX_PLAIN_LENGTH = 20_000;

/** The page as a user handles it. */
export class Workbench {
  readonly page: Page;
  /** Console errors and uncaught exceptions. A test fails unless this is empty when it ends. */
  readonly errors: string[] = [];
  /** Present while Monaco is kept from loading. */
  #releaseMonaco?: () => Promise<unknown>;

  constructor(page: Page) {
    this.page = page;
    page.on('pageerror', (error) => this.errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  get sentence() {
    return this.page.getByTestId('sentence');
  }

  /** The headline of a text with an objective. */
  get optimum() {
    return this.page.getByTestId('optimum');
  }

  get diagnosis() {
    return this.page.getByRole('group', { name: 'Diagnosis' });
  }

  get editor() {
    return this.page.getByRole('region', { name: 'Text', exact: true });
  }

  get panel() {
    return this.page.getByRole('tabpanel');
  }

  /** Of the open panel's list. */
  get rows() {
    return this.panel.getByRole('listbox').getByRole('option');
  }

  /** The card of the selection. */
  get card() {
    return this.page.getByRole('region', { name: 'Selection' });
  }

  /** Keeps the plain editor in place until `needMonaco`, which `line`, `undo` and a long `paste` call. */
  async deferMonaco() {
    // Unlike `page.route`, this stops only the one request, and leaves the cache on.
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('Fetch.enable', { patterns: [{ urlPattern: '*/MonacoEditor-*.js' }] });
    this.#releaseMonaco = () => session.send('Fetch.disable');
  }

  async needMonaco() {
    const release = this.#releaseMonaco;
    this.#releaseMonaco = undefined;
    await release?.();
  }

  async #focusText() {
    const field = this.editor.getByRole('textbox').first();
    await field.focus();
    if (this.#releaseMonaco) return;
    await this.editor.locator('.monaco-editor .view-lines').waitFor();
    await field.focus();
  }

  async open(path = './') {
    await this.page.goto(path);
    await expect(this.sentence).not.toBeEmpty();
  }

  /**
   * Until every answer for the present text is on the page. The editor's lines, the picture and the buttons of a
   * problem ignore the pointer while they are out of date.
   */
  async idle() {
    await expect(this.page.locator('html')).toHaveAttribute('data-working', 'false');
  }

  /** For a message that goes away by itself, perhaps before a slow test looks. Each counts once. */
  async expectAnnounced(text: string) {
    const announced = () => this.page.evaluate(() => window['announced'].join('\n'));
    await expect.poll(announced).toContain(text);
    await this.page.evaluate(() => void window['announced'].splice(0));
  }

  async selectAllText() {
    await this.#focusText();
    await this.page.keyboard.press('ControlOrMeta+a');
  }

  /** Replaces the text, a key at a time. */
  async type(text: string) {
    await this.selectAllText();
    await this.page.keyboard.type(text);
  }

  /** Replaces the text at once, through the clipboard. */
  async paste(text: string) {
    if (text.length > MAX_PLAIN_LENGTH) await this.needMonaco();
    await this.selectAllText();
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** The whole text, as copied from the editor. It is left selected. */
  async text() {
    await this.selectAllText();
    await this.page.keyboard.press('ControlOrMeta+c');
    return this.clipboard();
  }

  async expectText(text: string) {
    await expect.poll(() => this.text()).toBe(text);
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async undo() {
    await this.needMonaco();
    await this.#focusText();
    await this.page.keyboard.press('ControlOrMeta+z');
  }

  /** The line of the editor, with its hints, that shows this text. */
  line(text: string) {
    void this.needMonaco();
    return this.editor.locator('.view-line').filter({ hasText: text });
  }

  async clickLine(text: string, position?: { x: number; y: number }) {
    await this.idle();
    await this.line(text).click({ position });
  }

  async openPanel(name: string) {
    const tab = this.page.getByRole('tab', { name, exact: true });
    if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
  }

  /** Opens a folded section of the open panel. */
  async unfold(summary: string) {
    await this.panel.locator('details:not([open]) > summary', { hasText: summary }).click();
  }

  /** The row of the open panel's list that shows this text, or in a table is named so. */
  row(text: string) {
    const named = this.panel.getByRole('listbox').getByRole('option', { name: text });
    return this.rows.filter({ hasText: text }).or(named);
  }

  /** @param part a selector, to check less than the whole page */
  async expectAccessible(part = 'html') {
    await this.idle();
    await expect(this.page.locator('[data-stale=true]')).toHaveCount(0);
    const { violations } = await new AxeBuilder({ page: this.page }).include(part).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
  }
}

/** Keeps each text that a live region has shown, for `expectAnnounced`. */
export async function recordAnnouncements(context: BrowserContext) {
  await context.addInitScript(() => {
    const announced: string[] = (window['announced'] = []);
    const latest = new WeakMap<Element, string>();
    new MutationObserver(() => {
      for (const region of document.querySelectorAll('[aria-live=polite]')) {
        if (latest.get(region) !== region.textContent) announced.push(region.textContent);
        latest.set(region, region.textContent);
      }
    }).observe(document, { subtree: true, childList: true, characterData: true });
  });
}

function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, kind: string, options?: unknown) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    },
  });
}

/**
 * `workbench` is the page, already open on its first example. Tests that do not look at the picture set
 * `webgl: false`: that is quicker, and shows that everything else works without it. Those that only need a text
 * to be there set `monaco: 'when needed'`, since loading it is a quarter of the cost of a short test.
 */
export const test = base.extend<{ workbench: Workbench; webgl: boolean; monaco: 'always' | 'when needed' }>({
  monaco: ['always', { option: true }],
  webgl: [true, { option: true }],
  permissions: ['clipboard-read', 'clipboard-write'],
  context: async ({ context }, use) => {
    await recordAnnouncements(context);
    await use(context);
  },
  workbench: async ({ page, webgl, monaco }, use) => {
    if (!webgl) await page.addInitScript(refuseWebGl);
    const workbench = new Workbench(page);
    if (monaco === 'when needed') await workbench.deferMonaco();
    await workbench.open();
    await use(workbench);
    expect(workbench.errors).toEqual([]);
  },
});

export { expect };
