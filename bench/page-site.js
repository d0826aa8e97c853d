import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { findChromium } from '../scripts/find-chromium.js';

/** Serves the built site on loopback, and starts a browser for it. */
export async function openSite(folder = fileURLToPath(new URL('../dist/site', import.meta.url))) {
  const server = createServer(sirv(folder)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch({ executablePath: findChromium() });
  return {
    folder,

    async newPage(prepare, { address = '', viewport = { width: 1440, height: 900 } } = {}) {
      const context = await browser.newContext({
        viewport,
        permissions: ['clipboard-read', 'clipboard-write'],
        serviceWorkers: 'block',
      });
      await prepare(context);
      const page = await context.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/${address}`, { waitUntil: 'commit' });
      return page;
    },

    /** Replaces the text once the page has settled, and waits for a sentence and its picture. */
    async paste(page, text, sentence) {
      await page.locator('.monaco-editor .view-lines').waitFor();
      await page.locator('[data-painter=webgl]').waitFor();
      await page.waitForTimeout(2000);
      await page.getByRole('region', { name: 'Text', exact: true }).getByRole('textbox').first().focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await page.keyboard.press('ControlOrMeta+v');
      await page.getByTestId('sentence').filter({ hasText: sentence }).waitFor();
      await page.locator('[data-testid=scene][data-status=ready]').waitFor();
    },

    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),

    async close() {
      await browser.close();
      server.close();
    },
  };
}
