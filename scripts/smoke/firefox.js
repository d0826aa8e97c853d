import { execSync } from 'node:child_process';
import { launch } from 'puppeteer-core';

/** The system's own Firefox, which Playwright cannot drive. It has WebGL only with a display. */
export async function startFirefox() {
  const executablePath = execSync('command -v firefox-esr', { encoding: 'utf8' }).trim();
  const defaultViewport = { width: 1280, height: 720 };
  const browser = await launch({ browser: 'firefox', executablePath, headless: false, defaultViewport });
  const [page] = await browser.pages();
  return {
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    run: (script, argument) => page.evaluate(script, argument),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async pressWithControl(key) {
      await page.keyboard.down('Control');
      await page.keyboard.press(key);
      await page.keyboard.up('Control');
    },
    stop: () => browser.close(),
  };
}
